/* Symmetric shadowcasting: one floor cell sees another exactly when the other sees it. */
#ifndef KARST_GAME_WALK_SIGHT_H
#define KARST_GAME_WALK_SIGHT_H

#include "world/grid.h"

enum { SIGHT_RADIUS = 9, SIGHT_SIDE = 2 * SIGHT_RADIUS + 1 };

typedef struct {
    Point eye;
    bool lit[SIGHT_SIDE][SIGHT_SIDE]; /* centred on the eye */
} Sight;

void sight_cast(Sight *sight, const Grid *grid, Point eye);

/* All that could be in view. */
static inline Rect sight_bounds(const Sight *sight)
{
    return (Rect){sight->eye.x - SIGHT_RADIUS, sight->eye.y - SIGHT_RADIUS, SIGHT_SIDE, SIGHT_SIDE};
}

static inline bool sight_sees(const Sight *sight, int x, int y)
{
    int column = x - sight->eye.x + SIGHT_RADIUS;
    int row = y - sight->eye.y + SIGHT_RADIUS;

    return column >= 0 && row >= 0 && column < SIGHT_SIDE && row < SIGHT_SIDE &&
           sight->lit[row][column];
}

#endif
