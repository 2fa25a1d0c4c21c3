/* Where a direction key leads, for a walker and for a cursor. On a graph it goes by angle. */
#ifndef KARST_WORLD_STEER_H
#define KARST_WORLD_STEER_H

#include "world/world.h"

/* One legal move, or NO_NODE. */
Node world_steer_walker(const World *world, Node from, int direction);

/* What forbids a step. A zeroed Obstacle is none. */
typedef struct {
    const char *why; /* a sentence for the player */
    Node rocks[2];   /* the cells to blame */
    int rock_count;
} Obstacle;

/* For a direction in which world_steer_walker finds no move. */
Obstacle world_obstacle(const World *world, Node from, int direction);

/* The next cell, wall or not, or the nearest node that way; `from` if there is none. */
Node world_steer_cursor(const World *world, Node from, int direction);

#endif
