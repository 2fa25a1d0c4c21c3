/* `karst bench`, on a small map of its own and on a sample of the public benchmarks. */
#include "shell.h"

/* Each query is "x y x y length". */
static void write_scenario(const char *queries)
{
    shell_output(
        "printf 'type octile\\nheight 3\\nwidth 5\\nmap\\n...@.\\n...@.\\n...@.\\n' >m.map");
    shell_run("{ echo version 1; printf '0 gone/m.map 5 3 %%s\\n' %s; } >m.scen", queries);
}

static void right_lengths_pass(void **state)
{
    (void)state;
    write_scenario("'0 0 2 2 2.82843' '0 0 2 0 2' '0 0 4 0 0'");
    assert_contains(shell_output("karst bench m.scen --json"),
                    "{\"queries\":3,\"wrong\":0,\"expanded\":15,\"search_ms\":");
    assert_contains(shell_output("mv m.map other && karst bench m.scen --map other"),
                    "\nastar                 3      0           15 ");
    shell_expect_refusal("karst bench m.scen", "m.map");
}

static void a_wrong_length_is_counted_and_named(void **state)
{
    (void)state;
    write_scenario("'0 0 2 0 2' '0 0 2 2 2.82943' '0 0 4 0 4'");

    Ran ran = shell_run("karst bench m.scen");
    assert_int_equal(ran.status, 1);
    assert_contains(ran.out, "line 3 says 2.82943, but the path found is 2.82843");
    assert_contains(shell_run("karst bench m.scen --json").out, "\"wrong\":2,");
}

static void a_repeated_query_is_searched_again(void **state)
{
    (void)state;
    write_scenario("'0 0 2 0 2' '0 0 2 0 2'");
    assert_contains(shell_output("karst bench m.scen --json"), "\"expanded\":6,");
}

static void the_wrong_map_is_refused_or_said_to_be_scaled(void **state)
{
    (void)state;
    write_scenario("'0 0 3 0 3'");
    shell_expect_refusal("karst bench m.scen", "m.scen:2: an end is inside a wall");
    assert_contains(shell_run("karst bench m.scen --map cases/ford.level").err,
                    "scaled to the scenario's 5x3");
    shell_expect_refusal("karst bench m.scen --map towns", "a map of 5x3");
    shell_expect_refusal("karst bench m.scen --map cases/detour-graph.level", "a map of 5x3");
    shell_expect_refusal("karst bench m.map", "m.map:1");
}

static void every_optimal_method_matches_the_published_lengths(void **state)
{
    static const char *const methods[] = {
        "--algorithm astar", "--algorithm dijkstra",  "--algorithm bidirectional",
        "--algorithm jps",   "--heuristic landmarks", "--heuristic euclidean",
    };

    (void)state;
    shell_require("ls \"$KARST_SOURCE\"/../shared/maps/*.scen");
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        Ran ran = shell_run("for file in \"$KARST_SOURCE\"/../shared/maps/*.scen; do "
                            "awk 'NR %% 97 == 1' \"$file\" >sample.scen; echo \"$file\"; "
                            "karst bench sample.scen --map \"${file%%.scen}\" %s || exit; done",
                            methods[i]);

        if (ran.status != 0)
            fail_msg("%s: %s%s", methods[i], ran.out, ran.err);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_lengths_pass),
        cmocka_unit_test(a_wrong_length_is_counted_and_named),
        cmocka_unit_test(a_repeated_query_is_searched_again),
        cmocka_unit_test(the_wrong_map_is_refused_or_said_to_be_scaled),
        cmocka_unit_test(every_optimal_method_matches_the_published_lengths),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
