/* The stages that make a cave's open spaces, where the noise stands above the threshold. */
#ifndef KARST_GENERATE_CHAMBERS_H
#define KARST_GENERATE_CHAMBERS_H

#include "generate/draft.h"

bool chambers_choose_noise(Draft *draft);
bool chambers_cut(Draft *draft);
bool chambers_add_domes(Draft *draft); /* opens a round chamber on each summit that was cut */
bool chambers_smooth(Draft *draft);    /* removes spikes, and never divides the floor in two */

#endif
