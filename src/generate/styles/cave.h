/* Round chambers, cut from noise and joined by winding passages. Other styles build on it. */
#ifndef KARST_GENERATE_STYLES_CAVE_H
#define KARST_GENERATE_STYLES_CAVE_H

#include "generate/chambers.h"
#include "generate/finish.h"
#include "generate/passages.h"

#define CAVE_STAGES                                                                             \
    [STAGE_NOISE] = {chambers_choose_noise, "Perlin noise gives every cell a height"},          \
    [STAGE_THRESHOLD] = {chambers_cut, "Whatever stands above the threshold becomes floor"},    \
    [STAGE_CHAMBERS] = {chambers_add_domes, "A round chamber opens on each summit"},            \
    [STAGE_PASSAGES] = {passages_dig, "Water seeps between the chambers and cuts passages"},    \
    [STAGE_DETAIL] = {chambers_smooth, "Grottoes and pillars are added, and spikes worn away"}, \
    FINISH_STAGES

/* What a level must be like, besides having a long walk from its start to its goal. */
typedef struct {
    int least_floor, most_floor; /* percent */
    bool detour;                 /* the walk must be longer than it looks */
    bool finer_too;              /* it holds for any scale above the default as well */
    bool lenient;                /* each failure lowers its minimums, even on an ample map */
} CaveStandard;

/* Whether a map is large and square enough to be held to a standard in full. */
bool cave_is_ample(const Grid *grid);

bool cave_passes(const Draft *draft, CaveStandard standard);

/* Whether the cave is neither cramped nor bare, and has a long walk with a detour in it. */
bool cave_accept(const Draft *draft);

#endif
