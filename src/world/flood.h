/*
 * A breadth-first flood: it visits nodes in order of how many moves they are from where it began.
 * The caller says what a move is:
 *
 *     flood_reach(&flood, origin);
 *     for (Node node; (node = flood_next(&flood)) != NO_NODE;)
 *         for (each neighbour of node)
 *             flood_reach(&flood, neighbour);
 *
 * It keeps only a bit for each node and two rings of nodes, so it stays in the cache on a huge map.
 */
#ifndef KARST_WORLD_FLOOD_H
#define KARST_WORLD_FLOOD_H

#include "base/bits.h"
#include "world/graph.h"

/* Nodes that are all the same number of moves from the origin. */
typedef ARRAY_OF(Node) FloodRing;

typedef struct {
    size_t size;
    uint64_t *reached; /* a bit for each node; setting one beforehand keeps the flood out */
    FloodRing ring, next_ring;
    size_t taken;   /* how many nodes of `ring` flood_next has returned */
    uint32_t rings; /* how many it has begun, so 1 at the origin and 2 one move away */
    bool failed;    /* memory ran out, and a node was lost */
} Flood;

/* For nodes numbered below `size`. False for want of memory. Either way, flood_free is safe. */
bool flood_init(Flood *flood, size_t size);
void flood_free(Flood *flood);

/* Forgets every node. */
void flood_restart(Flood *flood);

/* Reaches the nodes that a graph node's edges lead to (`along`) or come from (`against`). */
void flood_cross_edges(Flood *flood, const GraphNode *from, bool along, bool against);

/* For flood_next. False if the next ring is empty. */
bool flood_begin_ring(Flood *flood);

static inline bool flood_has_reached(const Flood *flood, Node node)
{
    return flood->reached[node / WORD_BITS] >> node % WORD_BITS & 1;
}

/* Puts the node in the next ring, for a caller that keeps its own record of what is reached. */
static inline void flood_add(Flood *flood, Node node)
{
    if (!ARRAY_PUSH(&flood->next_ring, node))
        flood->failed = true;
}

/* Puts the node in the next ring, unless it has been reached before. */
static inline void flood_reach(Flood *flood, Node node)
{
    if (flood_has_reached(flood, node))
        return;
    flood->reached[node / WORD_BITS] |= UINT64_C(1) << node % WORD_BITS;
    flood_add(flood, node);
}

/* The next node in the order reached. After NO_NODE, flood_reach can give it a new origin. */
static inline Node flood_next(Flood *flood)
{
    if (flood->taken == flood->ring.count && !flood_begin_ring(flood))
        return NO_NODE;
    return flood->ring.items[flood->taken++];
}

#endif
