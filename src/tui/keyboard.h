/*
 * Turns sequences into keys, mouse events and pasted text. ncurses decodes the keys. It reads them
 * from a pipe, which is given one whole sequence at a time; filter.h says why.
 */
#ifndef KARST_TUI_KEYBOARD_H
#define KARST_TUI_KEYBOARD_H

#include <stdio.h>

#include "base/error.h"
#include "view/input.h"

typedef struct {
    FILE *source; /* the end of the pipe to give to newterm */
    int sink;
    bool dragging;
    bool pasting;
    int64_t pasted_ms; /* when the last byte of pasted text came */
} Keyboard;

bool keyboard_open(Keyboard *keyboard, Error *error);
void keyboard_close(Keyboard *keyboard);

/* Sets up ncurses' input. Call it once, after newterm. */
void keyboard_start(void);

/*
 * Turns one whole sequence into an input. Its key is 0 if karst has no use for the sequence, as
 * with every key that is pressed with Alt.
 */
Input keyboard_decode(Keyboard *keyboard, const char *sequence, int64_t now_ms);

#endif
