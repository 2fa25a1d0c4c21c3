/* What `karst solve` prints. */
#include "shell.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check_case(const char *level, const char *options, const char *cost)
{
    Ran ran = shell_run("karst solve --json cases/%s %s", level, options[1] ? options : "");
    const char *field = strstr(ran.out, "\"cost\":");
    bool right = ran.status == 0 && field &&
                 fabs(strtod(field + strlen("\"cost\":"), NULL) - strtod(cost, NULL)) < 1e-5;

    if (strstr(ran.err, "this karst was built without"))
        return;
    if (strstr(cost, "refused") && ran.status == 2)
        right = !ran.out[0];
    else if (strcmp(cost, "refused") == 0)
        right = false;
    else if (strcmp(cost, "none") == 0)
        right = ran.status == 1 && strstr(ran.out, "{\"found\":false,\"cost\":null,");
    if (!right)
        fail_msg("%s %s should give %s: %s%s", level, options, cost, ran.out, ran.err);
}

static void check_cases(const char *path)
{
    FILE *table = fopen(path, "r");
    char level[80];
    char options[80];
    char cost[80];
    int rows = 0;

    assert_non_null(table);
    while (fscanf(table, "%79[^\t]\t%79[^\t]\t%79[^\n]\n", level, options, cost) == 3) {
        if (rows++)
            check_case(level, options, cost);
    }
    assert_true(feof(table) && rows > 20);
    fclose(table);
}

static void every_case_has_its_true_cost(void **state)
{
    (void)state;
    check_cases("cases/expected.tsv");
    check_cases("cases/expected-readings.tsv");
}

static void text_is_the_map_then_the_figures(void **state)
{
    (void)state;
    assert_string_equal(shell_output("printf '#######\\n#S...G#\\n#######\\n' | karst solve -"),
                        "#######\n"
                        "#S***G#\n"
                        "#######\n"
                        "\n"
                        "from 1,1 to 5,1\n"
                        "A* (octile): cost 4, steps 4, expanded 5\n"
                        "  guaranteed shortest\n"
                        "there is only one shortest path\n");
    assert_contains(shell_output("karst solve cases/road.level --from 1,1 --to 1,1"),
                    "the start is the goal");

    Ran sealed = shell_run("karst solve cases/sealed.level");
    assert_int_equal(sealed.status, 1);
    assert_contains(sealed.out, ": no path, expanded ");
}

static void a_graph_is_a_table_of_its_path(void **state)
{
    (void)state;
    assert_contains(shell_output("karst solve cases/detour-graph.level"),
                    "      edge      total  node\n"
                    "                    0  A\n"
                    "         2          2  C\n"
                    "         3          5  D\n");
    assert_contains(shell_output("karst solve cases/detour-graph.level --json --from D --to A"),
                    "\"path\":[\"D\",\"C\",\"A\"]");
}

static void the_trace_follows_the_worked_example(void **state)
{
    (void)state;
    assert_string_equal(
        shell_output("karst solve cases/worked-example.level --trace | "
                     "sed -n 's/.*expand.*\"f\":\\(.*\\)}/\\1/p' | head -13 | xargs"),
        "42 42 48 48 48 54 54 60 62 62 62 62 68\n");

    const char *trace = shell_output("karst solve cases/worked-example.level --trace --json");
    assert_contains(trace, "{\"event\":\"expand\",\"at\":[6,3],\"g\":14,\"h\":28,\"f\":42}\n");
    assert_contains(trace, "{\"event\":\"improve\",\"at\":[4,4],\"g\":30,");
    assert_contains(trace, "\"old_g\":38}\n");
    assert_contains(trace, "\n{\"found\":true,\"cost\":68,\"optimal\":true,\"expanded\":");
    assert_contains(shell_output("karst solve cases/worked-example.level --explain"), "Took 6,3");
}

static void each_step_names_what_it_opened_and_the_open_list(void **state)
{
    (void)state;
    assert_contains(shell_output("karst solve given-h --explain"),
                    "Took Ford: f 12 is the lowest; opened 2, improved 0\n"
                    "  opened: Tarn (f 13), Crag (f 15)\n"
                    "  open list: Tarn (f 13), Crag (f 15), Hut (f 16)\n");
    assert_contains(shell_output("karst solve cases/worked-example.level --explain"),
                    "\n  improved: 4,4 (f 60)\n");
    assert_contains(shell_output("karst solve reopening --explain"), "\n  reopened: ");
    assert_contains(shell_output("karst solve --seed 1 --algorithm dijkstra --explain | "
                                 "grep -m1 'more$'"),
                    ") and ");

    const char *text = shell_output("karst solve given-h --explain --algorithm bfs");
    assert_contains(text, "  opened: Ford (depth 1), Hut (depth 1)\n");
    assert_contains(text, " depth  previous\n");
    assert_string_equal(shell_output("karst solve given-h --explain --algorithm bfs | "
                                     "grep -cw f || true"),
                        "0\n");
}

