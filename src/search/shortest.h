/*
 * Every shortest path from a start to its cheapest goals: how many there are, and which nodes lie
 * on any of them. The work is done in slices, so that the caller can keep answering keys.
 */
#ifndef KARST_SEARCH_SHORTEST_H
#define KARST_SEARCH_SHORTEST_H

#include "search/step.h"
#include "world/goals.h"
#include "world/world.h"

typedef struct ShortestPaths ShortestPaths;

enum { SHORTEST_MOST = 1000000000 };

typedef struct {
    Cost cost;
    uint32_t count; /* at most SHORTEST_MOST */
    bool at_least; /* there may be more: the count is capped, or edges that cost nothing hid some */
} ShortestCount;

/* Quick on any map. NULL for want of memory. The world and the goals must outlive it, unchanged. */
ShortestPaths *shortest_new(const World *world, Node from, Goals goals);
void shortest_free(ShortestPaths *paths);

/* Works for about as long as `budget` expansions take. SEARCH_RUNNING until it has an answer. */
SearchStatus shortest_work(ShortestPaths *paths, uint64_t budget);

/* These two are for after shortest_work has answered SEARCH_FOUND. */
ShortestCount shortest_count(const ShortestPaths *paths);
bool shortest_contains(const ShortestPaths *paths, Node node);

#endif
