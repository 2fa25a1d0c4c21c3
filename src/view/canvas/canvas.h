/* The picture that views draw into: characters and their colours, with no terminal behind it. */
#ifndef KARST_VIEW_CANVAS_CANVAS_H
#define KARST_VIEW_CANVAS_CANVAS_H

#include "base/geometry.h"
#include "view/canvas/colour.h"

enum { ATTR_BOLD = 1, ATTR_REVERSE = 2, ATTR_UNDERLINE = 4 };

typedef struct {
    Colour fg, bg;
    uint8_t attributes;
} Ink;

/* On a slow link, characters of higher priority are sent first. */
typedef enum { PRIORITY_SCENERY, PRIORITY_TEXT, PRIORITY_VITAL } Priority;

enum { UPPER_HALF = 0x2580, LOWER_HALF = 0x2584, FULL_BLOCK = 0x2588 };

typedef struct {
    uint32_t glyph; /* 0 in the right half of a wide character */
    Colour fg, bg;
    uint8_t attributes, priority;
} Cell;

/* A zeroed Canvas is empty. Drawing outside it does nothing. */
typedef struct {
    int width, height;
    Cell *cells;
    bool ascii;        /* other glyphs are replaced by an ASCII one as they are drawn */
    Priority priority; /* given to what is drawn from now on */
    Point cursor; /* where to leave the terminal's, which is hidden but leads a screen reader */
} Canvas;

bool canvas_resize(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);

/*
 * Returns the columns taken, as canvas_glyph_width does. No control character gets through, and
 * UPPER_HALF is stored as LOWER_HALF with its colours swapped.
 */
int canvas_put(Canvas *canvas, int x, int y, uint32_t glyph, Ink ink);
int canvas_glyph_width(const Canvas *canvas, uint32_t glyph);
void canvas_fill(Canvas *canvas, Rect area, uint32_t glyph, Ink ink);
void canvas_copy(Canvas *to, const Canvas *from, Rect area); /* the canvases are of one size */

/* Fills a character's two halves, which are square. COLOUR_DEFAULT is the terminal's background. */
void canvas_put_halves(Canvas *canvas, int x, int y, Colour upper, Colour lower);

/* The colour that fills one half of a character, behind any letter. */
Colour cell_half(const Cell *cell, bool lower);

static inline Cell *canvas_cell(const Canvas *canvas, int x, int y)
{
    return &canvas->cells[y * canvas->width + x];
}

#endif
