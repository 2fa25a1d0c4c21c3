/* Reads what a graph's file says about single nodes: their positions and their h. */
#ifndef KARST_FORMATS_GRAPH_VALUES_H
#define KARST_FORMATS_GRAPH_VALUES_H

#include "formats/graph/records.h"
#include "formats/graph/roads.h"

/*
 * Call it after the edges, since a row about a name that no edge has may be a caption; those become
 * RECORD_OTHER. Sets the graph's `laid_out` if some node is left with no position.
 */
bool values_read(Records *records, Roads *roads, Reading *reading);

#endif
