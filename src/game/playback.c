#include "game/playback.h"

#include <math.h>

#include "search/method.h"

static const double default_seconds = 6;
static const double slowest_default = 1.5; /* expansions a second */
static const double slowest = 0.25;
static const double shortest_seconds = 0.1; /* a search that would take less runs at `max` */

bool playback_load(Playback *playback, const Level *level, const Settings *settings, Error *error)
{
    const Method methods[LANE_MAX] = {settings->method, settings->versus};

    playback_unload(playback);
    for (int i = 0; i < 1 + settings_has(settings, SETTING_VERSUS); i++) {
        History *history =
            history_start(&level->world, methods[i], level->start, level_goals(level), error);

        if (!history) {
            playback_unload(playback);
            return false;
        }
        const char *heuristic = method_heuristic_name(&level->world, methods[i]);
        playback->lanes[playback->lane_count++] =
            (Lane){methods[i], heuristic,
                   method_caveat(&level->world, methods[i], level_goals(level)), history};
    }
    return true;
}

void playback_unload(Playback *playback)
{
    for (int i = 0; i < playback->lane_count; i++)
        history_free(playback->lanes[i].history);
    *playback = (Playback){.paused = playback->paused, .speed = playback->speed};
}

void playback_work(Playback *playback, uint64_t budget)
{
    if (!playback_is_busy(playback))
        return;

    uint64_t total = 0;
    playback->settled = playback->measured = true;
    for (int i = 0; i < playback->lane_count; i++) {
        playback->settled &= history_work(playback->lanes[i].history, budget);

        const Outcome *outcome = history_outcome(playback->lanes[i].history);
        if (outcome)
            total = MAX(total, outcome->steps);
        else
            playback->settled = playback->measured = false;
    }
    if (playback->measured) {
        playback->total = total;
        playback->step = MIN(playback->step, total);
    }
}

void playback_seek(Playback *playback, uint64_t step)
{
    if (playback->measured)
        step = MIN(step, playback->total);
    if (step == playback->step)
        return;
    playback->step = step;
    playback->settled = false;
    playback->trace_ms = 0;
    for (int i = 0; i < playback->lane_count; i++)
        history_seek(playback->lanes[i].history, step);
}

static void seek_by(Playback *playback, int64_t steps)
{
    if (playback->measured)
        playback_seek(playback, (uint64_t)MAX((int64_t)playback->step + steps, 0));
}

/* Moves by hand, which also pauses the search unless it has reached its end. */
static void nudge(Playback *playback, int64_t steps)
{
    playback->backwards = false;
    playback->stepped = true;
    seek_by(playback, steps);
    playback->paused = !playback->measured || playback->step < playback->total;
}

void playback_finish(Playback *playback)
{
    playback->paused = playback->backwards = false;
    playback_seek(playback, UINT64_MAX);
    playback->trace_ms = TRACE_MS;
}

bool playback_act(Playback *playback, Action action)
{
    int64_t share = (int64_t)playback->total * action.value / 1000;

    if (action.kind == ACT_PAUSE) {
        playback->paused = !playback->paused;
        playback->stepped = false;
    } else if (action.kind == ACT_STEP) {
        nudge(playback, action.value);
    } else if (action.kind == ACT_SCRUB) {
        nudge(playback, share ? share : action.value > 0 ? 1 : -1);
    } else if (action.kind == ACT_SEEK && action.value >= 1000) {
        playback_finish(playback);
    } else if (action.kind == ACT_SEEK) {
        nudge(playback, share - (int64_t)playback->step);
    } else if (action.kind == ACT_REVERSE) {
        playback->backwards = !playback->backwards;
        playback->paused = false;
    } else {
        return false;
    }
    return true;
}

double playback_rate(const Playback *playback)
{
    if (playback->speed == SPEED_MAX)
        return HUGE_VAL;
    if (playback->speed)
        return (double)playback->speed / SPEED_UNIT;
    return fmax((double)playback->total / default_seconds, slowest_default);
}

void playback_change_speed(Playback *playback, bool faster)
{
    double fastest = fmax((double)playback->total / shortest_seconds, 60);
    double rate = playback_rate(playback) * (faster ? 2 : 0.5);

    if (faster && rate > fastest)
        playback->speed = SPEED_MAX;
    else
        playback->speed = llround(CLAMP(rate, slowest, fastest) * SPEED_UNIT);
}

bool playback_is_moving(const Playback *playback)
{
    if (!playback->measured)
        return false;
    if (playback->step == playback->total && !playback->backwards)
        return playback->trace_ms < TRACE_MS;
    return !playback->paused;
}

void playback_tick(Playback *playback, int ms)
{
    if (!playback->settled || !playback_is_moving(playback) || ms == 0)
        return;
    if (playback_is_finished(playback) && !playback->backwards) {
        playback->trace_ms = MIN(playback->trace_ms + ms, TRACE_MS);
        return;
    }

    playback->owed =
        fmin(playback->owed + playback_rate(playback) * ms / 1000, (double)playback->total);
    int64_t steps = (int64_t)playback->owed;
    playback->owed -= (double)steps;
    seek_by(playback, playback->backwards ? -steps : steps);
    if (playback->backwards && playback->step == 0)
        nudge(playback, 0);
}

const Outcome *playback_result(const Playback *playback, int lane)
{
    if (!playback->settled)
        return NULL;

    const Outcome *outcome = history_outcome(playback->lanes[lane].history);
    return playback->step >= outcome->steps ? outcome : NULL;
}
