/* A*, and the parts of it from which the other algorithms are put together. See astar.c. */
#ifndef KARST_SEARCH_ASTAR_H
#define KARST_SEARCH_ASTAR_H

#include "search/internal.h"

/* One way of reaching a node: from which parent, and at what cost from the start. */
typedef struct {
    Node node, parent;
    Cost g;
} WayIn;

/* Unless they are hidden from other libraries, GCC does not inline these even within astar.c. */
#pragma GCC visibility push(hidden)

void astar_open_start(Search *search, Side *side, Node start);
SearchStatus astar_run(Search *search, uint64_t steps);

bool astar_is_better_way(const Search *search, const Side *side, WayIn way);
void astar_open(Search *search, Side *side, WayIn way);
Cost astar_priority(const Search *search, Node node, Cost g, Cost h);
bool astar_follow_parents(const Side *side, Node node, Path *path);

#pragma GCC visibility pop

#endif
