/*
 * A* in the same darkness as the player. It keeps pace with them, by cost, for as long as they
 * walk. Then it finishes unseen, and its whole walk is played back.
 */
#ifndef KARST_GAME_EXPLORE_RIVAL_H
#define KARST_GAME_EXPLORE_RIVAL_H

#include "game/walk/walker.h"

/* Sets a zeroed walker off, and does nothing to one that has set off. False without memory. */
bool rival_start(Walker *rival, const Level *level);

/* Does a slice of its walk, up to a cost of `limit` in all. Returns whether there is more. */
bool rival_work(Walker *rival, Cost limit);

static inline bool rival_is_walking(const Walker *rival)
{
    return walker_is_planning(rival) || walker_next(rival) != NO_NODE;
}

/* A zeroed RivalReplay is at the start of the walk. */
typedef struct {
    double steps; /* that have been shown */
} RivalReplay;

/* The milliseconds until a tick is due, or -1 if the walk is unfinished or has all been shown. */
int rival_replay_next_tick(const RivalReplay *replay, const Walker *rival);
void rival_replay_tick(RivalReplay *replay, const Walker *rival, int ms);

#endif
