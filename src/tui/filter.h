/*
 * Cuts the terminal's bytes into whole characters and escape sequences, before ncurses sees them.
 * Left to itself, ncurses takes the pieces of a late or unknown sequence for letters, and its mouse
 * decoder blocks on a report that is cut short and overruns a buffer on one that is too long.
 */
#ifndef KARST_TUI_FILTER_H
#define KARST_TUI_FILTER_H

#include "base/common.h"

enum { FILTER_SEQUENCE_SIZE = 64 };

/* Set `deliver` and `context`, and zero the rest. ncurses must have started. */
typedef struct {
    /* Gets each character or sequence. A mouse report is always a well-formed SGR one. */
    void (*deliver)(void *context, const char *sequence);
    void *context;
    bool reply_due; /* kept up to date by the caller: an Esc may be the start of a reply */

    char pending[FILTER_SEQUENCE_SIZE];
    size_t length;
    int64_t last_ms;
    bool escape_delivered; /* `pending` began with an Esc that has been taken for the key */
    bool escape_before;    /* another Esc came just before it, as Alt with an arrow may send */
} Filter;

void filter_feed(Filter *filter, uint8_t byte, int64_t now_ms);
void filter_reset(Filter *filter);

/* Milliseconds until a lone Esc counts as the key, or -1. Call filter_expire when they are up. */
int filter_patience(const Filter *filter, int64_t now_ms);
void filter_expire(Filter *filter);

#endif
