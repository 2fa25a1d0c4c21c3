/*
 * Cuts the terminal's bytes into whole characters and escape sequences, before ncurses sees them.
 * Left to itself, ncurses takes the pieces of a late or unknown sequence for letters.
 */
#ifndef KARST_TUI_FILTER_H
#define KARST_TUI_FILTER_H

#include "base/common.h"

enum { FILTER_SEQUENCE_SIZE = 64 };

/* Set `deliver` and `context`, and zero the rest. ncurses must have started. */
typedef struct {
    void (*deliver)(void *context, const char *sequence); /* gets each character or sequence */
    void *context;
    bool reply_due; /* the terminal owes a reply, which an Esc may begin; set by the caller */

    /* The bytes of the unfinished sequence, and when the last of them came. */
    char pending[FILTER_SEQUENCE_SIZE];
    size_t length;
    int64_t last_ms;
    bool escape_delivered; /* the Esc that begins `pending` has been delivered as the Esc key */
    bool escape_before;    /* an Esc came just before `pending`: it may be Alt with an arrow */
} InputFilter;

/* Takes the terminal's next byte, and delivers any sequence that it completes or interrupts. */
void filter_feed(InputFilter *filter, uint8_t byte, int64_t now_ms);
void filter_reset(InputFilter *filter);

/*
 * A lone Esc may be the Esc key or the start of a sequence, and only time can tell. This gives the
 * milliseconds until it counts as the key, or -1 if none waits. At 0, call filter_expire.
 */
int filter_timeout_ms(const InputFilter *filter, int64_t now_ms);
void filter_expire(InputFilter *filter);

#endif
