/*
 * Copies a canvas into ncurses' stdscr. doupdate sends all that it is given, so on a slow link only
 * as many changed cells are copied as there is room for, the most important first.
 */
#ifndef KARST_TUI_SCREEN_H
#define KARST_TUI_SCREEN_H

#include "view/canvas/canvas.h"

enum { PAIRS_MOST = 8192 }; /* more than any picture has needed, in under 1 MB */

/* ncurses knows a foreground and background by the number of a pair, and has only so many. */
typedef struct {
    int count;               /* allocated so far, and numbered from 1 */
    bool in_use[PAIRS_MOST]; /* on stdscr when it was last scanned, or handed out since */
    bool scanned;            /* stdscr has been scanned during this frame */
} ColourPairs;

/* A zeroed Screen is ready for screen_reset. */
typedef struct {
    Canvas copied; /* what stdscr holds */
    bool cleared;  /* if not, the next frame starts by clearing the terminal */
    int next_row;  /* the row where the last frame ran out of room for scenery */
    ColourPairs pairs;
} Screen;

typedef struct {
    size_t bytes;  /* an estimate of what refresh will send, since ncurses does not say */
    bool complete; /* every cell that was asked for has been copied */
} ScreenUpdate;

/*
 * Has the next frame start afresh, as after a resize or someone else's output. False without
 * memory.
 */
bool screen_reset(Screen *screen, int width, int height);
void screen_free(Screen *screen);

/* Copies cells of priority `least` and above, up to about `budget` bytes. The caller refreshes. */
ScreenUpdate screen_update(Screen *screen, const Canvas *canvas, Priority least, size_t budget);

#endif
