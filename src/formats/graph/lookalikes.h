/* Finds two names in a graph that were probably meant as one. */
#ifndef KARST_FORMATS_GRAPH_LOOKALIKES_H
#define KARST_FORMATS_GRAPH_LOOKALIKES_H

#include "formats/format.h"

/*
 * Refuses a name that is in two Unicode spellings, which nobody can tell apart on the screen.
 * Remarks on two that differ only in case, spacing or the width of their letters.
 */
bool lookalikes_check(const Graph *graph, Reading *reading, Error *error);

#endif
