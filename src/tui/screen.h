/*
 * Copies a canvas into ncurses' stdscr. doupdate sends all that it is given, so on a slow link only
 * as many changed cells are copied as there is room for, the most important first.
 */
#ifndef KARST_TUI_SCREEN_H
#define KARST_TUI_SCREEN_H

#include "tui/pairs.h"
#include "view/canvas/canvas.h"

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
