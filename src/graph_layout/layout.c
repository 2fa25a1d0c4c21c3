/*
 * Distances from a few far-flung nodes give each node a rough position. Then two steps alternate:
 * every node moves towards its neighbours, and all are dealt out again in order onto a lattice.
 * A graph small enough to be drawn with its names is finished by anneal.c.
 */
#include "graph_layout/layout.h"

#include <math.h>
#include <stdlib.h>

#include "graph_layout/anneal.h"
#include "world/flood.h"

/* Smoothing stops after this many rounds, or after visiting this many nodes and edges in all. */
enum { MOST_ROUNDS = 40, MOST_VISITS = 1000000 };

typedef struct {
    double x, y;
    Node node;
} NodePosition;

typedef struct {
    const Graph *graph;
    size_t count;
    Node start;
    NodePosition *places; /* by node */
    NodePosition *sorted;
    int *hops;
    Flood flood;
} GraphLayout;

/* Which way an edge runs does not matter here, so these list the moves out and then those in. */
static size_t neighbour_count(const GraphNode *node)
{
    return node->edges.count + node->arrivals.count;
}

static Node neighbour_at(const GraphNode *node, size_t i)
{
    return i < node->edges.count ? node->edges.items[i].to
                                 : node->arrivals.items[i - node->edges.count].to;
}

/*
 * Fills `hops` with the number of edges from the origin to each node, and returns the farthest.
 * Each part of the graph that the flood cannot reach is counted as lying just beyond the last.
 */
static Node count_hops(GraphLayout *layout, Node origin)
{
    Flood *flood = &layout->flood;
    Node farthest = origin;

    flood_restart(flood);
    flood_reach(flood, origin);
    for (Node unreached = 0; unreached <= layout->count; unreached++) {
        for (Node node; (node = flood_next(flood)) != NO_NODE; farthest = node) {
            layout->hops[node] = (int)flood->rings - 1;
            flood_cross_edges(flood, &layout->graph->nodes.items[node], true, true);
        }
        if (unreached < layout->count)
            flood_reach(flood, unreached);
    }
    return farthest;
}

/* x runs from the start to the node farthest from it, and y between two that are far from both. */
static void place_roughly(GraphLayout *layout)
{
    NodePosition *places = layout->places;
    Node right = count_hops(layout, layout->start);
    Node top = 0;
    int farthest = 0;

    for (Node node = 0; node < layout->count; node++)
        places[node] = (NodePosition){.x = layout->hops[node], .node = node};
    count_hops(layout, right);
    for (Node node = 0; node < layout->count; node++) {
        int from_left = (int)places[node].x;
        int from_right = layout->hops[node];
        int remoteness = from_left + from_right + MIN(from_left, from_right);

        places[node].x -= from_right;
        if (remoteness > farthest) {
            farthest = remoteness;
            top = node;
        }
    }

    Node bottom = count_hops(layout, top);
    for (Node node = 0; node < layout->count; node++)
        places[node].y = layout->hops[node];
    count_hops(layout, bottom);
    for (Node node = 0; node < layout->count; node++)
        places[node].y -= layout->hops[node];
}

static void move_towards_neighbours(GraphLayout *layout)
{
    for (NodePosition *place = layout->places; place < layout->places + layout->count; place++) {
        const GraphNode *node = &layout->graph->nodes.items[place->node];

        for (size_t i = 0; i < neighbour_count(node); i++) {
            place->x += layout->places[neighbour_at(node, i)].x;
            place->y += layout->places[neighbour_at(node, i)].y;
        }
        place->x /= (double)neighbour_count(node) + 1;
        place->y /= (double)neighbour_count(node) + 1;
    }
}

/* Ties go by node, because qsort may leave equal items in any order. */
static int compare(double a, double b, Node first, Node second)
{
    return a < b ? -1 : a > b ? 1 : (first > second) - (first < second);
}

static int compare_x(const void *left, const void *right)
{
    const NodePosition *a = left, *b = right;

    return compare(a->x, b->x, a->node, b->node);
}

static int compare_y(const void *left, const void *right)
{
    const NodePosition *a = left, *b = right;

    return compare(a->y, b->y, a->node, b->node);
}

/* Gives each node its own point of a square lattice from 0 to 1, keeping their order. */
static void deal_onto_lattice(GraphLayout *layout)
{
    size_t side = (size_t)ceil(sqrt((double)layout->count));
    NodePosition *sorted = layout->sorted;

    for (Node node = 0; node < layout->count; node++)
        sorted[node] = layout->places[node];
    sorted[layout->start].x = -INFINITY; /* which keeps it in the first column */
    qsort(sorted, layout->count, sizeof *sorted, compare_x);
    for (size_t column = 0; column < side; column++) {
        size_t first = layout->count * column / side;
        size_t height = layout->count * (column + 1) / side - first;

        qsort(sorted + first, height, sizeof *sorted, compare_y);
        for (size_t row = 0; row < height; row++) {
            NodePosition *place = &layout->places[sorted[first + row].node];

            place->x = ((double)column + 0.5) / (double)side;
            place->y = ((double)row + 0.5) / (double)height;
        }
    }
}

/* A character is twice as tall as it is wide, so a row is two units. */
static void store_positions(const GraphLayout *layout, Graph *graph)
{
    for (Node node = 0; node < layout->count; node++) {
        graph->nodes.items[node].x =
            (int64_t)(layout->places[node].x * LAYOUT_COLUMNS * GRAPH_UNIT);
        graph->nodes.items[node].y =
            (int64_t)(layout->places[node].y * 2 * LAYOUT_ROWS * GRAPH_UNIT);
    }
}

bool layout_graph(Graph *graph, Node start, Node goal, Error *error)
{
    size_t count = graph->nodes.count;
    size_t rounds = MIN(MOST_ROUNDS, MOST_VISITS / (count + graph->roads.count + 1));
    GraphLayout layout = {
        .graph = graph,
        .count = count,
        .places = calloc(count + 1, sizeof *layout.places),
        .sorted = calloc(count + 1, sizeof *layout.sorted),
        .hops = calloc(count + 1, sizeof *layout.hops),
    };
    bool ok = flood_init(&layout.flood, count) && layout.places && layout.sorted && layout.hops;

    if (ok && count > 0) {
        layout.start = start != NO_NODE ? start : count_hops(&layout, 0);
        place_roughly(&layout);
        deal_onto_lattice(&layout);
        for (size_t round = 0; round < rounds; round++) {
            move_towards_neighbours(&layout);
            deal_onto_lattice(&layout);
        }
        store_positions(&layout, graph);
        count_hops(&layout, layout.start);
        anneal_positions(graph, layout.hops, goal);
    }
    graph->laid_out = true;
    free(layout.places);
    free(layout.sorted);
    free(layout.hops);
    flood_free(&layout.flood);
    return (ok && !layout.flood.failed) || error_memory(error);
}
