/*
 * Turns a canvas into the bytes that bring the terminal up to date. Unlike curses' own refresh,
 * it can stop at a byte budget with the most important cells sent, and it needs no colour pairs.
 */
#ifndef KARST_TUI_SCREEN_H
#define KARST_TUI_SCREEN_H

#include "tui/terminfo.h"

typedef struct {
    const Terminfo *info;
    Canvas shown; /* what the terminal has */
    bool known;   /* false until it has been cleared */
    Ink pen;
    int x, y;     /* of the cursor; x is -1 when that is not certain */
    int next_row; /* where scenery that ran out of budget carries on */
} Screen;

/* For when something else may have written to the terminal, or its size has changed. */
bool screen_reset(Screen *screen, int width, int height);
void screen_free(Screen *screen);

/* Appends about `budget` bytes at most. Returns whether the terminal then matches the canvas. */
bool screen_update(Screen *screen, const Canvas *canvas, size_t budget, Text *out);

#endif
