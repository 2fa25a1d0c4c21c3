#include "support.h"

#include <math.h>
#include <sys/stat.h>

#include "formats/movingai/scenario.h"

#define HEADER "type octile\nheight 2\nwidth 4\nmap\n"

static void letters_are_terrain_not_ends(void **state)
{
    static const Example examples[] = {
        {HEADER ".GS@\nOTW.\n", "...#\n###.\n"},
        {HEADER ".gs@\notw.\n", "...#\n###.\n"},
        {HEADER ".WW@\nWW..\n", "#..#\n..##\n", {.from = "0,1", .to = "2,0"}},
        {"Type Octile\nWIDTH 2\nHeight 1\nMap\n\n.@", ".#\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void map_errors_give_line_and_column(void **state)
{
    static const Example examples[] = {
        {"type octile-corner\nheight 1\nwidth 1\nmap\n.", "f:1:6: map type 'octile-corner' is not"},
        {"type hex\nheight 1\nwidth 1\nmap\n.", "f:1:6: map type 'hex' is not"},
        {"type octile\nheight 4000000000\n", "f:2:8: a map's sides must be from 1 to 8192"},
        {"type octile\nheight 1\nmap\n.", "f:3:1: the header gives no width"},
        {"type octile\ndepth 1\n", "f:2:1: expected type, height, width or map"},
        {HEADER ".WW@\nWW..\n", "f: one end is in water", {.from = "0,0", .to = "2,0"}},
        {HEADER "....\n", "f:5:5: the map is cut off after 1 of its 2 rows"},
        {HEADER "....\n..", "f:6:3: this row is cut off"},
        {HEADER "....\n....\n....\n", "f:7:1: more rows than the header's height of 2"},
        {HEADER "....\n.#..\n", "f:6:2: unknown glyph '#'"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void must_read_scenario(const char *text, Scenario *scenario)
{
    Error error;

    if (!scenario_read_bytes("f", text, strlen(text), scenario, &error))
        fail_msg("%s", error.message);
}

static void reads_queries(void **state)
{
    Scenario scenario;

    (void)state;
    must_read_scenario("version 1.0\r\n\r\n7\tmaps/my cave.map\t9 8 1 2 3 4 2.82843\r\n",
                       &scenario);
    assert_string_equal(scenario.map.items, "maps/my cave.map");
    assert_int_equal(scenario.width, 9);
    assert_int_equal(scenario.height, 8);
    assert_int_equal(scenario.queries.count, 1);
    assert_int_equal(scenario.queries.items[0].start.y, 2);
    assert_int_equal(scenario.queries.items[0].goal.x, 3);
    assert_int_equal(scenario.queries.items[0].line, 3);
    scenario_free(&scenario);
}

static void a_map_is_scaled_to_the_size_that_its_scenario_states(void **state)
{
    Scenario scenario;
    Level map;
    Error error;

    (void)state;
    must_read(HEADER ".@..\n...T\n", &map);
    must_read_scenario("version 1\n0 a.map 8 3 0 0 7 1 9.2\n", &scenario);
    assert_true(scenario_fit_map(&scenario, "s", &map, "m", &error));
    assert_int_equal(grid_size(&map.world.grid), 24);
    assert_memory_equal(map.world.grid.cells, "..##......##..........##", 24);

    scenario.queries.items[0].goal.y = 2;
    assert_false(scenario_fit_map(&scenario, "s", &map, "m", &error));
    assert_contains(error.message, "s:2: an end is inside a wall of m, or in water");
    scenario_free(&scenario);
    level_free(&map);
}

#define QUERY "\n0 a.map 9 9 0 0 1 1 "

/* Whether the first query of the file takes `length` for its answer. */
static bool agrees(const char *text, bool found, double length)
{
    Scenario scenario;

    must_read_scenario(text, &scenario);

    bool result = scenario_agrees(&scenario.queries.items[0], found, length);
    scenario_free(&scenario);
    return result;
}

static void lengths_are_checked_to_the_precision_of_the_file(void **state)
{
    (void)state;
    assert_true(agrees("version 1" QUERY "1.41", true, sqrt(2)));
    assert_false(agrees("version 1" QUERY "1.42", true, sqrt(2)));
    assert_false(agrees("version 1" QUERY "1.41" QUERY "2.82843", true, sqrt(2)));
    assert_true(agrees("version 1" QUERY "813.879" QUERY "2.82843", true, 813.8794));
    assert_false(agrees("version 1" QUERY "813.879" QUERY "2.82843", true, 813.8796));
    assert_true(agrees("version 1" QUERY "265.764", true, 96 * sqrt(2) + 130));
    assert_false(agrees("version 1" QUERY "141.42135620", true, 141.421357));
    assert_true(agrees("version 1" QUERY "141.42135620", true, 100 * sqrt(2)));
    assert_false(agrees("version 1" QUERY "1", true, sqrt(2)));
    assert_false(agrees("version 1" QUERY "1", false, 1));
}

static void zero_between_two_cells_means_no_path(void **state)
{
    (void)state;
    assert_true(agrees("version 1" QUERY "0", false, 0));
    assert_false(agrees("version 1" QUERY "0", true, 2));
    assert_true(agrees("version 1\n0 a.map 9 9 1 1 1 1 0", true, 0));
}

static void scenario_errors_give_line_and_column(void **state)
{
    static const Example examples[] = {
        {HEADER, "f:1:1: not a Moving AI scenario"},
        {"version 2" QUERY "1", "f:1:9: scenario version '2' is not supported"},
        {"version 1", "f: has no queries"},
        {"version 1" QUERY, "f:2:1: expected bucket, map"},
        {"version 1" QUERY "-1", "f:2:21: '-1' is not a path's length"},
        {"version 1\n0 a.map 9 5 0 0 1 5 1", "f:2:19: goal y must be a whole number up to 4"},
        {"version 1" QUERY "1\n0 b.map 9 9 0 0 1 1 1", "f:3:3: a second map"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const char *text = examples[i].text;
        Scenario scenario;
        Error error;

        assert_false(scenario_read_bytes("f", text, strlen(text), &scenario, &error));
        assert_contains(error.message, examples[i].expected);
    }
}

static void finds_the_nearest_map(void **state)
{
    static const char *const places[] = {"renamed.map", "a.map", "maps/a.map"};
    char path[PATH_SIZE];
    char expected[PATH_SIZE];
    Scenario scenario;
    Text found;
    Error error;

    assert_int_equal(mkdir(path_in(*state, "maps", path), 0700), 0);
    put_file(*state, "renamed.map.scen", "version 1\n0 maps/a.map 9 9 0 0 1 1 1\n");
    assert_true(scenario_read_file(path_in(*state, "renamed.map.scen", path), &scenario, &error));
    assert_false(scenario_find_map(&scenario, path, &found, &error));
    assert_contains(error.message, "--map");
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        put_file(*state, places[i], "");
        assert_true(scenario_find_map(&scenario, path, &found, &error));
        assert_string_equal(found.items, path_in(*state, places[i], expected));
        text_free(&found);
    }
    scenario_free(&scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(letters_are_terrain_not_ends),
        cmocka_unit_test(map_errors_give_line_and_column),
        cmocka_unit_test(reads_queries),
        cmocka_unit_test(a_map_is_scaled_to_the_size_that_its_scenario_states),
        cmocka_unit_test(lengths_are_checked_to_the_precision_of_the_file),
        cmocka_unit_test(zero_between_two_cells_means_no_path),
        cmocka_unit_test(scenario_errors_give_line_and_column),
        SCRATCH_TEST(finds_the_nearest_map),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
