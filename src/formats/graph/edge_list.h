/* Collects a file's edges, and merges those that it lists twice, such as once from each end. */
#ifndef KARST_FORMATS_GRAPH_EDGE_LIST_H
#define KARST_FORMATS_GRAPH_EDGE_LIST_H

#include "formats/format.h"
#include "formats/graph/graph_file.h"

typedef struct {
    Road road;
    size_t order;   /* in the file */
    bool is_repeat; /* another edge stands for it, so it is left out */
} ListedEdge;

typedef struct {
    const Source *source;
    Graph *graph;
    ARRAY_OF(ListedEdge) listed;
    size_t loops;   /* edges from a node to itself, which no shortest path uses */
    size_t repeats; /* edges listed again in the same direction; known after edge_list_finish */
} EdgeList;

/* Makes the level a graph, and returns an empty list of its edges. */
EdgeList edge_list_begin(const Source *source, Level *level);

/* Finds the node that a field names, or adds it. */
bool edge_list_node(EdgeList *edges, const GraphField *name, Node *node);

/* `cost` is NULL for a cost of 1. */
bool edge_list_add(EdgeList *edges, const GraphField *from, const GraphField *to,
                   const GraphField *cost, bool one_way);
bool edge_list_join(EdgeList *edges, Node from, Node to, const GraphField *cost, bool one_way);

/*
 * Adds the edges to the graph and begins the remark. An edge listed both ways at one cost becomes
 * one two-way edge. At two costs, each holds in its own direction.
 */
bool edge_list_finish(EdgeList *edges, Reading *reading);
void edge_list_free(EdgeList *edges);

#endif
