/* A weighted graph whose nodes have names, and may have positions. A zeroed Graph is empty. */
#ifndef KARST_WORLD_GRAPH_H
#define KARST_WORLD_GRAPH_H

#include "base/error.h"
#include "world/node.h"

enum {
    GRAPH_UNIT = 1000000, /* of costs, estimates and coordinates */
    GRAPH_MAX_NODES = 100000,
    GRAPH_MAX_EDGES = 1000000,
    GRAPH_MAX_VALUE = 10000000, /* the largest cost or coordinate, so that no path overflows */
    GRAPH_NAME_SIZE = 64,
};

typedef struct {
    char name[GRAPH_NAME_SIZE];
    int64_t x, y;
    Cost estimate;           /* the given h, or 0 */
    bool has_estimate;       /* graph_set_estimate was called for this node */
    ARRAY_OF(Edge) edges;    /* the moves out of it */
    ARRAY_OF(Edge) arrivals; /* the moves into it; `to` is where each comes from */
} GraphNode;

/* An edge as a file lists it. */
typedef struct {
    Node a, b;
    Cost cost;
    bool one_way; /* from a to b only */
} Road;

typedef struct {
    ARRAY_OF(GraphNode) nodes;
    ARRAY_OF(Road) roads; /* each edge once, in the order given */
    Node *index;          /* finds a node by name: a hash table with linear probing */
    size_t index_size;
    bool laid_out;      /* set by a reader: x and y were made up for drawing, and measure nothing */
    bool has_estimates; /* some node has a given h */
    bool has_one_way;   /* some edge is one-way */
} Graph;

bool graph_add_node(Graph *graph, const char *name, int64_t x, int64_t y, Error *error);
bool graph_move_node(Graph *graph, Node node, int64_t x, int64_t y, Error *error);
bool graph_set_estimate(Graph *graph, Node node, Cost estimate, Error *error);

/* An edge can be crossed both ways, and an arc only from the first node to the second. */
bool graph_add_edge(Graph *graph, Node a, Node b, Cost cost, Error *error);
bool graph_add_arc(Graph *graph, Node from, Node to, Cost cost, Error *error);

Node graph_find(const Graph *graph, const char *name); /* or NO_NODE */
void graph_free(Graph *graph);

#endif
