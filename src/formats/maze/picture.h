/* A plain maze or matrix as rows of glyphs, before anyone has decided what the glyphs mean. */
#ifndef KARST_FORMATS_MAZE_PICTURE_H
#define KARST_FORMATS_MAZE_PICTURE_H

#include "formats/maze/glyph.h"
#include "formats/maze/outline.h"

enum { INK_COUNT = 256, INK_SPACE = ' ' };

typedef enum { ROLE_UNKNOWN, ROLE_WALL, ROLE_FLOOR, ROLE_START, ROLE_GOAL, ROLE_COUNT } Role;

/* One of the glyphs that a picture uses. An ASCII glyph's ink has the glyph's own number. */
typedef struct {
    uint32_t code;
    size_t count;
    const char *seen[2]; /* its first two places in the source */
    Role role;
} Ink;

typedef struct {
    size_t first; /* in `cells` */
    int length;
    const char *end; /* in the source */
} Row;

typedef struct {
    const Source *source;
    ARRAY_OF(uint8_t) cells; /* inks */
    ARRAY_OF(Row) rows;
    int width;     /* of the longest row */
    int open_row;  /* how many cells the unfinished row has */
    int wide_inks; /* how many inks beyond ASCII are in use */
    Ink inks[INK_COUNT];
} Picture;

/* A picture is drawn from left to right. `at` is the place in the source to blame. */
bool picture_add(Picture *picture, uint32_t code, const char *at);
bool picture_end_row(Picture *picture, const char *at);

/* Adds a cell for each column that the characters from `text` up to `end` fill. */
bool picture_add_text(Picture *picture, const char *text, const char *end);

/* Adds a row for each of the outline's, without its label. */
bool picture_add_rows(Picture *picture, const Outline *outline);

/*
 * Takes off the indentation, and narrows cells that are spaced out or drawn wide to one column.
 * Returns how many columns a cell had.
 */
int picture_tighten(Picture *picture, Spacing spacing);

/* The greatest common divisor of the columns that hold one of `glyphs`, or any if it is NULL. */
int picture_stride(const Picture *picture, const char *glyphs);

void picture_free(Picture *picture);

static inline int picture_height(const Picture *picture)
{
    return (int)picture->rows.count;
}

/* Past the end of its row is a space, since editors trim them. */
static inline uint8_t picture_at(const Picture *picture, int x, int y)
{
    const Row *row = &picture->rows.items[y];

    return x < row->length ? picture->cells.items[row->first + (size_t)x] : INK_SPACE;
}

static inline const Ink *picture_ink(const Picture *picture, int x, int y)
{
    return &picture->inks[picture_at(picture, x, y)];
}

#endif
