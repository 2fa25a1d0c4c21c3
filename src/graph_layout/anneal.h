/* Improves the drawing of a small graph by simulated annealing. */
#ifndef KARST_GRAPH_LAYOUT_ANNEAL_H
#define KARST_GRAPH_LAYOUT_ANNEAL_H

#include "world/graph.h"

/* The part of an 80x24 screen, in characters, in which the middle of a label can stand. */
enum { LAYOUT_COLUMNS = 64, LAYOUT_ROWS = 18 };

/*
 * Moves nodes until labels are apart, and edges cross few labels and few other edges. Positions
 * lie in that area, with one GRAPH_UNIT to a column and two to a row. A large graph is left alone.
 * `hops` counts the edges from the start to each node. The start is put at the left, and the goal,
 * unless it is NO_NODE, is drawn towards the right.
 */
void anneal_positions(Graph *graph, const int *hops, Node goal);

#endif
