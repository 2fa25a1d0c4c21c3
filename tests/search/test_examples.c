/* Known cases: the classroom example, what is guaranteed and refused, and what is said. */
#include <stdlib.h>

#include "check.h"
#include "search/explain.h"
#include "search/method.h"
#include "worlds.h"

enum { CLASSROOM_START = 4 * 11 + 7, CLASSROOM_GOAL = 1 * 11 + 4 };

static World classroom(void)
{
    return world_drawn("...........\n"
                       "...#.......\n"
                       "...#####...\n"
                       "...........\n"
                       "...........\n"
                       "...........\n",
                       (Rules){.corners = CORNERS_ONE, .costs = COSTS_10_14});
}

static Method method_of(Algorithm algorithm, Heuristic heuristic)
{
    return (Method){algorithm, heuristic, TIES_H, WEIGHT_UNIT, REOPEN_AUTO};
}

static Method astar(Heuristic heuristic, int weight)
{
    return (Method){ALGORITHM_ASTAR, heuristic, TIES_H, weight, REOPEN_AUTO};
}

static void the_worked_example(void **state)
{
    static const Cost f[] = {42, 42, 48, 48, 48, 54, 54, 60, 62, 62, 62, 62, 68};
    World world = classroom();
    Search *search = search_begun(&world, METHOD_DEFAULT, CLASSROOM_START, CLASSROOM_GOAL);
    Step step = {0};
    Event improved = {0};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(f); i++) {
        search_step(search, &step);
        assert_int_equal(step.events.items[0].visit.f, f[i] * world.unit);
        for (size_t j = 0; j < step.events.count; j++) {
            Event event = step.events.items[j];

            if (event.kind == EVENT_IMPROVE && event.visit.node == grid_node(&world.grid, 4, 4))
                improved = event;
        }
    }
    assert_int_equal(improved.old_g, 38 * world.unit);
    assert_int_equal(improved.visit.g, 30 * world.unit);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
    assert_int_equal(search_cost(search), 68 * world.unit);
    assert_int_equal(search_expanded(search), 19);
    free(step.events.items);
    search_free(search);
    world_free(&world);
}

static void assert_says(const World *world, Method method, Node from, Node to, int steps,
                        const char *expected)
{
    Search *search = search_begun(world, method, from, to);
    Step step = {0};
    Text sentence = {0};

    for (int i = 0; i < steps && search_status(search) == SEARCH_RUNNING; i++)
        search_step(search, &step);
    explain_step(search, steps ? &step : NULL, &sentence);
    assert_string_equal(text_string(&sentence), expected);
    text_free(&sentence);
    free(step.events.items);
    search_free(search);
}

static void each_step_is_explained(void **state)
{
    static const struct {
        Algorithm algorithm;
        Ties ties;
        int steps;
        const char *sentence;
    } cases[] = {
        {ALGORITHM_ASTAR, TIES_H, 0,
         "Only the start is open; each step takes the lowest f = g + h"},
        {ALGORITHM_ASTAR, TIES_H, 1, "Took 7,4: f 42 is the lowest; opened 8, improved 0"},
        {ALGORITHM_ASTAR, TIES_H, 3,
         "Took 5,3: f 48 ties with two others and its h of 24 is lowest; opened 2, improved 0"},
        {ALGORITHM_ASTAR, TIES_H, 99,
         "Took 4,1: it is the goal, so the search ends with a path costing 68"},
        {ALGORITHM_DIJKSTRA, TIES_LIFO, 2,
         "Took 7,3: g 10 ties with three others and it is the newest; opened 1, improved 0"},
        {ALGORITHM_BFS, TIES_H, 2,
         "Took 8,4: depth 1 ties with 7 others and it is the oldest; opened 3"},
        {ALGORITHM_GREEDY, TIES_H, 2, "Took 6,3: h 28 is the lowest; opened 2"},
        {ALGORITHM_BIDIRECTIONAL, TIES_H, 2,
         "The goal's side took 4,1: f 42 is the lowest; opened 4, improved 0"},
        {ALGORITHM_DFS, TIES_H, 3,
         "Took 9,4: depth 2 ties with two others and it is the oldest; opened 3"},
        {ALGORITHM_IDA, TIES_H, 0,
         "Only the start is open; each round goes depth-first while f is within a bound, at first "
         "42"},
        {ALGORITHM_IDA, TIES_H, 1, "Took 7,4: f 42 is within the bound 42; opened 1, cut off 7"},
        {ALGORITHM_IDA, TIES_H, 2,
         "Took 6,3: f 42 is within the bound 42; nothing is left, so it starts again with the "
         "bound 48"},
        {ALGORITHM_ASTAR, TIES_STRAIGHT, 3,
         "Took 6,4: f 48 ties with two others and none is nearer the straight line; opened 1, "
         "improved 5,4 from g 28 to 20"},
    };
    World world = classroom();
    World sealed = world_drawn(".#.\n", (Rules){0});

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Method method = {cases[i].algorithm, HEURISTIC_AUTO, cases[i].ties, WEIGHT_UNIT,
                         REOPEN_AUTO};

        assert_says(&world, method, CLASSROOM_START, CLASSROOM_GOAL, cases[i].steps,
                    cases[i].sentence);
    }
    assert_says(&sealed, METHOD_DEFAULT, 0, 2, 1,
                "Took 0,0: nothing is left open, so the goal cannot be reached");
    world_free(&world);
    world_free(&sealed);
}

