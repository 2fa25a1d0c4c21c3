/* Whatever the world and method: paths are legal, costs add up, and promises are kept. */
#include <stdlib.h>

#include "check.h"
#include "generate/generate.h"
#include "search/internal.h"
#include "search/method.h"
#include "worlds.h"

static void check_query(Search *search, const World *world, Method method, Node from, Goals goals)
{
    Cost least = naive_cost_any(world, from, goals);
    Path path = {0};

    search_start_any(search, from, goals);
    if (search_run(search, UINT64_MAX) == SEARCH_GAVE_UP) {
        assert_int_equal(method.algorithm, ALGORITHM_IDA);
        return;
    }
    assert_int_equal(search_status(search), least == UNREACHABLE ? SEARCH_NO_PATH : SEARCH_FOUND);
    assert_true(search_path(search, &path));
    if (least == UNREACHABLE) {
        assert_int_equal(path.count, 0);
        return;
    }

    Node end = path.items[path.count - 1];
    assert_true(goals_contain(goals, end));

    /* test_theta.c measures straight lines. */
    Cost walked = walk_path(world, &path, from, end);
    if (!search_is_any_angle(search))
        assert_int_equal(walked, search_cost(search));
    if (!method_caveat(world, method, goals))
        assert_int_equal(search_cost(search), least);
    free(path.items);
}

static void check_queries(Random *random, const World *world, Method method, int count)
{
    Error error;
    Search *search = search_new(world, method, &error);
    Node room[MOST_TEST_GOALS];

    assert_non_null(search);
    while (count--) {
        Node from = random_open_node(random, world);

        check_query(search, world, method, from, random_goals(random, world, room));
    }
    search_free(search);
}

static void any_method_in_any_world(void **state)
{
    Random random = {1};

    (void)state;
    for (int i = 0; i < 5000; i++) {
        World world = world_random(&random, 14);

        for (int j = 0; j < 3; j++)
            check_queries(&random, &world, random_method(&random, &world), 2);
        world_free(&world);
    }
}

static void auto_and_landmarks_are_always_exact(void **state)
{
    Random random = {2};

    (void)state;
    for (int i = 0; i < 3000; i++) {
        World world = world_random(&random, 16);
        Method method = METHOD_DEFAULT;

        method.algorithm = i % 2 ? ALGORITHM_BIDIRECTIONAL : ALGORITHM_ASTAR;
        method.heuristic = i % 3 ? HEURISTIC_AUTO : HEURISTIC_LANDMARKS;
        method.reopen = REOPEN_NO;
        assert_null(method_caveat(&world, method, goals_one(0)));
        check_queries(&random, &world, method, 4);
        world_free(&world);
    }
}

static void an_admissible_table_is_enough_when_nodes_are_reopened(void **state)
{
    static const Algorithm algorithms[] = {ALGORITHM_ASTAR, ALGORITHM_BIDIRECTIONAL, ALGORITHM_IDA};
    Random random = {7};
    uint64_t reopened[COUNT_OF(algorithms)] = {0};

    (void)state;
    for (size_t i = 0; i < 3000; i++) {
        World world = world_random_graph(&random);
        Method method = {
            .algorithm = algorithms[i % 3], .heuristic = HEURISTIC_GIVEN, .weight = WEIGHT_UNIT};
        Node room[MOST_TEST_GOALS];
        Goals goals = random_goals(&random, &world, room);

        give_admissible_h(&random, &world, goals);
        assert_null(method_caveat(&world, method, goals));

        Search *search = search_begun(&world, method, 0, 0);
        for (Node from = 0; from < world_size(&world); from += 5) {
            check_query(search, &world, method, from, goals);
            reopened[i % 3] += search->state.reopened;
        }
        search_free(search);
        world_free(&world);
    }
    assert_true(reopened[0] && reopened[1] && reopened[2]);
}

/*
 * Two sides can meet, and then find a cheaper way to a node behind the meeting. If the search ends
 * before that saving has been passed on, the two g at the meeting add up to more than the path.
 */
