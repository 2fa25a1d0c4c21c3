/* The two stages that every style has. */
#ifndef KARST_GENERATE_FINISH_H
#define KARST_GENERATE_FINISH_H

#include "generate/draft.h"

bool finish_choose_ends(Draft *draft);

/* The same, but distance counts for more than room. It is for a cave with few roomy places. */
bool finish_choose_far_ends(Draft *draft);

/* Fills in any floor that the start cannot reach, and counts the grid's glyphs for its census. */
bool finish_fill_pockets(Draft *draft);

#define FINISH_STAGES_WITH(choose_ends)                                       \
    [STAGE_ENDS] = {choose_ends, "The goal goes a long walk from the start"}, \
    [STAGE_POCKETS] = {finish_fill_pockets, "Floor that cannot be reached is filled in"}
#define FINISH_STAGES FINISH_STAGES_WITH(finish_choose_ends)

#endif
