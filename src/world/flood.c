#include "world/flood.h"

#include <stdlib.h>
#include <string.h>

static size_t word_count(size_t size)
{
    return size / WORD_BITS + 1;
}

bool flood_init(Flood *flood, size_t size)
{
    *flood = (Flood){.size = size, .reached = calloc(word_count(size), sizeof *flood->reached)};
    return flood->reached;
}

void flood_free(Flood *flood)
{
    free(flood->reached);
    free(flood->ring.items);
    free(flood->next_ring.items);
}

void flood_restart(Flood *flood)
{
    memset(flood->reached, 0, word_count(flood->size) * sizeof *flood->reached);
    flood->ring.count = flood->next_ring.count = flood->taken = 0;
    flood->rings = 0;
}

void flood_cross_edges(Flood *flood, const GraphNode *from, bool along, bool against)
{
    for (size_t i = 0; along && i < from->edges.count; i++)
        flood_reach(flood, from->edges.items[i].to);
    for (size_t i = 0; against && i < from->arrivals.count; i++)
        flood_reach(flood, from->arrivals.items[i].to);
}

bool flood_begin_ring(Flood *flood)
{
    FloodRing spent = flood->ring;

    if (!flood->next_ring.count)
        return false;
    flood->ring = flood->next_ring;
    flood->next_ring = spent;
    flood->next_ring.count = flood->taken = 0;
    flood->rings++;
    return true;
}
