#include "tui/filter.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <curses.h>

#include "base/utf8.h"

enum { ESC = '\033', BEL = '\a' };

enum {
    ALT_MS = 20, /* a key that follows Esc as closely as this was pressed with Alt */
    ESCAPE_MS = 40,
    ESCAPE_BEFORE_REPLY_MS = 200,
    SEQUENCE_MS = 2000, /* after this, the rest of a sequence is not coming */
};

#define OLD_MOUSE "\033[M" /* followed by three raw bytes */
#define SGR_MOUSE "\033[<"

static bool starts_with(const InputFilter *filter, const char *prefix)
{
    return strncmp(filter->pending, prefix, strlen(prefix)) == 0;
}

/* Whether a string reply (DCS or OSC) has begun. It ends at BEL, or at its terminator's Esc. */
static bool holds_string(const InputFilter *filter)
{
    return starts_with(filter, "\033P") || starts_with(filter, "\033]");
}

static bool holds_lone_escape(const InputFilter *filter)
{
    return filter->length == 1 && filter->pending[0] == ESC && !filter->escape_delivered;
}

/* Whether a byte that follows a lone Esc belongs with it, rather than being a key of its own. */
static bool continues_escape(const InputFilter *filter, uint8_t byte, int64_t now_ms)
{
    const char sequence[] = {ESC, (char)byte, '\0'};

    if (byte == ESC || byte == '\0')
        return false;
    return (!filter->escape_delivered && now_ms - filter->last_ms <= ALT_MS) ||
           strchr(filter->reply_due ? "[OP]\\" : "[O", byte) || key_defined(sequence) != 0;
}

/* Whether a byte belongs to the unfinished sequence. If not, it begins a new one. */
static bool continues(const InputFilter *filter, uint8_t byte, int64_t now_ms)
{
    uint8_t first = (uint8_t)filter->pending[0], second = (uint8_t)filter->pending[1];

    if (now_ms - filter->last_ms > SEQUENCE_MS)
        return false;
    if (first >= 0x80 || second >= 0x80)
        return (byte & 0xc0) == 0x80;
    if (first != ESC) /* a function key of a terminal that is not ANSI */
        return byte != '\0';
    if (filter->length == 1)
        return continues_escape(filter, byte, now_ms);
    if (holds_string(filter))
        return filter->length == 2 ? isdigit(byte) : byte >= ' ' || byte == BEL;
    return byte >= ' ' || (byte == '\0' && starts_with(filter, OLD_MOUSE));
}

static bool is_complete(const InputFilter *filter)
{
    const char *text = filter->pending;
    uint8_t last = (uint8_t)text[filter->length - 1];

    if (starts_with(filter, OLD_MOUSE))
        return filter->length == strlen(OLD_MOUSE) + 3;
    if (starts_with(filter, "\033[[")) /* a function key of the Linux console */
        return filter->length == 4;
    if (starts_with(filter, "\033[") || starts_with(filter, "\033O")) /* rxvt ends keys with $ */
        return filter->length > 2 && (last >= '@' || (last == '$' && text[2] != '?'));
    if (holds_string(filter) && key_defined(text) <= 0)
        return last == BEL;

    const char *character = text + (text[0] == ESC);
    return *character && utf8_next(&character) != UTF8_INVALID && key_defined(text) != ERR;
}

/*
 * Reads the button, column and row into `values`, and returns false if the report is malformed. The
 * old encoding adds 32 to each, and sends NUL for a position that is out of its range.
 */
static bool parse_mouse_report(const InputFilter *filter, long values[3], bool *released)
{
    enum { OFFSET = 32, OLD_RELEASE = 3, NOT_MODIFIERS = ~0x1c, FARTHEST = 9999 };
    const char *text = filter->pending + strlen(SGR_MOUSE);
    bool old = starts_with(filter, OLD_MOUSE);

    for (int i = 0; i < 3; i++) {
        char *end = NULL;

        values[i] = old ? (uint8_t)text[i] - OFFSET : strtol(text, &end, 10);
        if (values[i] < (i > 0) || values[i] > FARTHEST)
            return false;
        if (end && (end == text || !strchr(i < 2 ? ";" : "Mm", *end) || !*end))
            return false;
        text = end ? end + 1 : text;
    }
    values[0] &= NOT_MODIFIERS;
    *released = old ? values[0] == OLD_RELEASE : text[-1] == 'm';
    if (old && *released)
        values[0] = 0;
    return true;
}

/* Rewrites a report of either encoding as a clean SGR one, or drops it. */
static void deliver_mouse_report(const InputFilter *filter)
{
    enum { WHEEL_DOWN = 65 }; /* ncurses takes the buttons above this for the first three */
    char report[FILTER_SEQUENCE_SIZE];
    long values[3];
    bool released;

    if (!parse_mouse_report(filter, values, &released) || values[0] > WHEEL_DOWN)
        return;
    snprintf(report, sizeof report, SGR_MOUSE "%ld;%ld;%ld%c", values[0], values[1], values[2],
             released ? 'm' : 'M');
    filter->deliver(filter->context, report);
}

void filter_reset(InputFilter *filter)
{
    memset(filter->pending, 0, sizeof filter->pending);
    filter->length = 0;
    filter->escape_delivered = filter->escape_before = false;
}

static void deliver_escape_before(InputFilter *filter)
{
    if (filter->escape_before)
        filter->deliver(filter->context, "\033");
    filter->escape_before = false;
}

static void deliver_complete(InputFilter *filter)
{
    if (filter->escape_before && filter->length == 3 && strchr("ABCD", filter->pending[2]))
        return; /* Alt with an arrow, for which karst has no use */
    deliver_escape_before(filter);
    if (starts_with(filter, OLD_MOUSE) || starts_with(filter, SGR_MOUSE))
        deliver_mouse_report(filter);
    else
        filter->deliver(filter->context, filter->pending);
}

/* An unfinished sequence is dropped, unless it is a lone Esc or a string reply. */
static void deliver_interrupted(InputFilter *filter)
{
    deliver_escape_before(filter);
    if (holds_lone_escape(filter) || holds_string(filter))
        filter->deliver(filter->context, filter->pending);
}

void filter_feed(InputFilter *filter, uint8_t byte, int64_t now_ms)
{
    if (byte == ESC && holds_lone_escape(filter) && now_ms - filter->last_ms <= ALT_MS) {
        deliver_escape_before(filter);
        filter_reset(filter);
        filter->escape_before = true;
    } else if (filter->length && !continues(filter, byte, now_ms)) {
        deliver_interrupted(filter);
        filter_reset(filter);
    }
    if (!byte && !filter->length)
        return;

    /* A sequence that is too long loses its middle, and so matches nothing. */
    filter->length = MIN(filter->length + 1, sizeof filter->pending - 1);
    filter->pending[filter->length - 1] = (char)byte;
    filter->last_ms = now_ms;
    if (is_complete(filter)) {
        deliver_complete(filter);
        filter_reset(filter);
    }
}

int filter_timeout_ms(const InputFilter *filter, int64_t now_ms)
{
    int64_t until_ms = filter->last_ms + (filter->reply_due ? ESCAPE_BEFORE_REPLY_MS : ESCAPE_MS);

    return holds_lone_escape(filter) ? (int)MAX(until_ms - now_ms, 0) : -1;
}

void filter_expire(InputFilter *filter)
{
    deliver_interrupted(filter);
    /* The Esc stays in `pending`, in case it began an arrow key whose other bytes are late. */
    filter->escape_delivered = true;
}
