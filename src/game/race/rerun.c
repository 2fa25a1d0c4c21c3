#include "game/race/rerun.h"

#include <stdlib.h>

enum { STEP_MS = 66 }; /* for a straight step on floor */

Path *rerun_add(Rerun *rerun)
{
    return &rerun->tracks[rerun->count++].walk;
}

void rerun_free(Rerun *rerun)
{
    for (int i = 0; i < rerun->count; i++)
        free(rerun->tracks[i].walk.items);
    *rerun = (Rerun){0};
}

static bool has_further_to_go(const RerunTrack *track)
{
    return track->along + 1 < track->walk.count;
}

int rerun_next_tick(const Rerun *rerun)
{
    for (int i = 0; i < rerun->count; i++) {
        if (has_further_to_go(&rerun->tracks[i]))
            return STEP_MS;
    }
    return -1;
}

/* Takes the next step if the budget covers it. */
static bool try_step(RerunTrack *track, const World *world, Cost budget)
{
    const Node *nodes = track->walk.items + track->along;
    Pairing pairing = track->unpaired ? (Pairing){0} : track->pairing;
    Cost step;

    if (!pairing_step(&pairing, world, nodes[0], nodes[1], &step) || track->spent + step > budget)
        return false;
    track->pairing = pairing;
    track->spent += step;
    track->along++;
    return true;
}

void rerun_tick(Rerun *rerun, const World *world, int ms)
{
    rerun->budget += world->straight * ms / STEP_MS;
    for (RerunTrack *track = rerun->tracks; track < rerun->tracks + rerun->count; track++) {
        while (has_further_to_go(track) && try_step(track, world, rerun->budget))
            continue;
    }
}
