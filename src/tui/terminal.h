/* The terminal device: taking it over, talking to it, and always giving it back as it was. */
#ifndef KARST_TUI_TERMINAL_H
#define KARST_TUI_TERMINAL_H

#include <termios.h>

#include "tui/terminfo.h"

typedef struct {
    int in, out;
    Terminfo info;
    bool unicode;
    bool mouse, may_suspend;
    struct termios saved;
    Text hello, goodbye; /* made in advance, because a signal handler sends the second */
    bool entered;
    bool lost;
    bool suspend_typed; /* for the reader to clear */

    int unanswered; /* status reports asked for */
    bool has_answered;
    int64_t asked_ms; /* when the last was */
    int matched;      /* bytes of a reply read so far */
} Terminal;

/* Only looks: nothing changes until terminal_enter. Also sets the locale's character type. */
bool terminal_open(Terminal *terminal, bool mouse, bool may_suspend, Error *error);
void terminal_close(Terminal *terminal); /* after terminal_leave */
Point terminal_size(const Terminal *terminal);

/* Asks the first question, if the terminal is of a kind that can answer. */
void terminal_enter(Terminal *terminal);

/* Waits for replies that are still on their way, so the shell does not get them. Signal-safe. */
void terminal_leave(Terminal *terminal);

/* With `ask`, follows the bytes with a request for a status report. */
void terminal_write(Terminal *terminal, Text *bytes, bool ask);

/*
 * Waits up to `timeout_ms` (for ever if negative) for input, or for `other_fd` if that is not -1.
 * Replies are counted off `unanswered`, but stay among the bytes.
 */
size_t terminal_read(Terminal *terminal, int timeout_ms, int other_fd, uint8_t *bytes, size_t size);

int64_t terminal_clock_ms(void);

#endif
