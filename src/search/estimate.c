#include "search/estimate.h"

/* Above the cost of any path, yet g + h cannot overflow. */
static const double ceiling = 2e18;

/* Straight to the target, or to whichever gate promises less. */
static double least_cost(const Estimate *estimate, Position from)
{
    const Metric *metric = &estimate->bound.metric;
    double least = metric_distance(metric, from, estimate->place);

    for (size_t i = 0; i < estimate->gate_count; i++) {
        const Gate *gate = &estimate->gates[i];
        double through = metric_distance(metric, from, gate->place) + gate->rest;

        least = MIN(least, through);
    }
    return least;
}

/* One round of Bellman-Ford, which lets chains be a shortcut longer. True if any gate gained. */
static bool chain_gates(Estimate *estimate)
{
    bool gained = false;

    for (size_t i = 0; i < estimate->gate_count; i++) {
        Position far_end = estimate->gates[i ^ 1].place;
        Cost fare = estimate->bound.shortcuts[i / 2].cost;
        double rest = (double)fare + least_cost(estimate, far_end);

        if (rest < estimate->gates[i].rest) {
            estimate->gates[i].rest = rest;
            gained = true;
        }
    }
    return gained;
}

/* A gate that is no help even to someone standing on it is no help to anyone. */
static void drop_useless_gates(Estimate *estimate)
{
    size_t kept = 0;

    for (size_t i = 0; i < estimate->gate_count; i++) {
        Gate gate = estimate->gates[i];

        if (gate.rest < metric_distance(&estimate->bound.metric, gate.place, estimate->place))
            estimate->gates[kept++] = gate;
    }
    estimate->gate_count = kept;
}

void estimate_aim(Estimate *estimate, const World *world, Node target)
{
    estimate->target = target;
    estimate->place = target == NO_NODE ? (Position){0} : metric_place(world, target);
    estimate->gate_count = 0;
    for (size_t i = 0; i < estimate->bound.shortcut_count; i++) {
        Road road = estimate->bound.shortcuts[i];

        estimate->gates[estimate->gate_count++] = (Gate){metric_place(world, road.a), INFINITY};
        estimate->gates[estimate->gate_count++] = (Gate){metric_place(world, road.b), INFINITY};
    }
    while (chain_gates(estimate))
        continue;
    drop_useless_gates(estimate);
}

Cost estimate_cost(const Estimate *estimate, const World *world, Node node)
{
    if (estimate->weight <= 0)
        return 0;

    double least = least_cost(estimate, metric_place(world, node));
    if (estimate->landmarks) {
        Node from = estimate->backward ? estimate->target : node;
        Node to = estimate->backward ? node : estimate->target;
        double surveyed = (double)landmarks_bound(estimate->landmarks, from, to);

        least = MAX(least, surveyed);
    }
    least *= estimate->weight;
    return llround(MIN(least, ceiling));
}
