/* Lines of bare numbers beside a maze: its size, its ends, or the headings of its columns. */
#ifndef KARST_FORMATS_MAZE_FIGURES_H
#define KARST_FORMATS_MAZE_FIGURES_H

#include "formats/source.h"

#define FIGURE_SEPARATORS BLANKS ",;()\""

enum { MAX_PAIRS = 3, MAX_FIGURES = 2 * MAX_PAIRS };

typedef struct {
    int count; /* 0 unless the line is nothing but whole numbers */
    int values[MAX_FIGURES], largest;
    bool counts_up;
} Figures;

Figures figures_read(const char *line);

/* How many cells a row has, if they are set apart and most are numbers, of any kind. Otherwise 0.
 */
int figures_count_cells(const char *row);

/* In a grid of `costs`, 1 2 3 may well be a row, so there only a count from 0 is a heading. */
bool figures_are_heading(const char *line, bool costs);

/* Whether each row begins with its number, as in a data frame. */
bool figures_label_rows(const Source *source, LineRange rows, bool costs);

/* How much of a row is its number, with any blanks before it and colon after. */
size_t figures_label_length(const char *row);

#endif
