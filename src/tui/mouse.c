#include "tui/mouse.h"

#include <stdlib.h>
#include <string.h>

/* A report's first number is a button, with these bits added. */
enum { MODIFIER_BITS = 0x1c, MOTION_BIT = 0x20 };
enum { LEFT_BUTTON = 0, RIGHT_BUTTON = 2, NO_BUTTON = 3, WHEEL_UP = 64, WHEEL_DOWN = 65 };

enum { FARTHEST = 9999 }; /* no window has more columns or rows */

typedef struct {
    long button, column, row; /* the top left is 1,1 */
    bool released;
} MouseReport;

static bool starts_with(const char *sequence, const char *prefix)
{
    return strncmp(sequence, prefix, strlen(prefix)) == 0;
}

bool mouse_is_report(const char *sequence)
{
    return starts_with(sequence, MOUSE_OLD_REPORT) || starts_with(sequence, MOUSE_SGR_REPORT);
}

/* A position beyond this encoding's range comes as NUL. A release does not say of which button. */
static bool parse_old(const char *text, MouseReport *report)
{
    enum { OFFSET = 32 };
    const uint8_t *bytes = (const uint8_t *)text;

    if (strlen(text) != 3)
        return false;
    *report = (MouseReport){bytes[0] - OFFSET, bytes[1] - OFFSET, bytes[2] - OFFSET, false};
    if ((report->button & ~MODIFIER_BITS) == NO_BUTTON) {
        report->button = LEFT_BUTTON;
        report->released = true;
    }
    return true;
}

/* Reads a number and moves past the character after it, which must be one of `ends`. */
static bool take_number(const char **text, const char *ends, long *number)
{
    size_t digits = strspn(*text, "0123456789");
    char end = (*text)[digits];

    if (!digits || !end || !strchr(ends, end))
        return false;
    *number = strtol(*text, NULL, 10);
    *text += digits + 1;
    return true;
}

static bool parse_sgr(const char *text, MouseReport *report)
{
    if (!take_number(&text, ";", &report->button) || !take_number(&text, ";", &report->column) ||
        !take_number(&text, "Mm", &report->row))
        return false;
    report->released = text[-1] == 'm';
    return true;
}

static uint32_t key_for(MouseReport report, bool dragging)
{
    long button = report.button & ~MODIFIER_BITS;

    if (report.released)
        return button == LEFT_BUTTON ? MOUSE_RELEASE : 0;
    switch (button) {
    case LEFT_BUTTON:
        return MOUSE_PRESS;
    case RIGHT_BUTTON:
        return MOUSE_RIGHT;
    case WHEEL_UP:
        return MOUSE_WHEEL_UP;
    case WHEEL_DOWN:
        return MOUSE_WHEEL_DOWN;
    case MOTION_BIT | LEFT_BUTTON:
        return dragging ? MOUSE_DRAG : MOUSE_HOVER;
    default:
        return (button & ~NO_BUTTON) == MOTION_BIT ? MOUSE_HOVER : 0;
    }
}

Input mouse_decode(const char *text, bool *dragging)
{
    MouseReport report;
    bool parsed = starts_with(text, MOUSE_OLD_REPORT)
                      ? parse_old(text + strlen(MOUSE_OLD_REPORT), &report)
                      : parse_sgr(text + strlen(MOUSE_SGR_REPORT), &report);

    if (!parsed || MIN(report.column, report.row) < 1 || MAX(report.column, report.row) > FARTHEST)
        return (Input){0};

    uint32_t key = key_for(report, *dragging);
    if (key == MOUSE_PRESS || key == MOUSE_RELEASE)
        *dragging = key == MOUSE_PRESS;
    return (Input){key, (int)report.column - 1, (int)report.row - 1};
}
