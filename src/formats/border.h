/* The outer wall of a maze: its gaps are the ways in and out, and beyond it is no short cut. */
#ifndef KARST_FORMATS_BORDER_H
#define KARST_FORMATS_BORDER_H

#include "world/level.h"

/* Sets the missing ends if the wall has just that many gaps to spare, and says whether it did. */
bool border_find_ends(Level *level);

/* Turns the page around the wall to rock, but for the way from an end that is marked there. */
void border_fill_outside(Level *level);

#endif
