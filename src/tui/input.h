/*
 * From the terminal's bytes to keys and mouse events. It keeps its place between reads, so a
 * sequence means the same however a slow link cuts it up.
 */
#ifndef KARST_TUI_INPUT_H
#define KARST_TUI_INPUT_H

#include "base/common.h"

/* A key is a character, or one of these. */
enum {
    KEY_TAB = '\t',
    KEY_RETURN = '\r',
    KEY_ESCAPE = 0x1b,
    KEY_ERASE = 0x7f,
    KEY_NORTH = 0x200000,
    KEY_SOUTH,
    KEY_EAST,
    KEY_WEST,
    KEY_NORTH_WEST, /* the corners and centre of a keypad without Num Lock */
    KEY_NORTH_EAST,
    KEY_SOUTH_WEST,
    KEY_SOUTH_EAST,
    KEY_CENTRE,
    KEY_BACK_TAB,
    MOUSE_HOVER,
    MOUSE_PRESS,
    MOUSE_DRAG,
    MOUSE_RELEASE,
    MOUSE_RIGHT,
    MOUSE_WHEEL_UP,
    MOUSE_WHEEL_DOWN,
};

#define KEY_CONTROL(letter) ((letter)&0x1f)

typedef struct {
    uint32_t key;
    int x, y; /* of the mouse */
} Input;

/* A zeroed Decoder is ready. */
typedef struct {
    char pending[32];
    size_t length;
    bool escape_sent; /* `pending` began with an Esc that has already been reported */
    int64_t last_ms;
} Decoder;

/* Returns how many inputs the byte completes. */
int input_feed(Decoder *decoder, uint8_t byte, int64_t now_ms, Input inputs[2]);

/*
 * Milliseconds until a lone Esc counts as the key, or -1 if there is none. While a reply is due it
 * may be the start of that, so it gets longer. Call input_expire when the time is up.
 */
int input_patience(const Decoder *decoder, bool reply_due, int64_t now_ms);
Input input_expire(Decoder *decoder);

static inline bool input_is_mouse(Input input)
{
    return input.key >= MOUSE_HOVER;
}

#endif
