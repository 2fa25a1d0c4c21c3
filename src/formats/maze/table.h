/* Reads cells that are set apart by commas, tabs, quotes or brackets, as programs print them. */
#ifndef KARST_FORMATS_MAZE_TABLE_H
#define KARST_FORMATS_MAZE_TABLE_H

#include "formats/maze/drawing.h"
#include "formats/maze/outline.h"

/* A row to a line, as in CSV. */
bool table_detect(const Source *source, Span rows);
bool table_read(const Outline *outline, Drawing *drawing);

/* The bracket that opens a list of rows in JSON, Python, C or MATLAB; NULL if there is none. */
const char *table_find_list(const Source *source);
bool table_read_list(const char *open, Drawing *drawing, Outline *outline);

#endif
