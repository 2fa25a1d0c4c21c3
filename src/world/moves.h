/*
 * The steps out of a cell as a set, with a bit for each of grid_directions. The straight ones go
 * clockwise, and diagonal STRAIGHTS + i lies between straights i and i + 1.
 */
#ifndef KARST_WORLD_MOVES_H
#define KARST_WORLD_MOVES_H

#include "world/grid.h"
#include "world/settings.h"

enum { STRAIGHTS = 4, ALL_STRAIGHTS = (1 << STRAIGHTS) - 1 };

/* The steps that the rules allow from an open cell. */
uint8_t moves_allowed(const Grid *grid, Rules rules, Point from);

/* Turns a set of straight directions by a quarter, so that bit i is what bit i + 1 was. */
static inline unsigned moves_anticlockwise(unsigned four)
{
    return (four >> 1 | four << (STRAIGHTS - 1)) & ALL_STRAIGHTS;
}

#endif
