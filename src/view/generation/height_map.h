/* The look of noise: rock that brightens as it rises, and blue wherever it is cut open. */
#ifndef KARST_VIEW_GENERATION_HEIGHT_MAP_H
#define KARST_VIEW_GENERATION_HEIGHT_MAP_H

#include "view/generation/shading.h"

Shading height_map_shade(const Theme *theme, int height, int cut);

#endif
