/*
 * True costs from some sources to every node, by Dijkstra's algorithm, a node at a time. This is
 * for measuring a world: to place landmarks, to judge a table of h, and to count shortest paths.
 */
#ifndef KARST_SEARCH_COST_FLOOD_H
#define KARST_SEARCH_COST_FLOOD_H

#include "search/queue.h"
#include "search/step.h"
#include "world/world.h"

typedef struct {
    const World *world;
    bool backward; /* costs are to the sources, not from them */
    NodeLabel *labels;
    Queue queue;
    size_t open_count;
    uint32_t first_serial, next_serial;
    bool failed; /* memory ran out */
} CostFlood;

/* False for want of memory. Either way, cost_flood_free is safe. */
bool cost_flood_init(CostFlood *flood, const World *world);
void cost_flood_free(CostFlood *flood);

/* Forgets every node, in constant time. */
void cost_flood_restart(CostFlood *flood, bool backward);

/* Opens a node at a cost of 0, unless it is closed already. */
void cost_flood_add_source(CostFlood *flood, Node source);

/* Closes and returns the nearest open node. NO_NODE when there is none, or memory has run out. */
Node cost_flood_next(CostFlood *flood);

/* The cost of a closed node, or NO_COST. */
static inline Cost cost_flood_at(const CostFlood *flood, Node node)
{
    const NodeLabel *label = &flood->labels[node];

    return label_state(label, flood->first_serial) == VISIT_CLOSED ? label->g : NO_COST;
}

#endif
