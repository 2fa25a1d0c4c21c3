/* A depth-first walk that backs out of dead ends, which makes long, winding corridors. */
#ifndef KARST_GENERATE_STYLES_BACKTRACKER_H
#define KARST_GENERATE_STYLES_BACKTRACKER_H

#include "generate/styles/rooms.h"

/* One dead end in `loop_odds` is knocked through, or none if that is 0. */
bool backtracker_walk(Draft *draft, uint32_t loop_odds);

#endif
