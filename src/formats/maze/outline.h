/*
 * Finds the rows of a plain maze among the titles, sizes and notes that come with it. The text
 * before the rows and the text after them are the two margins.
 */
#ifndef KARST_FORMATS_MAZE_OUTLINE_H
#define KARST_FORMATS_MAZE_OUTLINE_H

#include "formats/format.h"
#include "formats/maze/number_line.h"

/* Two bare numbers in a margin. Files differ on whether the row or the column comes first. */
typedef struct {
    const char *line;
    int first, second;
} NumberPair;

typedef struct {
    LineRange rows;              /* with any blank lines between them */
    bool rows_are_numbered;      /* each begins with its number, as in a data frame */
    bool double_spaced;          /* every second line of the file is blank */
    Substring margins[2];        /* before the maze, and after it */
    int skipped;                 /* lines in the margins that are not blank */
    bool has_number_lines;       /* some of those are bare numbers */
    const char *title;           /* the first line of words above the rows, or NULL */
    NumberPair pairs[MAX_PAIRS]; /* the size, the start and the goal, or some of them */
    int pair_count;              /* in the file, which may have more than are kept */
} MazeOutline;

/* Refuses a file with too few rows to be a maze, or with words among its rows. */
bool outline_find(const Source *source, const ReadOptions *options, MazeOutline *outline);

/* Sets the margins of a maze that was found in another way, and may share its lines with text. */
void outline_surround(const Source *source, Substring maze, MazeOutline *outline);

/* Counts a line that is not part of the maze, and keeps any pairs of numbers that it is made of. */
void outline_skip(MazeOutline *outline, const char *line);

/* An empty row of a spreadsheet is blank too. */
static inline bool outline_is_blank(const char *line)
{
    return !line[strspn(line, BLANKS ",;")];
}

/* A size may count rooms. Each is a cell, with a cell of wall or doorway on either side. */
static inline int outline_cells_for_rooms(int rooms)
{
    return 2 * rooms + 1;
}

#endif
