/* A plain maze or matrix as rows of glyphs, before anyone has decided what the glyphs mean. */
#ifndef KARST_FORMATS_MAZE_DRAWING_H
#define KARST_FORMATS_MAZE_DRAWING_H

#include "formats/maze/glyph.h"
#include "formats/maze/outline.h"

enum { SYMBOL_COUNT = 256, SYMBOL_SPACE = ' ' };

typedef enum { ROLE_UNKNOWN, ROLE_WALL, ROLE_FLOOR, ROLE_START, ROLE_GOAL, ROLE_COUNT } GlyphRole;

/* One of the glyphs that a drawing uses, and what is known about it. */
typedef struct {
    uint32_t code;
    size_t count;        /* of cells */
    const char *seen[2]; /* its first two places in the source */
    GlyphRole role;
} Symbol;

typedef struct {
    size_t first; /* the index of its first cell */
    int length;
    const char *end; /* in the source */
} DrawingRow;

typedef struct {
    const Source *source;
    ARRAY_OF(uint8_t) cells; /* each is an index into `symbols` */
    ARRAY_OF(DrawingRow) rows;
    int width;             /* of the longest row */
    int unfinished_cells;  /* in the row that is being added */
    int non_ascii_symbols; /* how many symbols beyond ASCII are in use */
    bool has_long_numbers;
    Symbol symbols[SYMBOL_COUNT]; /* an ASCII glyph's is at its own code, as in symbols['#'] */
} MazeDrawing;

/* Cells are added from left to right. `at` is the place in the source that an error names. */
bool drawing_add(MazeDrawing *drawing, uint32_t code, const char *at);
bool drawing_end_row(MazeDrawing *drawing, const char *at);

/* Adds a cell for each column that the characters of the text fill. */
bool drawing_add_text(MazeDrawing *drawing, Substring text);

/* Adds the outline's rows with a character to a cell. Any row numbers become blanks. */
bool drawing_add_rows(MazeDrawing *drawing, const MazeOutline *outline);

/*
 * Takes off the indentation, and narrows cells that are spaced out or drawn wide to one column.
 * Returns how many columns a cell had.
 */
int drawing_narrow_cells(MazeDrawing *drawing, Spacing spacing);

/* The spacing of the columns that hold one of `glyphs`, or anything but a space if it is NULL. */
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

/* Refuses this row for not being as long as the first. Returns false. */
bool drawing_fail_row(const MazeDrawing *drawing, const DrawingRow *row);

/* Refuses the drawing unless all its rows are equally long. */
bool drawing_check_rectangle(const MazeDrawing *drawing);

void drawing_free(MazeDrawing *drawing);

static inline int drawing_height(const MazeDrawing *drawing)
{
    return (int)drawing->rows.count;
}

/* The index of a cell's symbol. Past the end of a row it is a space, since editors trim those. */
static inline uint8_t drawing_at(const MazeDrawing *drawing, int x, int y)
{
    const DrawingRow *row = &drawing->rows.items[y];

    return x < row->length ? drawing->cells.items[row->first + (size_t)x] : SYMBOL_SPACE;
}

static inline bool drawing_has(const MazeDrawing *drawing, char glyph)
{
    return drawing->symbols[(uint8_t)glyph].count > 0;
}

static inline const Symbol *drawing_symbol(const MazeDrawing *drawing, int x, int y)
{
    return &drawing->symbols[drawing_at(drawing, x, y)];
}

#endif
