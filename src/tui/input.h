/*
 * From the terminal's bytes to keys and mouse events. It keeps its place between reads, so a
 * sequence means the same however a slow link cuts it up.
 */
#ifndef KARST_TUI_INPUT_H
#define KARST_TUI_INPUT_H

#include "view/input.h"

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

#endif
