/*
 * What the mazes share. A maze has a room at each cell whose coordinates are both odd, and a door
 * or a wall between each two neighbouring rooms. In a perfect maze the doors form a spanning tree.
 */
#ifndef KARST_GENERATE_STYLES_ROOMS_H
#define KARST_GENERATE_STYLES_ROOMS_H

#include "generate/finish.h"

enum { ROOM_SIDES = 4 };

/* The number of rooms across and down. */
static inline Point rooms_span(const Grid *grid)
{
    return (Point){(grid->width - 1) / 2, (grid->height - 1) / 2};
}

static inline uint32_t rooms_count(const Grid *grid)
{
    return (uint32_t)(rooms_span(grid).x * rooms_span(grid).y);
}

/* Rooms are numbered row by row. */
static inline Point room_at(const Grid *grid, uint32_t number)
{
    uint32_t across = (uint32_t)rooms_span(grid).x;

    return (Point){(int)(number % across) * 2 + 1, (int)(number / across) * 2 + 1};
}

static inline Point room_in_middle(const Grid *grid)
{
    return (Point){grid->width / 2 | 1, grid->height / 2 | 1};
}

static inline Point room_door(Point room, int side)
{
    return (Point){room.x + grid_directions[side].x, room.y + grid_directions[side].y};
}

static inline Point room_beside(Point room, int side)
{
    return room_door(room_door(room, side), side);
}

static inline bool room_exists(const Grid *grid, Point room)
{
    return edge_distance(grid, room) > 0;
}

static inline int opposite_side(int side)
{
    return (side + 2) % ROOM_SIDES;
}

/* A random side on which the next room holds `glyph`, or -1 if there is none. */
static inline int room_choose_side(Draft *draft, Point room, uint8_t glyph)
{
    int sides[ROOM_SIDES];
    uint32_t count = 0;

    for (int side = 0; side < ROOM_SIDES; side++) {
        Point beside = room_beside(room, side);

        if (room_exists(draft->grid, beside) && draft_get(draft, beside) == glyph)
            sides[count++] = side;
    }
    return count ? sides[random_below(&draft->random, count)] : -1;
}

/*
 * Calls draft_report only now and then, for a fast loop in which `tick` goes up by one each time.
 */
static inline bool rooms_report(Draft *draft, size_t tick, size_t done, size_t total)
{
    enum { REPORT_EVERY = 1 << 14 };

    return tick % REPORT_EVERY || draft_report(draft, done, total);
}

#endif
