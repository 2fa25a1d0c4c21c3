/* Collects the edges of a file, many of which list each road once from either end. */
#ifndef KARST_FORMATS_GRAPH_ROADS_H
#define KARST_FORMATS_GRAPH_ROADS_H

#include "formats/format.h"
#include "formats/graph/sheet.h"

typedef struct {
    Road road;
    size_t order; /* in the file */
    bool is_repeat;
} ListedRoad;

typedef struct {
    const Source *source;
    Graph *graph;
    ARRAY_OF(ListedRoad) listed;
    size_t loops;   /* edges from a node to itself, which no shortest path uses */
    size_t repeats; /* edges listed again in the same direction; known after roads_finish */
} Roads;

/* Finds the node that a field names, or adds it. */
bool roads_node(Roads *roads, const Field *name, Node *node);

/* `cost` is NULL for a cost of 1. */
bool roads_add(Roads *roads, const Field *from, const Field *to, const Field *cost, bool one_way);

/*
 * Adds them to the graph and begins the remark. A road listed both ways at one cost becomes one
 * edge. At two costs, each holds in its own direction.
 */
bool roads_finish(Roads *roads, Reading *reading);
void roads_free(Roads *roads);

#endif
