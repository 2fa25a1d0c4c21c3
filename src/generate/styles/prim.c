/* Prim's algorithm: the maze grows outward from its middle, and has many short dead ends. */
#include <stdlib.h>

#include "generate/styles/rooms.h"

/* The rooms that touch the maze but are not yet in it. Their cells are marked. */
typedef ARRAY_OF(Point) RoomFrontier;

static bool add_room(Draft *draft, RoomFrontier *frontier, Point room)
{
    draft_set(draft, room, GLYPH_FLOOR);
    for (int side = 0; side < ROOM_SIDES; side++) {
        Point beside = room_beside(room, side);

        if (!room_exists(draft->grid, beside) || draft_get(draft, beside) != GLYPH_WALL)
            continue;
        if (!ARRAY_PUSH(frontier, beside))
            return error_memory(draft->error);
        draft_set(draft, beside, GLYPH_MARK);
    }
    return true;
}

static bool dig(Draft *draft)
{
    RoomFrontier frontier = {0};
    bool going = add_room(draft, &frontier, room_in_middle(draft->grid));

    for (size_t added = 0; going && frontier.count; added++) {
        Point *chosen = &frontier.items[random_below(&draft->random, (uint32_t)frontier.count)];
        Point room = *chosen;

        *chosen = frontier.items[--frontier.count];
        draft_set(draft, room_door(room, room_choose_side(draft, room, GLYPH_FLOOR)), GLYPH_FLOOR);
        going = add_room(draft, &frontier, room) &&
                rooms_report(draft, added, added, rooms_count(draft->grid));
    }
    free(frontier.items);
    return going;
}

const StyleInfo style_prim = {
    .title = "Prim's maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig, "The maze grows by one random room on its frontier"},
               FINISH_STAGES},
};
