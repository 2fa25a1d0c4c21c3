#include "search/heuristic/heuristic.h"

#include "search/heuristic/audit.h"

static const char *const too_heavy = "a weight above 1 makes h overestimate";

static bool overrates(double distance, Cost cost, int weight)
{
    return distance * weight > (double)cost * WEIGHT_UNIT;
}

static bool overrates_any(const World *world, const Metric *metric, const Road *roads, size_t count,
                          int weight)
{
    for (size_t i = 0; i < count; i++) {
        if (overrates(metric_span(metric, world, roads[i]), roads[i].cost, weight))
            return true;
    }
    return false;
}

/* A formula is safe wherever the goal is, so long as it overrates no single move. */
static const char *find_overrated_move(const World *world, Formula formula, int weight)
{
    Metric metric = metric_of(world, formula).metric;
    Position origin = {0, 0};

    if (overrates_any(world, &metric, world->graph.roads.items, world->graph.roads.count, weight))
        return "an edge costs less than h says";
    if (!world_has_cells(world))
        return NULL;

    DistanceBound safe = metric_of(world, FORMULA_SAFE);
    if (overrates_any(world, &metric, safe.shortcuts, safe.shortcut_count, weight))
        return "h overestimates: it knows nothing of portals";
    if (world->rules.moves == MOVES_8 &&
        overrates(metric_distance(&metric, origin, (Position){1, 1}), world->diagonal, weight))
        return formula == FORMULA_MANHATTAN ? "Manhattan overestimates diagonal steps"
                                            : "Euclidean rates a 14 diagonal at 14.14";
    return overrates(metric_distance(&metric, origin, (Position){1, 0}), world->straight, weight)
               ? too_heavy
               : NULL;
}

static const char *formula_caveat(const World *world, Method method, Goals goals)
{
    Formula formula = heuristic_info(method.heuristic)->formula;
    const char *caveat = find_overrated_move(world, formula, method.weight);

    (void)goals;
    return caveat && !find_overrated_move(world, formula, WEIGHT_UNIT) ? too_heavy : caveat;
}

static const char *weight_caveat(const World *world, Method method, Goals goals)
{
    (void)world, (void)goals;
    return method.weight > WEIGHT_UNIT ? too_heavy : NULL;
}

/* A weight below 1 keeps a table admissible, and keeps it consistent. */
static const char *given_caveat(const World *world, Method method, Goals goals)
{
    Audit audit;

    if (!audit_estimates(world, goals, &audit))
        return "there was no memory to check the given h";
    if (!audit.admissible)
        return "the given h overestimates";
    if (method.weight > WEIGHT_UNIT)
        return too_heavy;
    return audit.consistent || method.reopen == REOPEN_YES
               ? NULL
               : "h is inconsistent, and nothing is reopened";
}

static const HeuristicInfo heuristics[HEURISTIC_COUNT] = {
    [HEURISTIC_AUTO] = {"h is a distance that is safe for this level and these rules", FORMULA_SAFE,
                        .caveat = weight_caveat},
    [HEURISTIC_OCTILE] = {"h is the walk with diagonals, were there no walls", FORMULA_OCTILE,
                          .caveat = formula_caveat},
    [HEURISTIC_EUCLIDEAN] = {"h is the straight line", FORMULA_EUCLIDEAN, .caveat = formula_caveat},
    [HEURISTIC_MANHATTAN] = {"h is the walk without diagonals, were there no walls",
                             FORMULA_MANHATTAN, .caveat = formula_caveat},
    [HEURISTIC_CHEBYSHEV] = {"h is the longer of the distances across and down", FORMULA_CHEBYSHEV,
                             .caveat = formula_caveat},
    [HEURISTIC_ZERO] = {"h is 0, which turns A* into Dijkstra", FORMULA_ZERO,
                        .caveat = formula_caveat},
    [HEURISTIC_LANDMARKS] = {"h comes from true distances to a few far places", FORMULA_SAFE,
                             .landmarks = true, .caveat = weight_caveat},
    [HEURISTIC_GIVEN] = {"h is read from the level's own table", FORMULA_SAFE, .given = true,
                         .caveat = given_caveat},
};

const HeuristicInfo *heuristic_info(Heuristic heuristic)
{
    return &heuristics[heuristic];
}

bool heuristic_check(const World *world, Heuristic heuristic, Error *error)
{
    const HeuristicInfo *info = heuristic_info(heuristic);

    if (info->given && !world->graph.has_estimates)
        return error_set(error, "heuristic given needs a table of h, and this level has none");
    if (info->formula != FORMULA_SAFE && info->formula != FORMULA_ZERO &&
        !world_has_distances(world))
        return error_set(error, "heuristic %s needs a position for every node of this graph",
                         heuristic_names[heuristic]);
    return true;
}

const char *heuristic_caveat(const World *world, Method method, Goals goals)
{
    return heuristic_info(method.heuristic)->caveat(world, method, goals);
}

const char *heuristic_auto_name(const World *world)
{
    DistanceBound bound = metric_of(world, FORMULA_SAFE);

    if (!world_has_distances(world))
        return "zero";
    if (bound.shortcut_count)
        return world_has_cells(world) ? "via portals" : "via shortcuts";
    if (world_has_cells(world))
        return world->rules.moves == MOVES_4 ? "manhattan" : "octile";
    return bound.metric.line == 1 ? "euclidean" : "scaled line";
}
