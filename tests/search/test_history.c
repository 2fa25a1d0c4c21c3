/* A step is the same however it is reached, and no slice of work is long. */
#include <stdlib.h>

#include "check.h"
#include "search/history.h"
#include "worlds.h"

static void assert_same_search(const World *world, const Search *a, const Search *b)
{
    Visit heads[2][12];
    size_t count = search_open_head(a, heads[0], COUNT_OF(heads[0]));

    assert_int_equal(search_status(a), search_status(b));
    assert_int_equal(search_expanded(a), search_expanded(b));
    assert_int_equal(search_open_count(a), search_open_count(b));
    assert_int_equal(search_cost(a), search_cost(b));
    assert_int_equal(search_open_head(b, heads[1], COUNT_OF(heads[1])), count);
    for (size_t i = 0; i < count; i++)
        assert_same_visit(heads[0][i], heads[1][i]);
    for (Node node = 0; node < world_size(world); node++)
        assert_same_visit(search_visit(a, node), search_visit(b, node));
}

static void assert_same_step(const Step *a, const Step *b)
{
    assert_int_equal(a->ties, b->ties);
    assert_int_equal(a->lowest_h, b->lowest_h);
    assert_int_equal(a->hopeless, b->hopeless);
    assert_int_equal(a->bound, b->bound);
    assert_int_equal(a->restarted, b->restarted);
    assert_int_equal(a->events.count, b->events.count);
    for (size_t i = 0; i < a->events.count; i++) {
        assert_int_equal(a->events.items[i].kind, b->events.items[i].kind);
        assert_int_equal(a->events.items[i].old_g, b->events.items[i].old_g);
        assert_same_visit(a->events.items[i].visit, b->events.items[i].visit);
    }
}

/* `fresh` has just been started, and is only ever stepped forwards. */
static void assert_shows(const History *history, const World *world, Search *fresh, uint64_t steps)
{
    Step step = {0};

    for (uint64_t age = steps; age--;) {
        search_step(fresh, &step);
        assert_int_equal(history_recent(history, age),
                         age < HISTORY_RECENT ? step.events.items[0].visit.node : NO_NODE);
    }
    assert_int_equal(history_recent(history, steps), NO_NODE);
    assert_same_search(world, history_search(history), fresh);
    if (steps)
        assert_same_step(history_last_step(history), &step);
    else
        assert_null(history_last_step(history));
    free(step.events.items);
}

/* Returns how many slices it took. */
static int show(History *history, uint64_t step, uint64_t budget)
{
    int slices = 1;

    history_seek(history, step);
    while (!history_work(history, budget))
        slices++;
    return slices;
}

static void wander(Random *random, const World *world, Method method)
{
    Node from = random_open_node(random, world);
    Node room[MOST_TEST_GOALS];
    Goals goals = random_goals(random, world, room);
    Search *fresh = search_begun(world, method, from, from);
    Error error;
    History *history = history_start(world, method, from, goals, &error);

    show(history, UINT64_MAX, 50);

    uint32_t steps = (uint32_t)history_outcome(history)->steps;
    uint32_t at = steps;
    for (int i = 0; i < 12; i++) {
        search_start_any(fresh, from, goals);
        assert_shows(history, world, fresh, at);
        if (i % 4 == 0) { /* a change of mind, half way there */
            history_seek(history, random_below(random, steps + 1));
            history_work(history, random_below(random, 20));
        }
        at = at && i % 3 ? at - 1 : random_below(random, steps + 1);
        show(history, at, 1 + random_below(random, 100));
    }
    history_free(history);
    search_free(fresh);
}

static void backwards_is_the_same_as_forwards(void **state)
{
    Random random = {1};

    (void)state;
    for (int i = 0; i < 400; i++) {
        World world = world_random(&random, i % 4 ? 20 : 60);
        Method method = random_method(&random, &world);

        if (method.algorithm != ALGORITHM_IDA || world_size(&world) < 100)
            wander(&random, &world, method);
        world_free(&world);
    }
}

static void rewinding_closes_what_was_reopened(void **state)
{
    Method method = {.weight = 2500, .reopen = REOPEN_YES};
    Random random = {2};

    (void)state;
    for (int i = 0; i < 100; i++) {
        World world = world_random_grid(&random, 60);

        wander(&random, &world, method);
        world_free(&world);
    }
}

