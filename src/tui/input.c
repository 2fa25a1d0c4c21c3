#include "tui/input.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"

enum {
    ESCAPE_MS = 40,
    ESCAPE_BEFORE_REPLY_MS = 200,
    SEQUENCE_MS = 2000, /* after this, the rest of a sequence is not coming */
};

static uint32_t key_of_final(char final)
{
    static const char finals[] = "ABCDHFEGZ";
    static const uint32_t keys[] = {INPUT_NORTH,  INPUT_SOUTH,      INPUT_EAST,
                                    INPUT_WEST,   INPUT_NORTH_WEST, INPUT_SOUTH_WEST,
                                    INPUT_CENTRE, INPUT_CENTRE,     INPUT_BACK_TAB};
    const char *found = strchr(finals, final);

    return found ? keys[found - finals] : 0;
}

static uint32_t key_of_number(long number)
{
    static const uint32_t keys[] = {
        [1] = INPUT_NORTH_WEST, [4] = INPUT_SOUTH_WEST, [5] = INPUT_NORTH_EAST,
        [6] = INPUT_SOUTH_EAST, [7] = INPUT_NORTH_WEST, [8] = INPUT_SOUTH_WEST};

    return number >= 0 && number < (long)COUNT_OF(keys) ? keys[number] : 0;
}

static Input mouse_input(long code, long x, long y, bool released)
{
    enum { BUTTON = 3, RIGHT = 2, NONE = 3, MOTION = 32, WHEEL = 64, EXTRA = 128 };
    long button = code & BUTTON;
    Input input = {.x = (int)CLAMP(x, 1, 10000) - 1, .y = (int)CLAMP(y, 1, 10000) - 1};

    if (code & EXTRA)
        input.key = 0;
    else if (code & WHEEL)
        input.key = button == 0 ? MOUSE_WHEEL_UP : button == 1 ? MOUSE_WHEEL_DOWN : 0;
    else if (code & MOTION)
        input.key = button == 0 ? MOUSE_DRAG : MOUSE_HOVER;
    else if (released || button == NONE)
        input.key = MOUSE_RELEASE;
    else
        input.key = button == 0 ? MOUSE_PRESS : button == RIGHT ? MOUSE_RIGHT : 0;
    return input;
}

static Input decode_mouse_report(const char *parameters, char final)
{
    long values[3];

    for (int i = 0; i < 3; i++) {
        char *end;

        values[i] = strtol(parameters, &end, 10);
        if (end == parameters || *end != (i < 2 ? ';' : final))
            return (Input){0};
        parameters = end + 1;
    }
    return mouse_input(values[0], values[1], values[2], final == 'm');
}

/* `text` follows the Esc. Returns whether it is complete; a key of 0 is one to be ignored. */
static bool decode_sequence(const char *text, size_t length, Input *input)
{
    const uint8_t *bytes = (const uint8_t *)text;
    char final = text[length - 1];

    if (length < 2)
        return false;
    if (text[0] == '[' && text[1] == 'M') { /* the old mouse report, of three raw bytes */
        if (length == 5)
            *input = mouse_input(bytes[2] - 32, bytes[3] - 32, bytes[4] - 32, false);
        return length == 5;
    }
    if (text[0] == '[' && text[1] == '[') /* a function key of the Linux console */
        return length == 3;
    if (final < '@' && final != '$')
        return false;

    if (text[0] == 'O' && (final == 'M' || (final >= 'j' && final <= 'y')))
        input->key = (uint32_t)(final - '@'); /* the keypad in application mode */
    else if (text[1] == '<')
        *input = decode_mouse_report(text + 2, final);
    else if (final == '~')
        input->key = key_of_number(strtol(text + 1, NULL, 10));
    else
        input->key = key_of_final(final);
    return true;
}

static bool decode_character(const char *text, size_t length, Input *input)
{
    uint32_t code = utf8_next(&text);

    if (code == UTF8_INVALID)
        return length == UTF8_MAX;
    input->key = code == '\n' ? INPUT_RETURN : code == '\b' ? INPUT_ERASE : code;
    return true;
}

static bool continues(const Decoder *decoder, uint8_t byte)
{
    if (decoder->pending[0] != INPUT_ESCAPE)
        return (byte & 0xc0) == 0x80;
    if (decoder->length == 1)
        return byte == '[' || byte == 'O';
    return byte >= ' ' && decoder->length < sizeof decoder->pending - 1;
}

static bool holds_lone_escape(const Decoder *decoder)
{
    return decoder->length == 1 && decoder->pending[0] == INPUT_ESCAPE && !decoder->escape_sent;
}

int input_feed(Decoder *decoder, uint8_t byte, int64_t now_ms, Input inputs[2])
{
    Input input = {0};
    int count = 0;

    if (decoder->length && (!continues(decoder, byte) || now_ms - decoder->last_ms > SEQUENCE_MS)) {
        if (holds_lone_escape(decoder))
            inputs[count++] = (Input){.key = INPUT_ESCAPE};
        *decoder = (Decoder){0};
    }
    decoder->pending[decoder->length++] = (char)byte;
    decoder->last_ms = now_ms;

    bool complete = decoder->pending[0] == INPUT_ESCAPE
                        ? decoder->length > 1 &&
                              decode_sequence(decoder->pending + 1, decoder->length - 1, &input)
                        : decode_character(decoder->pending, decoder->length, &input);
    if (complete)
        *decoder = (Decoder){0};
    if (input.key)
        inputs[count++] = input;
    return count;
}

int input_patience(const Decoder *decoder, bool reply_due, int64_t now_ms)
{
    int64_t until_ms = decoder->last_ms + (reply_due ? ESCAPE_BEFORE_REPLY_MS : ESCAPE_MS);

    return holds_lone_escape(decoder) ? (int)MAX(until_ms - now_ms, 0) : -1;
}

Input input_expire(Decoder *decoder)
{
    decoder->escape_sent = true; /* but it stays, in case the rest of an arrow key is only late */
    return (Input){.key = INPUT_ESCAPE};
}
