/*
 * The loop of astar.c written again for speed, for the commonest queries on a grid. It closes the
 * same nodes in the same order, which tests/search/test_order.c checks. It runs where nobody is
 * looking at the steps: in `solve` and `bench`, and in the History of a large map.
 */
#ifndef KARST_SEARCH_GRID_KERNEL_H
#define KARST_SEARCH_GRID_KERNEL_H

#include "search/internal.h"

/* The fastest kernel that can run the query, once the search has its goals. */
Kernel grid_kernel_choose(const Search *search);

/* Does what astar_run does, for a search whose `kernel` is not KERNEL_NONE. */
SearchStatus grid_kernel_run(Search *search, uint64_t steps);

/*
 * For any search that has `moves`: the edges of a cell, without most of those that lead to a
 * neighbour which already has as cheap a way.
 */
void grid_kernel_edges(Search *search, const Side *side, Node cell, Edges *edges);

#endif