static void the_cost_is_the_paths_own_after_a_reopening(void **state)
{
    Method method = {.algorithm = ALGORITHM_BIDIRECTIONAL, .weight = 1500, .reopen = REOPEN_YES};
    Random random = {8};
    int outdated = 0;

    (void)state;
    for (int i = 0; i < 300; i++) {
        World world = world_random_grid(&random, 24);
        Search *search = search_begun(&world, method, 0, 0);

        for (int query = 0; query < 6; query++) {
            Node from = random_open_node(&random, &world);

            check_query(search, &world, method, from, goals_one(random_open_node(&random, &world)));
            if (search_status(search) == SEARCH_FOUND) {
                Node meeting = search->state.meeting;

                outdated += search_cost(search) < search->sides[FORWARD].labels[meeting].g +
                                                      search->sides[BACKWARD].labels[meeting].g;
            }
        }
        search_free(search);
        world_free(&world);
    }
    assert_true(outdated > 0);
}

static Cost cost_by(Search *search, Node from, Node to)
{
    search_start(search, from, to);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
    return search_cost(search);
}

/* A huge world's table is coarse, and the maze's corridors are longer than it can count. */
static void landmarks_are_exact_in_huge_worlds_too(void **state)
{
    static const struct {
        Style style;
        Rules rules;
    } worlds[] = {
        {.style = STYLE_CAVE},
        {.style = STYLE_MAGIC},
        {.style = STYLE_MAZE},
        {STYLE_WILD, {.terrain_cost = TERRAIN_COST_ADD}},
        {STYLE_WILD, {.costs = COSTS_10_14, .terrain_cost = TERRAIN_COST_ADD}},
    };
    Random random = {4};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(worlds); i++) {
        Recipe recipe = recipe_default();
        Method method = METHOD_DEFAULT;
        Level level;
        Error error;

        recipe.style = worlds[i].style;
        recipe.width = GRID_MAX_SIDE;
        recipe.height = 129;
        assert_true(generate_level(&recipe, NULL, &level, &error));
        world_set_rules(&level.world, worlds[i].rules);

        Search *plain = search_new(&level.world, method, &error);
        method.heuristic = HEURISTIC_LANDMARKS;
        Search *surveyed = search_new(&level.world, method, &error);

        assert_true(plain && surveyed);
        for (int query = 0; query < 6; query++) {
            Node from = random_open_node(&random, &level.world);
            Node to = random_open_node(&random, &level.world);
            Cost least = cost_by(plain, from, to);

            assert_int_equal(cost_by(surveyed, from, to), least);
            assert_in_range(search_visit(surveyed, from).h, 0, least);
        }
        search_free(plain);
        search_free(surveyed);
        level_free(&level);
    }
}

static void jumps_cross_the_seams_between_words(void **state)
{
    static const int lengths[] = {61, 62, 63, 64, 65, 126, 127, 128, 200};
    Random random = {3};
    Method method = {.algorithm = ALGORITHM_JPS, .weight = WEIGHT_UNIT};

    (void)state;
    for (size_t i = 0; i < 20 * COUNT_OF(lengths); i++) {
        int length = lengths[i % COUNT_OF(lengths)];
        World world = world_random_plain(&random, i % 2 ? length : 5, i % 2 ? 5 : length);

        check_queries(&random, &world, method, 4);
        world_free(&world);
    }
}

static void paint(Random *random, World *world, Search *search, const char *glyphs)
{
    Node cell = random_below(random, (uint32_t)world_size(world));
    uint8_t glyph = (uint8_t)glyphs[random_below(random, (uint32_t)strlen(glyphs))];

    if (!cell || (glyph_is_portal(glyph) && world->grid.census[glyph] == 2))
        return;
    grid_set(&world->grid, cell, glyph);
    search_cell_changed(search, cell);
}

