/* Distance as a formula of two positions, and the shortcuts in a world that beat the formula. */
#ifndef KARST_SEARCH_METRIC_H
#define KARST_SEARCH_METRIC_H

#include <math.h>

#include "world/world.h"

/*
 * A formula for the distance across a box that is dx by dy. If `line` is above 0 it is
 * line * sqrt(dx * dx + dy * dy). Otherwise it is major * max(dx, dy) + minor * min(dx, dy).
 */
typedef struct {
    double major, minor, line;
} Metric;

enum { MOST_SHORTCUTS = PORTAL_COUNT };

/* A metric, and the moves that are known to cost less than it says. */
typedef struct {
    Metric metric;
    Road shortcuts[MOST_SHORTCUTS];
    size_t shortcut_count;
} DistanceBound;

typedef enum {
    FORMULA_ZERO,
    FORMULA_OCTILE,
    FORMULA_EUCLIDEAN,
    FORMULA_MANHATTAN,
    FORMULA_CHEBYSHEV,
    FORMULA_SAFE, /* fitted to the world, so that it never overestimates */
} Formula;

/* Only FORMULA_SAFE has shortcuts. To find those of a graph, this looks at every edge. */
DistanceBound metric_of(const World *world, Formula formula);

/* In the units of Cost, but not yet rounded. */
static inline double metric_distance(const Metric *metric, Position a, Position b)
{
    double dx = fabs(a.x - b.x);
    double dy = fabs(a.y - b.y);

    if (metric->line > 0)
        return metric->line * sqrt(dx * dx + dy * dy);
    return metric->major * MAX(dx, dy) + metric->minor * MIN(dx, dy);
}

/* The distance between a road's two ends. */
static inline double metric_span(const Metric *metric, const World *world, Road road)
{
    return metric_distance(metric, world_position(world, road.a), world_position(world, road.b));
}

#endif
