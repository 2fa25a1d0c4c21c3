/* A number for each of a set of names. A zeroed NameTable is empty. */
#ifndef KARST_FORMATS_GRAPH_NAME_TABLE_H
#define KARST_FORMATS_GRAPH_NAME_TABLE_H

#include "world/graph.h"

/* A graph has a hash table of names already, so each name is a node and its number is that node's
 * x. */
typedef struct {
    Graph graph;
} NameTable;

/* The name's number, or `otherwise` if it has none. */
int64_t name_table_get(const NameTable *table, const char *name, int64_t otherwise);

/* Does nothing if the name is no fit name for a node, or there is no room for it. */
void name_table_set(NameTable *table, const char *name, int64_t number);

void name_table_free(NameTable *table);

#endif
