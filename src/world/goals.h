/* The nodes at which a path may end. The cheapest to reach wins. */
#ifndef KARST_WORLD_GOALS_H
#define KARST_WORLD_GOALS_H

#include "world/node.h"

/* This only borrows `others`. Whoever made it must keep them for as long as it is used. */
typedef struct {
    Node first;         /* NO_NODE if there is no goal at all */
    const Node *others; /* in rising order */
    size_t other_count;
} Goals;

static inline Goals goals_one(Node goal)
{
    return (Goals){.first = goal};
}

static inline size_t goals_count(Goals goals)
{
    return (goals.first != NO_NODE) + goals.other_count;
}

static inline Node goals_at(Goals goals, size_t index)
{
    return index ? goals.others[index - 1] : goals.first;
}

/* How many of `others` are below the node. */
static inline size_t goals_rank(Goals goals, Node node)
{
    size_t low = 0;

    for (size_t high = goals.other_count; low < high;) {
        size_t middle = low + (high - low) / 2;

        if (goals.others[middle] < node)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static inline bool goals_contain(Goals goals, Node node)
{
    size_t rank = goals_rank(goals, node);

    return node == goals.first || (rank < goals.other_count && goals.others[rank] == node);
}

#endif
