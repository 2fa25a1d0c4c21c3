/* Reads a list of a graph's nodes, whose names may hold spaces and punctuation. */
#ifndef KARST_CHECK_READ_NAMES_H
#define KARST_CHECK_READ_NAMES_H

#include "check/answer.h"

/* Appends them, with NO_NODE for a word among them that names no node. False without memory. */
bool names_read(const char *text, const Graph *graph, Answer *answer);

/*
 * The node whose name is here in quotes, or else the one with the longest name that begins here and
 * ends with a word; or NO_NODE. Sets `end` to what follows the name, or else the word.
 */
Node names_match(const char *text, const Graph *graph, const char **end);

#endif
