/* Reads cells that are set apart by commas, tabs, quotes or brackets, as programs print them. */
#ifndef KARST_FORMATS_MAZE_TABLE_H
#define KARST_FORMATS_MAZE_TABLE_H

#include "formats/maze/drawing.h"

#define DELIMITERS ",;\t"
#define OPENERS "[{("
#define CLOSERS "]})"
#define PUNCTUATION " " DELIMITERS OPENERS CLOSERS
#define QUOTES "\"'"

/* The text of one cell, or of a whole row in quotes. */
typedef struct {
    const char *text, *end;
    bool quoted;
} TableField;

/* A row to a line, as in CSV. Spaces alone part `costs`, and any other numbers that include a 0. */
bool table_detect(const Source *source, LineRange rows, bool costs);
bool table_read(MazeDrawing *drawing, const MazeOutline *outline);

/* Reads the field at *cursor, which is no blank, delimiter or bracket, and moves past it. */
TableField table_take_field(const char **cursor);

/* The one character that a field stands for, or 0. */
uint32_t table_glyph_of(TableField field);

/* A field that is `alone` in its row may be the whole row, as in "#S.G#" or [0110]. */
bool table_add_field(MazeDrawing *drawing, TableField field, bool alone);

static inline bool is_one_of(char c, const char *list)
{
    return c && strchr(list, c);
}

#endif
