/*
 * What a walk costs. Four arrow keys cannot make a diagonal step, so two straight steps count as
 * the diagonal that could legally replace them, where that is cheaper. Steps are paired from the
 * start of the walk, and each at most once. What is paid for is thus always a legal path, and can
 * never cost less than the shortest.
 */
#ifndef KARST_WORLD_PAIRING_H
#define KARST_WORLD_PAIRING_H

#include "world/world.h"

/* What the cost of the next step depends on. It is zeroed at the start of a walk. */
typedef struct {
    bool waiting; /* the last step has not been paired */
    Node from;    /* where that step began */
} Pairing;

/*
 * Gives what a move adds to the cost of a walk, and updates `pairing`. That can be negative, when
 * the move pairs with a step into costly ground. False, with nothing changed, if it is not legal.
 */
bool pairing_step(Pairing *pairing, const World *world, Node from, Node to, Cost *added);

/* Whether going by way of `corner` is two straight steps, and `from` to `to` a legal diagonal. */
bool pairing_is_corner(const World *world, Node from, Node corner, Node to);

#endif
