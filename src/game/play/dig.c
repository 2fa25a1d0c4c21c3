#include "game/play/dig.h"

enum { STEP_MS = 20 };

void dig_start(Dig *dig, const Recording *recording, Error *error)
{
    dig_stop(dig);
    dig->running = replay_init(&dig->replay, recording, error);
    if (!dig->running)
        dig_stop(dig);
}

void dig_stop(Dig *dig)
{
    replay_free(&dig->replay);
    *dig = (Dig){0};
}

static void move_by(Dig *dig, int ms)
{
    dig->ms = CLAMP(ms, -dig->ms, DIG_MS) + dig->ms;
    if (dig->ms >= DIG_MS)
        dig_stop(dig);
    else
        replay_seek(&dig->replay, dig->ms * REPLAY_END / DIG_MS);
}

void dig_tick(Dig *dig, int ms)
{
    if (dig->running && !dig->paused)
        move_by(dig, ms);
}

bool dig_act(Dig *dig, Action action)
{
    switch (action.kind) {
    case ACT_PAUSE:
        dig->paused = !dig->paused;
        return true;
    case ACT_STEP:
        dig->paused = true;
        move_by(dig, action.value * STEP_MS);
        return true;
    case ACT_ADVANCE:
    case ACT_CANCEL:
        dig_stop(dig);
        return true;
    case ACT_HOVER:
    case ACT_RELEASE:
        return true;
    case ACT_DIALOG:
    case ACT_SPEED:
        return false;
    default:
        dig_stop(dig);
        return false;
    }
}
