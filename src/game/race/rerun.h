/*
 * Several walks of one cave played back together. All spend cost at the same rate, so the cheapest
 * arrives first.
 */
#ifndef KARST_GAME_RACE_RERUN_H
#define KARST_GAME_RACE_RERUN_H

#include "world/pairing.h"

enum { RERUN_TRACKS = 5 };

typedef struct {
    Path walk;
    size_t along;
    Cost spent;    /* in getting that far */
    bool unpaired; /* it is a run from before straight steps were paired */
    Pairing pairing;
} RerunTrack;

/* A zeroed Rerun is empty. */
typedef struct {
    RerunTrack tracks[RERUN_TRACKS];
    int count;
    Cost budget; /* what each walker may have spent by now */
} Rerun;

/* Returns the empty walk of a new track, for the caller to fill. There must be room. */
Path *rerun_add(Rerun *rerun);
void rerun_free(Rerun *rerun);

/* Milliseconds until a step may be due, or -1 once all have ended. */
int rerun_next_tick(const Rerun *rerun);
void rerun_tick(Rerun *rerun, const World *world, int ms);

#endif
