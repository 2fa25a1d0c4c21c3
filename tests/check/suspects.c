/*
 * How often `check` names the right suspect, and a wrong one, for searches that have each bug.
 * An argument sets how many caves are tried for each, for a closer figure.
 */
#include "check.h"

#include <stdio.h>
#include <stdlib.h>

#include "check/verdict.h"
#include "generate/generate.h"
#include "student.h"

static unsigned caves = 100;

/* Of the answers that were wrong: a bug does not spoil every path. */
typedef struct {
    unsigned answers, right, right_first, wrong;
} Tally;

static Level make_cave(unsigned seed, bool with_terrain)
{
    Recipe recipe = recipe_default();
    Level level;
    Error error;

    recipe.seed = seed;
    recipe.style = with_terrain ? STYLE_WILD : STYLE_CAVE;
    assert_true(generate_level(&recipe, NULL, &level, &error));
    return level;
}

static void judge(const Level *level, Answer *answer, Mistakes truth, Tally *tally)
{
    Verdict verdict;
    Error error;

    assert_true(verdict_judge(level, answer, &verdict, &error));
    if (verdict.shortest) {
        assert_int_equal(verdict.mistakes, 0);
    } else {
        tally->answers++;
        tally->right += (verdict.mistakes & truth) != 0;
        tally->right_first += (verdict.mistakes & -verdict.mistakes & truth) != 0;
        tally->wrong += (verdict.mistakes & ~truth) != 0;
    }
    verdict_free(&verdict);
    answer_free(answer);
}

static void print_tally(const char *name, Tally tally)
{
    printf("%-26s %4u wrong answers: right suspect %5.1f%%, named first %5.1f%%, another %5.1f%%\n",
           name, tally.answers, 100.0 * tally.right / tally.answers,
           100.0 * tally.right_first / tally.answers, 100.0 * tally.wrong / tally.answers);
}

static void each_bug_is_named_nine_times_in_ten(void **state)
{
    static const Mistake bugs[] = {MISTAKE_ROW_COLUMN,         MISTAKE_CUTS_CORNERS,
                                   MISTAKE_DIAGONALS_COST_ONE, MISTAKE_IGNORES_TERRAIN,
                                   MISTAKE_MANHATTAN,          MISTAKE_GREEDY,
                                   MISTAKE_NEVER_IMPROVES,     MISTAKE_NO_DIAGONALS};
    Random random = {1};
    Tally tallies[COUNT_OF(bugs)] = {0};
    Tally all = {0};

    (void)state;
    for (unsigned seed = 1; seed <= caves; seed++) {
        Level level = make_cave(seed, seed % 2);

        for (size_t i = 0; i < COUNT_OF(bugs); i++) {
            Answer answer = student_solve(&level, bugs[i], &random);

            judge(&level, &answer, 1U << bugs[i], &tallies[i]);
        }
        level_free(&level);
    }
    for (size_t i = 0; i < COUNT_OF(bugs); i++) {
        print_tally(mistake_table[bugs[i]].name, tallies[i]);
        all = (Tally){all.answers + tallies[i].answers, all.right + tallies[i].right,
                      all.right_first + tallies[i].right_first, all.wrong + tallies[i].wrong};
    }
    print_tally("all", all);
    for (size_t i = 0; i < COUNT_OF(bugs); i++) {
        assert_true(tallies[i].answers >= caves / 10);
        assert_true(tallies[i].right * 10 >= tallies[i].answers * 9);
    }
    assert_true(all.right_first * 10 >= all.answers * 9);
    assert_true(all.wrong * 8 <= all.answers);
}

static void a_sound_search_is_passed(void **state)
{
    Random random = {2};
    Tally tally = {0};

    (void)state;
    for (unsigned seed = 1; seed <= caves; seed++) {
        Level level = make_cave(seed, seed % 2);
        Answer answer = student_solve(&level, MISTAKE_COUNT, &random);

        judge(&level, &answer, 0, &tally);
        level_free(&level);
    }
    assert_int_equal(tally.answers, 0);
}

/* Two shortest paths that meet at a random cell: too long, but through no bug of a search. */
static Answer make_detour(const Level *level, Random *random)
{
    Level half = *level;
    Node via;

    do
        via = (Node)random_below(random, (uint32_t)world_size(&level->world));
    while (!world_is_open(&level->world, via));
    half.goal = via;
    Answer answer = student_solve(&half, MISTAKE_COUNT, random);
    half.start = via;
    half.goal = level->goal;
    Answer rest = student_solve(&half, MISTAKE_COUNT, random);

    answer.cells.capacity = answer.cells.count;
    for (size_t i = 1; i < rest.cells.count; i++)
        assert_true(ARRAY_PUSH(&answer.cells, rest.cells.items[i]));
    answer_free(&rest);
    return answer;
}

static void a_mere_detour_seldom_gets_a_suspect(void **state)
{
    Random random = {3};
    Tally tally = {0};

    (void)state;
    for (unsigned seed = 1; seed <= caves; seed++) {
        Level level = make_cave(seed, seed % 2);
        Answer answer = make_detour(&level, &random);

        judge(&level, &answer, 0, &tally);
        level_free(&level);
    }
    print_tally("a detour", tally);
    assert_true(tally.answers >= caves / 2);
    assert_true(tally.wrong * 5 <= tally.answers);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bug_is_named_nine_times_in_ten),
        cmocka_unit_test(a_sound_search_is_passed),
        cmocka_unit_test(a_mere_detour_seldom_gets_a_suspect),
    };

    if (argc > 1)
        caves = (unsigned)strtoul(argv[1], NULL, 10);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
