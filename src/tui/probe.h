/*
 * Finds out what the terminal can show. The environment gives a first guess, which the first
 * picture uses. SSH forwards little of it, so the terminal is asked too, and may correct the guess.
 */
#ifndef KARST_TUI_PROBE_H
#define KARST_TUI_PROBE_H

#include "base/text.h"
#include "tui/config.h"
#include "tui/terminfo.h"

typedef struct {
    ThemeId theme;
    Depth depth;
    bool ascii;
    bool synchronised; /* the terminal can hold back a frame until all of it has come */
    bool mosh;         /* it is mosh's server that answers, from this end of the link */
    bool changed;      /* an answer calls for a new picture; whoever draws it clears this */

    /* Whether these questions are to be asked, and are still unanswered. */
    bool asks_colour, asks_palette, asks_background;
    const char *test_glyph; /* the glyph whose width is being asked for, or NULL */
} Probe;

/* Makes the first guess. Also sets LC_CTYPE, to a UTF-8 locale if the system has any. */
void probe_init(Probe *probe, const Terminfo *info, const TuiOptions *options);

/* Appends the questions. Clear the screen after sending them: some terminals print them. */
void probe_add_questions(const Probe *probe, Text *out);

/* If the sequence answers one of the questions, corrects the guess and returns true. */
bool probe_take_answer(Probe *probe, const char *sequence);

#endif
