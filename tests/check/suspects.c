/*
 * How often `check` names the right suspect, and a wrong one, for searches that have each bug.
 *   check-suspects [LEVELS [FIRST_SEED]]
 */
#include "check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "check/verdict.h"
#include "generate/generate.h"
#include "student.h"

static unsigned levels = 48, first_seed = 1;

/* `truth` holds each mistake that it would be right to name. */
static const struct {
    const char *name;
    Mistakes truth;
} bugs[BUG_COUNT] = {
    [BUG_ROWS_FIRST] = {"row, column", MISTAKE_BIT(ROW_COLUMN)},
    [BUG_CUTS_CORNERS] = {"cuts corners", MISTAKE_BIT(CUTS_CORNERS)},
    [BUG_NO_DIAGONALS] = {"no diagonals", MISTAKE_BIT(NO_DIAGONALS)},
    [BUG_DIAGONALS_COST_ONE] = {"diagonals cost 1", MISTAKE_BIT(DIAGONALS_COST_ONE)},
    [BUG_IGNORES_TERRAIN] = {"ignores terrain", MISTAKE_BIT(IGNORES_TERRAIN)},
    [BUG_ADDS_TERRAIN] = {"adds terrain", MISTAKE_BIT(ADDS_TERRAIN)},
    [BUG_MANHATTAN] = {"Manhattan", MISTAKE_BIT(MANHATTAN) | MISTAKE_BIT(OVERESTIMATES)},
    [BUG_GREEDY] = {"greedy", MISTAKE_BIT(GREEDY)},
    [BUG_INFLATES_H] = {"inflates h", MISTAKE_BIT(OVERESTIMATES)},
    [BUG_NEVER_IMPROVES] = {"never improves", MISTAKE_BIT(NEVER_IMPROVES)},
    [BUG_STALE_PRIORITY] = {"stale priority", MISTAKE_BIT(STALE_PRIORITY)},
    [BUG_OVERWRITES_G] = {"overwrites g", MISTAKE_BIT(G_OVERWRITTEN)},
    [BUG_G_IS_THE_STEP] = {"g is the step", MISTAKE_BIT(G_NOT_SUMMED)},
    [BUG_MAX_HEAP] = {"max-heap", MISTAKE_BIT(MAX_HEAP)},
    [BUG_STOPS_EARLY] = {"stops early", MISTAKE_BIT(STOPS_EARLY)},
    [BUG_H_TO_THE_START] = {"h to the start", MISTAKE_BIT(OVERESTIMATES)},
    [BUG_H_SWAPS_AXES] = {"h swaps x and y", MISTAKE_BIT(OVERESTIMATES)},
    [BUG_H_OF_THE_PARENT] = {"h of the parent", MISTAKE_BIT(OVERESTIMATES)},
    [BUG_G_FROM_PARENTS_F] = {"g from parent's f", 0},
    [BUG_G_IS_WHOLE] = {"g is rounded", MISTAKE_BIT(DIAGONALS_COST_ONE)},
    [BUG_KEEPS_OLD_PARENT] = {"keeps old parent", MISTAKE_BIT(NEVER_IMPROVES)},
    [BUG_PAYS_FOR_CELL_LEFT] = {"pays for cell left", 0},
    [BUG_MISSES_A_DIAGONAL] = {"misses a diagonal", 0},
    [BUG_DEPTH_FIRST] = {"depth-first", 0},
    [BUG_SORTS_AS_TEXT] = {"sorts f as text", 0},
};

/* Of the answers that were wrong: a bug does not spoil every path. */
typedef struct {
    unsigned answers, right, wrong;
    unsigned listed; /* no suspect was named, but the bug was among the candidates */
    unsigned misled; /* the suspect, or else the likeliest candidate, was another mistake */
} Tally;

/* Towns at random, joined to the nearest few by winding roads. */
static void make_roads(unsigned seed, Level *level)
{
    enum { TOWNS = 30, SIDE = 500, REACH = 150 };
    Graph *graph = &level->world.graph;
    Random random = {seed};
    Point at[TOWNS];
    Error error;

    level_init(level);
    level->world.is_graph = true;
    world_set_rules(&level->world, (Rules){0});
    for (Node town = 0; town < TOWNS; town++) {
        at[town] = (Point){(int)(town * SIDE / TOWNS), (int)random_below(&random, SIDE / 2)};
        assert_true(graph_add_node(graph, (char[]){(char)('A' + town), '\0'},
                                   (int64_t)at[town].x * GRAPH_UNIT,
                                   (int64_t)at[town].y * GRAPH_UNIT, &error));
        for (Node other = 0; other < town; other++) {
            double line = hypot(at[town].x - at[other].x, at[town].y - at[other].y);
            Cost cost = (Cost)ceil(line * (100 + random_below(&random, 60)) / 100) * GRAPH_UNIT;

            if (other + 1 == town || (line < REACH && random_below(&random, 2)))
                assert_true(graph_add_edge(graph, town, other, cost, &error));
        }
    }
    level->start = 0;
    level->goal = TOWNS - 1;
}

