/*
 * The mouse. ncurses' own decoder is not used: version 6.1 needs "xterm" in the terminal's name,
 * 6.2 and 6.3 lose plain motion, and all of them block on a report that is cut short.
 */
#ifndef KARST_TUI_MOUSE_H
#define KARST_TUI_MOUSE_H

#include "view/input.h"

/* Clicks (1000), drags (1002) and plain motion (1003), in the SGR encoding (1006) if possible. */
#define MOUSE_REPORTS_ON "\033[?1006h\033[?1000h\033[?1002h\033[?1003h"
#define MOUSE_REPORTS_OFF "\033[?1006l\033[?1000l\033[?1002l\033[?1003l"

/* How a report begins. Both go on with the button, the column and the row. */
#define MOUSE_OLD_REPORT "\033[M" /* three raw bytes, each 32 more than its number */
#define MOUSE_SGR_REPORT "\033[<" /* as in "0;80;24M", with a small m for a release */

bool mouse_is_report(const char *sequence);

/*
 * The key is 0 if the report is malformed, or karst has no use for it. `dragging` remembers whether
 * the left button is down.
 */
Input mouse_decode(const char *text, bool *dragging);

#endif
