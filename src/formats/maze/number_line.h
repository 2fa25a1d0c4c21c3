/* Lines of bare numbers beside a maze: its size, its ends, or the headings of its columns. */
#ifndef KARST_FORMATS_MAZE_NUMBER_LINE_H
#define KARST_FORMATS_MAZE_NUMBER_LINE_H

#include "formats/source.h"

#define NUMBER_SEPARATORS BLANKS ",;()\""

enum { MAX_PAIRS = 3, MAX_LINE_NUMBERS = 2 * MAX_PAIRS };

typedef struct {
    int count; /* 0 unless the line is nothing but whole numbers */
    int values[MAX_LINE_NUMBERS], largest;
    bool counts_up;
} NumberLine;

NumberLine number_line_read(const char *line);

/* How many cells a row has, if they are set apart and most are numbers, of any kind. Otherwise 0.
 */
int number_line_count_cells(const char *row);

/* In a grid of `costs`, 1 2 3 may well be a row, so there only a count from 0 is a heading. */
bool number_line_is_column_heading(const char *line, bool costs);

/* Whether each row begins with its number, as in a data frame. */
bool number_line_rows_are_numbered(const Source *source, LineRange rows, bool costs);

/* How much of a row is its number, with any blanks before it and colon after. */
size_t number_line_label_length(const char *row);

#endif
