/*
 * Colour pairs on demand. When alloc_pair runs out it redefines its oldest pair, which recolours
 * the cells that still have it. These functions only redefine a pair that stdscr does not use.
 */
#ifndef KARST_TUI_PAIRS_H
#define KARST_TUI_PAIRS_H

#include "view/canvas/colour.h"

enum { PAIRS_MOST = 8192 }; /* more than any picture has needed, in under 1 MB */

/* A zeroed Pairs is ready once ncurses has started. */
typedef struct {
    int count;               /* allocated so far, and numbered from 1 */
    bool in_use[PAIRS_MOST]; /* on stdscr when it was last scanned, or handed out since */
    bool scanned;            /* during this frame; the caller clears it before each */
} Pairs;

/* The pair for these colours. If every pair is on the screen, the most similar one. */
short pairs_find(Pairs *pairs, Colour fg, Colour bg);

#endif
