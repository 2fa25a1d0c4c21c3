#include "search/metric.h"

Metric metric_named(const World *world, Heuristic heuristic)
{
    /* A graph's coordinates are in the units of its costs already. */
    double straight = world->is_graph ? 1 : (double)world->straight;
    double diagonal = world->is_graph ? M_SQRT2 : (double)world->diagonal;

    switch (heuristic) {
    case HEURISTIC_OCTILE:
        return (Metric){.major = straight, .minor = diagonal - straight};
    case HEURISTIC_EUCLIDEAN:
        return (Metric){.line = straight};
    case HEURISTIC_MANHATTAN:
        return (Metric){.major = straight, .minor = straight};
    case HEURISTIC_CHEBYSHEV:
        return (Metric){.major = straight};
    default:
        return (Metric){0};
    }
}

static Bound grid_bound(const World *world)
{
    Heuristic tightest = world->rules.moves == MOVES_4 ? HEURISTIC_MANHATTAN : HEURISTIC_OCTILE;
    Bound bound = {.metric = metric_named(world, tightest)};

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
} Bargain;

/* Fills `cheapest` with the roads of the lowest rate, in order, and returns how many. */
static size_t find_bargains(const World *world, Bargain cheapest[MOST_SHORTCUTS + 1])
{
    const Metric ruler = {.line = 1};
    size_t count = 0;

    for (size_t i = 0; i < world->graph.roads.count; i++) {
        Road road = world->graph.roads.items[i];
        double length = metric_span(&ruler, world, road);

        if (length <= 0)
            continue;

        Bargain bargain = {road, (double)road.cost / length};
        if (count <= MOST_SHORTCUTS)
            count++;
        else if (bargain.rate >= cheapest[MOST_SHORTCUTS].rate)
            continue;

        size_t hole = count - 1;
        for (; hole && bargain.rate < cheapest[hole - 1].rate; hole--)
            cheapest[hole] = cheapest[hole - 1];
        cheapest[hole] = bargain;
    }
    return count;
}

/*
 * The straight line at the lowest rate of any road would do, but one tunnel would make that
 * nearly zero. So a few roads that are cheaper than they are long count as shortcuts instead.
 */
static Bound graph_bound(const World *world)
{
    Bargain cheapest[MOST_SHORTCUTS + 1];
    size_t count = find_bargains(world, cheapest);
    Bound bound = {.metric.line = 1};

    if (count && cheapest[0].rate >= 1)
        bound.metric.line = cheapest[0].rate;
    else if (count > MOST_SHORTCUTS)
        bound.metric.line = MIN(1, cheapest[MOST_SHORTCUTS].rate);
    for (size_t i = 0; i < count && cheapest[i].rate < bound.metric.line; i++)
        bound.shortcuts[bound.shortcut_count++] = cheapest[i].road;
    return bound;
}

Bound metric_bound(const World *world)
{
    return world->is_graph ? graph_bound(world) : grid_bound(world);
}
