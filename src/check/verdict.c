#include "check/verdict.h"

#include <stdlib.h>

#include "search/cost_flood.h"
#include "search/search.h"

/* With more mistakes than this excused, nearly any short list of cells is a legal path. */
enum { MOST_EXCUSES = 4 };

/* Every function here that returns a bool fails only for want of memory. */
typedef struct {
    const CheckProblem *problem;
    const Answer *answer;
    Search *search;
    Verdict *verdict;
    Legality trial; /* the answer as it is read with some mistakes excused */
} Judge;

/* `cost` is NO_COST if the level has no path. */
static bool find_best_cost(Search *search, const Level *level, Cost *cost)
{
    search_start_any(search, level->start, level_goals(level));

    SearchStatus status = search_run(search, UINT64_MAX);
    *cost = status == SEARCH_FOUND ? search_cost(search) : NO_COST;
    return status == SEARCH_FOUND || status == SEARCH_NO_PATH;
}

static bool find_best(const Judge *judge)
{
    Verdict *verdict = judge->verdict;

    verdict->best.count = 0;
    return find_best_cost(judge->search, &verdict->legality.level, &verdict->best_cost) &&
           (verdict->best_cost == NO_COST || search_path(judge->search, &verdict->best));
}

/* Keeps the answer for as long as it is a shortest path, and goes on by the flood's own way. */
static bool follow_while_shortest(const CostFlood *to_goal, Verdict *verdict)
{
    const Path *path = &verdict->legality.path;
    size_t last = 0;

    for (; last + 1 < path->count; last++) {
        Cost rest = cost_flood_at(to_goal, path->items[last + 1]);
        Cost step = 0;

        world_move_cost(to_goal->world, path->items[last], path->items[last + 1], &step);
        if (rest == NO_COST || step + rest != cost_flood_at(to_goal, path->items[last]))
            break;
    }
    verdict->departure = last;
    verdict->best.count = 0;
    for (size_t i = 0; i < last; i++) {
        if (!ARRAY_PUSH(&verdict->best, path->items[i]))
            return false;
    }
    for (Node node = path->items[last]; node != NO_NODE; node = to_goal->labels[node].parent) {
        if (!ARRAY_PUSH(&verdict->best, node))
            return false;
    }
    return true;
}

/* Finds the last place up to which a legal answer could still become a shortest path. */
static bool find_departure(Verdict *verdict)
{
    const Level *level = &verdict->legality.level;
    CostFlood flood;
    bool done = cost_flood_init(&flood, &level->world);

    if (done) {
        cost_flood_restart(&flood, true);
        for (size_t i = 0; i < goals_count(level_goals(level)); i++)
            cost_flood_add_source(&flood, goals_at(level_goals(level), i));

        Node node;
        do
            node = cost_flood_next(&flood);
        while (node != NO_NODE && cost_flood_at(&flood, node) <= verdict->best_cost);
        done = !flood.failed && follow_while_shortest(&flood, verdict);
    }
    cost_flood_free(&flood);
    return done;
}

static bool try_other_orders(Judge *judge)
{
    Verdict *verdict = judge->verdict;
    const Answer *answer = judge->answer;

    if (answer->form != ANSWER_PAIRS || (verdict->shortest && answer->order_is_stated))
        return true;
    for (AxisOrder order = 0; order < PAIR_ORDER_COUNT; order++) {
        Cost best;

        if (order == answer->order)
            continue;
        if (!legality_check(judge->problem, answer, 1U << order, &judge->trial))
            return false;
        if (!judge->trial.legal)
            continue;
        if (!find_best_cost(judge->search, &judge->trial.level, &best))
            return false;
        if (judge->trial.cost == best && !verdict->shortest) {
            verdict->in_other_order = OTHER_ORDER_RIGHT;
            verdict->other_order = order;
            verdict->excused = 1U << order;
            verdict->excused_cost = best;
            verdict->other_start = judge->trial.path.items[0];
            verdict->other_goal = judge->trial.path.items[judge->trial.path.count - 1];
            break;
        }
        if (judge->trial.cost > best && verdict->legality.legal && !answer->order_is_stated &&
            !verdict->in_other_order) {
            verdict->in_other_order = OTHER_ORDER_TOO_LONG;
            verdict->other_order = order;
        }
    }
    return true;
}

