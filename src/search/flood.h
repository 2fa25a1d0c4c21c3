/*
 * True costs from some sources to every node, by Dijkstra's algorithm, a node at a time. This is
 * for measuring a world: to place landmarks, to judge a table of h, and to count shortest paths.
 */
#ifndef KARST_SEARCH_FLOOD_H
#define KARST_SEARCH_FLOOD_H

#include "search/queue.h"
#include "search/step.h"
#include "world/world.h"

typedef struct {
    const World *world;
    bool backward; /* costs are to the sources, not from them */
    Label *labels;
    Queue queue;
    size_t open_count;
    uint32_t first_ticket, next_ticket;
    bool failed; /* memory ran out */
} Flood;

/* False for want of memory. Either way, flood_free is safe. */
bool flood_init(Flood *flood, const World *world);
void flood_free(Flood *flood);

/* Forgets every node, in constant time. */
void flood_restart(Flood *flood, bool backward);

/* Nodes that are closed already stay closed. */
void flood_add_source(Flood *flood, Node source);

/* Closes and returns the nearest open node. NO_NODE when there is none, or memory has run out. */
Node flood_next(Flood *flood);

/* The cost of a closed node, or NO_COST. */
static inline Cost flood_cost(const Flood *flood, Node node)
{
    const Label *label = &flood->labels[node];

    return label->ticket >= flood->first_ticket && label->ticket & TICKET_CLOSED ? label->g
                                                                                 : NO_COST;
}

#endif
