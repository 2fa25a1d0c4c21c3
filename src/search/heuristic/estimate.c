#include "search/heuristic/estimate.h"

#include <float.h>

#include "search/heuristic/heuristic.h"

static void box_include(TargetBox *box, Position at)
{
    box->low = (Position){MIN(box->low.x, at.x), MIN(box->low.y, at.y)};
    box->high = (Position){MAX(box->high.x, at.x), MAX(box->high.y, at.y)};
}

#define EMPTY_BOX ((TargetBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

/*
 * A graph's figures can be so large that floating point is off by whole units of cost, which could
 * make h inconsistent. This factor lowers h until even the cheapest edge has more slack than the
 * worst error. On an ordinary graph it is within 1e-9 of 1, and rounding h undoes it.
 */
static double rounding_allowance(const World *world, const Metric *metric, double weight)
{
    const double relative_error = 16 * DBL_EPSILON;
    const Graph *graph = &world->graph;
    TargetBox whole = EMPTY_BOX;
    Cost cheapest = NO_COST;

    if (!graph->roads.count)
        return 1;
    for (Node node = 0; node < graph->nodes.count; node++)
        box_include(&whole, world_position(world, node));
    for (size_t i = 0; i < graph->roads.count; i++) {
        if (graph->roads.items[i].cost)
            cheapest = MIN(cheapest, graph->roads.items[i].cost);
    }

    double highest =
        fmin(weight * metric_distance(metric, whole.low, whole.high), (double)ESTIMATE_CAP);
    return fmax(0, 1 - relative_error * (1 + highest / (double)cheapest));
}

Estimate estimate_make(const World *world, Method method, const Landmarks *landmarks)
{
    const HeuristicInfo *info = heuristic_info(method.heuristic);
    Estimate estimate = {.bound = metric_of(world, info->formula),
                         .landmarks = landmarks,
                         .given = info->given,
                         .weight = info->formula == FORMULA_ZERO ? 0 : method.weight};
    double weight = (double)estimate.weight / WEIGHT_UNIT;

    estimate.scale = weight * rounding_allowance(world, &estimate.bound.metric, weight);
    return estimate;
}

/* The distance to the nearest target, without shortcuts. */
static inline double direct_cost(const Estimate *estimate, Position from)
{
    const Metric *metric = &estimate->bound.metric;
    double least = metric_distance(metric, from, estimate->first);

    for (size_t i = 0; i < estimate->box_count; i++) {
        const TargetBox *box = &estimate->boxes[i];
        Position nearest = {CLAMP(from.x, box->low.x, box->high.x),
                            CLAMP(from.y, box->low.y, box->high.y)};
        double distance = metric_distance(metric, from, nearest);

        least = MIN(least, distance);
    }
    return least;
}

/* The least that it can cost to reach a target, whether directly or through shortcuts. */
static inline double least_cost(const Estimate *estimate, Position from)
{
    double least = direct_cost(estimate, from);

    for (size_t i = 0; i < estimate->entrance_count; i++) {
        const Entrance *entrance = &estimate->entrances[i];
        double through =
            metric_distance(&estimate->bound.metric, from, entrance->position) + entrance->rest;

        least = MIN(least, through);
    }
    return least;
}

/* One round of Bellman-Ford, which lets chains be one shortcut longer. True if any cost fell. */
static bool chain_shortcuts(Estimate *estimate)
{
    bool fell = false;

    for (size_t i = 0; i < estimate->entrance_count; i++) {
        Position far_end = estimate->entrances[i ^ 1].position; /* the two ends are side by side */
        Cost fare = estimate->bound.shortcuts[i / 2].cost;
        double rest = (double)fare + least_cost(estimate, far_end);

        if (rest < estimate->entrances[i].rest) {
            estimate->entrances[i].rest = rest;
            fell = true;
        }
    }
    return fell;
}

/* A shortcut that does not help from its own entrance does not help from anywhere. */
static void drop_useless_entrances(Estimate *estimate)
{
    size_t kept = 0;

    for (size_t i = 0; i < estimate->entrance_count; i++) {
        Entrance entrance = estimate->entrances[i];

        if (entrance.rest < direct_cost(estimate, entrance.position))
            estimate->entrances[kept++] = entrance;
    }
    estimate->entrance_count = kept;
}

static void group_targets(Estimate *estimate, const World *world, Goals targets)
{
    estimate->box_count = MIN(targets.other_count, MOST_BOXES);
    for (size_t i = 0; i < estimate->box_count; i++)
        estimate->boxes[i] = EMPTY_BOX;
    for (size_t i = 0; i < targets.other_count; i++)
        box_include(&estimate->boxes[i * estimate->box_count / targets.other_count],
                    world_position(world, targets.others[i]));
}

void estimate_aim(Estimate *estimate, const World *world, Goals targets)
{
    estimate->first = goals_count(targets) ? world_position(world, targets.first) : (Position){0};
    group_targets(estimate, world, targets);
    estimate->entrance_count = 2 * estimate->bound.shortcut_count;
    for (size_t i = 0; i < estimate->entrance_count; i++) {
        Road road = estimate->bound.shortcuts[i / 2];

        estimate->entrances[i] =
            (Entrance){world_position(world, i % 2 ? road.b : road.a), INFINITY};
    }
    while (chain_shortcuts(estimate))
        continue;
    drop_useless_entrances(estimate);
    if (estimate->landmarks)
        estimate->ranges = landmarks_aim(estimate->landmarks, targets, estimate->backward);
}

/* Multiplies by the weight, in whole numbers. No cost passed here can reach ESTIMATE_CAP. */
static Cost weigh(Cost cost, int weight)
{
    if (weight == WEIGHT_UNIT)
        return cost;
    return cost / WEIGHT_UNIT * weight +
           (cost % WEIGHT_UNIT * weight + WEIGHT_UNIT / 2) / WEIGHT_UNIT;
}

Cost estimate_cost(const Estimate *estimate, const World *world, Node node)
{
    if (!estimate->weight)
        return 0;
    if (estimate->given)
        return weigh(world->graph.nodes.items[node].estimate, estimate->weight);

    double distance = least_cost(estimate, world_position(world, node)) * estimate->scale;
    Cost h = ((Cost)(2 * MIN(distance, (double)ESTIMATE_CAP)) + 1) / 2; /* llround, but inline */
    if (!estimate->landmarks)
        return h;

    Cost bound =
        weigh(landmarks_bound(estimate->landmarks, &estimate->ranges, node), estimate->weight);
    return MAX(h, bound);
}
