/* A walk in the dark, compared at its end with A*'s and with the player's best so far. */
#ifndef KARST_GAME_EXPLORE_EXPLORE_H
#define KARST_GAME_EXPLORE_EXPLORE_H

#include "game/explore/rival.h"
#include "game/explore/saved_walk.h"
#include "game/session.h"
#include "game/walk/walk.h"

enum { EXPLORE_HINT = ACT_OWN, EXPLORE_GIVE_UP };

typedef struct {
    Walk walk;
    SavedWalk saved; /* opened and kept up to date by the mode that holds this */
    bool paused;
    bool helped;   /* by a hint, or by having seen the cave */
    bool unscored; /* the result must not go in the score file */
    bool ended;

    Walker rival;       /* A* in the same darkness, which sets off with the player's first step */
    RivalReplay replay; /* of its walk, once the player's has ended */
    PathQuery best;     /* the shortest path, found only at the end */
    bool recorded;      /* the result has been checked against the score file */
    int64_t record;     /* the best score before this run, in SCORE_UNITs, or -1 */
} Explore;

/* These do what the ModeOps functions of the same names do, for any mode that holds an Explore. */
bool explore_enter(Explore *explore, Session *session);
void explore_leave(Explore *explore, Session *session);
const char *explore_warning(const Explore *explore, Action action);
bool explore_act(Explore *explore, Session *session, Action action);
void explore_tick(Explore *explore, Session *session, int ms);
int explore_next_tick(const Explore *explore);
bool explore_work(Explore *explore, Session *session);

static inline Explore *explore_state(const Session *session)
{
    return session_state(session, MODE_EXPLORE);
}

int64_t explore_score(const Explore *explore); /* the player's cost in SCORE_UNITs */

/* Esc stops a walk that is going on by itself, and otherwise leaves the mode. */
static inline bool explore_is_left_by(const Explore *explore, Action action)
{
    return action.kind == ACT_CANCEL && explore->walk.kind == WALK_BY_HAND;
}

/* Whether A*'s walk is being played back. It waits for the player's arrival to have been shown. */
static inline bool explore_is_replaying(const Explore *explore)
{
    return explore->ended && !explore->walk.event.ms_left &&
           rival_replay_next_tick(&explore->replay, &explore->rival) >= 0;
}

/* Whether the level on show is the cave of the day. */
static inline bool explore_is_daily(const Session *session)
{
    return session->launch->daily && session->visits.count == 1;
}

#endif
