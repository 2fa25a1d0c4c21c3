/* h itself: consistent to the last unit at the limits of a graph, capped, and rightly judged. */
#include <stdio.h>

#include "check.h"
#include "search/heuristic/audit.h"
#include "search/heuristic/estimate.h"
#include "search/method.h"
#include "worlds.h"

static const Cost limit = (Cost)GRAPH_MAX_VALUE * GRAPH_UNIT;

static void add_node(World *world, int64_t x, int64_t y)
{
    char name[NODE_NAME_SIZE];
    Error error;

    snprintf(name, sizeof name, "n%zu", world_size(world));
    assert_true(graph_add_node(&world->graph, name, x, y, &error));
}

static World empty_graph(void)
{
    World world = {.is_graph = true};

    world_set_rules(&world, (Rules){0});
    return world;
}

/* Only moves that can lead on to a goal matter. `all_do` saves finding out which those are. */
static void assert_consistent(const World *world, Method method, Goals goals, bool all_do)
{
    Landmarks *landmarks = method.heuristic == HEURISTIC_LANDMARKS ? landmarks_new(world) : NULL;
    Estimate estimate = estimate_make(world, method, landmarks);
    Edges edges;

    assert_true(!landmarks || landmarks_prepare(landmarks, UINT64_MAX) == SEARCH_FOUND);
    estimate_aim(&estimate, world, goals);
    for (Node node = 0; node < world_size(world); node++) {
        if (!world_is_open(world, node) ||
            (!all_do && naive_cost_any(world, node, goals) == UNREACHABLE))
            continue;

        Cost h = estimate_cost(&estimate, world, node);
        assert_true(!h || !goals_contain(goals, node));
        world_arrivals(world, node, &edges);
        for (size_t i = 0; i < edges.count; i++)
            assert_true(estimate_cost(&estimate, world, edges.items[i].to) <=
                        h + edges.items[i].cost);
    }
    landmarks_free(landmarks);
}

static void what_is_guaranteed_is_consistent(void **state)
{
    Random random = {1};

    (void)state;
    for (int i = 0; i < 4000; i++) {
        World world = i % 4 ? world_random_graph(&random) : world_random(&random, 8);
        Method method = random_method(&random, &world);
        Node room[MOST_TEST_GOALS];
        Goals goals = random_goals(&random, &world, room);
        Error error;

        method.algorithm = ALGORITHM_ASTAR;
        method.reopen = REOPEN_NO;
        if (method_check(&world, method, &error) && !method_caveat(&world, method, goals))
            assert_consistent(&world, method, goals, false);
        world_free(&world);
    }
}

/* Every edge points straight at the goal and has no slack, and h soon passes 2^53. */
static void a_long_chain_at_the_limit_of_cost_is_consistent(void **state)
{
    Random random = {2};
    Error error;

    (void)state;
    for (int i = 0; i < 40; i++) {
        World world = empty_graph();
        Method method = {.heuristic = i % 2 ? HEURISTIC_AUTO : HEURISTIC_LANDMARKS,
                         .weight = WEIGHT_UNIT};
        Cost cost = limit - random_below(&random, 1000);
        int64_t dx = random_below(&random, GRAPH_UNIT);
        int64_t dy = random_below(&random, GRAPH_UNIT);

        for (Node node = 0; node < 3000; node++) {
            add_node(&world, node * dx, node * dy);
            assert_true(!node || graph_add_edge(&world.graph, node - 1, node, cost, &error));
        }
        assert_consistent(&world, method, goals_one(0), true);

        Search *search = search_begun(&world, method, 2999, 0);
        assert_in_range(search_visit(search, 2999).h, 2998 * cost, 2999 * cost);
        search_free(search);
        world_free(&world);
    }
}

/* The one edge sets a rate of 1e13 for each unit of length, and the goal is 1e13 units away. */
static void h_is_capped_so_that_f_cannot_overflow(void **state)
{
    World world = empty_graph();
    Error error;

    (void)state;
    add_node(&world, 0, 0);
    add_node(&world, 1, 0);
    add_node(&world, limit, limit);
    assert_true(graph_add_edge(&world.graph, 0, 1, limit, &error));

    Search *search = search_begun(&world, (Method){.weight = WEIGHT_MAX}, 0, 2);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_NO_PATH);
    assert_int_equal(search_visit(search, 1).h, ESTIMATE_CAP);
    assert_int_equal(search_visit(search, 1).f, ESTIMATE_CAP + limit);
    search_free(search);
    world_free(&world);
}

static void made_up_positions_measure_nothing(void **state)
{
    World world = empty_graph();
    Method method = METHOD_DEFAULT;
    Error error;

    (void)state;
    add_node(&world, 0, 0);
    add_node(&world, GRAPH_UNIT, 0);
    assert_true(graph_add_edge(&world.graph, 0, 1, GRAPH_UNIT, &error));
    world.graph.laid_out = true;

    Search *search = search_begun(&world, method, 0, 1);
    assert_int_equal(search_visit(search, 0).h, 0);
    assert_string_equal(method_heuristic_name(&world, METHOD_DEFAULT), "zero");
    method.heuristic = HEURISTIC_EUCLIDEAN;
    assert_false(method_check(&world, method, &error));
    assert_contains(error.message, "position");
    method.heuristic = HEURISTIC_GIVEN;
    assert_false(method_check(&world, method, &error));
    assert_contains(error.message, "table of h");
    search_free(search);
    world_free(&world);
}

static void an_audit_finds_the_worst_overestimate(void **state)
{
    Random random = {3};

    (void)state;
    for (int i = 0; i < 500; i++) {
        World world = world_random_graph(&random);
        Node room[MOST_TEST_GOALS];
        Goals goals = random_goals(&random, &world, room);
        Cost worst = 0;
        Audit audit;

        for (Node node = 0; node < world_size(&world); node++) {
            Cost excess =
                world.graph.nodes.items[node].estimate - naive_cost_any(&world, node, goals);

            worst = MAX(worst, excess);
        }
        assert_true(audit_estimates(&world, goals, &audit));
        assert_int_equal(audit.node_excess, worst);
        assert_int_equal(audit.admissible, !worst);
        world_free(&world);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_guaranteed_is_consistent),
        cmocka_unit_test(a_long_chain_at_the_limit_of_cost_is_consistent),
        cmocka_unit_test(h_is_capped_so_that_f_cannot_overflow),
        cmocka_unit_test(made_up_positions_measure_nothing),
        cmocka_unit_test(an_audit_finds_the_worst_overestimate),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
