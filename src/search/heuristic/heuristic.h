/* All that sets one heuristic apart from another, as a row of a table, and what each guarantees. */
#ifndef KARST_SEARCH_HEURISTIC_H
#define KARST_SEARCH_HEURISTIC_H

#include "search/heuristic/metric.h"
#include "world/goals.h"

typedef struct {
    const char *meaning; /* one line, for a menu */
    Formula formula;     /* the distance between positions that it goes by */
    bool landmarks;      /* h is the landmarks' bound wherever that is higher */
    bool given;          /* h comes from the level's table, except when searching backwards */

    /* Why A* with it may miss the shortest path, or NULL. */
    const char *(*caveat)(const World *world, Method method, Goals goals);
} HeuristicInfo;

const HeuristicInfo *heuristic_info(Heuristic heuristic);

/* Refuses one that needs positions, or a table of h, in a world that has none. */
bool heuristic_check(const World *world, Heuristic heuristic, Error *error);

/* The row's caveat, for a method that has been through method_resolve. */
const char *heuristic_caveat(const World *world, Method method, Goals goals);

/* What `auto` goes by in this world, in a word or two. */
const char *heuristic_auto_name(const World *world);

#endif
