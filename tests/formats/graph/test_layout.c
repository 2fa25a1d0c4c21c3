#include "check.h"

#include <stdio.h>
#include <stdlib.h>

#include "generate/random.h"
#include "graph_layout/layout.h"

enum { TOWNS = 20, ACROSS = 5, ROADS = 24, MAPS = 30 };

static void add_nodes(Graph *graph, int count, Random *random)
{
    char name[GRAPH_NAME_SIZE];
    Error error;

    for (int i = 0; i < count; i++) {
        snprintf(name, sizeof name, "%04d%s", i, &"abcdefghij"[random_below(random, 11)]);
        assert_true(graph_add_node(graph, name, 0, 0, &error));
    }
}

/* A map that can be drawn with no crossing: a tree on a lattice and a few more of its edges. */
static void make_map(Graph *graph, Random *random)
{
    Node shuffled[TOWNS] = {0};
    Error error;

    add_nodes(graph, TOWNS, random);
    for (Node i = 0; i < TOWNS; i++) {
        Node other = random_below(random, i + 1);

        shuffled[i] = shuffled[other];
        shuffled[other] = i;
    }
    for (Node i = 1, spare = ROADS - TOWNS + 1; i < TOWNS; i++) {
        bool has_both = i >= ACROSS && i % ACROSS;
        bool left = has_both ? random_below(random, 2) : i < ACROSS;

        assert_true(
            graph_add_edge(graph, shuffled[i], shuffled[i - (left ? 1 : ACROSS)], 1, &error));
        if (has_both && spare && random_below(random, 2)) {
            assert_true(
                graph_add_edge(graph, shuffled[i], shuffled[i - (left ? ACROSS : 1)], 1, &error));
            spare--;
        }
    }
}

static double turn(const GraphNode *a, const GraphNode *b, const GraphNode *c)
{
    return (double)((b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x));
}

static int count_crossings(const Graph *graph)
{
    const GraphNode *nodes = graph->nodes.items;
    const Road *roads = graph->roads.items;
    int crossings = 0;

    for (size_t i = 0; i < graph->roads.count; i++) {
        for (size_t j = 0; j < i; j++) {
            const GraphNode *a = &nodes[roads[i].a], *b = &nodes[roads[i].b];
            const GraphNode *c = &nodes[roads[j].a], *d = &nodes[roads[j].b];
            double one = turn(a, b, c) * turn(a, b, d), other = turn(c, d, a) * turn(c, d, b);

            /* A line through another's end counts as well. */
            crossings += MAX(one, other) <= 0 && MIN(one, other) < 0;
        }
    }
    return crossings;
}

static void small_maps_begin_at_the_left_with_no_overlaps_and_few_crossings(void **state)
{
    Random random = {1};
    int crossings = 0;

    (void)state;
    for (int map = 0; map < MAPS; map++) {
        Graph graph = {0};
        Error error;

        make_map(&graph, &random);

        Node start = (Node)map % TOWNS;
        assert_true(layout_graph(&graph, start, (start + TOWNS / 2) % TOWNS, &error));
        for (const GraphNode *a = graph.nodes.items; a < graph.nodes.items + TOWNS; a++) {
            assert_true(a == &graph.nodes.items[start] || a->x > graph.nodes.items[start].x);
            for (const GraphNode *b = graph.nodes.items; b < a; b++) {
                int64_t needed = (int64_t)(strlen(a->name) + strlen(b->name)) / 2 + 3;

                assert_true(a->y != b->y || llabs(a->x - b->x) >= needed * GRAPH_UNIT);
            }
        }
        crossings += count_crossings(&graph);
        graph_free(&graph);
    }
    assert_in_range(crossings, 0, MAPS / 3);
}

/* Each size takes another route: one node, the annealed ones, and those left on the lattice. */
static void nodes_get_their_own_places_and_the_same_each_time(void **state)
{
    static const int sizes[] = {1, 2, 64, 65, 700};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Graph graphs[2] = {0};
        Error error;

        for (Graph *graph = graphs; graph < graphs + 2; graph++) {
            add_nodes(graph, sizes[i], &(Random){1});
            for (Node node = 2; node < graph->nodes.count; node += 2)
                assert_true(graph_add_arc(graph, node, node / 3, 1, &error));
            assert_true(layout_graph(graph, (Node)sizes[i] / 2, NO_NODE, &error));
        }
        for (int node = 0; node < sizes[i]; node++) {
            const GraphNode *a = &graphs[0].nodes.items[node];

            assert_true(a->x >= graphs[0].nodes.items[sizes[i] / 2].x);
            assert_int_equal(a->x, graphs[1].nodes.items[node].x);
            assert_int_equal(a->y, graphs[1].nodes.items[node].y);
            for (const GraphNode *b = graphs[0].nodes.items; b < a; b++)
                assert_true(a->x != b->x || a->y != b->y);
        }
        graph_free(&graphs[0]);
        graph_free(&graphs[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_maps_begin_at_the_left_with_no_overlaps_and_few_crossings),
        cmocka_unit_test(nodes_get_their_own_places_and_the_same_each_time),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
