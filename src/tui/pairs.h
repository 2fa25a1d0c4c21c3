/*
 * ncurses knows a foreground and a background by the number of a pair, and has only so many. Its
 * own alloc_pair will not do: when it runs out it recolours cells that are on the screen, and
 * before version 6.3 it does not find the pairs that it has made.
 */
#ifndef KARST_TUI_PAIRS_H
#define KARST_TUI_PAIRS_H

#include "view/canvas/colour.h"

enum {
    PAIRS_MOST = 8192, /* more than any picture has needed, in under 1 MB */
    PAIR_BUCKET_BITS = 11,
};

typedef struct {
    Colour fg, bg;
    short next;  /* the next pair in the same bucket, or 0 */
    bool in_use; /* on stdscr when it was last scanned, or handed out since */
} ColourPair;

/* A hash table from colours to pairs. It starts zeroed. Pair 0 is the terminal's own colours. */
typedef struct {
    ColourPair items[PAIRS_MOST];
    short buckets[1 << PAIR_BUCKET_BITS]; /* the first pair of each, or 0 */
    short count;                          /* defined so far, and numbered from 1 */
    bool scanned; /* stdscr has been searched for unused pairs; clear this before each frame */
} ColourPairs;

/*
 * The pair for these colours. When all are taken, one that stdscr does not use is redefined, and if
 * there is none the most similar one has to do.
 */
short pairs_get(ColourPairs *pairs, Colour fg, Colour bg);

#endif
