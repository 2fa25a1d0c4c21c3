/* An undirected weighted graph whose nodes have names and places. A zeroed Graph is empty. */
#ifndef KARST_WORLD_GRAPH_H
#define KARST_WORLD_GRAPH_H

#include "base/error.h"
#include "world/node.h"

enum {
    GRAPH_UNIT = 1000000, /* of costs and of coordinates */
    GRAPH_MAX_NODES = 100000,
    GRAPH_MAX_EDGES = 1000000,
    GRAPH_MAX_VALUE = 10000000, /* the largest cost or coordinate, so that no path overflows */
    GRAPH_NAME_SIZE = 64,
};

typedef struct {
    char name[GRAPH_NAME_SIZE];
    int64_t x, y;
    ARRAY_OF(Edge) edges;
} GraphNode;

typedef struct {
    Node a, b;
    Cost cost;
} Road;

typedef struct {
    ARRAY_OF(GraphNode) nodes;
    ARRAY_OF(Road) roads; /* each edge once, in the order given */
    Node *index;          /* open hash table of names */
    size_t index_size;
} Graph;

bool graph_add_node(Graph *graph, const char *name, int64_t x, int64_t y, Error *error);
bool graph_add_edge(Graph *graph, Node a, Node b, Cost cost, Error *error);
Node graph_find(const Graph *graph, const char *name); /* or NO_NODE */
void graph_free(Graph *graph);

#endif
