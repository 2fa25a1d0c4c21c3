/* A corridor maze: rooms at odd coordinates, joined by a walk that backs out of dead ends. */
#include "generate/draft.h"

enum {
    LOOP_ODDS = 6,          /* one dead end in this many is knocked through */
    REPORT_EVERY = 1 << 14, /* moves */
};

static Point along(Point from, int direction, int cells)
{
    return (Point){from.x + cells * grid_directions[direction].x,
                   from.y + cells * grid_directions[direction].y};
}

static uint8_t *cell_at(const Draft *draft, Point at)
{
    return draft_row(draft, at.y) + at.x;
}

static bool is_room(const Grid *grid, Point at)
{
    return edge_distance(grid, at) > 0;
}

/* A random direction in which there is a room not yet dug, or -1. */
static int choose_way(Draft *draft, Point at)
{
    int ways[4];
    uint32_t count = 0;

    for (int direction = 0; direction < 4; direction++) {
        Point room = along(at, direction, 2);

        if (is_room(draft->grid, room) && *cell_at(draft, room) == GLYPH_WALL)
            ways[count++] = direction;
    }
    return count ? ways[random_below(&draft->random, count)] : -1;
}

/* Until the walk backs out of a room, its cell holds the direction it was entered in. */
bool maze_dig(Draft *draft)
{
    const Grid *grid = draft->grid;
    size_t rooms = (size_t)((grid->width - 1) / 2) * (size_t)((grid->height - 1) / 2);
    Point at = {grid->width / 2 | 1, grid->height / 2 | 1};
    bool fresh = false;

    *cell_at(draft, at) = 0;
    for (size_t moves = 0; moves < 2 * rooms - 1; moves++) {
        int way = choose_way(draft, at);

        if (way >= 0) {
            *cell_at(draft, along(at, way, 1)) = GLYPH_FLOOR;
            at = along(at, way, 2);
            *cell_at(draft, at) = (uint8_t)way;
        } else {
            int entered = *cell_at(draft, at);

            if (fresh && is_room(grid, along(at, entered, 2)) &&
                random_below(&draft->random, LOOP_ODDS) == 0)
                *cell_at(draft, along(at, entered, 1)) = GLYPH_FLOOR;
            *cell_at(draft, at) = GLYPH_FLOOR;
            at = along(at, entered, -2);
        }
        fresh = way >= 0;
        if (moves % REPORT_EVERY == 0 && !draft_report(draft, STAGE_PASSAGES, moves, 2 * rooms))
            return false;
    }
    return true;
}
