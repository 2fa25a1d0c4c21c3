/* Cuts round holes, and passages that turn a trail of cells into a meandering curve. */
#ifndef KARST_GENERATE_DRILL_H
#define KARST_GENERATE_DRILL_H

#include "generate/draft.h"

enum { DRILL_UNIT = 64 }; /* to a cell */

typedef struct {
    int phase, rate; /* in 256ths of a cycle, and 256ths per cell */
} Wave;

/* A copy goes on from the same place, so a passage can be cut both ways from its middle. */
typedef struct {
    Draft *draft;
    Wave sway_x, sway_y, thickness;
    Point at; /* in DRILL_UNITs */
} Drill;

/* Fills a disc about a cell with `glyph`, sparing the border. The radius is in DRILL_UNITs. */
void drill_disc(Draft *draft, Point cell, int radius, uint8_t glyph);

/* A passage begins on one cell, passes near others and ends on the last. */
Drill drill_begin(Draft *draft, Point cell);
void drill_pass(Drill *drill, Point cell);
void drill_end(Drill *drill, Point cell);

#endif
