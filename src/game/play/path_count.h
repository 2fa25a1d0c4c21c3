/* How many shortest paths there are, worked out when the player asks to see them. */
#ifndef KARST_GAME_PLAY_PATH_COUNT_H
#define KARST_GAME_PLAY_PATH_COUNT_H

#include "search/shortest.h"
#include "world/level.h"

/* A zeroed PathCount has not begun. */
typedef struct {
    ShortestPaths *paths;
    SearchStatus status;
    bool shown; /* the player has asked to see every shortest path on the map */
} PathCount;

/* Counts for a while, and returns whether there is more to do. It waits until `shown`. */
bool path_count_work(PathCount *count, const Level *level, uint64_t budget);

/* Forgets the answer, but not whether to show it. */
void path_count_clear(PathCount *count);

/* NULL unless they are shown and have been counted, and if there are none. */
static inline const ShortestPaths *path_count_result(const PathCount *count)
{
    return count->shown && count->status == SEARCH_FOUND ? count->paths : NULL;
}

#endif
