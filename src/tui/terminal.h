/* The terminal device: starting ncurses on it, and always giving it back as it was. */
#ifndef KARST_TUI_TERMINAL_H
#define KARST_TUI_TERMINAL_H

#include <stdio.h>
#include <termios.h>

#include "tui/terminfo.h"
#include "world/node.h"

#define TERMINAL_STATUS_REQUEST "\033[5n"
#define TERMINAL_STATUS_REPORT "\033[0n"

typedef struct {
    int in;     /* the descriptor to read from; output goes to stdout */
    bool guest; /* a kiosk's visitor, who may not suspend karst or claim a huge window */
    bool mouse; /* ask for mouse reports on entering; set by the caller */
    Terminfo info;
    struct screen *curses;      /* ncurses' SCREEN, from the first terminal_enter */
    struct termios shell_modes; /* to put back on leaving */
    bool entered;               /* karst has the screen */
    bool lost;                  /* reading or writing has failed, as when the connection drops */

    int unanswered; /* status requests that have had no report yet */
    bool has_answered;
    int64_t asked_ms; /* when the last request was sent */
    int matched;      /* bytes of a report read so far */
} Terminal;

/* Finds the terminal and its terminfo entry. Nothing on it changes until terminal_enter. */
bool terminal_open(Terminal *terminal, bool guest, Error *error);
void terminal_close(Terminal *terminal); /* after terminal_leave */

/* The part of the window that karst uses. */
Point terminal_size(const Terminal *terminal);

/*
 * Takes the terminal over and blanks it, for the first time or again. ncurses is to read from
 * `keys`. Does nothing once a fatal signal has come. False if ncurses cannot start.
 */
bool terminal_enter(Terminal *terminal, FILE *keys);

/* Gives the terminal back. It first waits for any reports, so that the shell does not get them. */
void terminal_leave(Terminal *terminal);

/* For the sequences that ncurses has no call for. Use them only between its updates. */
void terminal_write(Terminal *terminal, const char *sequence);
void terminal_request_status(Terminal *terminal);

/* Whether a report is on its way. A terminal that has never sent one is soon given up on. */
bool terminal_expects_report(const Terminal *terminal);

/*
 * Waits up to `timeout_ms` (for ever if negative) for input, or for `other_fd` if that is not -1.
 * Status reports are counted off `unanswered`, but stay among the bytes.
 */
size_t terminal_read(Terminal *terminal, int timeout_ms, int other_fd, uint8_t *bytes, size_t size);

int64_t terminal_clock_ms(void);

#endif
