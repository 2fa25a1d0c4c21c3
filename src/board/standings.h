/* What a day's runs come to when they are replayed. No cost is stored, so none can be made up. */
#ifndef KARST_BOARD_STANDINGS_H
#define KARST_BOARD_STANDINGS_H

#include "board/run.h"

typedef struct {
    char name[RUN_NAME_MAX + 1];
    Cost cost;
    int place;          /* from 1; equal costs share one */
    const RaceRun *run; /* NULL for an entrant who is not on the board */
} Entrant;

/* A zeroed Standings is empty. */
typedef struct {
    RaceRuns runs;              /* all that started */
    ARRAY_OF(Entrant) entrants; /* those that arrived: the cheapest first, then the earliest */
    size_t arrived;             /* how many of the runs did */
    uint16_t *wear;             /* for each cell, how many runs set foot on it */
} Standings;

/* Takes over the runs. False without memory; free the standings either way. */
bool standings_init(Standings *standings, RaceRuns runs, const Level *level);
void standings_free(Standings *standings);

/* Ranks someone who is not on the board, after any with the same cost. False without memory. */
bool standings_add(Standings *standings, const char *name, Cost cost);

const Entrant *standings_find(const Standings *standings, const char *name); /* or NULL */

#endif
