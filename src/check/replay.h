/*
 * Runs a search that has a given fault, to see whether it finds a given path. The other program's
 * order of ties is unknown, so here they fall in the path's favour, and what is compared is the
 * cost at which each of its nodes is reached. This is apart from karst's own search, which has no
 * faults to switch on and must not be slowed by any.
 */
#ifndef KARST_CHECK_REPLAY_H
#define KARST_CHECK_REPLAY_H

#include "check/mistake.h"
#include "world/level.h"

/* What a search does when it finds a cheaper way to a node. */
typedef enum { UPDATE_NEVER, UPDATE_OPEN, UPDATE_REOPEN, UPDATE_COUNT } Update;

typedef struct {
    Mistakes mistakes; /* those in moves, costs and goals, GREEDY and STOPS_EARLY have an effect */
    Heuristic heuristic;
    Update update;
    int ties; /* among nodes off the path: TIES_H, TIES_FIFO, TIES_LIFO, or else a shuffle's seed */
} Replay;

/*
 * `path` is legal in `world`, and ends at a goal. Each expansion takes one from `budget`, and at 0
 * the path counts as not found. Fails only for want of memory.
 */
bool replay_finds(const Replay *replay, const World *world, Goals goals, const Path *path,
                  uint64_t *budget, bool *found);

#endif
