/* The tools that change a level. Each works through the journal. */
#ifndef KARST_GAME_DOCUMENT_PAINT_H
#define KARST_GAME_DOCUMENT_PAINT_H

#include "game/document/journal.h"

/* A brush is a glyph. This one stands for whichever portal digit is wanted next. */
enum { BRUSH_PORTAL = '1' };

/* The brushes in order: wall, floor, the terrain kinds, portal. Returns how many. */
int paint_brushes(const Grid *grid, uint8_t brushes[GLYPH_COUNT]);

/* The brush after (1) or before (-1) this one, going round. */
uint8_t paint_next_brush(const Grid *grid, uint8_t brush, int direction);

/* Start and goals are never painted over. A portal goes only at `to`. */
void paint_line(Journal *journal, Level *level, Node from, Node to, uint8_t brush);

/* Turns a cell into the next of: floor, each kind of terrain, wall, and round again. */
void paint_next_terrain(Journal *journal, Level *level, Node cell);

/* Moves the start or the first goal, and makes the cell floor, as the level format has it. */
void paint_end(Journal *journal, Level *level, ChangeKind which, Node to);

/* The start or the goal, while the mouse button holds it. A zeroed Grip holds nothing. */
typedef struct {
    bool holding;
    bool dragged;
    ChangeKind which;
} Grip;

Grip paint_grip(const Level *level, Node at);
void paint_drag(Journal *journal, Level *level, Grip *grip, Node to);

/*
 * A flood fill. It goes by runs of cells, which keeps its time and its undo small, and in slices,
 * so that a huge map never holds up a key. A zeroed Fill is not running.
 */
typedef struct {
    bool running;
    uint8_t old, brush; /* the glyph that it replaces, and the one that it paints */
    size_t next;        /* the runs in the journal from here on have yet to spread */
    Path ends; /* the start and goals: it flows through them, and then restores their ground */
} Fill;

void fill_start(Fill *fill, Journal *journal, Level *level, Node from, uint8_t brush);

/* Spreads from at most `budget` runs. Nothing else may use the journal until it has ended. */
void fill_work(Fill *fill, Journal *journal, Level *level, size_t budget);

#endif
