/*
 * What each depth of the descent has: its kind of cave, its pearls and its hunters. A seed's
 * descent must be the same in every release, so only the wording here may change.
 */
#ifndef KARST_GAME_DESCEND_PLAN_H
#define KARST_GAME_DESCEND_PLAN_H

#include "generate/style.h"
#include "world/settings.h"

enum { DEPTH_COUNT = 12, MOST_PEARLS = 6, MOST_SPRINGS = 2 };

/* At two columns to a cell, this leaves five rows of an 80x24 window for text. */
enum { CAVE_WIDTH = 40, CAVE_HEIGHT = 19, CAVE_CELLS = CAVE_WIDTH * CAVE_HEIGHT };

/* A pace of PACE_UNIT is one expansion for each unit of cost that the player spends. */
enum { PACE_UNIT = 100 };

typedef struct {
    const char *name;
    Method method;
} Hunter;

typedef enum { GROUND_PLAIN, GROUND_SWAMP, GROUND_LAVA } GroundKind;

typedef struct {
    Style style;
    GroundKind ground;
    bool has_portals;
    bool guarded; /* running straight for the way down should not be safe */

    int pearls;
    int safe_pearls; /* how many of them a bot should be able to take without being found */
    int spare_turns; /* how long it must be able to wait first, which leaves a person room to slip
                      */

    struct {
        const Hunter *hunter; /* NULL if there is no such spring */
        int pace;
    } springs[MOST_SPRINGS];

    const char *advice; /* names the hunter, and says how to beat it */
} DepthPlan;

/* Depths count from 1. */
const DepthPlan *depth_plan(int depth);

static inline int plan_spring_count(const DepthPlan *plan)
{
    return plan->springs[1].hunter ? 2 : 1;
}

#endif
