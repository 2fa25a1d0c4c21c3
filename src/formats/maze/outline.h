/* Finds a plain maze among the titles, size lines and captions that come with it. */
#ifndef KARST_FORMATS_MAZE_OUTLINE_H
#define KARST_FORMATS_MAZE_OUTLINE_H

#include "formats/format.h"
#include "formats/source.h"

enum { MAX_PAIRS = 3 };

/* A line of two numbers. Files differ on whether the row or the column comes first. */
typedef struct {
    const char *line;
    int first, second;
} Pair;

typedef struct {
    Span rows;
    Stretch around[2];     /* the text before the maze, and after it */
    int skipped;           /* lines around the rows that are not blank */
    const char *title;     /* the first line of words above them, or NULL */
    bool row_labels;       /* each row begins with its number, as in a data frame */
    Pair pairs[MAX_PAIRS]; /* the size, then perhaps the start and the goal */
    int pair_count;        /* in the file, which may have more */
} Outline;

bool outline_find(const Source *source, const ReadOptions *options, Outline *outline);

/* For a maze that is found in another way, and need not have its lines to itself. */
void outline_surround(const Source *source, Stretch maze, Outline *outline);

/* How much of a row is its number, with any blanks before it and colon after. */
size_t outline_label_length(const char *row);

/* Refuses a maze that has the width its size line promises, but not the height. */
bool outline_check_size(const Source *source, const Outline *outline, const Grid *grid);

#endif
