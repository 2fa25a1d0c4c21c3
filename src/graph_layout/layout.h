/* Makes up positions for the nodes of a graph that has none. They are the same on every run. */
#ifndef KARST_GRAPH_LAYOUT_LAYOUT_H
#define KARST_GRAPH_LAYOUT_LAYOUT_H

#include "world/graph.h"

/* Moves every node, no two to one place, and sets `laid_out`. Fails only for want of memory. */
bool layout_graph(Graph *graph, Error *error);

#endif
