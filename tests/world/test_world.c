/* The rules of movement, the settings that choose them, and what a graph adds. */
#include "check.h"
#include "world/ends.h"
#include "world/flood.h"
#include "world/level.h"
#include "world/steer.h"

static World three_by_three(const char *cells, Rules rules)
{
    World world = {0};
    Error error;

    assert_true(grid_init(&world.grid, 3, 3, &error));
    memcpy(world.grid.cells, cells, 9);
    grid_survey(&world.grid);
    world_set_rules(&world, rules);
    return world;
}

static void corners_counts_the_walls_beside_a_diagonal(void **state)
{
    (void)state;
    static const size_t moves[] = {[CORNERS_NONE] = 3, [CORNERS_ONE] = 5, [CORNERS_BOTH] = 6};

    for (Corners corners = CORNERS_NONE; corners <= CORNERS_BOTH; corners++) {
        World world = three_by_three(".#.#.....", (Rules){.corners = corners});
        Edges edges;

        world_edges(&world, 4, &edges);
        assert_int_equal(edges.count, moves[corners]);
        world_free(&world);
    }
}

static void terrain_is_paid_for_on_the_way_in(void **state)
{
    (void)state;
    World world = three_by_three("....~....", (Rules){.costs = COSTS_10_14});
    Cost cost;

    assert_true(world_move_cost(&world, 0, 4, &cost));
    assert_int_equal(cost, 42 * world.unit);
    assert_true(world_move_cost(&world, 4, 0, &cost));
    assert_int_equal(cost, 14 * world.unit);
    assert_false(world_move_cost(&world, 0, 2, &cost));

    world_set_rules(&world, (Rules){.costs = COSTS_10_14, .terrain_cost = TERRAIN_COST_ADD});
    assert_true(world_move_cost(&world, 0, 4, &cost));
    assert_int_equal(cost, 16 * world.unit);
    assert_true(world_move_cost(&world, 4, 0, &cost));
    assert_int_equal(cost, 14 * world.unit);
    world_free(&world);
}

static void a_portal_works_only_while_it_has_a_twin(void **state)
{
    (void)state;
    World world = three_by_three("1.......1", (Rules){0});

    assert_int_equal(grid_portal_exit(&world.grid, 8), 0);
    grid_set(&world.grid, 0, GLYPH_WALL);
    assert_int_equal(grid_portal_exit(&world.grid, 8), NO_NODE);
    assert_false(grid_has_portals(&world.grid));
    grid_set(&world.grid, 2, '1');
    assert_int_equal(grid_portal_exit(&world.grid, 8), 2);
    world_free(&world);
}

static void assert_edges_are_the_legal_steps(const World *world)
{
    Edges out;
    Edges in;
    size_t count = 0;

    world_edges(world, 4, &out);
    world_arrivals(world, 4, &in);
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        Node to = world_steer_walker(world, 4, direction);
        Cost back;

        if (to == NO_NODE)
            continue;
        assert_true(world_move_cost(world, to, 4, &back));
        assert_int_equal(out.items[count].to, to);
        assert_int_equal(in.items[count].to, to);
        assert_int_equal(in.items[count++].cost, back);
    }
    assert_int_equal(out.count, count);
}

static void every_pattern_of_walls_allows_the_same_moves_either_way(void **state)
{
    (void)state;
    for (unsigned pattern = 0; pattern < 6 << 9; pattern++) {
        char cells[9];

        for (int i = 0; i < 9; i++)
            cells[i] = (char)(i == 4 ? '~' : pattern >> i & 1 ? '#' : '.');

        World world = three_by_three(
            cells, (Rules){.moves = (pattern >> 9) % 2, .corners = (pattern >> 9) % 3});
        assert_edges_are_the_legal_steps(&world);
        world_free(&world);
    }
}

static void a_run_of_cells_keeps_the_census_true(void **state)
{
    (void)state;
    World world = three_by_three("1..~~~..1", (Rules){0});

    grid_set_run(&world.grid, 3, 3, GLYPH_WALL);
    grid_set_run(&world.grid, 0, 1, GLYPH_WALL);
    assert_memory_equal(world.grid.cells, "#..###..1", 9);
    assert_int_equal(world.grid.census[GLYPH_WALL], 4);
    assert_true(world_is_symmetric(&world));
    assert_int_equal(world_portal_exit(&world, 8), NO_NODE);
    world_free(&world);
}

/* Arcs from c to b to a. */
static Level one_way_street(void)
{
    Level level;
    Error error;

    level_init(&level);
    level.world.is_graph = true;
    for (Node node = 0; node < 3; node++) {
        assert_true(
            graph_add_node(&level.world.graph, (char[]){(char)('a' + node), 0}, 0, 0, &error));
        assert_true(!node || graph_add_arc(&level.world.graph, node, node - 1, 1, &error));
    }
    return level;
}

static void chosen_ends_follow_one_way_edges(void **state)
{
    (void)state;
    Level level = one_way_street();
    Node start = NO_NODE;
    Node goal = 1;
    Error error;

    assert_true(ends_choose(&level.world, &level.start, &level.goal, &error));
    assert_int_equal(level.start, 2);
    assert_int_equal(level.goal, 0);
    assert_true(ends_choose(&level.world, &start, &goal, &error));
    assert_int_equal(start, 2);
    level_free(&level);
}

