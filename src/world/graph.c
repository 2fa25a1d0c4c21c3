#include "world/graph.h"

#include <stdlib.h>
#include <string.h>

static const int64_t max_value = (int64_t)GRAPH_MAX_VALUE * GRAPH_UNIT;

/* The slot that holds `name`, or the empty one where it belongs. */
static Node *find_slot(const Graph *graph, const char *name)
{
    uint32_t hash = 2166136261U; /* FNV-1a */

    for (const char *c = name; *c; c++)
        hash = (hash ^ (uint8_t)*c) * 16777619U;
    for (;; hash++) {
        Node *slot = &graph->index[hash % graph->index_size];

        if (*slot == NO_NODE || strcmp(graph->nodes.items[*slot].name, name) == 0)
            return slot;
    }
}

static bool grow_index(Graph *graph)
{
    size_t size = 4 * graph->nodes.count + 61;
    Node *index = malloc(size * sizeof *index);

    if (!index)
        return false;
    memset(index, 0xff, size * sizeof *index);
    free(graph->index);
    graph->index = index;
    graph->index_size = size;
    for (Node node = 0; node < graph->nodes.count; node++)
        *find_slot(graph, graph->nodes.items[node].name) = node;
    return true;
}

Node graph_find(const Graph *graph, const char *name)
{
    return graph->index ? *find_slot(graph, name) : NO_NODE;
}

static bool check_position(int64_t x, int64_t y, Error *error)
{
    return (x >= -max_value && x <= max_value && y >= -max_value && y <= max_value) ||
           error_set(error, "a node must lie within %d of the origin", GRAPH_MAX_VALUE);
}

bool graph_add_node(Graph *graph, const char *name, int64_t x, int64_t y, Error *error)
{
    GraphNode node = {.x = x, .y = y};
    size_t length = strlen(name);

    if (graph->nodes.count == GRAPH_MAX_NODES)
        return error_set(error, "a graph may have at most %d nodes", GRAPH_MAX_NODES);
    if (length == 0 || length >= sizeof node.name)
        return error_set(error, "a node's name must have 1 to %d bytes", GRAPH_NAME_SIZE - 1);
    if (!check_position(x, y, error))
        return false;
    if (graph_find(graph, name) != NO_NODE)
        return error_set(error, "there is already a node named '%s'", name);
    if (2 * graph->nodes.count >= graph->index_size && !grow_index(graph))
        return error_memory(error);
    memcpy(node.name, name, length);
    if (!ARRAY_PUSH(&graph->nodes, node))
        return error_memory(error);
    *find_slot(graph, name) = (Node)graph->nodes.count - 1;
    return true;
}

bool graph_move_node(Graph *graph, Node node, int64_t x, int64_t y, Error *error)
{
    if (!check_position(x, y, error))
        return false;
    graph->nodes.items[node].x = x;
    graph->nodes.items[node].y = y;
    return true;
}

bool graph_set_estimate(Graph *graph, Node node, Cost estimate, Error *error)
{
    if (estimate < 0 || estimate > max_value)
        return error_set(error, "h must be from 0 to %d", GRAPH_MAX_VALUE);
    graph->nodes.items[node].estimate = estimate;
    graph->nodes.items[node].has_estimate = graph->has_estimates = true;
    return true;
}

static bool add_move(Graph *graph, Node from, Node to, Cost cost)
{
    return ARRAY_PUSH(&graph->nodes.items[from].edges, (Edge){to, cost}) &&
           ARRAY_PUSH(&graph->nodes.items[to].arrivals, (Edge){from, cost});
}

static bool add_road(Graph *graph, Road road, Error *error)
{
    if (graph->roads.count == GRAPH_MAX_EDGES)
        return error_set(error, "a graph may have at most %d edges", GRAPH_MAX_EDGES);
    if (road.a == road.b)
        return error_set(error, "an edge cannot join '%s' to itself",
                         graph->nodes.items[road.a].name);
    if (road.cost < 0)
        return error_set(error, "an edge cannot have a negative cost");
    if (road.cost > max_value)
        return error_set(error, "an edge may cost at most %d", GRAPH_MAX_VALUE);
    if (!ARRAY_PUSH(&graph->roads, road) || !add_move(graph, road.a, road.b, road.cost) ||
        (!road.one_way && !add_move(graph, road.b, road.a, road.cost)))
        return error_memory(error);
    graph->has_one_way |= road.one_way;
    return true;
}

bool graph_add_edge(Graph *graph, Node a, Node b, Cost cost, Error *error)
{
    return add_road(graph, (Road){a, b, cost, false}, error);
}

bool graph_add_arc(Graph *graph, Node from, Node to, Cost cost, Error *error)
{
    return add_road(graph, (Road){from, to, cost, true}, error);
}

void graph_free(Graph *graph)
{
    for (size_t i = 0; i < graph->nodes.count; i++) {
        free(graph->nodes.items[i].edges.items);
        free(graph->nodes.items[i].arrivals.items);
    }
    free(graph->nodes.items);
    free(graph->roads.items);
    free(graph->index);
    *graph = (Graph){0};
}
