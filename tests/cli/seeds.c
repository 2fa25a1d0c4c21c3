/* `karst seeds` without a terminal: the list and the contact sheet. */
#include "shell.h"

static void the_list_counts_up_from_1_or_from_the_seed(void **state)
{
    (void)state;
    assert_string_equal(shell_output("karst seeds --count 2"),
                        "seed      cost     floor    detour  expanded     loops\n"
                        "   1      89.7       45%      1.41       635         7\n"
                        "   2      77.5       39%      1.39       800         6\n");
    assert_string_equal(shell_output("karst seeds --json | sed -n '$s/,.*//p'"),
                        "{\"seed\":\"100\"\n");
    assert_string_equal(
        shell_output("karst seeds --json --seed 18446744073709551615 --count 2 | cut -d'\"' -f4"),
        "18446744073709551615\n0\n");
    assert_contains(shell_output("karst seeds --json --style raw --count 1"),
                    "{\"seed\":\"1\",\"cost\":null,\"floor\":0.524688,\"detour\":null,");
}

static void the_figures_are_those_of_solve(void **state)
{
    (void)state;
    shell_output("set -- --seed 12 --style magic --size 60x30 --moves 4 --json && "
                 "figures() { grep -oE '\"(cost|expanded)\":[0-9.]+'; } && "
                 "karst solve \"$@\" | figures >solved && "
                 "karst seeds \"$@\" --count 1 | figures | cmp - solved");
}

static void sorting_reorders_the_same_lines_largest_first(void **state)
{
    (void)state;
    shell_output(
        "karst seeds --count 30 --json | sort >all && "
        "for figure in cost floor detour expanded loops; do "
        "karst seeds --count 30 --json --sort $figure >sorted && sort sorted | cmp - all && "
        "sed \"s/.*\\\"$figure\\\"://\" sorted | LC_ALL=C sort -c -s -r -n || exit; done");
}

static void what_cannot_be_done_is_refused_with_the_cause(void **state)
{
    (void)state;
    shell_expect_refusal("karst seeds --count 0", "--count");
    shell_expect_refusal("karst seeds --sort detuor", "did you mean detour");
    shell_expect_refusal("karst seeds --size fit", "needs a window");
    shell_expect_refusal("karst seeds --cell 3", "-o");
    shell_expect_refusal("karst seeds -o sheet.gif", ".png");
    shell_expect_refusal("karst seeds -o sheet.png --count 1000000", "too large");
    shell_expect_refusal("karst seeds --json -o -", "standard output");
    shell_expect_refusal("karst seeds --style raw --threshold 1 --seed 5", "seed 5: ");
}

/* A PNG's width and height are the eight bytes from its 17th on. */
static void a_sheet_has_a_slot_for_each_cave(void **state)
{
    (void)state;
    shell_require("karst export cup -o cup.png");
    assert_string_equal(shell_output("karst seeds --count 5 --size 40x20 --cell 2 -o sheet.png && "
                                     "echo $(od -An -tu1 -j16 -N8 sheet.png)"),
                        "0 0 0 208 0 0 0 250\n");
    shell_output("karst seeds --count 5 --size 40x20 --cell 2 -o - | cmp - sheet.png");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_list_counts_up_from_1_or_from_the_seed),
        cmocka_unit_test(the_figures_are_those_of_solve),
        cmocka_unit_test(sorting_reorders_the_same_lines_largest_first),
        cmocka_unit_test(what_cannot_be_done_is_refused_with_the_cause),
        cmocka_unit_test(a_sheet_has_a_slot_for_each_cave),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
