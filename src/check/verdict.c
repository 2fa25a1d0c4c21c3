#include "check/verdict.h"

#include <stdlib.h>
#include <string.h>

#include "check/diagnose.h"
#include "search/search.h"

/* Finds the cheapest way from a node to a goal. `cost` is NO_COST if there is none. */
static bool find_best(Search *search, Node from, Goals goals, Path *path, Cost *cost)
{
    search_start_any(search, from, goals);

    SearchStatus status = search_run(search, UINT64_MAX);
    path->count = 0;
    *cost = status == SEARCH_FOUND ? search_cost(search) : NO_COST;
    return status == SEARCH_FOUND ? search_path(search, path) : status == SEARCH_NO_PATH;
}

/*
 * Finds out whether some shortest path begins with the answer's first `steps` steps. If one does,
 * it becomes verdict->best. Fails only for want of memory.
 */
static bool try_beginning(Search *search, const Level *level, size_t steps, Verdict *verdict,
                          bool *is_shortest)
{
    const Node *nodes = verdict->legality.path.items;
    Path rest = {0};
    Cost cost;
    bool done = find_best(search, nodes[steps], level_goals(level), &rest, &cost);

    for (size_t i = 0; i < steps && cost <= verdict->best_cost; i++) {
        Cost step = 0;

        world_move_cost(&level->world, nodes[i], nodes[i + 1], &step);
        cost += step;
    }
    *is_shortest = done && rest.count && cost == verdict->best_cost;
    if (*is_shortest && (done = ARRAY_RESERVE(&verdict->best, steps + rest.count))) {
        memcpy(verdict->best.items, nodes, steps * sizeof *nodes);
        memcpy(verdict->best.items + steps, rest.items, rest.count * sizeof *nodes);
        verdict->best.count = steps + rest.count;
    }
    free(rest.items);
    return done;
}

/*
 * Finds the last place up to which the answer could still become a shortest path. A step that
 * wastes cost can never be made up for, so a binary search finds it.
 */
static bool find_departure(Search *search, const Level *level, Verdict *verdict)
{
    size_t astray = verdict->legality.path.count - 1;

    while (verdict->departure + 1 < astray) {
        size_t middle = verdict->departure + (astray - verdict->departure) / 2;
        bool is_shortest;

        if (!try_beginning(search, level, middle, verdict, &is_shortest))
            return false;
        if (is_shortest)
            verdict->departure = middle;
        else
            astray = middle;
    }
    return true;
}

/* Finds a shortest path, and compares the answer with it. */
static bool compare_with_best(const Level *level, Verdict *verdict, Error *error)
{
    Search *search = search_new(&level->world, METHOD_DEFAULT, error);
    const Legality *legality = &verdict->legality;

    if (!search)
        return false;

    bool done =
        find_best(search, level->start, level_goals(level), &verdict->best, &verdict->best_cost);
    verdict->shortest = legality->legal && legality->cost == verdict->best_cost;
    if (done && legality->legal && !verdict->shortest)
        done = find_departure(search, level, verdict);
    search_free(search);
    return done || error_memory(error);
}

/* Checks the answer with these mistakes excused. The corner rule is loosened only as needed. */
static bool check_excused(const Level *level, const Answer *answer, Mistakes excused,
                          Legality *legality)
{
    bool cuts = excused & MISTAKE_BIT(CUTS_CORNERS);
    World world = level->world; /* a shallow copy */

    do {
        if (cuts && world.rules.corners < CORNERS_BOTH)
            world.rules.corners++;
        if (!legality_check(level, &world, answer, excused, legality))
            return false;
    } while (cuts && !legality->legal && world.rules.corners < CORNERS_BOTH);
    return true;
}

static bool diagnose_length(const Level *level, const Legality *legality, Verdict *verdict)
{
    return diagnose_long_path(&level->world, level_goals(level), &legality->path,
                              &verdict->mistakes, &verdict->cut_short);
}

/* Finds the fewest mistakes that, once excused, make the answer legal. */
static bool diagnose_illegal(const Level *level, const Answer *answer, Verdict *verdict)
{
    enum { KINDS = MISTAKE_IGNORES_ONE_WAY + 1 }; /* those that make a path illegal come first */
    Legality legality = {0};
    bool done = true;

    for (unsigned count = 1; count <= KINDS; count++) {
        for (Mistakes excused = 1; done && !legality.legal && excused < 1U << KINDS; excused++) {
            if (bits_set(excused) != count)
                continue;
            done = check_excused(level, answer, excused, &legality);
            verdict->mistakes = legality.legal ? excused : 0;
            verdict->excused_cost = legality.cost;
        }
    }

    /* A path that was only printed wrongly may be too long as well. */
    bool bent_rules =
        verdict->mistakes & (MISTAKE_BIT(CUTS_CORNERS) | MISTAKE_BIT(IGNORES_ONE_WAY));
    if (done && legality.legal && !bent_rules && legality.cost > verdict->best_cost)
        done = diagnose_length(level, &legality, verdict);
    free(legality.path.items);
    return done;
}

bool verdict_judge(const Level *level, const Answer *answer, Verdict *verdict, Error *error)
{
    bool has_path = answer_length(answer) > 0;

    *verdict = (Verdict){0};

    bool done = (!has_path || legality_check(level, &level->world, answer, 0, &verdict->legality) ||
                 error_memory(error)) &&
                compare_with_best(level, verdict, error);
    if (done && !has_path) {
        verdict->shortest = verdict->legality.legal = !verdict->best.count;
        error_set(&verdict->legality.why, "it says that there is no path, but there is one");
    } else if (done && !verdict->shortest) {
        done = (verdict->legality.legal ? diagnose_length(level, &verdict->legality, verdict)
                                        : diagnose_illegal(level, answer, verdict)) ||
               error_memory(error);
    }
    if (!done)
        verdict_free(verdict);
    return done;
}

void verdict_free(Verdict *verdict)
{
    free(verdict->legality.path.items);
    free(verdict->best.items);
    *verdict = (Verdict){0};
}
