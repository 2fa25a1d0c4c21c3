/* The editor's tools. Each works through the journal, and is false if memory runs out. */
#ifndef KARST_GAME_DOCUMENT_PAINT_H
#define KARST_GAME_DOCUMENT_PAINT_H

#include "game/document/journal.h"

/* A brush is a glyph. This one stands for whichever portal digit is wanted next. */
enum { BRUSH_PORTAL = '1' };

/* The brushes in order: wall, floor, the terrain kinds, portal. Returns how many. */
int paint_brushes(const Grid *grid, uint8_t brushes[GLYPH_COUNT]);
uint8_t paint_next_brush(const Grid *grid, uint8_t brush, int direction);

/* Start and goal are never painted over. A portal goes only at `to`. */
bool paint_line(Journal *journal, Level *level, Node from, Node to, uint8_t brush);
bool paint_fill(Journal *journal, Level *level, Node from, uint8_t brush);

/* Moves the start or the goal, and makes the cell floor, as the level format has it. */
bool paint_end(Journal *journal, Level *level, ChangeKind which, Node to);

#endif
