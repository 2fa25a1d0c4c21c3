/* The outer wall of a maze: its gaps are the ways in and out, and no path may go round it. */
#ifndef KARST_FORMATS_BORDER_H
#define KARST_FORMATS_BORDER_H

#include "formats/format.h"

/* If the wall has as many unmarked gaps as ends are missing, puts the ends there. False if not. */
bool border_find_ends(Level *level);

/*
 * If the only marks are two goals in the wall, they are its two doors, and one becomes the start.
 * They stay goals if a start is given elsewhere.
 */
bool border_take_doors(Level *level, const ReadOptions *options);

/*
 * If only one end is given, and it is at the gap where the other end would be, that other end takes
 * the place which the given one had in the file.
 */
void border_part_ends(Level *level, const ReadOptions *options);

/*
 * Turns all that is outside the wall to rock, except the way in from an end out there. If such an
 * end faces no gap, the walls are an obstacle in an open field, and nothing changes.
 */
void border_fill_outside(Level *level, const ReadOptions *options);

#endif
