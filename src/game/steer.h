/* Where a direction key leads, which on a graph is a matter of judgement. */
#ifndef KARST_GAME_STEER_H
#define KARST_GAME_STEER_H

#include "world/world.h"

/* One legal move, or NO_NODE. */
Node steer_walker(const World *world, Node from, int direction);

/* The next cell, wall or not, or the nearest node that way; `from` if there is none. */
Node steer_cursor(const World *world, Node from, int direction);

#endif
