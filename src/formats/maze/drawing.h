/* A plain maze or matrix as rows of glyphs, before anyone has decided what the glyphs mean. */
#ifndef KARST_FORMATS_MAZE_DRAWING_H
#define KARST_FORMATS_MAZE_DRAWING_H

#include "formats/maze/glyph.h"
#include "formats/maze/outline.h"

enum { SYMBOL_COUNT = 256, SYMBOL_SPACE = ' ' };

typedef enum { ROLE_UNKNOWN, ROLE_WALL, ROLE_FLOOR, ROLE_START, ROLE_GOAL, ROLE_COUNT } GlyphRole;

/* One of the glyphs that a drawing uses. An ASCII glyph's symbol has the glyph's own number. */
typedef struct {
    uint32_t code;
    size_t count;
    const char *seen[2]; /* its first two places in the source */
    GlyphRole role;
} Symbol;

typedef struct {
    size_t first; /* in `cells` */
    int length;
    const char *end; /* in the source */
} DrawingRow;

typedef struct {
    const Source *source;
    ARRAY_OF(uint8_t) cells; /* symbols */
    ARRAY_OF(DrawingRow) rows;
    int width;        /* of the longest row */
    int open_row;     /* how many cells the unfinished row has */
    int wide_symbols; /* how many symbols beyond ASCII are in use */
    bool has_long_numbers;
    Symbol symbols[SYMBOL_COUNT];
} MazeDrawing;

/* A drawing is drawn from left to right. `at` is the place in the source to blame. */
bool drawing_add(MazeDrawing *drawing, uint32_t code, const char *at);
bool drawing_end_row(MazeDrawing *drawing, const char *at);

/* Adds a cell for each column that the characters from `text` up to `end` fill. */
bool drawing_add_text(MazeDrawing *drawing, const char *text, const char *end);

/* Adds a row for each of the outline's, without its label. */
bool drawing_add_rows(MazeDrawing *drawing, const MazeOutline *outline);

/*
 * Takes off the indentation, and narrows cells that are spaced out or drawn wide to one column.
 * Returns how many columns a cell had.
 */
int drawing_tighten(MazeDrawing *drawing, Spacing spacing);

/* The greatest common divisor of the columns that hold one of `glyphs`, or any if it is NULL. */
int drawing_stride(const MazeDrawing *drawing, const char *glyphs);

/* The next symbol in use after `symbol`, or the first after NULL. */
Symbol *drawing_next_symbol(MazeDrawing *drawing, Symbol *symbol);

size_t drawing_count_on_border(const MazeDrawing *drawing, const Symbol *symbol);

/* Whether the symbol makes up at least three quarters of the border. */
bool drawing_is_enclosed_by(const MazeDrawing *drawing, const Symbol *symbol);

/* Whether it could describe a graph: square, symmetric, no loops and no node without an edge. */
bool drawing_is_adjacency_matrix(const MazeDrawing *drawing);

/* Names a symbol for an error. Returns `out`. */
char *drawing_quote(const Symbol *symbol, char out[QUOTED_SIZE]);

/* Refuse a row whose length is not that of the first: this one, or any. */
bool drawing_fail_row(const MazeDrawing *drawing, const DrawingRow *row);
bool drawing_check_rectangle(const MazeDrawing *drawing);

void drawing_free(MazeDrawing *drawing);

static inline int drawing_height(const MazeDrawing *drawing)
{
    return (int)drawing->rows.count;
}

/* Past the end of its row is a space, since editors trim them. */
static inline uint8_t drawing_at(const MazeDrawing *drawing, int x, int y)
{
    const DrawingRow *row = &drawing->rows.items[y];

    return x < row->length ? drawing->cells.items[row->first + (size_t)x] : SYMBOL_SPACE;
}

static inline const Symbol *drawing_symbol(const MazeDrawing *drawing, int x, int y)
{
    return &drawing->symbols[drawing_at(drawing, x, y)];
}

#endif
