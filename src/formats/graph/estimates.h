/* Tables of h: a name and a number for each node. */
#ifndef KARST_FORMATS_GRAPH_ESTIMATES_H
#define KARST_FORMATS_GRAPH_ESTIMATES_H

#include "formats/format.h"
#include "formats/graph/graph_file.h"

/* Replaces the level's h with the table in a file. Every name in it must be a node. */
bool estimates_read_file(const char *path, Level *level, Reading *reading, Error *error);

/* Refuses a second, different value for the node. */
bool estimates_set(const Source *source, Graph *graph, Node node, const GraphField *value);

/* Remarks on nodes with no h. With no other goal, a single node whose h is 0 is the goal. */
void estimates_finish(Level *level, Reading *reading);

#endif
