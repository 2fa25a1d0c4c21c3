/* Finds a plain maze among the titles, size lines and captions that come with it. */
#ifndef KARST_FORMATS_MAZE_OUTLINE_H
#define KARST_FORMATS_MAZE_OUTLINE_H

#include <string.h>

#include "formats/format.h"
#include "formats/maze/number_line.h"

/* A line of two numbers. Files differ on whether the row or the column comes first. */
typedef struct {
    const char *line;
    int first, second;
} NumberPair;

typedef struct {
    LineRange rows;              /* with any blank lines between them */
    Substring around[2];         /* the text before the maze, and after it */
    int skipped;                 /* lines around the rows that are not blank */
    bool has_number_lines;       /* some of those are bare numbers */
    const char *title;           /* the first line of words above them, or NULL */
    bool doubled;                /* every second line of the file is blank */
    bool row_labels;             /* each row begins with its number, as in a data frame */
    NumberPair pairs[MAX_PAIRS]; /* the size, the start and the goal, or some of them */
    int pair_count;              /* in the file, which may have more */
} MazeOutline;

bool outline_find(const Source *source, const ReadOptions *options, MazeOutline *outline);

/* For a maze that is found in another way, and need not have its lines to itself. */
void outline_surround(const Source *source, Substring maze, MazeOutline *outline);

/* Counts a line that is not part of the maze, and keeps any pairs of numbers that it is made of. */
void outline_skip(MazeOutline *outline, const char *line);

/* An empty row of a spreadsheet is blank too. */
static inline bool outline_is_blank(const char *line)
{
    return !line[strspn(line, BLANKS ",;")];
}

#endif
