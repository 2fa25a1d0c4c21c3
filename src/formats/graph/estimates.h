/* Tables of h: a name and a number for each node. */
#ifndef KARST_FORMATS_GRAPH_ESTIMATES_H
#define KARST_FORMATS_GRAPH_ESTIMATES_H

#include "formats/format.h"
#include "formats/graph/sheet.h"

/* Replaces the level's h with the table in a file. Every name in it must be a node. */
bool estimates_read_file(const char *path, Level *level, Reading *reading, Error *error);

/* Refuses a second, different value for the node. */
bool estimates_set(const Source *source, Graph *graph, Node node, const Field *value);

/* Remarks on the table, if there is one. In a level with no goal, the one node at 0 becomes it. */
void estimates_finish(Level *level, Reading *reading);

#endif
