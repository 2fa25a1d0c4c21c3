/* What every format's reader is given, and what it reports. read.c lists the formats. */
#ifndef KARST_FORMATS_FORMAT_H
#define KARST_FORMATS_FORMAT_H

#include <stdio.h>

#include "world/level.h"

typedef enum {
    FORMAT_AUTO,
    FORMAT_KARST,
    FORMAT_MOVINGAI,
    FORMAT_JSON,
    FORMAT_TMJ,
    FORMAT_MAZE,
    FORMAT_MATRIX,
    FORMAT_COSTS,
    FORMAT_ADJACENCY,
    FORMAT_EDGES,
    FORMAT_IMAGE,
    FORMAT_ROOMS,
    FORMAT_COUNT,
} Format;

/* Whether a maze is drawn with a space between its cells. */
typedef enum { SPACING_AUTO, SPACING_TIGHT, SPACING_SPACED } Spacing;

/* Command-line options, which override what a reader would guess. Zero means not given. */
typedef struct {
    Format format;
    Spacing spacing;
    const char *wall, *floor; /* each a list of glyphs */
    const char *estimates;    /* the path of a table of h, for a graph */
    const char *from, *to;    /* if given, a reader need not be sure of that end in the file */
    int cell;                 /* pixels to a cell of a picture */
    bool directed;            /* a list of edges is one-way */
    bool no_pictures;         /* for a kiosk, which runs no image decoder */
} ReadOptions;

/* How a file was read. */
typedef struct {
    Format format;
    bool native;      /* in karst's own format, so that saving over the file loses nothing */
    char remark[512]; /* how a foreign file was understood, safe to show; otherwise empty */
} Reading;

/* Sets the remark to "read as a maze, 9x7: ...". */
static inline void reading_describe_grid(Reading *reading, const char *kind, const Grid *grid,
                                         const char *details)
{
    snprintf(reading->remark, sizeof reading->remark, "read as %s, %dx%d: %s", kind, grid->width,
             grid->height, details);
}

/* How sure a format is that a file is of its kind. The surest format reads the file. */
typedef enum {
    CONFIDENCE_NONE,
    CONFIDENCE_FALLBACK, /* it will try, if no other format wants the file */
    CONFIDENCE_LIKELY,   /* the content has the right shape */
    CONFIDENCE_CERTAIN,  /* a header or a signature says so */
} Confidence;

#endif
