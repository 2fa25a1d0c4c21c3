/* Finds a plain maze among the titles, size lines and captions that come with it. */
#ifndef KARST_FORMATS_OUTLINE_H
#define KARST_FORMATS_OUTLINE_H

#include "formats/read.h"
#include "formats/source.h"

typedef struct {
    Span rows;
    int skipped;       /* lines around the rows that are not blank */
    const char *title; /* the first line of words above them, or NULL */
    bool row_labels;   /* each row begins with its number, as a data frame is saved */
    const char *size;  /* the first line of two numbers above them, or NULL */
    int sides[2];      /* those numbers; files differ on which comes first */
} Outline;

bool outline_find(const Source *source, const ReadOptions *options, Outline *outline);

/* Refuses a maze that has the width its size line promises, but not the height. */
bool outline_check_size(const Source *source, const Outline *outline, int width, int height);

#endif
