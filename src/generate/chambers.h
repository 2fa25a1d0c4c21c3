/* The stages that make a cave's open spaces, where the noise stands above the threshold. */
#ifndef KARST_GENERATE_CHAMBERS_H
#define KARST_GENERATE_CHAMBERS_H

#include "generate/draft.h"

bool chambers_choose_noise(Draft *draft);
bool chambers_cut(Draft *draft);
bool chambers_add_domes(Draft *draft); /* opens a round chamber on each summit that was cut */
bool chambers_smooth(Draft *draft);    /* removes spikes, and never divides the floor in two */

/* Picks out part of a map. A zeroed CellFilter picks all of it. */
typedef struct {
    bool (*picks)(const void *context, Point cell);
    const void *context;
} CellFilter;

bool chambers_cut_where(Draft *draft, CellFilter filter);
bool chambers_smooth_where(Draft *draft, CellFilter filter);

#endif