static void words_fit_the_screen(void **state)
{
    Random random = {1};
    Step step = {0};

    (void)state;
    for (int i = 0; i < 1000; i++) {
        World world = world_random(&random, 12);
        Method method = random_method(&random, &world);
        Node from = random_open_node(&random, &world);
        Search *search = search_begun(&world, method, from, random_open_node(&random, &world));
        const char *caveat = method_caveat(&world, method, goals_one(0));

        assert_true(!caveat || strlen(caveat) <= 44);
        while (search_status(search) == SEARCH_RUNNING && search_expanded(search) < 300) {
            Text sentence = {0};

            search_step(search, &step);
            explain_step(search, &step, &sentence);
            assert_in_range(sentence.count, 20, 160);
            assert_int_not_equal(explain_lit_lines(search, &step), 0);
            text_free(&sentence);
        }
        search_free(search);
        world_free(&world);
    }
    free(step.events.items);
}

static void caveats_are_neither_missed_nor_needless(void **state)
{
    const Rules usual = {0};
    const Rules four = {.moves = MOVES_4};
    const Method bfs = method_of(ALGORITHM_BFS, HEURISTIC_AUTO);
    const struct {
        const char *row;
        Rules rules;
        Method method;
        const char *caveat;
    } cases[] = {
        {"....\n", usual, astar(HEURISTIC_MANHATTAN, 1000), "Manhattan"},
        {"....\n", usual, astar(HEURISTIC_MANHATTAN, 700), NULL},
        {"....\n", four, astar(HEURISTIC_MANHATTAN, 1000), NULL},
        {"....\n", usual, astar(HEURISTIC_EUCLIDEAN, 1000), NULL},
        {"....\n", {.costs = COSTS_10_14}, astar(HEURISTIC_EUCLIDEAN, 1000), "Euclidean"},
        {"....\n",
         {.moves = MOVES_4, .costs = COSTS_10_14},
         astar(HEURISTIC_EUCLIDEAN, 1000),
         NULL},
        {"1..1\n", usual, astar(HEURISTIC_CHEBYSHEV, 1000), "portals"},
        {"1..1\n", usual, astar(HEURISTIC_AUTO, 1000), NULL},
        {".11.\n", usual, astar(HEURISTIC_OCTILE, 1000), NULL},
        {"....\n", usual, astar(HEURISTIC_OCTILE, 1001), "weight"},
        {"....\n", usual, astar(HEURISTIC_LANDMARKS, 2000), "weight"},
        {"1..1\n", usual, astar(HEURISTIC_ZERO, 2000), NULL},
        {"....\n", usual, method_of(ALGORITHM_DIJKSTRA, HEURISTIC_MANHATTAN), NULL},
        {"....\n", usual, method_of(ALGORITHM_GREEDY, HEURISTIC_AUTO), "greedy"},
        {"....\n", usual, method_of(ALGORITHM_DFS, HEURISTIC_AUTO), "first path"},
        {"....\n", usual, method_of(ALGORITHM_IDA, HEURISTIC_AUTO), NULL},
        {"....\n", usual, bfs, "diagonals"},
        {".~..\n", four, bfs, "terrain"},
        {"1..1\n", four, bfs, NULL},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        World world = world_drawn(cases[i].row, cases[i].rules);

        if (cases[i].caveat)
            assert_contains(method_caveat(&world, cases[i].method, goals_one(0)), cases[i].caveat);
        else
            assert_null(method_caveat(&world, cases[i].method, goals_one(0)));
        world_free(&world);
    }
}

static void assert_jumps_refused(World world, const char *reason)
{
    Error error;

    assert_null(search_new(&world, method_of(ALGORITHM_JPS, HEURISTIC_AUTO), &error));
    assert_contains(error.message, reason);
    world_free(&world);
}

