/*
 * Decides how many bytes the link can take. sshd and TCP accept far more than they can deliver,
 * so each frame ends by asking the terminal for a status report, and the time that the replies
 * take sets a window: the bytes that the link carries in a round trip and a little more. A
 * multiplexer or mosh replies by itself, on the server, so there can also be a fixed limit.
 */
#ifndef KARST_TUI_PACER_H
#define KARST_TUI_PACER_H

#include "base/common.h"

enum { PACER_FRAMES = 24 };

typedef struct {
    int64_t sent_ms;
    size_t bytes;
    size_t ahead; /* bytes in flight when it was sent, its own included */
} SentFrame;

typedef struct {
    SentFrame frames[PACER_FRAMES]; /* those not yet answered, oldest first */
    int count;
    size_t unasked;      /* bytes sent since the last status request */
    size_t window;       /* how many bytes may be on their way at once */
    int64_t quickest_ms; /* the shortest round trip seen, or -1 */

    /* The terminal is not answering. It gets a fixed rate, and no more requests until it does. */
    bool silent;

    /* The replies say nothing of the link, so keep to a modest rate. It may change at any time. */
    bool modest;

    /* The player's limit in bytes a second, or 0. It may be changed at any time. */
    int bandwidth;
    int64_t credit; /* thousandths of a byte that the limit, or the fixed rate, still allows */
    int64_t credited_ms;
} Pacer;

/* Resets all but `bandwidth`. `asked` says whether a first status request has just been sent. */
void pacer_start(Pacer *pacer, bool asked, int64_t now_ms);

/* Bytes that may be sent now; 0 means wait. An answer to a key may go a little over the window. */
size_t pacer_allowance(Pacer *pacer, bool for_key, int64_t now_ms);

/* How long to wait, if no reply comes, before asking for an allowance again. */
int pacer_retry_ms(const Pacer *pacer, int64_t now_ms);

/* Records that a frame was sent. Returns whether a status request must follow it. */
bool pacer_sent(Pacer *pacer, size_t bytes, int64_t now_ms);
/* Records the reply to the oldest request, and adjusts the window by how long it took. */
void pacer_answered(Pacer *pacer, int64_t now_ms);

#endif