static void the_outcome_is_known_at_the_start(void **state)
{
    World world = world_drawn("..~.\n", (Rules){0});
    Error error;
    History *history = history_start(&world, METHOD_DEFAULT, 0, goals_one(3), &error);

    (void)state;
    assert_null(history_outcome(history));
    show(history, 0, 1);

    const Outcome *outcome = history_outcome(history);
    Cost unit = world.unit;
    Cost low[] = {[SHADE_G] = 0, [SHADE_H] = 0, [SHADE_F] = 3 * unit};
    Cost high[] = {[SHADE_G] = 5 * unit, [SHADE_H] = 3 * unit, [SHADE_F] = 5 * unit};
    assert_int_equal(search_expanded(history_search(history)), 0);
    assert_int_equal(outcome->status, SEARCH_FOUND);
    assert_int_equal(outcome->steps, 4);
    assert_int_equal(outcome->cost, 5 * unit);
    assert_int_equal(walk_path(&world, &outcome->path, 0, 3), 5 * unit);
    assert_memory_equal(outcome->low, low, sizeof low);
    assert_memory_equal(outcome->high, high, sizeof high);
    history_free(history);
    world_free(&world);
}

static int slices_to_prepare(const World *world, Method method)
{
    Error error;
    History *history = history_start(world, method, 0, goals_one(0), &error);
    int slices = show(history, 0, 100);

    history_free(history);
    return slices;
}

static void preparation_is_sliced(void **state)
{
    World world = world_open_field(200, 200, (Rules){0});

    (void)state;
    assert_int_equal(slices_to_prepare(&world, METHOD_DEFAULT), 1);
    assert_true(slices_to_prepare(&world, (Method){.algorithm = ALGORITHM_JPS}) > 10);
    assert_true(slices_to_prepare(&world, (Method){.heuristic = HEURISTIC_LANDMARKS}) > 1000);
    world_free(&world);
}

static void a_step_back_does_not_replay_the_whole_search(void **state)
{
    World world = world_open_field(400, 400, (Rules){0});
    Method method = {.algorithm = ALGORITHM_DIJKSTRA};
    Error error;
    History *history =
        history_start(&world, method, 0, goals_one((Node)world_size(&world) - 1), &error);
    int whole = show(history, UINT64_MAX, 1000);

    (void)state;
    assert_true(show(history, history_outcome(history)->steps - 1, 1000) < whole / 10);
    history_free(history);
    world_free(&world);
}

/* How many slices of work the first run takes, for each thousand of its expansions. */
static uint64_t slices_per_thousand(const World *world, Method method, Node from, Node to)
{
    History *history = history_start(world, method, from, goals_one(to), &(Error){0});
    uint64_t slices = 0;

    for (; !history_outcome(history); slices++)
        history_work(history, 100);

    uint64_t steps = history_outcome(history)->steps;
    assert_true(steps >= 300);
    history_free(history);
    return 1000 * slices / steps;
}

static void a_slice_is_measured_by_what_it_looks_at(void **state)
{
    enum { PARALLEL_EDGES = 400 };
    Method dijkstra = {.algorithm = ALGORITHM_DIJKSTRA};
    Method theta = {.algorithm = ALGORITHM_THETA, .heuristic = HEURISTIC_ZERO};
    World field = world_open_field(200, 20, (Rules){0});
    World dense = world_listed("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "AB1");
    Error error;

    (void)state;
    assert_in_range(slices_per_thousand(&field, dijkstra, 0, 199), 9, 11);
    assert_in_range(slices_per_thousand(&field, theta, 0, 199), 100, 1000);

    /* A chain with many parallel edges, and a goal that IDA* reaches only after many rounds. */
    for (Node node = 0; node + 1 < 26; node++) {
        for (int i = 0; i < PARALLEL_EDGES; i++)
            assert_true(graph_add_edge(&dense.graph, node, node + 1, dense.unit, &error));
    }
    assert_in_range(
        slices_per_thousand(
            &dense, (Method){.algorithm = ALGORITHM_IDA, .heuristic = HEURISTIC_ZERO}, 0, 25),
        500, 1010);
    world_free(&field);
    world_free(&dense);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(backwards_is_the_same_as_forwards),
        cmocka_unit_test(rewinding_closes_what_was_reopened),
        cmocka_unit_test(the_outcome_is_known_at_the_start),
        cmocka_unit_test(preparation_is_sliced),
        cmocka_unit_test(a_step_back_does_not_replay_the_whole_search),
        cmocka_unit_test(a_slice_is_measured_by_what_it_looks_at),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
