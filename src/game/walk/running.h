/* Running: how far one key takes the player before there is something to decide. */
#ifndef KARST_GAME_WALK_RUNNING_H
#define KARST_GAME_WALK_RUNNING_H

#include "game/walk/walker.h"

/*
 * Where a run along a passage goes after the straight step `from` one cell `to` the next: on, or
 * round a bend. It is NO_NODE at a wall, a fork or a portal, and on or just short of terrain.
 */
Node passage_next(const World *world, Node from, Node to);

typedef struct {
    Node began;
    int path_direction; /* of the stretch of the path that it follows, or -1 in a passage */
    Sight before;       /* in the dark, what was in view before the last step */
} Running;

/*
 * Each gives the node that the walker is to step to, or NO_NODE if the run is over. In the light,
 * a run that sets off the way the path goes follows it to its next turn. Any other keeps to the
 * passage, and also stops beside a goal or a portal, and when something new comes into view.
 */
Node running_first(Running *running, const Walker *walker, int direction);
Node running_next(Running *running, const Walker *walker);

#endif
