/* Chooses a start and a goal for a level that comes without them. */
#ifndef KARST_WORLD_ENDS_H
#define KARST_WORLD_ENDS_H

#include "world/world.h"

/*
 * Fills whichever is NO_NODE, in linear time: both far apart in the largest region, or one as far
 * as can be reached from the other. Only an end with no move at all gets a partner it cannot reach.
 */
bool ends_choose(const World *world, Node *start, Node *goal, Error *error);

#endif
