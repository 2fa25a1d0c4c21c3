/* A walk in the dark, and the reckoning at its end against A* and against the best so far. */
#ifndef KARST_GAME_EXPLORE_H
#define KARST_GAME_EXPLORE_H

#include "game/action.h"
#include "game/walk/walker.h"

/* A zeroed Expedition has just set out. */
typedef struct {
    bool helped; /* by a hint, or by having seen the cave */
    bool ended;
    Walker rival;   /* A* in the same darkness, which walks once the player has finished */
    bool recorded;  /* whether the score file was reached */
    int64_t record; /* the best there before this run, in SCORE_UNITs, or -1 */
} Expedition;

void explore_take_help(Session *session);
void explore_end(Session *session);

/* Walks the rival. Returns whether it has further to go. */
bool explore_work(Expedition *expedition, uint64_t budget);
bool explore_rival_is_walking(const Expedition *expedition);

int64_t explore_score(const Session *session); /* the player's cost in SCORE_UNITs */
void explore_free(Expedition *expedition);

#endif
