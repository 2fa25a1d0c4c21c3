/* The connection to the player: pictures go out as fast as it can bear, and input comes in. */
#ifndef KARST_TUI_LINK_H
#define KARST_TUI_LINK_H

#include "tui/filter.h"
#include "tui/keyboard.h"
#include "tui/pacer.h"
#include "tui/probe.h"
#include "tui/screen.h"
#include "tui/terminal.h"

/* Each byte read can complete one input, and two Escs may be left over from the last read. */
enum { LINK_READ_SIZE = 1024, LINK_MOST_INPUTS = LINK_READ_SIZE + 2 };

typedef struct {
    Input items[LINK_MOST_INPUTS];
    size_t count;
} Inputs;

/* It holds pointers into itself, so it must not be moved. */
typedef struct {
    Terminal terminal;
    Probe probe;
    Screen screen;
    Pacer pacer;
    Filter filter;
    Keyboard keyboard;
    bool mouse;
    bool suspend_typed; /* the reader clears it */
    Inputs *received;   /* only during link_receive */
} Link;

bool link_open(Link *link, const TuiOptions *options, bool guest, Error *error);
void link_close(Link *link);

/* Takes the terminal over, for the first time or again. False if ncurses cannot start. */
bool link_enter(Link *link);

/* Whether a frame could go now. If not, link_patience says how long to wait before asking again. */
bool link_is_ready(Link *link, bool for_key);
int link_patience(const Link *link);

/* Sends as much of the picture as there is room for. Returns whether that was all of it. */
bool link_show(Link *link, const Canvas *canvas, bool for_key);

/* Waits up to `timeout_ms` for input, a reply or a signal. Of a run of motion, the last is kept. */
void link_receive(Link *link, int timeout_ms, Inputs *inputs);

#endif