static void a_table_of_h_is_judged_and_its_search_tabulated(void **state)
{
    (void)state;
    shell_output(
        "printf 'karst 2\\ngraph\\nnode S\\nnode A\\nnode B\\nnode C\\nnode G\\nnode Far\\n"
        "arc S A 1\\narc S B 2\\narc A C 1\\narc B C 2\\narc C G 9\\n"
        "h A 10\\nh Far 7\\nstart S\\ngoal G\\n' >given");

    const char *text = shell_output("karst solve given --heuristic given --explain");
    assert_contains(text, "\nnode  state           g          h          f  previous\n"
                          "S     closed          0          0          0  -\n"
                          "A     closed          1         10         11  S\n");
    assert_contains(text, "\nFar   unseen          -          7          -  -\n");
    assert_contains(text, "\nh is admissible");
    assert_contains(text, "\nh is not consistent: from A to C");

    const char *json = shell_output("karst solve given --heuristic given --trace --json");
    assert_contains(
        json,
        "{\"event\":\"reopen\",\"at\":\"C\",\"g\":2,\"h\":0,\"f\":2,\"from\":\"A\",\"old_g\":4}\n");
    assert_contains(json, "\"cost\":11,\"optimal\":true,");
    assert_contains(json, "\"admissible\":true,\"consistent\":false,\"table_used\":true}");
    assert_contains(shell_output("karst solve given --heuristic given --reopen no --json"),
                    "\"cost\":13,\"optimal\":false,");
}

static void a_table_of_h_for_another_goal_is_set_aside_openly(void **state)
{
    static const char command[] = "karst solve lanes --estimates to-c --from A --to B";

    (void)state;
    shell_output("printf 'A B 1\\nB C 5\\nA C 9\\n' >lanes && printf 'A 6\\nB 5\\nC 0\\n' >to-c");

    Ran ran = shell_run("%s", command);
    assert_contains(ran.err, "the table of h is for another goal, so h is zero");
    assert_contains(ran.out, "guaranteed shortest");
    assert_contains(ran.out, "the table of h was not used");
    assert_null(strstr(ran.out, "admissible"));
    assert_contains(shell_run("%s --json", command).out, "\"table_used\":false");

    ran = shell_run("%s --heuristic given", command);
    assert_contains(ran.out, "not guaranteed shortest");
    assert_contains(ran.out, "h is not admissible");
    assert_null(strstr(ran.err, "another goal"));
}

static void terrain_can_be_added_to_a_step(void **state)
{
    (void)state;
    shell_output("printf 'S.\\n.~\\n' >pool");
    assert_contains(shell_output("karst solve pool --to 1,1 --json"), "\"cost\":4,");
    assert_contains(shell_output("karst solve pool --to 1,1 --json --terrain-cost add"),
                    "\"cost\":3.414214,\"optimal\":true,");
    assert_contains(shell_output("karst export pool --to 1,1 --terrain-cost add --type level | "
                                 "karst solve - --json"),
                    "\"cost\":3.414214,");
    assert_contains(shell_run("karst export pool --terrain-cost add --type csv").err,
                    "read it back with --terrain-cost add");
    shell_expect_refusal("karst solve towns --terrain-cost add", "--terrain-cost is for grids");
}

static void equally_short_paths_and_several_goals_are_counted(void **state)
{
    (void)state;
    shell_output("printf 'S..\\n...\\n..G\\n' >square && printf 'G...S.G\\n' >two");
    assert_contains(shell_output("karst solve square --moves 4"), "are 6 equally short paths\n");
    assert_contains(shell_output("karst solve square --moves 4 --json"), "\"shortest_paths\":6}");
    assert_contains(shell_output("karst solve two"),
                    "G...S*G\n\nfrom 4,0 to 6,0, one of 2 goals\n");
}

static void giving_up_is_not_the_same_as_no_path(void **state)
{
    (void)state;
    Ran ran = shell_run("karst solve --seed 1 --size 300x300 --algorithm ida");
    assert_int_equal(ran.status, 1);
    assert_contains(ran.out, ": gave up, expanded ");

    ran = shell_run("karst solve --seed 1 --size 300x300 --algorithm ida --json");
    assert_contains(ran.out, "{\"found\":false,\"cost\":null,\"optimal\":false,");
    assert_contains(ran.out, "\"gave_up\":true,\"best_cost\":");
    assert_null(strstr(ran.out, "\"best_cost\":null"));
}

static void an_any_angle_path_has_waypoints_and_costs_their_length(void **state)
{
    (void)state;
    const char *text = shell_output(
        "printf 'S....\\n.....\\n.....\\n....G\\n' | karst solve - --algorithm theta --json");
    assert_contains(text, "\"cost\":5,\"optimal\":false,");
    assert_contains(text, "\"path\":[[0,0],[1,1],[2,2],[3,2],[4,3]],\"waypoints\":[[0,0],[4,3]]");

    text = shell_output("printf 'S....\\n####.\\n####G\\n' | karst solve - --algorithm theta");
    assert_contains(text, "S***+\n####*\n####G\n");
    assert_contains(text, "  2 straight lines; the best path from cell to cell costs 6\n");
}

