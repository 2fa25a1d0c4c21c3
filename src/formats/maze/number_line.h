/* Bare numbers beside a maze: its size, its ends, and the numbers of its columns and rows. */
#ifndef KARST_FORMATS_MAZE_NUMBER_LINE_H
#define KARST_FORMATS_MAZE_NUMBER_LINE_H

#include "formats/source.h"

/* At most, a file lists three pairs of numbers: the size, the start and the goal. */
enum { MAX_PAIRS = 3, MAX_LINE_NUMBERS = 2 * MAX_PAIRS };

/* A line such as "4 5", "(1, 2)" or "11x7". */
typedef struct {
    int count;                    /* 0 unless the line is nothing but whole numbers */
    int values[MAX_LINE_NUMBERS]; /* the first few */
    int largest;
    bool counts_up; /* each is one more than the one before */
} NumberLine;

NumberLine number_line_read(const char *line);

/* What a line holds between its blanks, commas and semicolons. */
typedef struct {
    int fields;
    int numbers; /* fields that look like a number of any kind */
    int bits;    /* fields that are 0 or 1 */
} FieldCounts;

FieldCounts number_line_count_fields(const char *line);

/* Whether the text begins with a date or time, such as 2024-03-12, 2024-03, 12/3/24 or 9:30. */
bool number_line_begins_with_date(const char *text);

/* Whether the line numbers the columns below it, as in "0 1 2 3" or "01234". */
bool number_line_is_column_heading(const char *line, bool of_costs);

/* Whether each row begins with its own number, as in a data frame. */
bool number_line_rows_are_numbered(const Source *source, LineRange rows, bool of_costs);

/* The length of the number that begins a row, with any blanks before it and colon after, or 0. */
size_t number_line_label_length(const char *row);

#endif
