/* A key press or a mouse event, whatever terminal it came from. */
#ifndef KARST_VIEW_INPUT_H
#define KARST_VIEW_INPUT_H

#include "base/common.h"

/* A key is a character, or one of these. */
enum {
    INPUT_TAB = '\t',
    INPUT_RETURN = '\r',
    INPUT_ESCAPE = 0x1b,
    INPUT_ERASE = 0x7f,
    INPUT_NORTH = 0x200000,
    INPUT_SOUTH,
    INPUT_EAST,
    INPUT_WEST,
    INPUT_NORTH_WEST, /* the corners and centre of a keypad without Num Lock */
    INPUT_NORTH_EAST,
    INPUT_SOUTH_WEST,
    INPUT_SOUTH_EAST,
    INPUT_CENTRE,
    INPUT_BACK_TAB,
    INPUT_NOT_ESCAPE, /* the last Esc was only the first byte of a sequence, whose rest was late */
    MOUSE_HOVER,
    MOUSE_PRESS,
    MOUSE_DRAG,
    MOUSE_RELEASE,
    MOUSE_RIGHT,
    MOUSE_WHEEL_UP,
    MOUSE_WHEEL_DOWN,
    INPUT_SHIFT = 1 << 23,  /* added to an arrow */
    INPUT_PASTED = 1 << 24, /* added to a character of a paste, which is text and never a command */
};

#define INPUT_CONTROL(letter) ((letter)&0x1f)

typedef struct {
    uint32_t key;
    int x, y; /* of the mouse */
} Input;

static inline bool input_is_mouse(Input input)
{
    return input.key >= MOUSE_HOVER && input.key <= MOUSE_WHEEL_DOWN;
}

#endif