/* The mistakes that could have made an answer of this form illegal. */
static Mistakes possible_excuses(const Judge *judge)
{
    Mistakes of_lists = MISTAKE_BIT(REVERSED) | MISTAKE_BIT(OMITS_START) | MISTAKE_BIT(OMITS_GOAL);

    if (judge->answer->form == ANSWER_NAMES)
        return of_lists | MISTAKE_BIT(IGNORES_ONE_WAY);
    if (judge->answer->form != ANSWER_PAIRS)
        return MISTAKE_BIT(CUTS_CORNERS);
    return of_lists | (ORDER_MISTAKES & ~(1U << judge->answer->order)) |
           MISTAKE_BIT(COUNTS_FROM_ONE) | MISTAKE_BIT(SKIPS_CELLS) | MISTAKE_BIT(CUTS_CORNERS);
}

/*
 * Finds the fewest mistakes that, once excused, make the answer legal, and leaves that in `trial`.
 */
static bool find_excuses(Judge *judge)
{
    Mistakes possible = possible_excuses(judge);

    /* A place or two can be made into a path in too many ways. */
    size_t most = MIN(MOST_EXCUSES, answer_length(judge->answer));
    for (size_t count = 1; count <= most; count++) {
        for (Mistakes excused = 1; excused <= possible; excused++) {
            if (excused & ~possible || bits_set(excused) != count ||
                bits_set(excused & ORDER_MISTAKES) > 1)
                continue;
            if (!legality_check(judge->problem, judge->answer, excused, &judge->trial))
                return false;
            if (judge->trial.legal) {
                judge->verdict->excused = excused;
                judge->verdict->excused_cost = judge->trial.cost;
                return true;
            }
        }
    }
    return true;
}

/* Where the ends are free, an illegal answer is compared with the best of its legal reading. */
static bool adopt_trial_ends(const Judge *judge)
{
    Level *level = &judge->verdict->legality.level;
    const Level *read = &judge->trial.level;

    if (level->start == read->start && level->goal == read->goal)
        return true;
    *level = *read;
    return find_best(judge);
}

static bool judge_path(Judge *judge)
{
    Verdict *verdict = judge->verdict;
    Legality *legality = &verdict->legality;

    if (!legality_check(judge->problem, judge->answer, 0, legality) || !find_best(judge))
        return false;
    verdict->shortest = legality->legal && legality->cost == verdict->best_cost;
    if (!try_other_orders(judge))
        return false;
    return legality->legal || ((verdict->excused || find_excuses(judge)) &&
                               (!verdict->excused || adopt_trial_ends(judge)));
}

static bool judge_denial(const Judge *judge)
{
    Verdict *verdict = judge->verdict;

    verdict->legality.level = *judge->problem->level;
    if (!find_best(judge))
        return false;
    verdict->shortest = verdict->legality.legal = !verdict->best.count;
    error_set(&verdict->legality.why, "it says that there is no path, but there is one");
    return true;
}

/* A path that was only printed wrongly may be too long as well, so that is explained too. */
static bool explain_length(const Judge *judge, const Progress *progress)
{
    Verdict *verdict = judge->verdict;
    const Legality *reading = verdict->excused ? &judge->trial : &verdict->legality;
    Mistakes bent_rules = MISTAKE_BIT(CUTS_CORNERS) | MISTAKE_BIT(IGNORES_ONE_WAY);

    if (verdict->legality.legal && !find_departure(verdict))
        return false;
    if (verdict->in_other_order == OTHER_ORDER_RIGHT || verdict->excused & bent_rules ||
        !reading->legal || reading->cost <= verdict->best_cost)
        return true;
    return diagnose_long_path(&reading->level, &reading->path, progress, &verdict->diagnosis);
}

bool verdict_judge(const CheckProblem *problem, const Answer *answer, const Progress *progress,
                   Verdict *verdict, Error *error)
{
    Judge judge = {.problem = problem, .answer = answer, .verdict = verdict};

    *verdict = (Verdict){0};
    if (!(judge.search = search_new(&problem->level->world, METHOD_DEFAULT, error)))
        return false;

    bool done = answer_length(answer) ? judge_path(&judge) : judge_denial(&judge);
    search_free(judge.search); /* first, since what follows needs as much memory again */
    done = done && (verdict->shortest || explain_length(&judge, progress));
    free(judge.trial.path.items);
    if (!done)
        verdict_free(verdict);
    return done || error_memory(error);
}

void verdict_free(Verdict *verdict)
{
    free(verdict->legality.path.items);
    free(verdict->best.items);
    *verdict = (Verdict){0};
}
