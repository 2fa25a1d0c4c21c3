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

void rerun_tick(Rerun *rerun, const World *world, int ms)
{
    rerun->budget += world->straight * ms / STEP_MS;
    for (RerunTrack *track = rerun->tracks; track < rerun->tracks + rerun->count; track++) {
        const Node *nodes = track->walk.items;
        Cost step;

        while (has_further_to_go(track) &&
               world_move_cost(world, nodes[track->along], nodes[track->along + 1], &step) &&
               track->spent + step <= rerun->budget) {
            track->spent += step;
            track->along++;
        }
    }
}
