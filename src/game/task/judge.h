/* Judges a level's task by running the real search on the level as the player has changed it. */
#ifndef KARST_GAME_TASK_JUDGE_H
#define KARST_GAME_TASK_JUDGE_H

#include "world/level.h"

/* The weights that the player can choose among, in WEIGHT_UNITs. */
enum { TASK_WEIGHT_STEP = WEIGHT_UNIT / 10, TASK_WEIGHT_MAX = 10 * WEIGHT_UNIT };

/* How one condition stands. */
typedef struct {
    bool holds;
    double value, wanted; /* of the figure compared, or counts of cells, or costs for a weight */
} ConditionState;

typedef struct {
    bool found; /* without a path, only `no path` can hold */
    ConditionState conditions[TASK_MOST_CONDITIONS];
    bool solved;
} Judgement;

/* Fails if a search cannot be run, as when it refuses the level. Nothing holds then. */
bool judge_task(const Level *level, const Settings *settings, Judgement *judgement, Error *error);

#endif
