#include "search/method.h"

#include "search/metric.h"

bool method_check(const World *world, Method method, Error *error)
{
    if (method.algorithm != ALGORITHM_JPS)
        return true;
    if (world->is_graph)
        return error_set(error, "jump point search needs a grid, and this level is a graph");
    if (grid_has_terrain(&world->grid))
        return error_set(error, "jump point search needs even ground, and this level has terrain");
    if (grid_has_portals(&world->grid))
        return error_set(error, "jump point search would jump past this level's portals");
    if (world->rules.moves != MOVES_8)
        return error_set(error, "jump point search needs diagonals (moves 8)");
    if (world->rules.corners != CORNERS_NONE)
        return error_set(error, "jump point search cannot cut corners (it needs corners none)");
    return true;
}

static const char *doubt_equal_moves(const World *world)
{
    const Graph *graph = &world->graph;

    if (world->is_graph) {
        for (size_t i = 1; i < graph->roads.count; i++) {
            if (graph->roads.items[i].cost != graph->roads.items[0].cost)
                return "it counts edges, and their costs differ";
        }
        return NULL;
    }
    if (grid_has_terrain(&world->grid))
        return "it counts steps, and terrain costs more";
    return world->rules.moves == MOVES_8 ? "it counts steps, and diagonals cost more" : NULL;
}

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

static const char *const weight_doubt = "a weight above 1 makes h overestimate";

/* A formula is safe wherever the goal is, so long as it overrates no single move. */
static const char *doubt_formula(const World *world, Heuristic heuristic, int weight)
{
    Metric metric = metric_named(world, heuristic);
    Position origin = {0, 0};

    if (world->is_graph)
        return overrates_any(world, &metric, world->graph.roads.items, world->graph.roads.count,
                             weight)
                   ? "an edge costs less than h says"
                   : NULL;

    Bound bound = metric_bound(world);
    if (overrates_any(world, &metric, bound.shortcuts, bound.shortcut_count, weight))
        return "h overestimates: it knows nothing of portals";
    if (world->rules.moves == MOVES_8 &&
        overrates(metric_distance(&metric, origin, (Position){1, 1}), world->diagonal, weight))
        return heuristic == HEURISTIC_MANHATTAN ? "Manhattan overestimates diagonal steps"
                                                : "Euclidean rates a 14 diagonal at 14.14";
    return overrates(metric_distance(&metric, origin, (Position){1, 0}), world->straight, weight)
               ? weight_doubt
               : NULL;
}

const char *method_doubt(const World *world, Method method)
{
    if (method.algorithm == ALGORITHM_DIJKSTRA)
        return NULL;
    if (method.algorithm == ALGORITHM_BFS)
        return doubt_equal_moves(world);
    if (method.algorithm == ALGORITHM_GREEDY)
        return "greedy search ignores the cost so far";
    if (method.heuristic == HEURISTIC_AUTO || method.heuristic == HEURISTIC_LANDMARKS)
        return method.weight > WEIGHT_UNIT ? weight_doubt : NULL;

    const char *doubt = doubt_formula(world, method.heuristic, method.weight);
    bool safe_unweighted = doubt && !doubt_formula(world, method.heuristic, WEIGHT_UNIT);
    return safe_unweighted ? weight_doubt : doubt;
}

bool method_uses_heuristic(Algorithm algorithm)
{
    return algorithm != ALGORITHM_DIJKSTRA && algorithm != ALGORITHM_BFS;
}

const char *method_title(Algorithm algorithm)
{
    static const char *const titles[ALGORITHM_COUNT] = {
        [ALGORITHM_ASTAR] = "A*",
        [ALGORITHM_DIJKSTRA] = "Dijkstra",
        [ALGORITHM_BFS] = "breadth-first",
        [ALGORITHM_GREEDY] = "greedy",
        [ALGORITHM_BIDIRECTIONAL] = "bidirectional",
        [ALGORITHM_JPS] = "jump point",
    };

    return titles[algorithm];
}

const char *method_auto_name(const World *world)
{
    Bound bound = metric_bound(world);

    if (bound.shortcut_count)
        return world->is_graph ? "via shortcuts" : "via portals";
    if (world->is_graph)
        return bound.metric.line == 1 ? "euclidean" : "scaled line";
    return world->rules.moves == MOVES_4 ? "manhattan" : "octile";
}

const char *method_heuristic_name(const World *world, Heuristic heuristic)
{
    return heuristic == HEURISTIC_AUTO ? method_auto_name(world) : heuristic_names[heuristic];
}
