/* The pacer against a model of a link, in simulated time. */
#include "tui/pacer.h"
#include "check.h"

enum { SECONDS = 20, FRAME_MS = 33, MOST_REPLIES = 1024 };

typedef struct {
    double rate, later_rate; /* bytes a millisecond, in the first half and the second */
    int trip_ms;
    size_t appetite; /* bytes that each frame would like to send */
    bool mute;
    bool multiplexed; /* the replies come at once, from the near end */
    bool modest;
    int bandwidth;
} Wire;

/* What was sent. All but `questions` count only the last quarter of the run. */
typedef struct {
    int frames, questions;
    size_t bytes;
    double worst_queue_ms;
} Tally;

static Tally run(Wire wire)
{
    double replies[MOST_REPLIES] = {wire.trip_ms};
    int answered = 0;
    double free_ms = 0;
    Tally tally = {.questions = 1};
    Pacer pacer = {.bandwidth = wire.bandwidth};

    pacer_start(&pacer, true, 0);
    pacer.modest = wire.modest;
    for (int now = 0; now < 1000 * SECONDS; now++) {
        for (; !wire.mute && answered < tally.questions && replies[answered] <= now; answered++)
            pacer_answered(&pacer, now);

        size_t bytes = now % FRAME_MS ? 0 : MIN(pacer_allowance(&pacer, false, now), wire.appetite);
        if (!bytes)
            continue;
        free_ms =
            MAX(free_ms, now) + (double)bytes / (now < 500 * SECONDS ? wire.rate : wire.later_rate);
        if (pacer_sent(&pacer, bytes, now))
            replies[tally.questions++] = wire.multiplexed ? now + 1 : free_ms + wire.trip_ms;
        if (now >= 750 * SECONDS) {
            tally.frames++;
            tally.bytes += bytes;
            tally.worst_queue_ms = MAX(tally.worst_queue_ms, free_ms - now);
        }
    }
    return tally;
}

static void a_slow_link_is_kept_full_with_a_short_queue(void **state)
{
    (void)state;
    for (int rate = 2; rate <= 128; rate *= 4) {
        Tally tally = run((Wire){rate, rate, 200, 100000, .mute = false});

        assert_true(tally.worst_queue_ms < 480);
        assert_true((double)tally.bytes > 0.85 * rate * 250 * SECONDS);
    }
}

static void distance_alone_costs_no_frames(void **state)
{
    (void)state;
    for (int trip_ms = 200; trip_ms <= 700; trip_ms += 100)
        assert_in_range(run((Wire){1000, 1000, trip_ms, 1500, .mute = false}).frames, 150, 152);
}

static void it_follows_a_link_that_changes(void **state)
{
    (void)state;
    Tally worse = run((Wire){1000, 8, 50, 1500, .mute = false});

    assert_true(worse.frames > 0 && worse.worst_queue_ms < 480);
    assert_in_range(run((Wire){4, 1000, 50, 1500, .mute = false}).frames, 150, 152);
}

static void a_mute_terminal_is_asked_once_and_gets_a_modest_rate(void **state)
{
    (void)state;
    Tally tally = run((Wire){8, 8, 200, 100000, .mute = true});

    assert_int_equal(tally.questions, 1);
    assert_in_range(tally.bytes / (SECONDS / 4), 6000, 7500);
}

static void a_limit_keeps_the_queue_short_behind_a_multiplexer(void **state)
{
    (void)state;
    assert_true(run((Wire){8, 8, 1, 1500, .multiplexed = true}).worst_queue_ms > 5000);
    assert_in_range(run((Wire){1000, 1000, 1, 1500, .multiplexed = true}).frames, 150, 152);

    for (int bandwidth = 1000; bandwidth <= 4000; bandwidth *= 2) {
        Tally tally = run((Wire){8, 8, 1, 1500, .multiplexed = true, .bandwidth = bandwidth});

        assert_true(tally.worst_queue_ms < 200);
        assert_in_range(tally.bytes / (SECONDS / 4), bandwidth * 9 / 10, bandwidth * 11 / 10);
    }
}

static void a_modest_rate_holds_back_only_a_large_animation(void **state)
{
    (void)state;
    Wire small = {1000, 1000, 1, 500, .multiplexed = true, .modest = true};
    Wire large = {1000, 1000, 1, 5000, .multiplexed = true, .modest = true};

    assert_in_range(run(small).frames, 150, 152);
    assert_in_range(run(large).bytes / (SECONDS / 4), 19000, 21000);
    large.bandwidth = 1000000; /* the player knows better */
    assert_in_range(run(large).bytes / (SECONDS / 4), 145000, 155000);
}

static void a_generous_limit_does_not_flood_a_slow_link(void **state)
{
    (void)state;
    assert_true(run((Wire){8, 8, 200, 100000, .bandwidth = 20000}).worst_queue_ms < 480);
}

/* Nothing else would wake the loop: with no frame in flight, no reply is coming. */
static void after_a_long_stall_drawing_starts_again(void **state)
{
    (void)state;
    Pacer pacer = {0};

    pacer_start(&pacer, true, 0);
    pacer_answered(&pacer, 10);
    for (int i = 0; i < 3; i++)
        assert_true(pacer_sent(&pacer, 800, 20));
    assert_true(pacer_allowance(&pacer, false, 6000) > 0);
    assert_false(pacer_sent(&pacer, 3000, 6000));
    for (int i = 0; i < 3; i++)
        pacer_answered(&pacer, 20000);
    assert_true(pacer_allowance(&pacer, false, 20000) > 0);
    assert_true(pacer_allowance(&pacer, true, 20000) > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_slow_link_is_kept_full_with_a_short_queue),
        cmocka_unit_test(distance_alone_costs_no_frames),
        cmocka_unit_test(it_follows_a_link_that_changes),
        cmocka_unit_test(a_mute_terminal_is_asked_once_and_gets_a_modest_rate),
        cmocka_unit_test(after_a_long_stall_drawing_starts_again),
        cmocka_unit_test(a_limit_keeps_the_queue_short_behind_a_multiplexer),
        cmocka_unit_test(a_modest_rate_holds_back_only_a_large_animation),
        cmocka_unit_test(a_generous_limit_does_not_flood_a_slow_link),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
