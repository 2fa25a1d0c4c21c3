/* What a course teaches beyond plain A*: a given h, reopening, IDA*, ties and the pseudocode. */
#include <stdlib.h>

#include "check.h"
#include "search/explain.h"
#include "search/heuristic/audit.h"
#include "search/method.h"
#include "worlds.h"

enum { S, A, B, C, G };

static const Method given = {.heuristic = HEURISTIC_GIVEN, .weight = WEIGHT_UNIT};

/* A looks so far from the goal that C is first closed by way of B. */
static World closed_too_soon(int h_of_a)
{
    const int table[] = {0, h_of_a, 1, 1, 0};
    World world = world_listed("SABCG", "SA1 SB1 AC1 BC3 CG9");
    Error error;

    for (Node node = S; node <= G; node++)
        assert_true(graph_set_estimate(&world.graph, node, table[node] * world.unit, &error));
    return world;
}

static void reopening_mends_an_inconsistent_h(void **state)
{
    World world = closed_too_soon(10);
    Method never = given;
    Search *search = search_begun(&world, given, S, G);
    Step step = {0};
    Text sentence = {0};

    (void)state;
    search_run(search, 3);
    search_step(search, &step);
    explain_step(search, &step, &sentence);
    assert_string_equal(text_string(&sentence),
                        "Took A: f 11 is the lowest; opened 0, reopened C from g 4 to 2");
    assert_int_equal(explain_lit_lines(search, &step), 1 << 2 | 1 << 8);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
    assert_int_equal(search_cost(search), 11 * world.unit);
    assert_null(method_caveat(&world, given, goals_one(G)));
    search_free(search);

    never.reopen = REOPEN_NO;
    search = search_begun(&world, never, S, G);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
    assert_int_equal(search_cost(search), 13 * world.unit);
    assert_contains(method_caveat(&world, never, goals_one(G)), "inconsistent");
    search_free(search);
    text_free(&sentence);
    free(step.events.items);
    world_free(&world);
}

static void assert_audit_says(int h_of_a, const char *expected)
{
    World world = closed_too_soon(h_of_a);
    Text said = {0};
    Audit audit;

    assert_true(audit_estimates(&world, goals_one(G), &audit));
    audit_say_admissible(&world, &audit, &said);
    text_puts(&said, "\n");
    audit_say_consistent(&world, &audit, &said);
    assert_string_equal(text_string(&said), expected);
    text_free(&said);
    world_free(&world);
}

static void a_table_is_judged_in_words(void **state)
{
    (void)state;
    assert_audit_says(1, "h is admissible: it never overestimates\n"
                         "h is consistent: no edge lowers it by more than the edge costs");
    assert_audit_says(
        12, "h is not admissible: at A it is 12 and the true cost is 10, too high by 2\n"
            "h is not consistent: from A to S it falls by 12 and the edge costs 1, too much by 11");
}

static void the_bound_rises_to_the_lowest_f_cut_off(void **state)
{
    static const Cost bounds[] = {0, 2, 5, 11};
    World world = closed_too_soon(10);
    Method method = given;
    size_t round = 0;
    Step step = {0};

    (void)state;
    method.algorithm = ALGORITHM_IDA;

    Search *search = search_begun(&world, method, S, G);
    while (search_status(search) == SEARCH_RUNNING && round < COUNT_OF(bounds)) {
        assert_int_equal(search_bound(search), bounds[round] * world.unit);
        search_step(search, &step);
        round += step.restarted;
    }
    assert_int_equal(round, 3);
    assert_int_equal(search_cost(search), 11 * world.unit);
    search_free(search);
    free(step.events.items);
    world_free(&world);
}

static void deepening_without_a_guess_gives_up_and_says_why(void **state)
{
    World world = world_open_field(100, 100, (Rules){0});
    Method method = {.algorithm = ALGORITHM_IDA, .heuristic = HEURISTIC_ZERO};
    Search *search = search_begun(&world, method, 0, 9999);
    Text sentence = {0};

    (void)state;
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_GAVE_UP);
    explain_step(search, NULL, &sentence);
    assert_contains(text_string(&sentence), "Gave up after 1000000 expansions, with the bound at ");
    text_free(&sentence);
    search_free(search);
    world_free(&world);
}

