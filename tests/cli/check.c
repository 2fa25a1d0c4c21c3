/* What `karst check` prints. */
#include "shell.h"

#include <stdio.h>

static const char levels[] =
    "printf 'S...#\\n.#...\\n....G\\n' >room && printf 'S#G\\n' >shut && "
    "printf 'S1....1G\\n' >portal && printf 'G.S..G\\n' >goals && "
    "printf 'karst 2\\ngraph\\nnode S\\nnode A\\nnode B\\nnode C\\nnode G\\n"
    "arc S A 1\\narc S B 2\\narc A C 1\\narc B C 2\\narc C G 9\\narc G S 1\\narc A G 30\\n"
    "h A 10\\nstart S\\ngoal G\\n' >roads && sed 's/h A 10/h A 20/' roads >hopeful";

static int set_up(void **state)
{
    return shell_set_up(state) || shell_run("%s", levels).status;
}

static const char *check(const char *level, const char *answer, int status)
{
    Ran ran = shell_run("echo '%s' | karst check %s -", answer, level);

    if (ran.status != status)
        fail_msg("%s on %s: status %d: %s%s", answer, level, ran.status, ran.out, ran.err);
    return ran.out;
}

static void what_solve_prints_is_right(void **state)
{
    (void)state;
    shell_output(
        "karst levels | while read -r name title; do "
        "karst solve $name --json --algorithm dijkstra | karst check $name - || exit; done");
    assert_string_equal(check("room --json", "0,0 1,0 2,0 3,1 4,2", 0),
                        "{\"legal\":true,\"cost\":4.828427,\"best_cost\":4.828427,"
                        "\"shortest\":true,\"suspects\":[],\"hints\":[]}\n");
    assert_contains(check("goals", "2,0 1,0 0,0", 0), "legal, and shortest: cost 2, steps 2\n");
}

/* Its JSON is about 200 KB, which solve prints in several pieces. */
static void a_path_too_long_to_hold_is_printed_whole(void **state)
{
    (void)state;
    shell_output("karst generate --style backtracker --seed 1 --size 601x601 -o winding && "
                 "karst solve winding --json >long && [ \"$(wc -c <long)\" -gt 150000 ] && "
                 "karst check winding long");
}

static void a_long_path_is_drawn_beside_a_short_one(void **state)
{
    (void)state;
    assert_string_equal(
        check("room", "0,0 1,0 2,0 2,1 2,2 3,1 4,2", 1),
        "SoX.#\n"
        ".#oo.\n"
        "..o.G\n"
        "\n"
        "o the answer   * a shortest path, where it differs   X where it goes wrong\n"
        "\n"
        "legal, but not shortest: cost 6.82843, steps 6\n"
        "  2 (41.4%) longer than the best, 4.82843\n"
        "  step 3 leaves every shortest path: 2,0 to 2,1, instead of 3,1\n"
        "no suspect: none of the mistakes that karst knows explains this answer\n");
    assert_contains(check("room", "0,0 0,1 0,2 1,2 2,2 3,2 4,2", 1), "S**.#\no#.*.\nooooG\n");
    assert_contains(check("goals", "2,0 1,0 0,0 1,0 0,0", 1),
                    "step 3 leaves every shortest path: 0,0 to 1,0, instead of stopping");
    assert_contains(check("goals --json", "2,0 3,0 4,0 5,0", 1),
                    "\"suspects\":[\"wrong-goal\"],\"hints\":[\"wrong-goal\"],\"step\":1,");
}

static void a_path_that_is_barely_too_long_is_wrong(void **state)
{
    (void)state;
    shell_output("printf 'karst 1\\nterrain: m mud 2 yellow\\nmap\\n...\\nSmG\\n' >mud && "
                 "printf 'S A 500\\nA G 500\\nS G 1000.001\\n' >close");
    assert_contains(check("mud", "0,1 1,0 2,1", 0), "legal, and shortest");
    assert_contains(check("mud", "0,1 1,1 2,1", 1), "  0.17157 (6.1%) longer than the best");
    assert_contains(check("close", "S A G", 0), "legal, and shortest");
    assert_contains(check("close", "S G", 1), "  0.001 (0.0%) longer than the best");
}

