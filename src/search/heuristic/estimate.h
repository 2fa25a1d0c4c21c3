/*
 * h: the estimated cost between a node and the far end of a query. `auto` and `landmarks` are
 * consistent (no move on a way to that end lowers h by more than it costs), so with them a closed
 * node never needs reopening.
 */
#ifndef KARST_SEARCH_ESTIMATE_H
#define KARST_SEARCH_ESTIMATE_H

#include "search/heuristic/landmarks.h"
#include "search/heuristic/metric.h"

/* No h is higher. It is above the cost of any path, and g + h still cannot overflow. */
#define ESTIMATE_CAP ((Cost)2000000000000000000)

/* One end of a shortcut: a portal, or a road that costs less than its length. */
typedef struct {
    Position position;
    double rest; /* the least that it can cost to go through it and then on to a target */
} Entrance;

/* A rectangle that holds one or more targets. */
typedef struct {
    Position low, high;
} TargetBox;

enum { MOST_BOXES = 32 };

/* A target is where the search is heading: a goal, or the start if it runs backwards. */
typedef struct {
    DistanceBound bound;
    const Landmarks *landmarks; /* or NULL */
    bool given;                 /* h is read from the graph's table */
    bool backward;              /* paths run from the target to the node */
    int weight;                 /* 0 if h is always 0 */
    double scale;               /* the weight, lowered to allow for rounding */

    /* Set by estimate_aim. */
    Position first;              /* of the first target */
    TargetBox boxes[MOST_BOXES]; /* the other targets, grouped if there are many */
    size_t box_count;
    Entrance entrances[2 * MOST_SHORTCUTS];
    size_t entrance_count;
    LandmarkTargets ranges;
} Estimate;

/* For a method that has been through method_resolve. `landmarks` is NULL unless it uses them. */
Estimate estimate_make(const World *world, Method method, const Landmarks *landmarks);

/* The same for the search that runs backwards. A table of h says nothing about the start. */
static inline Estimate estimate_reversed(Estimate forward)
{
    forward.backward = true;
    forward.given = false;
    return forward;
}

/* h will be the estimate to the nearest of the targets. */
void estimate_aim(Estimate *estimate, const World *world, Goals targets);

/* Weighted, and rounded to the nearest, which keeps a consistent estimate consistent. */
Cost estimate_cost(const Estimate *estimate, const World *world, Node node);

#endif
