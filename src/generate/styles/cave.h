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

/* Whether the cave is neither cramped nor bare, and has a long walk with a detour in it. */
bool cave_accept(const Draft *draft);

#endif
