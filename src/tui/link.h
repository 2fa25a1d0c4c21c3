/* The connection to the player: pictures go out at the pace that it can bear, and input comes in.
 */
#ifndef KARST_TUI_LINK_H
#define KARST_TUI_LINK_H

#include "tui/input.h"
#include "tui/pacer.h"
#include "tui/screen.h"
#include "tui/terminal.h"

enum { LINK_READ_SIZE = 1024, LINK_MOST_INPUTS = LINK_READ_SIZE + 2 };

typedef struct {
    Terminal terminal;
    Screen screen;
    Pacer pacer;
    Decoder decoder;
    Text bytes;
} Link;

bool link_open(Link *link, bool mouse, bool may_suspend, Error *error);
void link_close(Link *link);

/* Takes the terminal over, for the first time or again. */
void link_enter(Link *link);

/* Whether a frame could go now. If not, link_patience says how long to wait for a reply. */
bool link_is_ready(Link *link, bool for_key);
int link_patience(const Link *link);

/* Sends as much of the picture as there is room for. Returns whether that was all of it. */
bool link_show(Link *link, const Canvas *canvas, bool for_key);

/* Waits up to `timeout_ms` for input, a reply or a signal. Of a run of motion, the last is kept. */
size_t link_receive(Link *link, int timeout_ms, Input inputs[LINK_MOST_INPUTS]);

/* The sooner of two waits, of which either may be -1 for never. */
static inline int wait_sooner(int a, int b)
{
    return a < 0 ? b : b < 0 ? a : MIN(a, b);
}

#endif
