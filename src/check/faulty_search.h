/*
 * Runs searches that have a given fault, to see whether they find a given path. This is separate
 * from karst's own search, which must not be slowed by switches for faults.
 */
#ifndef KARST_CHECK_FAULTY_SEARCH_H
#define KARST_CHECK_FAULTY_SEARCH_H

#include "check/mistake.h"
#include "world/level.h"

/* What a search does when it finds another way to a node that it has already seen. */
typedef enum {
    UPDATE_OPEN,     /* takes a cheaper way, unless the node is closed */
    UPDATE_REOPEN,   /* takes a cheaper way, and opens a closed node again */
    UPDATE_NEVER,    /* keeps the first way */
    UPDATE_STALE,    /* takes a cheaper way to an open node, but leaves its priority as it was */
    UPDATE_ALWAYS,   /* takes any way to an open node, with its priority */
    UPDATE_PUSH_ALL, /* the same, but old entries stay in the heap, so the best priority counts */
    UPDATE_COUNT
} UpdateRule;

enum { WEIGHT_SQUARED = -1 }; /* h is the square of the distance */

typedef struct {
    Mistakes mistakes; /* those in h or in updating have no effect here: other fields make them */
    Heuristic heuristic;
    int weight; /* of h, in WEIGHT_UNITs, or WEIGHT_SQUARED */
    UpdateRule update;
    bool floor_is_added; /* added terrain is the cell's whole cost, and not that less 1 */
    int ties;            /* TIES_H, TIES_FIFO or TIES_LIFO. A higher number seeds a shuffle. */
} FaultySearch;

typedef enum {
    MATCH_NONE,
    MATCH_POSSIBLE, /* it finds the path if ties go the path's way */
    MATCH_LIKELY,   /* and with its own order of ties, it finds a path of the same true cost */
    MATCH_UNKNOWN,  /* the budget ran out */
    MATCH_NO_MEMORY,
} PathMatch;

/* What all the runs against one path share. */
typedef struct Trial Trial;

/* The path must be legal in the level, and both must outlive the trial. NULL without memory. */
Trial *trial_new(const Level *level, const Path *path);
void trial_free(Trial *trial);

/* Each move that the search looks at takes one from `budget`. */
PathMatch trial_run(Trial *trial, const FaultySearch *search, int64_t *budget);

#endif
