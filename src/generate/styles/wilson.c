/*
 * Wilson's algorithm, under which every perfect maze is equally likely. From each room outside the
 * maze a random walk wanders, erasing its own loops, until it meets the maze and is added to it.
 * For n rooms in a square that takes about n log n steps.
 */
#include "generate/styles/rooms.h"

typedef struct {
    Draft *draft;
    Point at;
    size_t steps, rooms_added; /* by all walks so far */
} RandomWalk;

/*
 * Goes back along the walk as far as the room `stop`, filling it with `glyph`: rock to erase a
 * loop, or floor to add it to the maze. Each room of the walk holds the side that leads back.
 */
static void retrace(RandomWalk *walk, Point stop, uint8_t glyph)
{
    while (walk->at.x != stop.x || walk->at.y != stop.y) {
        int back = draft_get(walk->draft, walk->at);

        draft_set(walk->draft, walk->at, glyph);
        draft_set(walk->draft, room_door(walk->at, back), glyph);
        walk->at = room_beside(walk->at, back);
        walk->rooms_added += glyph == GLYPH_FLOOR;
    }
}

static bool walk_to_maze(RandomWalk *walk, Point first)
{
    Draft *draft = walk->draft;

    walk->at = first;
    draft_set(draft, first, GLYPH_MARK);
    while (rooms_report(draft, walk->steps++, walk->rooms_added, rooms_count(draft->grid))) {
        int side = (int)random_below(&draft->random, ROOM_SIDES);
        Point next = room_beside(walk->at, side);

        if (!room_exists(draft->grid, next))
            continue;
        if (draft_get(draft, next) == GLYPH_WALL) {
            draft_set(draft, room_door(walk->at, side), GLYPH_MARK);
            draft_set(draft, next, (uint8_t)opposite_side(side));
            walk->at = next;
        } else if (draft_get(draft, next) != GLYPH_FLOOR) {
            retrace(walk, next, GLYPH_WALL);
        } else {
            draft_set(draft, room_door(walk->at, side), GLYPH_FLOOR);
            retrace(walk, first, GLYPH_FLOOR);
            draft_set(draft, first, GLYPH_FLOOR);
            walk->rooms_added++;
            return true;
        }
    }
    return false;
}

static bool dig(Draft *draft)
{
    RandomWalk walk = {.draft = draft};

    draft_set(draft, room_in_middle(draft->grid), GLYPH_FLOOR);
    for (uint32_t number = 0; number < rooms_count(draft->grid); number++) {
        Point room = room_at(draft->grid, number);

        if (draft_get(draft, room) == GLYPH_WALL && !walk_to_maze(&walk, room))
            return false;
    }
    return true;
}

const StyleInfo style_wilson = {
    .title = "Wilson's maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig, "Random walks erase their loops until they meet the maze"},
               FINISH_STAGES},
};
