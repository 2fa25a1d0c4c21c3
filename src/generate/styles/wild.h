/* The cave of the same seed, with terrain from three more noises: wetness, heat and lava flows. */
#ifndef KARST_GENERATE_STYLES_WILD_H
#define KARST_GENERATE_STYLES_WILD_H

#include "generate/styles/cave.h"

typedef struct {
    uint8_t (*terrain_for)(int wet, int heat, int channel); /* from a cell's three noises */
    bool ledges; /* lava beside rock becomes rubble, which leaves a way to walk round it */
} Climate;

/* Covers floor with terrain, except around the start and the goal. */
bool wild_pour(Draft *draft, Climate climate);
bool wild_add_terrain(Draft *draft);

#define WILD_STAGES \
    CAVE_STAGES, [STAGE_TERRAIN] = {wild_add_terrain, "More noise pours in water, swamp and lava"}

#endif