static void a_table_is_the_default_unless_it_is_for_another_goal(void **state)
{
    (void)state;
    Level level = one_way_street();
    Error error;

    level_set_goal(&level, 0);
    assert_int_equal(level_default_heuristic(&level), HEURISTIC_AUTO);
    for (Node node = 0; node < 3; node++)
        assert_true(graph_set_estimate(&level.world.graph, node, node, &error));
    assert_int_equal(level_default_heuristic(&level), HEURISTIC_GIVEN);
    level_set_goal(&level, 1);
    assert_int_equal(level_default_heuristic(&level), HEURISTIC_AUTO);
    level_free(&level);
}

static void an_unknown_name_gets_the_nearest(void **state)
{
    (void)state;
    Level level = one_way_street();
    Node node;
    Error error;

    assert_true(graph_add_node(&level.world.graph, "Paris", 0, 0, &error));
    assert_false(world_parse_node(&level.world, "paris", &node, &error));
    assert_contains(error.message, "Paris");
    level_free(&level);
}

static void goals_are_kept_once_each(void **state)
{
    (void)state;
    static const Node added[] = {5, 9, 1, 5, 7, 1, 3};
    Level level;
    Error error;

    level_init(&level);
    for (size_t i = 0; i < COUNT_OF(added); i++)
        assert_true(level_add_goal(&level, added[i], &error));
    assert_int_equal(level.goal, 5);
    assert_int_equal(goals_count(level_goals(&level)), 5);
    for (Node node = 0; node <= 10; node++)
        assert_int_equal(goals_contain(level_goals(&level), node), node % 2);
    level_free(&level);
}

static void settings_print_as_they_were_given_and_overlay(void **state)
{
    (void)state;
    static const char *const values[SETTING_COUNT] = {
        "4",    "both",       "10-14", "add", "greedy",  "zero", "1.25",
        "lifo", "jps:octile", "0.5",   "yes", "numbers", "f",    "no"};
    char text[SETTING_VALUE_SIZE];
    Error error;

    for (Setting which = 0; which < SETTING_COUNT; which++) {
        Settings over = SETTINGS_DEFAULT;
        Settings base = SETTINGS_DEFAULT;

        assert_false(settings_parse(&over, which, "nonsense", &error));
        assert_true(settings_parse(&over, which, values[which], &error));
        settings_overlay(&base, &over);
        assert_int_equal(base.given, 1U << which);
        assert_string_equal(settings_format(&base, which, text), values[which]);
    }
}

/* The edge runs 79 degrees south of east. */
static void a_walker_takes_no_edge_that_is_nearly_square_to_the_key(void **state)
{
    World world = {.is_graph = true};
    Error error;

    (void)state;
    assert_true(graph_add_node(&world.graph, "A", 0, 0, &error));
    assert_true(graph_add_node(&world.graph, "B", 1, 5, &error));
    assert_true(graph_add_edge(&world.graph, 0, 1, 1, &error));
    assert_int_equal(world_steer_walker(&world, 0, SOUTH), 1);
    assert_int_equal(world_steer_walker(&world, 0, SOUTH_EAST), 1);
    assert_int_equal(world_steer_walker(&world, 0, EAST), NO_NODE);
    world_free(&world);
}

/* Node n leads to 2n and 2n + 1, and back to 1. Node 0 is apart from the rest. */
static void a_flood_counts_rings_and_goes_on_from_a_new_origin(void **state)
{
    static const uint32_t rings[] = {4, 1, 2, 2, 3, 3, 3, 3};
    Flood flood;

    (void)state;
    assert_true(flood_init(&flood, COUNT_OF(rings)));
    for (int round = 0; round < 2; round++) {
        flood_reach(&flood, 1);
        for (Node node = 1; node < COUNT_OF(rings); node++) {
            assert_int_equal(flood_next(&flood), node);
            assert_int_equal(flood.rings, rings[node]);
            flood_reach(&flood, 1);
            for (Node next = 2 * node; next <= 2 * node + 1 && next < COUNT_OF(rings); next++)
                flood_reach(&flood, next);
        }
        assert_int_equal(flood_next(&flood), NO_NODE);
        flood_reach(&flood, 0);
        assert_int_equal(flood_next(&flood), 0);
        assert_int_equal(flood.rings, rings[0]);
        flood_restart(&flood);
    }
    flood_free(&flood);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(corners_counts_the_walls_beside_a_diagonal),
        cmocka_unit_test(terrain_is_paid_for_on_the_way_in),
        cmocka_unit_test(a_portal_works_only_while_it_has_a_twin),
        cmocka_unit_test(every_pattern_of_walls_allows_the_same_moves_either_way),
        cmocka_unit_test(a_run_of_cells_keeps_the_census_true),
        cmocka_unit_test(chosen_ends_follow_one_way_edges),
        cmocka_unit_test(a_table_is_the_default_unless_it_is_for_another_goal),
        cmocka_unit_test(an_unknown_name_gets_the_nearest),
        cmocka_unit_test(a_walker_takes_no_edge_that_is_nearly_square_to_the_key),
        cmocka_unit_test(a_flood_counts_rings_and_goes_on_from_a_new_origin),
        cmocka_unit_test(goals_are_kept_once_each),
        cmocka_unit_test(settings_print_as_they_were_given_and_overlay),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
