/* The names of nodes in a graph's file: finding, counting and telling them apart. */
#ifndef KARST_FORMATS_GRAPH_NAMES_H
#define KARST_FORMATS_GRAPH_NAMES_H

#include "formats/graph/graph_file.h"

typedef struct {
    char text[GRAPH_NAME_SIZE + 1];
} NodeName;

/* A name that is too long is cut to one byte over the limit, so that the graph still refuses it. */
NodeName field_name(const GraphField *field);

/* The node that the field names, or NO_NODE. */
Node field_node(const GraphField *field, const Graph *graph);

/* The first word of a field, and all the others. The second has no length if there are none. */
GraphField field_first_word(const GraphField *field);
GraphField field_other_words(const GraphField *field);

/* Whether the row's first field, or the first word of that, is a node. */
bool row_begins_with_node(const GraphRow *row, const Graph *graph);

/*
 * Splits the first field of each row in two where it holds two names, as in `Old Quarry Ford 1`,
 * going by the names in the other rows. A field is left whole if they do not settle it.
 */
void names_split(GraphFile *file);

/*
 * Maps names to numbers, and is empty when zeroed. It borrows the hash table of a graph: each name
 * is a node, and its number is that node's x.
 */
typedef struct {
    Graph graph;
} NameTable;

/* The name's number, or `otherwise` if it has none. */
int64_t name_table_get(const NameTable *table, const char *name, int64_t otherwise);

/* Does nothing if the name is no fit name for a node, or there is no room for it. */
void name_table_set(NameTable *table, const char *name, int64_t number);

void name_table_free(NameTable *table);

#endif
