/* One racer's walk through the cave of a day, in the form that a board stores it. */
#ifndef KARST_BOARD_RUN_H
#define KARST_BOARD_RUN_H

#include "world/level.h"

enum { RUN_NAME_MAX = 12, RUN_MAX_STEPS = 2000, RUN_MAX_BYTES = RUN_MAX_STEPS / 2 };

typedef struct {
    char name[RUN_NAME_MAX + 1];
    /*
     * Two steps a byte, the first in the high half. A step is one more than its index in
     * grid_directions, and 0 ends the route.
     */
    uint8_t *route;
    size_t route_size;
    bool paired; /* two straight steps may count as a diagonal; not so in runs from karst 1.1 */
} RaceRun;

typedef ARRAY_OF(RaceRun) RaceRuns;

bool run_name_allows(int character);
bool run_check_name(const char *name, Error *error);

/* Packs the first RUN_MAX_STEPS steps of a walk between neighbouring cells. Returns the size. */
size_t run_pack(const Grid *grid, const Path *walk, uint8_t route[RUN_MAX_BYTES]);

/*
 * Walks the route from the level's start, as far as the goal or the first step that the rules
 * forbid. Replaces `walk` with the cells passed, start included. False without memory.
 */
bool run_replay(const RaceRun *run, const Level *level, Path *walk, Cost *cost);

void runs_free(RaceRuns *runs);

#endif
