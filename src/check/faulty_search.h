/*
 * Runs a search that has a given fault, to see whether it finds a given path. How the other program
 * broke ties is unknown, so here they are broken in the path's favour, and the search counts as
 * finding the path if it reaches each of the path's nodes at the same cost as the path does.
 *
 * This is separate from karst's own search, which must not be slowed by switches for faults.
 */
#ifndef KARST_CHECK_FAULTY_SEARCH_H
#define KARST_CHECK_FAULTY_SEARCH_H

#include "check/mistake.h"
#include "world/level.h"

/* What a search does when it finds a cheaper way to a node that it has already seen. */
typedef enum {
    UPDATE_NEVER,  /* keeps the first way */
    UPDATE_OPEN,   /* takes the cheaper way, unless the node is closed */
    UPDATE_REOPEN, /* takes the cheaper way, and opens a closed node again */
    UPDATE_COUNT
} UpdateRule;

typedef struct {
    /*
     * Mistakes in the estimate or in updating have no effect here: the next two fields make them.
     */
    Mistakes mistakes;
    Heuristic heuristic;
    UpdateRule update;

    /*
     * How nodes off the path tie: TIES_H, TIES_FIFO or TIES_LIFO. A higher number seeds a shuffle.
     */
    int ties;
} FaultySearch;

/*
 * `path` must be legal in `world` and end at a goal. Each expansion takes one from `budget`, and if
 * that reaches 0 the path counts as not found. Fails only for want of memory.
 */
bool faulty_search_finds(const FaultySearch *search, const World *world, Goals goals,
                         const Path *path, uint64_t *budget, bool *found);

#endif
