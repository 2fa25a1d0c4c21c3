/* Distance as a formula of two places, and the shortcuts in a world that beat the formula. */
#ifndef KARST_SEARCH_METRIC_H
#define KARST_SEARCH_METRIC_H

#include <math.h>

#include "world/world.h"

/* What is charged for the longer side of a box, for its shorter side, and for its diagonal. */
typedef struct {
    double major, minor, line;
} Metric;

enum { MOST_SHORTCUTS = PORTAL_COUNT };

/* No move in the world costs less than the metric says, except the shortcuts. */
typedef struct {
    Metric metric;
    Road shortcuts[MOST_SHORTCUTS];
    size_t shortcut_count;
} Bound;

/* The plain formula. `auto` and `landmarks` have none, and give zero. */
Metric metric_named(const World *world, Heuristic heuristic);

/* What `auto` goes by. On a graph this looks at every edge. */
Bound metric_bound(const World *world);

static inline Position metric_place(const World *world, Node node)
{
    if (world->is_graph) {
        const GraphNode *town = &world->graph.nodes.items[node];

        return (Position){(double)town->x, (double)town->y};
    }

    Point cell = grid_point(&world->grid, node);
    return (Position){cell.x, cell.y};
}

/* In the units of Cost, but not yet rounded. */
static inline double metric_distance(const Metric *metric, Position a, Position b)
{
    double dx = fabs(a.x - b.x);
    double dy = fabs(a.y - b.y);

    if (metric->line > 0)
        return metric->line * sqrt(dx * dx + dy * dy);
    return metric->major * MAX(dx, dy) + metric->minor * MIN(dx, dy);
}

static inline double metric_span(const Metric *metric, const World *world, Road road)
{
    return metric_distance(metric, metric_place(world, road.a), metric_place(world, road.b));
}

#endif
