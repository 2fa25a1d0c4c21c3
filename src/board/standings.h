/* The ranking of a day's runs. Each cost is found by replaying the route, so none can be forged. */
#ifndef KARST_BOARD_STANDINGS_H
#define KARST_BOARD_STANDINGS_H

#include "board/run.h"

typedef struct {
    char name[RUN_NAME_MAX + 1];
    Cost cost;
    int place;          /* from 1; equal costs share a place */
    const RaceRun *run; /* NULL for an entrant who is not on the board */
} Entrant;

/* A zeroed Standings is empty. */
typedef struct {
    RaceRuns runs;              /* every run that was started */
    ARRAY_OF(Entrant) entrants; /* those who reached the goal: cheapest first, then earliest */
    size_t arrived;             /* how many of `runs` reached the goal */
    uint16_t *wear;             /* for each cell, how many runs set foot on it */
} Standings;

/*
 * Ranks the runs, and takes ownership of them. False without memory; free the standings either way.
 */
bool standings_init(Standings *standings, RaceRuns runs, const Level *level);
void standings_free(Standings *standings);

/* Ranks someone who is not on the board, after any with the same cost. False without memory. */
bool standings_add(Standings *standings, const char *name, Cost cost);

/* The entrant with this name, in any letter case, or NULL. */
const Entrant *standings_find(const Standings *standings, const char *name);

#endif
