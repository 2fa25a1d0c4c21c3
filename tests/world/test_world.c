/* The rules of movement, and the settings that choose them. */
#include "check.h"
#include "world/world.h"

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

static void settings_print_as_they_were_given_and_overlay(void **state)
{
    (void)state;
    static const char *const values[SETTING_COUNT] = {"4",    "both", "10-14",   "greedy",
                                                      "zero", "1.25", "lifo",    "jps:octile",
                                                      "0.5",  "yes",  "numbers", "f"};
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(corners_counts_the_walls_beside_a_diagonal),
        cmocka_unit_test(terrain_is_paid_for_on_the_way_in),
        cmocka_unit_test(a_portal_works_only_while_it_has_a_twin),
        cmocka_unit_test(settings_print_as_they_were_given_and_overlay),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
