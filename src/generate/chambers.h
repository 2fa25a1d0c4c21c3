/* The stages that make a cave's open spaces, where the noise stands above the threshold. */
#ifndef KARST_GENERATE_CHAMBERS_H
#define KARST_GENERATE_CHAMBERS_H

#include "generate/draft.h"

bool chambers_choose_noise(Draft *draft);
bool chambers_cut(Draft *draft);
bool chambers_add_domes(Draft *draft); /* one on each summit that chambers_cut found */
bool chambers_smooth(Draft *draft);    /* never parts floor that was joined */

#endif
