/* The connection to the player: pictures go out as fast as it can bear, and input comes in. */
#ifndef KARST_TUI_LINK_H
#define KARST_TUI_LINK_H

#include "tui/filter.h"
#include "tui/keyboard.h"
#include "tui/pacer.h"
#include "tui/probe.h"
#include "tui/screen.h"
#include "tui/terminal.h"

/* Each byte read can complete one input, and up to three may be left over from the read before. */
enum { LINK_READ_SIZE = 1024, LINK_MOST_INPUTS = LINK_READ_SIZE + 3 };

typedef struct {
    Input items[LINK_MOST_INPUTS];
    size_t count;
} InputBatch;

/* A TerminalLink holds pointers into itself, so it must not be moved or copied. */
typedef struct {
    Terminal terminal;
    Probe probe;
    Screen screen;
    Pacer pacer;
    InputFilter filter;
    Keyboard keyboard;
    bool picture_owed;    /* the first picture, or the answer to a key, has yet to be sent whole */
    bool suspend_typed;   /* the player has pressed Ctrl-Z, and karst has yet to stop */
    InputBatch *received; /* where inputs go; set only during link_receive */
} TerminalLink;

bool link_open(TerminalLink *link, const TuiOptions *options, bool guest, Error *error);
void link_close(TerminalLink *link);

/* Takes the terminal over, for the first time or again. False if ncurses cannot start. */
bool link_enter(TerminalLink *link);

/*
 * Suspends karst if that was asked for, and takes the terminal back afterwards. `disturbed` says
 * whether that or a resize has spoilt what was on the screen. False if ncurses cannot start.
 */
bool link_handle_signals(TerminalLink *link, bool *disturbed);

/*
 * Whether a frame could be sent now. If not, link_retry_ms says how long to wait before asking
 * again. `for_key` marks a frame that answers a key, which may take a little more room.
 */
bool link_is_ready(TerminalLink *link, bool for_key);
int link_retry_ms(const TerminalLink *link);

/* Sends as much of the picture as there is room for. Returns whether that was all of it. */
bool link_show(TerminalLink *link, const Canvas *canvas, bool for_key);

/*
 * Waits up to `timeout_ms` (for ever if negative) for input, a reply or a signal. Of several mouse
 * movements in a row, only the last is kept.
 */
void link_receive(TerminalLink *link, int timeout_ms, InputBatch *inputs);

#endif