/* In rows, over a path from the top left to the bottom right of an open field. */
static double furthest_from_line(Moves moves, Ties ties)
{
    World world = world_open_field(41, 16, (Rules){.moves = moves});
    Method method = {.ties = ties, .weight = WEIGHT_UNIT};
    Search *search = search_begun(&world, method, 0, 41 * 16 - 1);
    Path path = {0};
    int furthest = 0;

    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);
    assert_true(search_path(search, &path));
    for (size_t i = 0; i < path.count; i++) {
        Point at = grid_point(&world.grid, path.items[i]);

        furthest = MAX(furthest, abs(40 * at.y - 15 * at.x));
    }
    free(path.items);
    search_free(search);
    world_free(&world);
    return furthest / 40.0;
}

static void straight_ties_keep_to_the_line(void **state)
{
    (void)state;
    for (Moves moves = MOVES_8; moves <= MOVES_4; moves++) {
        assert_true(furthest_from_line(moves, TIES_STRAIGHT) < 1);
        assert_true(furthest_from_line(moves, TIES_H) > 9);
    }
}

static void random_ties_favour_no_direction(void **state)
{
    World world = world_open_field(30, 30, (Rules){.moves = MOVES_4});
    Search *search =
        search_begun(&world, (Method){.algorithm = ALGORITHM_BFS, .ties = TIES_RANDOM}, 0, 0);
    int counts[DIRECTION_COUNT] = {0};

    (void)state;
    for (int i = 0; i < 400; i++) {
        Point from = {1 + i % 20, 1 + i / 20};
        Visit next;

        search_start(search, grid_node(&world.grid, from.x, from.y), 0);
        search_run(search, 1);
        search_open_head(search, &next, 1);
        for (int way = EAST; way <= NORTH; way++)
            counts[way] += next.node == grid_node(&world.grid, from.x + grid_directions[way].x,
                                                  from.y + grid_directions[way].y);
    }
    for (int way = EAST; way <= NORTH; way++)
        assert_in_range(counts[way], 70, 130);
    search_free(search);
    world_free(&world);
}

/* Once the sides have met at a cost of 4, a path through A could at best cost 2 + 2 as well. */
static void a_node_that_can_only_tie_with_the_best_path_is_skipped(void **state)
{
    World world = world_listed("SABCG", "SA2 SG4 GB2 BC1");
    Method method = {.algorithm = ALGORITHM_BIDIRECTIONAL, .heuristic = HEURISTIC_ZERO};
    Search *search = search_begun(&world, method, S, G);
    Step step = {0};

    (void)state;
    search_run(search, 2);
    search_step(search, &step);
    assert_int_equal(step.events.items[0].visit.node, A);
    assert_int_equal(search_cost(search), 4 * world.unit);
    assert_true(step.hopeless);
    search_free(search);
    free(step.events.items);
    world_free(&world);
}

static void every_name_has_a_whole_row(void **state)
{
    (void)state;
    assert_null(algorithm_names[ALGORITHM_COUNT]);
    assert_null(heuristic_names[HEURISTIC_COUNT]);
    for (Algorithm i = 0; i < ALGORITHM_COUNT; i++) {
        const AlgorithmInfo *row = algorithm_info(i);
        unsigned lit_by = 0;

        assert_true(algorithm_names[i] && row->title && row->meaning && row->rule && row->f_name &&
                    row->f_meaning);
        assert_null(row->code[CODE_MOST_LINES].text);
        for (const CodeLine *line = row->code; line->text; line++) {
            assert_in_range(strlen(line->text), 1, CODE_WIDTH);
            lit_by |= line->lit_by;
        }
        assert_int_equal(~lit_by & (DID_BEGIN | DID_TAKE | DID_OPEN | DID_FIND | DID_FAIL), 0);
    }
    for (Heuristic i = 0; i < HEURISTIC_COUNT; i++)
        assert_true(heuristic_names[i] && heuristic_info(i)->meaning && heuristic_info(i)->caveat);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reopening_mends_an_inconsistent_h),
        cmocka_unit_test(a_table_is_judged_in_words),
        cmocka_unit_test(the_bound_rises_to_the_lowest_f_cut_off),
        cmocka_unit_test(deepening_without_a_guess_gives_up_and_says_why),
        cmocka_unit_test(straight_ties_keep_to_the_line),
        cmocka_unit_test(random_ties_favour_no_direction),
        cmocka_unit_test(a_node_that_can_only_tie_with_the_best_path_is_skipped),
        cmocka_unit_test(every_name_has_a_whole_row),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
