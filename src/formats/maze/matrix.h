/*
 * Reads cells that are set apart by punctuation, as spreadsheets and programs print them. They come
 * either as a table with a row to a line, such as CSV, or as a list of rows in the brackets of
 * JSON, Python, C or MATLAB, which may be laid out in any way.
 */
#ifndef KARST_FORMATS_MAZE_MATRIX_H
#define KARST_FORMATS_MAZE_MATRIX_H

#include "formats/maze/drawing.h"

/* Whether the rows are a table, and not a drawing with a character to a cell. */
bool matrix_is_table(const Source *source, LineRange rows, bool of_costs);
bool matrix_read_table(MazeDrawing *drawing, const MazeOutline *outline);

typedef struct {
    Substring span;    /* with its brackets; `span.text` is NULL if the file has no list */
    const char *rival; /* another list that is as likely to be the maze, or NULL */
    bool of_costs;     /* its name is "costs", as in the JSON that karst exports */
} RowList;

/* Finds the file's list of rows. If it has several, this is the one most like a maze. */
RowList matrix_find_list(const Source *source);
bool matrix_read_list(MazeDrawing *drawing, const RowList *list);

#endif
