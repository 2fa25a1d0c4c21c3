/* Makes up positions for the nodes of a graph that has none. They are the same on every run. */
#ifndef KARST_GRAPH_LAYOUT_LAYOUT_H
#define KARST_GRAPH_LAYOUT_LAYOUT_H

#include "world/graph.h"

/*
 * Moves every node, no two to one place, and sets `laid_out`. No node is left of the start, and the
 * drawing runs towards the goal. Either may be NO_NODE. Fails only for want of memory.
 */
bool layout_graph(Graph *graph, Node start, Node goal, Error *error);

#endif
