/* The outer wall of a maze: its gaps are the ways in and out, and no path may go round it. */
#ifndef KARST_FORMATS_BORDER_H
#define KARST_FORMATS_BORDER_H

#include "world/level.h"

/* If the wall has as many unmarked gaps as ends are missing, puts the ends there. False if not. */
bool border_find_ends(Level *level);

/* Turns all that is outside the wall to rock, except the way in from an end marked out there. */
void border_fill_outside(Level *level);

#endif
