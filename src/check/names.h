/* Reads a list of a graph's nodes, whose names may hold spaces and punctuation. */
#ifndef KARST_CHECK_NAMES_H
#define KARST_CHECK_NAMES_H

#include "world/graph.h"

/*
 * Appends them, with NO_NODE for a word among them that names no node. The first such word is
 * copied to `unknown`. Fails only for want of memory.
 */
bool names_read(const char *text, const Graph *graph, Path *nodes, char unknown[GRAPH_NAME_SIZE]);

/* The node with the longest name that begins here and ends with a word, or NO_NODE. */
Node names_match(const char *text, const Graph *graph);

#endif
