/*
 * True costs from a few far-flung nodes to every other. By the triangle inequality, a path from
 * a to b costs at least as much as b is further than a from any landmark. In a huge world the
 * costs are rounded down a little, step by step.
 */
#ifndef KARST_SEARCH_LANDMARKS_H
#define KARST_SEARCH_LANDMARKS_H

#include "search/search.h"

typedef struct Landmarks Landmarks;

Landmarks *landmarks_new(const World *world); /* NULL for want of memory */
void landmarks_free(Landmarks *landmarks);

/* Does about `budget` expansions of the survey. SEARCH_FOUND once it is complete. */
SearchStatus landmarks_prepare(Landmarks *landmarks, uint64_t budget);

Node landmarks_place(const Landmarks *landmarks, size_t index); /* NO_NODE past the last */

/* No path from the one node to the other costs less. */
Cost landmarks_bound(const Landmarks *landmarks, Node from, Node to);

#endif
