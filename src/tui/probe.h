/*
 * Finds out what the terminal can show. The environment gives a first guess, which the first
 * picture uses. SSH forwards little of it, so the terminal is asked too, and may correct the guess.
 */
#ifndef KARST_TUI_PROBE_H
#define KARST_TUI_PROBE_H

#include "base/text.h"
#include "tui/options.h"
#include "tui/terminfo.h"

typedef struct {
    ThemeId theme;
    Depth depth;
    bool ascii;
    bool synchronised; /* the terminal can hold back a frame until all of it has come */
    bool changed;      /* by an answer, in a way that needs a new picture; the reader clears it */

    bool asks_colour, asks_background;
    const char *test_glyph; /* whose width is asked for, or NULL */
} Probe;

/* Also sets the locale's character type, to UTF-8 if the system has any such locale. */
void probe_init(Probe *probe, const Terminfo *info, const TuiOptions *options);

/* The screen must be cleared after these, because some terminals print what they do not know. */
void probe_add_questions(const Probe *probe, Text *out);

/* Returns whether the sequence is an answer. */
bool probe_take_answer(Probe *probe, const char *sequence);

#endif
