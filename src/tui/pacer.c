#include "tui/pacer.h"

#include <string.h>

/* Sizes are in bytes. */
enum {
    QUEUE_MS = 150, /* the longest that a frame should wait behind others */
    WINDOW_FIRST = 2500,
    WINDOW_LEAST = 400,
    WINDOW_MOST = 128 * 1024,
    KEY_RESERVE = 500,       /* how far the answer to a key may exceed the window or the rate */
    GIVE_UP_MS = 5000,       /* with no reply for this long, the terminal counts as silent */
    SILENT_BANDWIDTH = 7000, /* bytes a second, for a silent terminal */
    BURST_MS = 300,          /* how much of a fixed rate can be saved up */
    LEAST_FRAME = 400,       /* at a fixed rate; the status line alone would use up less */
    LEAST_KEY_FRAME = 100,

    /* mosh compresses this into about 5 kB a second. A large window's picture can be saved up. */
    MODEST_BANDWIDTH = 20000,
    MODEST_BURST_MS = 2000,
};

void pacer_start(Pacer *pacer, bool asked, int64_t now_ms)
{
    *pacer = (Pacer){.frames = {{.sent_ms = now_ms}},
                     .count = asked,
                     .window = WINDOW_FIRST,
                     .quickest_ms = -1,
                     .silent = true,
                     .bandwidth = pacer->bandwidth,
                     .credited_ms = now_ms - BURST_MS};
}

static size_t in_flight(const Pacer *pacer)
{
    size_t bytes = pacer->unasked;

    for (int i = 0; i < pacer->count; i++)
        bytes += pacer->frames[i].bytes;
    return bytes;
}

/* The limit in bytes a second, or 0 if there is none but the window. */
static int64_t fixed_rate(const Pacer *pacer)
{
    if (pacer->bandwidth)
        return pacer->bandwidth;
    return pacer->silent ? SILENT_BANDWIDTH : pacer->modest ? MODEST_BANDWIDTH : 0;
}

static int burst_ms(const Pacer *pacer)
{
    return pacer->modest && !pacer->bandwidth && !pacer->silent ? MODEST_BURST_MS : BURST_MS;
}

/* The bytes that the fixed rate allows now. Credit builds up with time, as in a token bucket. */
static size_t rate_allowance(Pacer *pacer, bool for_key, int64_t now_ms)
{
    int64_t rate = fixed_rate(pacer);

    if (!rate)
        return SIZE_MAX;
    pacer->credit += rate * MIN(now_ms - pacer->credited_ms, GIVE_UP_MS);
    pacer->credit = MIN(pacer->credit, MAX(rate * burst_ms(pacer), 1000L * LEAST_FRAME));
    pacer->credited_ms = now_ms;

    int64_t bytes = pacer->credit / 1000 + (for_key ? KEY_RESERVE : 0);
    return bytes >= (for_key ? LEAST_KEY_FRAME : LEAST_FRAME) ? (size_t)bytes : 0;
}

/* The bytes that the window allows now. `oldest_ms` is the age of the oldest unanswered frame. */
static size_t window_allowance(const Pacer *pacer, bool for_key, int64_t oldest_ms)
{
    size_t flying = in_flight(pacer);
    size_t window = pacer->window + (for_key ? KEY_RESERVE : 0);
    size_t room = window > flying ? window - flying : 0;
    bool late = oldest_ms > pacer->quickest_ms + 2 * QUEUE_MS; /* the link has just got worse */

    if (pacer->count == PACER_FRAMES)
        return 0;
    if (pacer->count == 0) /* no reply is coming that could make room */
        room = MAX(room, window / 4);
    /* A key gets room for its whole answer, or the rest would have to wait behind scenery. */
    if (for_key)
        return room ? MAX(KEY_RESERVE, late ? 0 : MIN(room, window / 3)) : 0;

    /*
     * A tiny frame would be used up by the status line, which always changes, and starve the map.
     * A frame as large as the window would leave the link idle until its reply came.
     */
    if (late || room < window / 4)
        return 0;
    return MIN(room, window / 3);
}

size_t pacer_allowance(Pacer *pacer, bool for_key, int64_t now_ms)
{
    int64_t oldest_ms = pacer->count ? now_ms - pacer->frames[0].sent_ms : 0;

    if (oldest_ms >= GIVE_UP_MS)
        pacer->silent = true;

    size_t by_rate = rate_allowance(pacer, for_key, now_ms);
    size_t by_window = pacer->silent ? SIZE_MAX : window_allowance(pacer, for_key, oldest_ms);
    return MIN(by_rate, by_window);
}

int pacer_retry_ms(const Pacer *pacer, int64_t now_ms)
{
    int64_t rate = fixed_rate(pacer);
    int64_t lacking = 1000L * LEAST_FRAME - pacer->credit;
    int64_t until_ms = rate && lacking > 0 ? pacer->credited_ms + (lacking + rate - 1) / rate
                                           : pacer->frames[0].sent_ms + GIVE_UP_MS;

    return (int)CLAMP(until_ms - now_ms, 1, GIVE_UP_MS);
}

bool pacer_sent(Pacer *pacer, size_t bytes, int64_t now_ms)
{
    pacer->unasked += bytes;
    if (fixed_rate(pacer))
        pacer->credit -= 1000 * (int64_t)bytes;
    if (pacer->silent) {
        pacer->unasked = MIN(pacer->unasked, WINDOW_FIRST);
        return false;
    }

    SentFrame frame = {now_ms, pacer->unasked, in_flight(pacer)};
    pacer->frames[pacer->count++] = frame;
    pacer->unasked = 0;
    return true;
}

void pacer_answered(Pacer *pacer, int64_t now_ms)
{
    if (pacer->count == 0)
        return;

    SentFrame frame = pacer->frames[0];
    int64_t trip_ms = MAX(now_ms - frame.sent_ms, 1);

    memmove(pacer->frames, pacer->frames + 1, (size_t)--pacer->count * sizeof frame);
    pacer->silent &= pacer->count > 0;
    if (pacer->quickest_ms < 0 || trip_ms < pacer->quickest_ms)
        pacer->quickest_ms = trip_ms;

    /*
     * The link has carried `ahead` bytes in `trip_ms`. At that rate it would carry `proven` bytes
     * in the time aimed for: the quickest round trip, plus a short queue.
     */
    int64_t aim_ms = pacer->quickest_ms + QUEUE_MS;
    size_t proven = (size_t)((int64_t)frame.ahead * aim_ms / trip_ms);

    /* With no sign of a queue, even a distant terminal's window should grow quickly. */
    if (trip_ms < pacer->quickest_ms + QUEUE_MS / 4)
        proven = MAX(proven, frame.ahead * 3 / 2);
    /* A slow reply can only shrink the window, by half at most. A quick one can only grow it. */
    if (trip_ms > aim_ms)
        pacer->window = CLAMP(proven, pacer->window / 2, pacer->window);
    else
        pacer->window = CLAMP(proven, pacer->window, MAX(8 * frame.ahead, pacer->window));
    pacer->window = CLAMP(pacer->window, WINDOW_LEAST, WINDOW_MOST);
}
