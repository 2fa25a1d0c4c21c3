/*
 * h: the estimated cost between a node and one end of a query. `auto` and `landmarks` are
 * consistent (no move lowers h by more than it costs), so no closed node ever needs reopening.
 */
#ifndef KARST_SEARCH_ESTIMATE_H
#define KARST_SEARCH_ESTIMATE_H

#include "search/landmarks.h"
#include "search/metric.h"

/* The mouth of a shortcut. */
typedef struct {
    Position place;
    double rest; /* the least that it can cost to go through and on to the target */
} Gate;

typedef struct {
    Bound bound;
    const Landmarks *landmarks; /* or NULL */
    double weight;
    bool backward; /* paths run from the target to the node */

    /* Set by estimate_aim. */
    Node target;
    Position place;
    Gate gates[2 * MOST_SHORTCUTS];
    size_t gate_count;
} Estimate;

void estimate_aim(Estimate *estimate, const World *world, Node target);

/* Weighted, and rounded to the nearest, which keeps a consistent estimate consistent. */
Cost estimate_cost(const Estimate *estimate, const World *world, Node node);

#endif
