/* The cave of the same seed, with terrain from three more noises: wetness, heat and lava flows. */
#ifndef KARST_GENERATE_STYLES_WILD_H
#define KARST_GENERATE_STYLES_WILD_H

#include "generate/styles/cave.h"

bool wild_add_terrain(Draft *draft);

#define WILD_STAGES \
    CAVE_STAGES, [STAGE_TERRAIN] = {wild_add_terrain, "More noise pours in water, swamp and lava"}

#endif
