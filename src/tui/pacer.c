#include "tui/pacer.h"

#include <string.h>

enum {
    QUEUE_MS = 250, /* the longest that a frame should wait behind others */
    WINDOW_FIRST = 2500,
    WINDOW_LEAST = 400,
    WINDOW_MOST = 128 * 1024,
    KEY_RESERVE = 500,
    GIVE_UP_MS = 5000,
    SILENT_BYTES_PER_MS = 7,
    SILENT_BURST_MS = 300,
    SILENT_FRAME_MS = 60,
};

void pacer_init(Pacer *pacer, bool asked, int64_t now_ms)
{
    *pacer = (Pacer){.flights = {{.sent_ms = now_ms}},
                     .count = asked,
                     .window = WINDOW_FIRST,
                     .quickest_ms = -1,
                     .silent = true,
                     .paid_until_ms = now_ms - SILENT_BURST_MS};
}

static size_t in_flight(const Pacer *pacer)
{
    size_t bytes = pacer->unasked;

    for (int i = 0; i < pacer->count; i++)
        bytes += pacer->flights[i].bytes;
    return bytes;
}

size_t pacer_allowance(Pacer *pacer, bool for_key, int64_t now_ms)
{
    int64_t oldest_ms = pacer->count ? now_ms - pacer->flights[0].sent_ms : 0;

    if (oldest_ms >= GIVE_UP_MS)
        pacer->silent = true;
    if (pacer->silent) {
        pacer->paid_until_ms = MAX(pacer->paid_until_ms, now_ms - SILENT_BURST_MS);

        int64_t credit_ms = now_ms - pacer->paid_until_ms + (for_key ? SILENT_FRAME_MS : 0);
        return credit_ms >= SILENT_FRAME_MS / (for_key ? 4 : 1)
                   ? (size_t)credit_ms * SILENT_BYTES_PER_MS
                   : 0;
    }

    size_t flying = in_flight(pacer);
    size_t window = pacer->window + (for_key ? KEY_RESERVE : 0);
    size_t room = window > flying ? window - flying : 0;
    bool late = oldest_ms > pacer->quickest_ms + 2 * QUEUE_MS; /* the link has just got worse */

    if (pacer->count == PACER_FRAMES)
        return 0;
    if (for_key)
        return MIN(room, late ? KEY_RESERVE : window / 3);

    /*
     * A sliver of room would all go on the figures, which change every frame, and none on the map.
     * A frame as large as the window would leave the link idle until its reply came.
     */
    if (late || (room < window / 4 && pacer->count))
        return 0;
    return CLAMP(room, window / 4, window / 3);
}

int pacer_patience(const Pacer *pacer, int64_t now_ms)
{
    int64_t until_ms = pacer->silent ? pacer->paid_until_ms + SILENT_FRAME_MS
                                     : pacer->flights[0].sent_ms + GIVE_UP_MS;

    return (int)CLAMP(until_ms - now_ms, 1, GIVE_UP_MS);
}

bool pacer_sent(Pacer *pacer, size_t bytes, int64_t now_ms)
{
    pacer->unasked += bytes;
    if (pacer->silent) {
        pacer->paid_until_ms += (int64_t)(bytes + SILENT_BYTES_PER_MS - 1) / SILENT_BYTES_PER_MS;
        pacer->unasked = MIN(pacer->unasked, WINDOW_FIRST);
        return false;
    }

    Flight flight = {now_ms, pacer->unasked, in_flight(pacer)};
    pacer->flights[pacer->count++] = flight;
    pacer->unasked = 0;
    return true;
}

void pacer_answered(Pacer *pacer, int64_t now_ms)
{
    if (pacer->count == 0)
        return;

    Flight flight = pacer->flights[0];
    int64_t trip_ms = MAX(now_ms - flight.sent_ms, 1);

    memmove(pacer->flights, pacer->flights + 1, (size_t)--pacer->count * sizeof flight);
    pacer->silent &= pacer->count > 0;
    if (pacer->quickest_ms < 0 || trip_ms < pacer->quickest_ms)
        pacer->quickest_ms = trip_ms;

    /* The link has just shown that it carries `ahead` bytes in `trip_ms`, or more. */
    int64_t aim_ms = pacer->quickest_ms + QUEUE_MS;
    size_t proven = (size_t)((int64_t)flight.ahead * aim_ms / trip_ms);

    if (trip_ms > aim_ms)
        pacer->window = CLAMP(proven, pacer->window / 2, pacer->window);
    else
        pacer->window = CLAMP(proven, pacer->window, MAX(8 * flight.ahead, pacer->window));
    pacer->window = CLAMP(pacer->window, WINDOW_LEAST, WINDOW_MOST);
}
