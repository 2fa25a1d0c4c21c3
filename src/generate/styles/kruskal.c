/* Kruskal's algorithm: walls are tried in random order, and opened if they part two regions. */
#include <stdlib.h>

#include "base/pages.h"
#include "generate/styles/rooms.h"

/*
 * The regions are a union-find forest. A room's entry is its parent, or for a root, minus the
 * number of rooms in its region.
 */
static uint32_t find_root(int32_t *forest, uint32_t room)
{
    while (forest[room] >= 0) {
        uint32_t parent = (uint32_t)forest[room];

        if (forest[parent] >= 0)
            forest[room] = forest[parent];
        room = parent;
    }
    return room;
}

/* False if the two rooms were in one region already. */
static bool join(int32_t *forest, uint32_t a, uint32_t b)
{
    a = find_root(forest, a);
    b = find_root(forest, b);
    if (a == b)
        return false;

    uint32_t larger = forest[a] <= forest[b] ? a : b;
    uint32_t smaller = larger == a ? b : a;
    forest[larger] += forest[smaller];
    forest[smaller] = (int32_t)larger;
    return true;
}

/* Wall 2n is on the east side of room n, and wall 2n + 1 on its south side. */
static void try_wall(Draft *draft, int32_t *forest, uint32_t wall)
{
    uint32_t number = wall / 2;
    int side = wall % 2 ? SOUTH : EAST;
    uint32_t other = number + (side == SOUTH ? (uint32_t)rooms_span(draft->grid).x : 1);
    Point room = room_at(draft->grid, number);

    if (room_exists(draft->grid, room_beside(room, side)) && join(forest, number, other)) {
        draft_set(draft, room, GLYPH_FLOOR);
        draft_set(draft, room_door(room, side), GLYPH_FLOOR);
        draft_set(draft, room_beside(room, side), GLYPH_FLOOR);
    }
}

/* Shuffles the walls, and then tries each. Two passes use the processor's cache better than one. */
static bool try_all_walls(Draft *draft, int32_t *forest, uint32_t *walls, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        uint32_t other = random_below(&draft->random, i + 1);

        walls[i] = walls[other];
        walls[other] = i;
        forest[i / 2] = -1;
        if (!rooms_report(draft, i, i / 8, count))
            return false;
    }
    for (uint32_t i = 0; i < count; i++) {
        try_wall(draft, forest, walls[i]);
        if (!rooms_report(draft, i, i, count))
            return false;
    }
    return true;
}

static bool dig(Draft *draft)
{
    uint32_t rooms = rooms_count(draft->grid);
    int32_t *forest = pages_allocate(rooms, sizeof *forest);
    uint32_t *walls = pages_allocate(rooms, 2 * sizeof *walls);
    bool dug = forest && walls ? try_all_walls(draft, forest, walls, 2 * rooms)
                               : error_memory(draft->error);

    free(forest);
    free(walls);
    return dug;
}

const StyleInfo style_kruskal = {
    .title = "Kruskal's maze",
    .watch_weight = 1,
    .stages = {[STAGE_PASSAGES] = {dig, "Random walls fall wherever they part two regions"},
               FINISH_STAGES},
};
