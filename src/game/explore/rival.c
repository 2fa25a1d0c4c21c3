#include "game/explore/rival.h"

#include <math.h>

#include "game/mode.h"

enum { STEPS_A_SLICE = 16 };

/* A replay goes at this many steps a second, or faster if it would otherwise last too long. */
enum { REPLAY_PACE = 15, REPLAY_SECONDS = 6 };

bool rival_start(Walker *rival, const Level *level)
{
    if (rival->world)
        return true;
    if (!walker_init(rival, level, true))
        return false;
    walker_guide(rival, NULL, 0);
    return true;
}

static bool can_afford_step(const Walker *rival, Cost limit)
{
    Node next = walker_next(rival);
    Pairing pairing = rival->pairing;
    Cost added;

    return next != NO_NODE && pairing_step(&pairing, rival->world, rival->at, next, &added) &&
           rival->cost + added <= limit;
}

bool rival_work(Walker *rival, Cost limit)
{
    walker_work(rival, WORK_SLICE);
    for (int i = 0; i < STEPS_A_SLICE && can_afford_step(rival, limit); i++) {
        if (!walker_step(rival, walker_next(rival)))
            rival->route.path.count = 0; /* out of memory */
    }
    return walker_is_planning(rival) || can_afford_step(rival, limit);
}

static double replay_pace(const Walker *rival)
{
    return fmax(REPLAY_PACE, (double)rival->trail.count / REPLAY_SECONDS);
}

int rival_replay_next_tick(const RivalReplay *replay, const Walker *rival)
{
    if (rival_is_walking(rival) || replay->steps >= (double)rival->trail.count)
        return -1;
    return (int)ceil(1000 / replay_pace(rival));
}

void rival_replay_tick(RivalReplay *replay, const Walker *rival, int ms)
{
    if (!rival_is_walking(rival))
        replay->steps =
            fmin(replay->steps + replay_pace(rival) * ms / 1000, (double)rival->trail.count);
}