/* In turn: a graph, then caves without and with terrain under 8 and 4 moves, then a small one. */
static Level make_level(unsigned seed)
{
    unsigned kind = seed % 6;
    Recipe recipe = recipe_default();
    Level level;
    Error error;

    if (!kind) {
        make_roads(seed, &level);
        return level;
    }
    recipe.seed = seed;
    recipe.style = kind == 1 || kind == 3 ? STYLE_CAVE : STYLE_WILD;
    if (kind == 5) {
        recipe.width = 30;
        recipe.height = 20;
    }
    assert_true(generate_level(&recipe, NULL, &level, &error));
    world_set_rules(&level.world, (Rules){.moves = kind == 3 || kind == 4 ? MOVES_4 : MOVES_8});
    return level;
}

static void judge(const Level *level, Bug bug, Random *random, Tally *tally)
{
    Answer answer = student_solve(level, bug, random);
    Mistakes truth = bugs[bug].truth;
    Verdict verdict;
    Error error;

    /* Where every step costs the same, these two bugs are one and the same search. */
    if (bug == BUG_G_IS_THE_STEP && level->world.rules.moves == MOVES_4 &&
        !grid_has_terrain(&level->world.grid))
        truth = MISTAKE_BIT(GREEDY);
    assert_true(verdict_judge(&(CheckProblem){.level = level}, &answer, NULL, &verdict, &error));

    Mistakes suspects = verdict_suspects(&verdict);
    bool listed = false;
    for (size_t i = 0; i < verdict.diagnosis.count; i++)
        listed |= (verdict.diagnosis.candidates[i] & truth) != 0;
    tally->answers += !verdict.shortest;
    tally->right += suspects && !(suspects & ~truth);
    tally->wrong += (suspects & ~truth) != 0;
    tally->misled += ((suspects | verdict.diagnosis.candidates[0]) & ~truth) != 0;
    tally->listed += !suspects && listed;
    verdict_free(&verdict);
    answer_free(&answer);
}

static void print_tally(const char *name, Tally tally)
{
    double percent = 100.0 / MAX(tally.answers, 1);

    printf("%-20s %5u wrong answers: named %5.1f%%, only listed %5.1f%%, another named %5.1f%%, "
           "another first %5.1f%%\n",
           name, tally.answers, percent * tally.right, percent * tally.listed,
           percent * tally.wrong, percent * tally.misled);
}

/* Fills in a tally for each bug from `first` to `last`, and returns their sum. */
static Tally measure(Bug first, Bug last, Tally tallies[BUG_COUNT])
{
    Random random = {first_seed};
    Tally all = {0};

    for (unsigned seed = first_seed; seed < first_seed + levels; seed++) {
        Level level = make_level(seed);

        for (Bug bug = first; bug <= last; bug++)
            judge(&level, bug, &random, &tallies[bug]);
        level_free(&level);
    }
    for (Bug bug = first; bug <= last; bug++) {
        Tally tally = tallies[bug];

        if (bug != BUG_NONE)
            print_tally(bugs[bug].name, tally);
        all = (Tally){all.answers + tally.answers, all.right + tally.right, all.wrong + tally.wrong,
                      all.listed + tally.listed, all.misled + tally.misled};
    }
    return all;
}

static void a_sound_search_is_passed(void **state)
{
    Tally tallies[BUG_COUNT] = {0};

    (void)state;
    assert_int_equal(measure(BUG_NONE, BUG_NONE, tallies).answers, 0);
}

static void known_bugs_are_named_and_seldom_wrongly(void **state)
{
    Tally tallies[BUG_COUNT] = {0};
    Tally all = measure(BUG_ROWS_FIRST, BUG_STOPS_EARLY, tallies);

    (void)state;
    print_tally("all known", all);
    assert_true(all.wrong * 20 < all.answers);
    assert_true(all.right * 5 > all.answers * 2);
    assert_true((all.right + all.listed) * 10 > all.answers * 9);
    for (Bug bug = BUG_ROWS_FIRST; bug <= BUG_STOPS_EARLY; bug++)
        assert_true(tallies[bug].right + tallies[bug].listed > 0);
}

static void unknown_bugs_seldom_get_a_wrong_suspect(void **state)
{
    Tally tallies[BUG_COUNT] = {0};
    Tally all = measure(BUG_H_TO_THE_START, BUG_COUNT - 1, tallies);

    (void)state;
    print_tally("all unknown", all);
    assert_true(all.wrong * 20 < all.answers);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_search_is_passed),
        cmocka_unit_test(known_bugs_are_named_and_seldom_wrongly),
        cmocka_unit_test(unknown_bugs_seldom_get_a_wrong_suspect),
    };

    if (argc > 1)
        levels = (unsigned)strtoul(argv[1], NULL, 10);
    if (argc > 2)
        first_seed = (unsigned)strtoul(argv[2], NULL, 10);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
