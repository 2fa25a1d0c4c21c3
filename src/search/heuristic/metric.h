/* Distance as a formula of two positions, and the shortcuts in a world that beat the formula. */
#ifndef KARST_SEARCH_METRIC_H
#define KARST_SEARCH_METRIC_H

#include <math.h>

#include "world/world.h"

/* What is charged for the longer side of a box, for its shorter side, and for its diagonal. */
typedef struct {
    double major, minor, line;
} Metric;

enum { MOST_SHORTCUTS = PORTAL_COUNT };

/* A metric, and the moves that are known to cost less than it says. */
typedef struct {
    Metric metric;
    Road shortcuts[MOST_SHORTCUTS];
    size_t shortcut_count;
} Bound;

typedef enum {
    FORMULA_ZERO,
    FORMULA_OCTILE,
    FORMULA_EUCLIDEAN,
    FORMULA_MANHATTAN,
    FORMULA_CHEBYSHEV,
    FORMULA_SAFE, /* fitted to the world, so that it never overestimates */
} Formula;

/* Only FORMULA_SAFE has shortcuts. To find those of a graph, this looks at every edge. */
Bound metric_of(const World *world, Formula formula);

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
    return metric_distance(metric, world_position(world, road.a), world_position(world, road.b));
}

#endif
