#include "search/heuristic/metric.h"

static Metric plain_metric(const World *world, Formula formula)
{
    /* A graph's coordinates are in the units of its costs already. */
    double straight = world_has_cells(world) ? (double)world->straight : 1;
    double diagonal = world_has_cells(world) ? (double)world->diagonal : M_SQRT2;

    switch (formula) {
    case FORMULA_OCTILE:
        return (Metric){.major = straight, .minor = diagonal - straight};
    case FORMULA_EUCLIDEAN:
        return (Metric){.line = straight};
    case FORMULA_MANHATTAN:
        return (Metric){.major = straight, .minor = straight};
    case FORMULA_CHEBYSHEV:
        return (Metric){.major = straight};
    default:
        return (Metric){0};
    }
}

static DistanceBound grid_bound(const World *world)
{
    Formula tightest = world->rules.moves == MOVES_4 ? FORMULA_MANHATTAN : FORMULA_OCTILE;
    DistanceBound bound = {.metric = plain_metric(world, tightest)};

    for (int i = 0; i < PORTAL_COUNT; i++) {
        const Node *ends = world->grid.portals[i];

        if (ends[0] != NO_NODE && ends[1] != NO_NODE)
            bound.shortcuts[bound.shortcut_count++] =
                (Road){ends[0], ends[1], world->straight, false};
    }
    return bound;
}

typedef struct {
    Road road;
    double rate; /* cost for each unit of drawn length */
} RatedRoad;

/* Fills `cheapest` with the roads of the lowest rate, in order, and returns how many. */
static size_t find_cheapest(const World *world, RatedRoad cheapest[MOST_SHORTCUTS + 1])
{
    const Metric ruler = {.line = 1};
    size_t count = 0;

    for (size_t i = 0; i < world->graph.roads.count; i++) {
        Road road = world->graph.roads.items[i];
        double length = metric_span(&ruler, world, road);

        if (length <= 0)
            continue;

        RatedRoad rated = {road, (double)road.cost / length};
        if (count <= MOST_SHORTCUTS)
            count++;
        else if (rated.rate >= cheapest[MOST_SHORTCUTS].rate)
            continue;

        size_t hole = count - 1;
        for (; hole && rated.rate < cheapest[hole - 1].rate; hole--)
            cheapest[hole] = cheapest[hole - 1];
        cheapest[hole] = rated;
    }
    return count;
}

/*
 * The straight line at the lowest rate of any road would do, but one tunnel would make that
 * nearly zero. So a few roads that are cheaper than they are long count as shortcuts instead.
 */
static DistanceBound graph_bound(const World *world)
{
    RatedRoad cheapest[MOST_SHORTCUTS + 1];
    size_t count = find_cheapest(world, cheapest);
    DistanceBound bound = {.metric.line = 1};

    if (count && cheapest[0].rate >= 1)
        bound.metric.line = cheapest[0].rate;
    else if (count > MOST_SHORTCUTS)
        bound.metric.line = MIN(1, cheapest[MOST_SHORTCUTS].rate);
    for (size_t i = 0; i < count && cheapest[i].rate < bound.metric.line; i++)
        bound.shortcuts[bound.shortcut_count++] = cheapest[i].road;
    return bound;
}

DistanceBound metric_of(const World *world, Formula formula)
{
    if (formula != FORMULA_SAFE || !world_has_distances(world))
        return (DistanceBound){.metric = plain_metric(world, formula)};
    return world_has_cells(world) ? grid_bound(world) : graph_bound(world);
}
