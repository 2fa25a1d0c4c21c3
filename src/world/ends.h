/* Chooses a start and a goal for a level that comes without them. */
#ifndef KARST_WORLD_ENDS_H
#define KARST_WORLD_ENDS_H

#include "world/world.h"

/*
 * Chooses whichever end is NO_NODE, in linear time. If both are, they are put far apart in the
 * largest region. If one is, it is put as far from the other as a path can lead. Only when that
 * other has no move at all is it put somewhere that cannot be reached.
 */
bool ends_choose(const World *world, Node *start, Node *goal, Error *error);

#endif
