/* Cuts round holes, and passages that turn a trail of cells into a meandering curve. */
#ifndef KARST_GENERATE_DRILL_H
#define KARST_GENERATE_DRILL_H

#include "generate/draft.h"

enum { DRILL_UNIT = 64 }; /* the side of a cell, in the drill's finer coordinates */

typedef struct {
    int phase, rate; /* in 256ths of a cycle, and 256ths per cell */
} SineWave;

/* A copy of a Drill carries on from the same place, so a passage can be cut both ways from it. */
typedef struct {
    Draft *draft;
    SineWave sway_x, sway_y, thickness;
    Point at; /* in DRILL_UNITs */
} Drill;

/*
 * Fills a disc with `glyph`, sparing the border, and returns how many cells that changed. The
 * centre and the radius are in DRILL_UNITs.
 */
size_t drill_fill(Draft *draft, Point centre, int radius, uint8_t glyph);
bool drill_finds_only_rock(const Draft *draft, Point centre, int radius);

/* Fills a disc whose centre is somewhere in a cell. The radius is in DRILL_UNITs. */
void drill_disc(Draft *draft, Point cell, int radius, uint8_t glyph);

/*
 * To cut a passage, begin on its first cell, pass each cell of its trail, and end on the last. The
 * passage goes through the first and the last, but only near the others.
 */
Drill drill_begin(Draft *draft, Point cell);
void drill_pass(Drill *drill, Point cell);
void drill_end(Drill *drill, Point cell);

#endif
