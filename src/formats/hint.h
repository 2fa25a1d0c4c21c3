/*
 * Options that might make a refused file readable. A reader only suggests them. Each is then tried,
 * so that the refusal names only those that work.
 */
#ifndef KARST_FORMATS_HINT_H
#define KARST_FORMATS_HINT_H

#include "formats/format.h"

enum { HINT_GLYPHS_SIZE = 64, HINTS_MAX = 6 };

/* Options to add to those that were given. Zero adds nothing. */
typedef struct {
    Format format;
    char wall[HINT_GLYPHS_SIZE], floor[HINT_GLYPHS_SIZE];
    bool from, to; /* the user should give that end */
} OptionHint;

typedef struct {
    OptionHint items[HINTS_MAX];
    size_t count;
} OptionHints;

/* The most promising should come first. `hints` is NULL if nobody wants them. */
void hints_add(OptionHints *hints, OptionHint hint);
void hints_clear(OptionHints *hints);

/* Whether the file can be read with these options. An end may be HINT_ANY_PLACE. */
typedef bool HintTrial(const void *file, const ReadOptions *options);
#define HINT_ANY_PLACE "X,Y" /* stands for an end that the user has still to choose */

/* Appends to the error those hints that pass the trial. `formats` are the names for --format. */
void hints_explain(const OptionHints *hints, const ReadOptions *given, HintTrial *works,
                   const void *file, const char *const *formats, Error *error);

#endif
