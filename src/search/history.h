/*
 * A search that can be shown at any step, reached forwards or backwards, in bounded memory.
 * It first runs to the end, to learn how long it is. All work is done in slices, so that the
 * caller can keep answering keys on a huge map.
 */
#ifndef KARST_SEARCH_HISTORY_H
#define KARST_SEARCH_HISTORY_H

#include "search/search.h"

typedef struct History History;

/* How the whole search ends. */
typedef struct {
    SearchStatus status;
    uint64_t steps;
    Cost cost;
    Path path;
    Cost walk_cost; /* of the moves of `path`, which is `cost` unless the search is any-angle */
    Cost low[SHADE_COUNT], high[SHADE_COUNT]; /* the range of g, h and f over expanded nodes */
} Outcome;

/* How many of the latest expansions history_recent can name. */
enum { HISTORY_RECENT = 256 };

/* Quick on any map: preparation is left to history_work. The world and goals must not change. */
History *history_start(const World *world, Method method, Node from, Goals goals, Error *error);
void history_free(History *history);

/* Names the step to show, from 0 (only the start is open). Past the end means the end. */
void history_seek(History *history, uint64_t step);

/* Works for about as long as `budget` expansions take. True once the step sought is on show. */
bool history_work(History *history, uint64_t budget);

/* NULL until the first run has ended. Out of memory, at any time, shows in its status. */
const Outcome *history_outcome(const History *history);

/* These three are valid while history_work's last answer is true. */
const Search *history_search(const History *history);
const Step *history_last_step(const History *history);   /* NULL at step 0 */
Node history_recent(const History *history, size_t age); /* expanded `age` steps ago, or NO_NODE */

#endif
