/* Improves the drawing of a small graph by simulated annealing, in characters on an 80x24 screen.
 */
#ifndef KARST_GRAPH_LAYOUT_ANNEAL_H
#define KARST_GRAPH_LAYOUT_ANNEAL_H

#include "world/graph.h"

/* The characters on which the middle of a label can stand. */
enum { PAGE_COLUMNS = 64, PAGE_ROWS = 18 };

/*
 * Moves nodes until labels are apart, and edges cross few labels and few other edges. Positions
 * are on the page, with one GRAPH_UNIT to a column and two to a row. A large graph is left alone.
 */
void anneal_positions(Graph *graph);

#endif