static void a_search_follows_changes_to_its_world(void **state)
{
    Random random = {4};

    (void)state;
    for (int i = 0; i < 300; i++) {
        World world = world_random_plain(&random, 7, 6);
        Method method = i % 2 ? METHOD_DEFAULT : random_method(&random, &world);
        Search *search = search_begun(&world, method, 0, 0);

        for (int j = 0; j < 60; j++) {
            paint(&random, &world, search,
                  algorithm_info(method.algorithm)->refusal ? "..#" : "...##~^12");
            check_query(search, &world, method, random_open_node(&random, &world), goals_one(0));
        }
        search_free(search);
        world_free(&world);
    }
}

static void serials_are_taken_back_before_they_run_out(void **state)
{
    Random random = {6};
    World world = world_random_plain(&random, 12, 12);
    Search *search = search_begun(&world, METHOD_DEFAULT, 0, 0);

    (void)state;
    for (int i = 0; i < 50; i++) {
        search->state.next_serial = i % 2 ? UINT32_MAX - 1 : UINT32_MAX / 2 - 1;
        check_query(search, &world, METHOD_DEFAULT, random_open_node(&random, &world),
                    goals_one(0));
    }
    search_free(search);
    world_free(&world);
}

/* One expansion on a graph can take a serial for every edge, so it must stop well short. */
static void a_reopening_search_gives_up_before_its_serials_run_out(void **state)
{
    World world = world_listed("ABCD", "AB1 BC1 CD1");
    Search *search = search_begun(&world, METHOD_DEFAULT, 0, 3);

    (void)state;
    assert_int_equal(search_run(search, 1), SEARCH_RUNNING);
    search->state.next_serial = UINT32_MAX - 1 - SERIAL_STEP * GRAPH_MAX_EDGES;
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_GAVE_UP);
    search_free(search);
    world_free(&world);
}

/* The backward side lists a path from the goal, against the direction of one-way edges. */
static void check_way_back(const World *world, const Path *path, Node goal, Node node)
{
    Cost cost;

    assert_int_equal(path->items[0], goal);
    assert_int_equal(path->items[path->count - 1], node);
    for (size_t i = 1; i < path->count; i++)
        assert_true(world_move_cost(world, path->items[i], path->items[i - 1], &cost));
}

static void every_seen_node_has_a_path_of_its_g(void **state)
{
    Random random = {5};
    Path path = {0};

    (void)state;
    for (int i = 0; i < 500; i++) {
        World world = world_random(&random, 12);
        Node from = random_open_node(&random, &world);
        Node to = random_open_node(&random, &world);
        Search *search = search_begun(&world, random_method(&random, &world), from, to);

        search_run(search, random_below(&random, 40));
        for (Node node = 0; node < world_size(&world); node++) {
            Visit visit = search_visit(search, node);

            assert_true(search_path_to(search, node, &path));
            if (visit.state == VISIT_UNSEEN)
                assert_int_equal(path.count, 0);
            else if (visit.backward)
                check_way_back(&world, &path, to, node);
            else if (search_is_any_angle(search)) /* whose g is not the cost of steps */
                walk_path(&world, &path, from, node);
            else if (search->state.reopened || search->algorithm->deepens)
                assert_in_range(walk_path(&world, &path, from, node), 0, visit.g);
            else
                assert_int_equal(walk_path(&world, &path, from, node), visit.g);
        }
        search_free(search);
        world_free(&world);
    }
    free(path.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_method_in_any_world),
        cmocka_unit_test(auto_and_landmarks_are_always_exact),
        cmocka_unit_test(an_admissible_table_is_enough_when_nodes_are_reopened),
        cmocka_unit_test(the_cost_is_the_paths_own_after_a_reopening),
        cmocka_unit_test(landmarks_are_exact_in_huge_worlds_too),
        cmocka_unit_test(jumps_cross_the_seams_between_words),
        cmocka_unit_test(a_search_follows_changes_to_its_world),
        cmocka_unit_test(serials_are_taken_back_before_they_run_out),
        cmocka_unit_test(a_reopening_search_gives_up_before_its_serials_run_out),
        cmocka_unit_test(every_seen_node_has_a_path_of_its_g),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