static void a_doubtful_path_says_why_and_by_how_much(void **state)
{
    (void)state;
    const char *text = shell_output("karst solve cases/detour-graph.level --heuristic euclidean");
    assert_contains(text, "  not guaranteed shortest: ");
    assert_contains(text, "  7 (140.0%) longer than the best, 5\n");

    const char *json = shell_output("karst solve cases/detour-graph.level --heuristic euclidean "
                                    "--versus dijkstra --json");
    assert_contains(json, "{\"found\":true,\"cost\":12,\"optimal\":false,");
    assert_contains(json, "\"reason\":\"");
    assert_contains(json, "\"best_cost\":5,");
    assert_contains(json, "\"versus\":{\"found\":true,\"cost\":5,\"optimal\":true,");
}

static void a_cost_that_is_not_whole_keeps_its_decimals(void **state)
{
    (void)state;
    assert_contains(shell_output("printf 'karst 1\\ngraph\\nnode A 0 0\\nnode B 1 0\\n"
                                 "edge A B 2.5\\nstart A\\ngoal B\\n' | karst solve - --json"),
                    "\"cost\":2.500000,");
}

static void a_foreign_file_says_how_it_was_read(void **state)
{
    (void)state;
    Ran ran = shell_run("karst solve cases/stars-s-e.txt --json");
    assert_contains(ran.err, "*");
    assert_int_equal(ran.out[0], '{');
    assert_string_equal(shell_run("karst solve cases/ford.level").err, "");
    assert_contains(shell_output("printf '0,0,0\\n1,1,1\\n0,0,0\\n' | "
                                 "karst solve - --format matrix --wall 0 --from 0,1 --to 2,1"),
                    "###\nS*G\n###\n");
    assert_contains(shell_output("printf 'start = (1, 0)\\n0,0\\n0,0\\n' | "
                                 "karst solve - --from 0,1 --to 1,1"),
                    "..\nSG\n");
}

static void text_from_outside_stays_text(void **state)
{
    (void)state;
    shell_output(
        "printf 'karst 1\\nname: \"a\\\\b\" \\342\\200\\256caf\\303\\251\\nmap\\nSG\\n' >odd");
    assert_contains(shell_output("karst solve odd --json"),
                    "\"name\":\"\\\"a\\\\b\\\" \\u202ecaf\303\251\"");
    assert_contains(shell_output("karst solve odd"), "\"a\\b\" ?caf\303\251");
    shell_expect_refusal("karst solve 'x\033[2J\ny'", "x?[2J?y: no such file");
    shell_expect_refusal("karst solve '--\033[2J'", "'--?[2J'");
}

static void a_file_wins_over_a_bundled_level(void **state)
{
    (void)state;
    assert_contains(shell_output("karst solve worked-example"), "cost 68,");
    assert_contains(shell_output("mkdir worked-example && karst solve worked-example"), "cost 68,");
    assert_contains(shell_output("rmdir worked-example && cp cases/road.level worked-example && "
                                 "karst solve worked-example && rm worked-example"),
                    "cost 8,");
}

static void every_listed_level_opens_by_its_name(void **state)
{
    (void)state;
    assert_contains(shell_output("karst levels | while read -r name title; do "
                                 "karst solve $name >/dev/null; [ $? -lt 2 ] || exit 1; "
                                 "echo $name; done"),
                    "worked-example\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_has_its_true_cost),
        cmocka_unit_test(text_is_the_map_then_the_figures),
        cmocka_unit_test(a_graph_is_a_table_of_its_path),
        cmocka_unit_test(the_trace_follows_the_worked_example),
        cmocka_unit_test(each_step_names_what_it_opened_and_the_open_list),
        cmocka_unit_test(a_table_of_h_is_judged_and_its_search_tabulated),
        cmocka_unit_test(a_table_of_h_for_another_goal_is_set_aside_openly),
        cmocka_unit_test(terrain_can_be_added_to_a_step),
        cmocka_unit_test(equally_short_paths_and_several_goals_are_counted),
        cmocka_unit_test(giving_up_is_not_the_same_as_no_path),
        cmocka_unit_test(an_any_angle_path_has_waypoints_and_costs_their_length),
        cmocka_unit_test(a_doubtful_path_says_why_and_by_how_much),
        cmocka_unit_test(a_cost_that_is_not_whole_keeps_its_decimals),
        cmocka_unit_test(a_foreign_file_says_how_it_was_read),
        cmocka_unit_test(text_from_outside_stays_text),
        cmocka_unit_test(a_file_wins_over_a_bundled_level),
        cmocka_unit_test(every_listed_level_opens_by_its_name),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
