/* Finds the path among the other things that a program printed. */
#ifndef KARST_CHECK_EXCERPT_H
#define KARST_CHECK_EXCERPT_H

#include "formats/source.h"
#include "world/graph.h"

/*
 * Joins the source's lines with newlines, blanks out remarks such as "cost: 12", and returns the
 * part that holds the path. `denied` is set if the text says that there is none. A name of one of
 * the graph's nodes is never taken for a remark.
 */
const char *excerpt_path(Source *source, const Graph *graph, bool *denied);

#endif