static void the_first_bad_step_is_named(void **state)
{
    static const char *const cases[][3] = {
        {"room", "0,0 0,1 1,1 9,9", "at step 2, 1,1 is inside a wall"},
        {"room", "0,0 -1,0", "at step 1, -1,0 is off the map"},
        {"room", "0,0 2,1 3,1 4,2", "at step 1, 0,0 to 2,1 skips the cells between"},
        {"room", "0,0 1,0 1,0", "at step 2, 1,0 to 1,0 stays in the same place"},
        {"room", "0,0 1,0 2,1", "at step 2, 1,0 to 2,1 cuts the corner"},
        {"room --moves 4", "0,0 1,0 2,0 3,1 4,2", "at step 3, 2,0 to 3,1 is diagonal"},
        {"room", "2,0 3,1 4,2", "it begins at 2,0, but the start is 0,0"},
        {"room", "0,0 1,0", "it ends at 1,0, but the goal is 4,2"},
        {"goals", "2,0 3,0", "it ends at 3,0, which is none of the goals"},
        {"room", "None", "it says that there is no path, but there is one"},
        {"shut", "0,0 1,0 2,0", "this level has no path"},
        {"roads", "S C G", "at step 1, S to C follows no edge"},
        {"towns", "Dale, Elmm, Holt", "no node named 'Elmm'; did you mean Elm?"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *out = check(cases[i][0], cases[i][1], 1);

        assert_contains(out, cases[i][2]);
        assert_contains(out, "no suspect");
    }
    assert_contains(check("room --json", "0,0 1,1", 1),
                    "{\"legal\":false,\"cost\":null,\"best_cost\":4.828427,\"shortest\":false,");
    assert_contains(check("shut", "[]", 0), "right: there is no path");
    assert_contains(check("room --corners one", "0,0 1,0 2,1 3,2 4,2", 0), "and shortest");
}

static void each_mistake_has_its_name(void **state)
{
    static const char *const cases[][3] = {
        {"room", "0,0 0,1 0,2 1,3 2,4", "suspect: row-column\n"},
        {"room", "0,0 1,0 2,1 3,2 4,2", "suspect: cuts-corners\n"},
        {"shut --json", "0,0 2,0", "\"suspects\":[],\"hints\":[]"},
        {"room --json", "2,4 2,3 1,2 0,1",
         "[\"row-column\",\"reversed\",\"omits-start\",\"cuts-corners\"],"
         "\"hints\":[\"reversed\",\"omits-start\"]"},
        {"room --json", "0,0 1,0 2,0 2,1 2,2 2,3 2,4",
         "[\"row-column\",\"no-diagonals\"],\"hints\":[\"no-diagonals\"]"},
        {"room", "1,1 2,1 3,1 4,2 5,3", "suspect: counts-from-one\n"},
        {"room", "0,0 1,0 2,0 3,1", "suspect: omits-goal\n"},
        {"room", "0,0 2,0 3,1 4,2", "suspect: skips-cells\n"},
        {"room", "0,0 0,1 0,2 1,2 2,2 3,2 4,2", "suspect: no-diagonals\n"},
        {"portal", "0,0 1,0 2,0 3,0 4,0 5,0 6,0 7,0", "suspect: ignores-portals\n"},
        {"roads", "S G", "suspect: ignores-one-way\n"},
        {"roads --json", "S B C G", "\"suspects\":[\"never-reopens\"],"},
        {"hopeful --json", "S B C G", "\"suspects\":[\"overestimates\"],"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(check(cases[i][0], cases[i][1], 1), cases[i][2]);
    assert_null(strstr(check("hopeful", "S B C G", 1), "never-reopens"));
}

static void several_mistakes_that_fit_are_only_listed(void **state)
{
    (void)state;
    assert_contains(check("roads", "S A G", 1), "several mistakes would give this path");
    assert_contains(check("roads --json", "S A G", 1), "\"suspects\":[],");
    assert_contains(check("roads --json", "S A G", 1), "\"stops-early\"");
    assert_contains(check("roads --json", "S A G", 1), "\"several\":true");
}

static void the_likeliest_mistake_is_explained_even_if_it_is_no_suspect(void **state)
{
    (void)state;
    const char *out = shell_run("karst generate --seed 4 -o cave && karst solve cave --weight 2 "
                                "--json | karst check cave -")
                          .out;

    assert_contains(out, "this path does not prove which mistake was made");
    assert_contains(out, "\nlikeliest: overestimates\n  A* finds this path when h is too high");
    assert_contains(out, "\nless likely: diagonals-cost-one\n");
}

static void karsts_own_inexact_searches_are_recognised(void **state)
{
    /* Options for solve, options for check, and what its JSON then has. */
    static const char *const cases[][3] = {
        {"wild --algorithm greedy", "wild", "\"suspects\":[\"greedy\"]"},
        {"wild --weight 2", "wild", "\"candidates\":[\"overestimates\""},
        {"wide --weight 2", "wide", "\"suspects\":[\"overestimates\"]"}, /* by its own ties only */
        {"lava --terrain-cost add", "lava", "\"adds-terrain\""},
        {"lava", "lava --terrain-cost add", "\"multiplies-terrain\""},
    };

    (void)state;
    shell_output(
        "karst generate --style wild --seed 2 -o wild && "
        "karst generate --style wild --seed 1 --size 600x30 -o wide && "
        "printf 'karst 1\\ngoal: 1,1\\nmap\\nS.\\n.^\\n' >lava && "
        "karst solve lava --terrain-cost add --json | karst check lava - --terrain-cost add");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(
            shell_run("karst solve %s --json | karst check %s - --json", cases[i][0], cases[i][1])
                .out,
            cases[i][2]);
}

/* Each row has a level, an answer, options or `-`, and the verdict. */
static void every_sample_answer_gets_its_verdict(void **state)
{
    static const struct {
        const char *verdict, *statuses;
    } verdicts[] = {{"right", "0"},
                    {"wrong", "1"},
                    {"row-column", "1"},
                    {"refused", "2"},
                    {"right or refused", "02"}};
    char level[80], answer[80], options[80], verdict[80];
    Text table = {0};
    int rows = 0;

    (void)state;
    text_puts(&table, shell_output("cat cases/expected-answers.tsv"));
    for (const char *row = strchr(table.items, '\n'); row[1]; row = strchr(row + 1, '\n'), rows++) {
        assert_int_equal(sscanf(row + 1, "%79[^\t]\t%79[^\t]\t%79[^\t]\t%79[^\n]", level, answer,
                                options, verdict),
                         4);

        Ran ran =
            shell_run("karst check cases/%s cases/%s %s", level, answer, options[1] ? options : "");
        bool holds = false;
        for (size_t i = 0; i < COUNT_OF(verdicts); i++)
            holds |= strcmp(verdicts[i].verdict, verdict) == 0 &&
                     strchr(verdicts[i].statuses, '0' + ran.status);
        if (!holds)
            fail_msg("%s %s is not %s: %s%s", answer, options, verdict, ran.out, ran.err);
        if (strcmp(verdict, "row-column") == 0)
            assert_ptr_equal(strstr(ran.out, "With --order row-column, this answer is a shortest"),
                             ran.out);
    }
    assert_true(rows >= 18);
    text_free(&table);
}

static void the_order_that_was_judged_is_named_when_it_matters(void **state)
{
    static const char down_first[] = "0,0 0,1 1,1";

    (void)state;
    shell_output("printf 'karst 1\\nmoves: 4\\nmap\\nS~\\n.G\\n' >square");
    assert_contains(
        check("square", down_first, 0),
        "  judged as x,y; as row, column (--order row-column) it is legal, but not shortest\n");
    assert_contains(check("square --json", down_first, 0),
                    "\"order\":\"x-y\",\"too_long_in_order\":\"row-column\"");
    assert_null(strstr(check("square --order x-y", down_first, 0), "judged as"));
    assert_contains(check("square --order row-column --json", down_first, 1),
                    "\"right_in_order\":\"x-y\"");
    assert_contains(check("square --json", "0,1 0,0 1,0", 1), "\"right_in_order\":\"y-up\"");
    check("square --order row-column", "row=0 col=0, row=1 col=0, row=1 col=1", 0);
    check("square --order row-column", "D R", 0);
    shell_expect_refusal("echo S G | karst check roads - --order y-up",
                         "--order is for the cells of a grid");
}

static void turning_points_are_joined_by_straight_lines(void **state)
{
    (void)state;
    assert_contains(check("room", "(0,0) (2,0) (4,2)", 0), "cost 4.82843, steps 4\n");
    assert_contains(check("room", "(0,0) (2,2) (4,2)", 1), "at step 1, 1,1 is inside a wall");
    assert_contains(check("room", "(0,0) (0,2) (4,2)", 1), "but not shortest: cost 6,");
    assert_contains(check("room", "(0,0) (4,2)", 1), "skips the cells between");
    assert_contains(check("portal", "(0,0) (1,0) (6,0) (7,0)", 0), "cost 3,");
}

static void any_name_survives_the_trip_through_json(void **state)
{
    /* As a level writes them between quotes. */
    static const char *const names[] = {
        "a\tb",   ",",           "no path",       "path: x", "cost 3", "\\\"path\\\":[", "\\\\t",
        "x <- y", "KeyError: 1", "\342\200\250z", "None",    "7",      "1. a",           "from"};
    Text level = {0};

    (void)state;
    text_puts(&level, "karst 2\ngraph\n");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        text_printf(&level, "node \"%s\"\n", names[i]);
        if (i)
            text_printf(&level, "edge \"%s\" \"%s\" 1\n", names[i - 1], names[i]);
    }
    assert_int_equal(shell_run("printf '%%s' '%s' >odd", level.items).status, 0);
    text_free(&level);
    assert_contains(shell_output("karst solve odd --json | karst check odd -"), "cost 13,");
    assert_contains(shell_output("karst solve odd --trace --json | karst check odd -"), "cost 13,");
}

static void an_illegal_path_is_priced_once_it_is_made_legal(void **state)
{
    (void)state;
    assert_contains(check("room", "4,2 3,2 2,2 1,2 0,2 0,1 0,0", 1),
                    "  made legal as described below, it costs 6\n  the best costs 4.82843\n");
}

static void two_mistakes_are_named_if_neither_is_enough(void **state)
{
    (void)state;
    shell_output("karst generate --style wild --seed 2 -o wild");
    assert_contains(
        shell_run("karst solve wild --algorithm bfs --json | karst check wild - --json").out,
        "\"candidates\":[\"ignores-terrain+diagonals-cost-one\"]");
    assert_contains(
        shell_run("karst solve wild --algorithm bfs --moves 4 --json | karst check wild - --json")
            .out,
        "[\"no-diagonals\",\"ignores-terrain\"],\"hints\":[\"no-diagonals\"]");
}

static void a_level_without_ends_takes_the_answers(void **state)
{
    (void)state;
    shell_output("printf 'A B 5\\nA C 1\\nC B 1\\nB D 1\\nD E 9\\n' >edges && printf "
                 "'..#\\n#..\\n##.\\n##.\\n' >plain");

    Ran ran = shell_run("echo C B D | karst check edges -");
    assert_contains(ran.err, "going by the answer instead: from C to D\n");
    assert_contains(ran.out, "legal, and shortest: cost 2,");
    assert_contains(check("edges", "A B D", 1), "3 (100.0%) longer");
    assert_contains(check("edges --from A", "C B D", 1), "but the start is A");
    assert_contains(check("plain", "1,0 1,1 2,1", 0), "and shortest");
    assert_contains(check("plain", "1,1 1,2 2,2 3,2", 1), "suspect: row-column");
}

static void bad_usage_is_refused(void **state)
{
    (void)state;
    shell_expect_refusal("karst check room", "karst check LEVEL ANSWER");
    shell_expect_refusal("karst check room a b", "'b' is one too many");
    shell_expect_refusal("karst check room nowhere", "nowhere: No such file");
    shell_expect_refusal("karst check - - <room", "cannot both come from standard input");
    shell_expect_refusal("echo '(0, 0) -> (1, 0)' >path; karst check path room",
                         "the level comes first");
    shell_expect_refusal("karst check room room", "room: holds no path");
    shell_expect_refusal("karst check room - </dev/null", "is empty");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_solve_prints_is_right),
        cmocka_unit_test(a_path_too_long_to_hold_is_printed_whole),
        cmocka_unit_test(a_long_path_is_drawn_beside_a_short_one),
        cmocka_unit_test(a_path_that_is_barely_too_long_is_wrong),
        cmocka_unit_test(the_first_bad_step_is_named),
        cmocka_unit_test(each_mistake_has_its_name),
        cmocka_unit_test(several_mistakes_that_fit_are_only_listed),
        cmocka_unit_test(the_likeliest_mistake_is_explained_even_if_it_is_no_suspect),
        cmocka_unit_test(karsts_own_inexact_searches_are_recognised),
        cmocka_unit_test(every_sample_answer_gets_its_verdict),
        cmocka_unit_test(the_order_that_was_judged_is_named_when_it_matters),
        cmocka_unit_test(turning_points_are_joined_by_straight_lines),
        cmocka_unit_test(any_name_survives_the_trip_through_json),
        cmocka_unit_test(an_illegal_path_is_priced_once_it_is_made_legal),
        cmocka_unit_test(two_mistakes_are_named_if_neither_is_enough),
        cmocka_unit_test(a_level_without_ends_takes_the_answers),
        cmocka_unit_test(bad_usage_is_refused),
    };

    return cmocka_run_group_tests(tests, set_up, shell_tear_down);
}
