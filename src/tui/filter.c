#include "tui/filter.h"

#include <ctype.h>
#include <string.h>

#include <curses.h>

#include "base/utf8.h"
#include "tui/mouse.h"

enum { ESC = '\033', BEL = '\a' };

enum {
    ALT_MS = 20, /* a key that follows Esc as closely as this was pressed with Alt */
    ESCAPE_MS = 40,
    ESCAPE_BEFORE_REPLY_MS = 200,
    SEQUENCE_MS = 2000, /* after this, the rest of a sequence is not coming */
};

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
    return byte >= ' ' || (byte == '\0' && starts_with(filter, MOUSE_OLD_REPORT));
}

static bool is_complete(const InputFilter *filter)
{
    const char *text = filter->pending;
    uint8_t last = (uint8_t)text[filter->length - 1];

    if (starts_with(filter, MOUSE_OLD_REPORT))
        return filter->length == strlen(MOUSE_OLD_REPORT) + 3;
    if (starts_with(filter, "\033[[")) /* a function key of the Linux console */
        return filter->length == 4;
    if (starts_with(filter, "\033[") || starts_with(filter, "\033O")) /* rxvt ends keys with $ */
        return filter->length > 2 && (last >= '@' || (last == '$' && text[2] != '?'));
    if (holds_string(filter) && key_defined(text) <= 0)
        return last == BEL;

    const char *character = text + (text[0] == ESC);
    return *character && utf8_next(&character) != UTF8_INVALID && key_defined(text) != ERR;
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
