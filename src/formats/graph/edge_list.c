#include "formats/graph/edge_list.h"

#include <stdlib.h>

#include "formats/graph/lookalikes.h"
#include "formats/graph/names.h"
#include "formats/remark.h"

EdgeList edge_list_begin(const Source *source, Level *level)
{
    level->world.is_graph = true;
    world_set_rules(&level->world, level->settings.rules);
    return (EdgeList){.source = source, .graph = &level->world.graph};
}

bool edge_list_node(EdgeList *edges, const GraphField *name, Node *node)
{
    NodeName text = field_name(name);

    *node = graph_find(edges->graph, text.text);
    if (*node != NO_NODE)
        return true;
    *node = (Node)edges->graph->nodes.count;
    return graph_add_node(edges->graph, text.text, 0, 0, edges->source->error) ||
           source_blame(edges->source, name->text);
}

bool edge_list_add(EdgeList *edges, const GraphField *from, const GraphField *to,
                   const GraphField *cost, bool one_way)
{
    Node a, b;

    return edge_list_node(edges, from, &a) && edge_list_node(edges, to, &b) &&
           edge_list_join(edges, a, b, cost, one_way);
}

bool edge_list_join(EdgeList *edges, Node from, Node to, const GraphField *cost, bool one_way)
{
    Road road = {from, to, .cost = cost ? cost->value : GRAPH_UNIT, .one_way = one_way};

    if (cost && (road.cost < 0 || road.cost > (Cost)GRAPH_MAX_VALUE * GRAPH_UNIT))
        return source_fail(edges->source, cost->text,
                           "an edge's cost must be from 0 to %d, not %.*s", GRAPH_MAX_VALUE,
                           cost->length, cost->text);
    if (road.a == road.b) {
        edges->loops++;
        return true;
    }

    ListedEdge listed = {.road = road, .order = edges->listed.count};
    return ARRAY_PUSH(&edges->listed, listed) || error_memory(edges->source->error);
}

/* The same for both directions between two nodes. */
static uint64_t pair_of(const ListedEdge *listed)
{
    return (uint64_t)MIN(listed->road.a, listed->road.b) << 32 |
           MAX(listed->road.a, listed->road.b);
}

static int compare_order(const void *left, const void *right)
{
    const ListedEdge *a = left, *b = right;

    return (a->order > b->order) - (a->order < b->order);
}

static int compare_pair_then_cost(const void *left, const void *right)
{
    const ListedEdge *a = left, *b = right;

    if (pair_of(a) != pair_of(b))
        return pair_of(a) < pair_of(b) ? -1 : 1;
    if (a->road.cost != b->road.cost)
        return a->road.cost < b->road.cost ? -1 : 1;
    return compare_order(a, b);
}

/*
 * Takes all the edges between one pair of nodes, cheapest first, and keeps the cheapest in each
 * direction. Returns whether the two were both listed as two-way, but at different costs.
 */
static bool merge_pair(EdgeList *edges, ListedEdge *first, const ListedEdge *end)
{
    ListedEdge *back = NULL;

    for (ListedEdge *other = first + 1; other < end; other++) {
        other->is_repeat = back || other->road.a == first->road.a;
        edges->repeats += other->is_repeat;
        back = other->is_repeat ? back : other;
    }
    if (!back)
        return false;

    bool were_two_way = !first->road.one_way && !back->road.one_way;
    back->is_repeat = back->road.cost == first->road.cost;
    first->road.one_way = back->road.one_way = !back->is_repeat;
    return were_two_way && !back->is_repeat;
}

bool edge_list_finish(EdgeList *edges, Reading *reading)
{
    ListedEdge *listed = edges->listed.items;
    size_t count = edges->listed.count;
    Graph *graph = edges->graph;
    Road uneven = {.a = NO_NODE}; /* the first that costs less than its way back */
    size_t one_way = 0;

    if (count == 0)
        return source_fail(edges->source, NULL, "has no edges; expected lines such as 'A,B,5'");
    qsort(listed, count, sizeof *listed, compare_pair_then_cost);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && pair_of(&listed[end]) == pair_of(&listed[first]))
            end++;
        if (merge_pair(edges, listed + first, listed + end) && uneven.a == NO_NODE)
            uneven = listed[first].road;
    }
    qsort(listed, count, sizeof *listed, compare_order);
    for (size_t i = 0; i < count; i++) {
        const Road *road = &listed[i].road;

        if (listed[i].is_repeat)
            continue;
        one_way += road->one_way;
        if (!(road->one_way ? graph_add_arc : graph_add_edge)(graph, road->a, road->b, road->cost,
                                                              edges->source->error))
            return source_blame(edges->source, NULL);
    }
    if (one_way == 0 || one_way == graph->roads.count)
        remark_add(reading, "read as a graph of %zu %s edges", graph->roads.count,
                   one_way ? "one-way" : "two-way");
    else
        remark_add(reading, "read as a graph of %zu two-way and %zu one-way edges",
                   graph->roads.count - one_way, one_way);
    if (uneven.a != NO_NODE)
        remark_add(reading, "%s to %s costs less than the way back",
                   graph->nodes.items[uneven.a].name, graph->nodes.items[uneven.b].name);
    if (!lookalikes_check(graph, reading, edges->source->error))
        return source_blame(edges->source, NULL);
    if (edges->repeats)
        remark_add(reading, "the cheapest of repeated edges kept");
    if (edges->loops)
        remark_add(reading, "edges from a node to itself left out");
    return true;
}

void edge_list_free(EdgeList *edges)
{
    free(edges->listed.items);
    edges->listed.items = NULL;
}
