/* The hands-free mode. */
#include "check.h"
#include "game/fixture.h"

typedef struct {
    uint64_t digest;
    unsigned styles, algorithms; /* a bit for each that was seen */
} Viewing;

static Viewing watch_caves(Launch launch, int tick_ms)
{
    Session *session = fixture_open(launch);
    Viewing viewing = {0};

    while (session->visits.count <= 12) {
        const Grid *grid = &session_world(session)->grid;
        Algorithm algorithm = fixture_play(session)->playback.lanes[0].method.algorithm;
        bool arrived = false;

        viewing.digest = random_hash(viewing.digest + algorithm, grid->cells, grid_size(grid));
        viewing.styles |= 1U << session->document.request.recipe.style;
        viewing.algorithms |= 1U << algorithm;
        for (unsigned opened = session->visits.count, ms = 0; session->visits.count == opened;
             ms += (unsigned)tick_ms) {
            assert_true(game_next_tick(session) >= 0 && ms < 30000);
            arrived = walker_has_arrived(fixture_player(session));
            fixture_tick(session, tick_ms);
        }
        assert_true(arrived);
    }
    fixture_close(session);
    return viewing;
}

static bool is_one_bit(unsigned bits)
{
    return (bits & (bits - 1)) == 0;
}

static void a_seed_repeats_the_whole_show_at_any_frame_rate(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_WATCH, NULL, 5);
    Viewing first = watch_caves(launch, 100);

    launch.entropy++;
    assert_int_equal(watch_caves(launch, 270).digest, first.digest);
    assert_false(is_one_bit(first.styles) || is_one_bit(first.algorithms));
    launch.request.recipe.seed++;
    assert_int_not_equal(watch_caves(launch, 270).digest, first.digest);
}

static void options_pin_the_style_and_the_algorithm(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_WATCH, NULL, 5);
    Error error;

    assert_true(settings_parse(&launch.request.settings, SETTING_ALGORITHM, "jps", &error));
    assert_int_equal(watch_caves(launch, 200).algorithms, 1U << ALGORITHM_JPS);
    launch.style_pinned = true;
    assert_int_equal(watch_caves(launch, 200).styles, 1U << STYLE_CAVE);
}

static void only_a_show_without_a_seed_has_varied_caves(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_WATCH, NULL, 5);
    Error error;

    assert_int_equal(watch_caves(launch, 270).styles >> STYLE_BRANCHWORK, 0);
    launch.any_seed = true;

    Session *session = fixture_open(launch);
    assert_int_equal(session->document.request.recipe.style, STYLE_VARIED);
    fixture_close(session);

    unsigned styles = watch_caves(launch, 270).styles;
    assert_true(styles & 1U << STYLE_VARIED && !is_one_bit(styles));

    /* Seed 5 has lava, which jump point search cannot take. */
    assert_true(settings_parse(&launch.request.settings, SETTING_ALGORITHM, "jps", &error));
    assert_int_equal(watch_caves(launch, 270).algorithms, 1U << ALGORITHM_JPS);
    launch.style_pinned = true;
    assert_int_equal(watch_caves(launch, 270).styles, 1U << STYLE_CAVE);
}

static void one_key_takes_over_the_cave_on_screen(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_WATCH, NULL, 5));

    while (fixture_player(session)->trail.count < 5)
        fixture_tick(session, 33);

    Node at = fixture_player(session)->at;
    fixture_act(session, ACT_MODE, MODE_PLAY);
    fixture_wait(session);
    assert_true(session->mode == MODE_PLAY && session->visits.count == 1 &&
                fixture_player(session)->at == at);
    fixture_close(session);
}

static void the_move_that_takes_over_is_also_a_step(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_WATCH, "S...G\n");

    fixture_act(session, ACT_MOVE, EAST);
    assert_int_equal(session->mode, MODE_PLAY);
    assert_int_equal(fixture_player(session)->at, 1);
    fixture_close(session);
}

static void a_pause_holds_the_digging_and_asks_for_no_ticks(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_WATCH, NULL, 5));

    assert_int_equal(play_phase(fixture_play(session)), PLAY_DIGGING);
    fixture_act(session, ACT_PAUSE, 0);
    assert_int_equal(game_next_tick(session), -1);
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_repeats_the_whole_show_at_any_frame_rate),
        cmocka_unit_test(options_pin_the_style_and_the_algorithm),
        cmocka_unit_test(only_a_show_without_a_seed_has_varied_caves),
        cmocka_unit_test(one_key_takes_over_the_cave_on_screen),
        cmocka_unit_test(the_move_that_takes_over_is_also_a_step),
        cmocka_unit_test(a_pause_holds_the_digging_and_asks_for_no_ticks),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
