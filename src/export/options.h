/* What `export` is asked to write, and where. */
#ifndef KARST_EXPORT_OPTIONS_H
#define KARST_EXPORT_OPTIONS_H

#include "generate/progress.h"
#include "view/canvas/theme.h"

typedef struct {
    const char *path; /* NULL or "-" for standard output */
    const char *type; /* NULL to go by the path's ending; text if there is no path */
    bool search;      /* draw the search and its path too */
    bool has_step;    /* draw it not at its end, but as it stands after `step` expansions */
    uint64_t step;
    int cell; /* pixels along a cell's side; 0 to choose by the level's size */
    ThemeId theme;
    const char *command; /* that generated the level; NULL to look for it in the level's comments */
    Progress progress;   /* told how far an animation or a sheet is; may be left zero */

    /* These describe standard output. */
    bool terminal; /* it is a terminal, so a picture must go to a file */
    Depth depth;   /* of the colours in text; DEPTH_NONE for plain text */
    bool ascii;
    int columns; /* the width that text in colour must fit in; 0 for no limit */
} ExportOptions;

#endif