static void jumps_are_refused_where_they_would_be_wrong(void **state)
{
    Random random = {1};

    (void)state;
    assert_jumps_refused(world_random_graph(&random), "graph");
    assert_jumps_refused(world_drawn(".~.\n", (Rules){0}), "terrain");
    assert_jumps_refused(world_drawn("1.1\n", (Rules){0}), "portals");
    assert_jumps_refused(world_drawn("...\n", (Rules){.moves = MOVES_4}), "moves 8");
    assert_jumps_refused(classroom(), "corners none");
}

static Cost first_estimate(const World *world, Heuristic heuristic, Node from, Node to)
{
    Search *search = search_begun(world, astar(heuristic, WEIGHT_UNIT), from, to);
    Cost h = search_estimate(search, from);

    assert_int_equal(search_visit(search, from).h, h);
    assert_int_equal(search_estimate(search, to), 0);
    search_free(search);
    return h;
}

static void auto_sees_through_a_chain_of_portals(void **state)
{
    World world = world_drawn("1.................2.1..................2.\n", (Rules){0});

    (void)state;
    assert_int_equal(first_estimate(&world, HEURISTIC_AUTO, 1, 40), 6 * world.unit);
    assert_int_equal(first_estimate(&world, HEURISTIC_OCTILE, 1, 40), 39 * world.unit);
    assert_string_equal(heuristic_auto_name(&world), "via portals");
    world_free(&world);
}

static void one_free_tunnel_does_not_blind_auto(void **state)
{
    World world = {.is_graph = true};
    Error error;

    (void)state;
    world_set_rules(&world, (Rules){0});
    for (Node i = 0; i < 20; i++) {
        char name[] = {(char)('a' + i), '\0'};

        assert_true(graph_add_node(&world.graph, name, i * world.unit, 0, &error));
        assert_true(!i || graph_add_edge(&world.graph, i - 1, i, world.unit, &error));
    }
    assert_null(method_caveat(&world, astar(HEURISTIC_EUCLIDEAN, WEIGHT_UNIT), goals_one(0)));
    assert_true(graph_add_edge(&world.graph, 2, 12, 0, &error));
    assert_contains(method_caveat(&world, astar(HEURISTIC_EUCLIDEAN, WEIGHT_UNIT), goals_one(0)),
                    "edge");
    assert_int_equal(first_estimate(&world, HEURISTIC_AUTO, 0, 19), 9 * world.unit);
    world_free(&world);
}

static void landmarks_know_the_largest_region(void **state)
{
    World world = world_drawn(".#.....\n"
                              "######.\n"
                              ".#.....\n",
                              (Rules){0});

    (void)state;
    assert_int_equal(first_estimate(&world, HEURISTIC_LANDMARKS, 3, 17), 8 * world.unit);
    world_free(&world);
}

static void a_huge_world_gets_the_landmarks_that_its_floor_leaves_room_for(void **state)
{
    enum { SIDE = 1025 };
    static const struct {
        int open_rows;
        size_t landmarks;
    } cases[] = {{SIDE, 2}, {SIDE / 2, 4}, {20, 4}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        World world = world_drawn(".\n", (Rules){0});
        Node first = (Node)(SIDE - cases[i].open_rows) * SIDE;
        Node last = SIDE * SIDE - 1;
        Error error;

        grid_free(&world.grid);
        assert_true(grid_init(&world.grid, SIDE, SIDE, &error));
        for (Node cell = first; cell <= last; cell++)
            grid_set(&world.grid, cell, GLYPH_FLOOR);

        Search *search = search_begun(&world, astar(HEURISTIC_LANDMARKS, WEIGHT_UNIT), first, last);
        Cost across = (cases[i].open_rows - 1) * world.diagonal +
                      (SIDE - cases[i].open_rows) * world.straight;

        assert_int_not_equal(search_landmark(search, cases[i].landmarks - 1), NO_NODE);
        assert_int_equal(search_landmark(search, cases[i].landmarks), NO_NODE);
        assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
        assert_int_equal(search_visit(search, last).g, across);
        search_free(search);
        world_free(&world);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_worked_example),
        cmocka_unit_test(each_step_is_explained),
        cmocka_unit_test(words_fit_the_screen),
        cmocka_unit_test(caveats_are_neither_missed_nor_needless),
        cmocka_unit_test(jumps_are_refused_where_they_would_be_wrong),
        cmocka_unit_test(auto_sees_through_a_chain_of_portals),
        cmocka_unit_test(one_free_tunnel_does_not_blind_auto),
        cmocka_unit_test(landmarks_know_the_largest_region),
        cmocka_unit_test(a_huge_world_gets_the_landmarks_that_its_floor_leaves_room_for),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
