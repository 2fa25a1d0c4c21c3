/* One search, or two in lockstep, played like a film: at any speed, either way, from any step. */
#ifndef KARST_GAME_PLAYBACK_H
#define KARST_GAME_PLAYBACK_H

#include "game/action.h"
#include "search/history.h"
#include "world/level.h"

enum { LANE_MAX = 2, TRACE_MS = 700 };
enum { LEGIBLE_RATE = 8 }; /* the most expansions a second that a reader can follow */

/* One of the searches that run side by side. */
typedef struct {
    Method method;
    const char *heuristic; /* its name, with `auto` replaced by what that chose */
    const char *caveat;    /* why its path may not be the shortest, or NULL */
    History *history;
} Lane;

typedef struct {
    Lane lanes[LANE_MAX];
    int lane_count; /* 0 when nothing is loaded */
    bool measured;  /* every lane has been run once unseen, so `total` is known */
    bool settled;   /* every lane has caught up with `step` */
    uint64_t step, total;
    bool paused, backwards;
    bool stepped;  /* the player has moved it by hand since last pausing or resuming it */
    int64_t speed; /* as in Settings, or 0 to suit the search's length */
    double owed;   /* how far the clock has got towards the next step, from 0 to 1 */
    int trace_ms;  /* how long the path has been tracing back from the goal */
} Playback;

/* Replaces the searches, and rewinds. The speed and the pause stay as they were. */
bool playback_load(Playback *playback, const Level *level, const Settings *settings, Error *error);
void playback_unload(Playback *playback);

void playback_work(Playback *playback, uint64_t budget);
void playback_tick(Playback *playback, int ms);

/* Handles pausing, stepping, scrubbing, seeking and reversing. Returns false for other actions. */
bool playback_act(Playback *playback, Action action);

void playback_seek(Playback *playback, uint64_t step);
void playback_finish(Playback *playback); /* with the path already traced */
void playback_change_speed(Playback *playback, bool faster);
double playback_rate(const Playback *playback); /* expansions a second; infinite at `max` */
bool playback_is_moving(const Playback *playback);

/* How the lane's search ends, once the step on show has reached that; otherwise NULL. */
const Outcome *playback_result(const Playback *playback, int lane);

/* How many expansions the lane has made by the step on show. Only once it has been measured. */
static inline uint64_t playback_expanded(const Playback *playback, int lane)
{
    return MIN(playback->step, history_outcome(playback->lanes[lane].history)->steps);
}

/* The lane that the commentary follows: the first, unless only the second is still running. */
static inline int playback_lead(const Playback *playback)
{
    return playback->lane_count > 1 && playback_result(playback, 0) &&
           !playback_result(playback, 1);
}

/* Whether steps come slowly enough to be followed one by one. */
static inline bool playback_is_legible(const Playback *playback)
{
    return playback->paused || playback_rate(playback) <= LEGIBLE_RATE;
}

static inline bool playback_is_busy(const Playback *playback)
{
    return playback->lane_count > 0 && !playback->settled;
}

static inline bool playback_is_finished(const Playback *playback)
{
    return playback->settled && playback->step == playback->total;
}

#endif
