/*
 * True costs between a few far-apart nodes and every other. By the triangle inequality, a path from
 * a to b costs at least as much as b is further than a from any landmark. In a huge world the
 * costs are rounded down a little, step by step.
 */
#ifndef KARST_SEARCH_LANDMARKS_H
#define KARST_SEARCH_LANDMARKS_H

#include "search/step.h"
#include "world/goals.h"
#include "world/world.h"

typedef struct Landmarks Landmarks;

enum { MOST_LANDMARKS = 8 };

/*
 * For each landmark, the lowest and the highest of the targets' entries in its table. A limit that
 * proves nothing is 0 or NO_COST.
 */
typedef struct {
    Cost low[MOST_LANDMARKS], high[MOST_LANDMARKS];
} LandmarkTargets;

Landmarks *landmarks_new(const World *world); /* NULL for want of memory */
void landmarks_free(Landmarks *landmarks);

/* Does about `budget` expansions of filling the table. SEARCH_FOUND once it is complete. */
SearchStatus landmarks_prepare(Landmarks *landmarks, uint64_t budget);

Node landmarks_place(const Landmarks *landmarks, size_t index); /* NO_NODE past the last */

/* With `backward`, paths run from the targets to a node. */
LandmarkTargets landmarks_aim(const Landmarks *landmarks, Goals targets, bool backward);

/* No path between the node and a target costs less. */
Cost landmarks_bound(const Landmarks *landmarks, const LandmarkTargets *targets, Node node);

#endif
