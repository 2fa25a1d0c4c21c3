/* The animation of a level being dug, as a player sees it. */
#include "check.h"
#include "view/window.h"

static Window *open_digging(Style style)
{
    Launch launch = fixture_launch(MODE_PLAY, NULL, 1);

    launch.dig = true;
    launch.request.recipe.style = style;
    return window_open(fixture_open(launch), 80, 24);
}

static bool is_digging(Window *window)
{
    return strstr(window_text(window), "digging") != NULL;
}

static void each_stage_has_its_caption_and_the_search_waits(void **state)
{
    Window *window = open_digging(STYLE_CAVE);
    const Play *play = fixture_play(window->session);
    Stage next = STAGE_NOISE;
    int ms = 0;

    (void)state;
    for (; is_digging(window); ms += 50) {
        if (next <= STAGE_ENDS && strstr(window_text(window), style_cave.stages[next].caption))
            next++;
        assert_int_equal(play->playback.step, 0);
        window_tick(window, 50);
    }
    assert_int_equal(next, STAGE_ENDS + 1);
    assert_int_equal(ms, 4000);
    assert_contains(window_text(window), "searching");
    window_close(window);
}

static void enter_skips_to_the_start_of_the_search(void **state)
{
    Window *window = open_digging(STYLE_WILSON);

    (void)state;
    window_tick(window, 500);
    window_keys(window, "\r");
    assert_false(is_digging(window));
    assert_int_equal(fixture_play(window->session)->playback.step, 0);
    window_keys(window, "c");
    assert_true(is_digging(window));
    window_keys(window, "f");
    fixture_wait(window->session);
    assert_true(walker_has_arrived(fixture_player(window->session)));
    window_close(window);
}

static void it_can_be_paused_and_stepped(void **state)
{
    Window *window = open_digging(STYLE_PRIM);
    const Dig *dig = &fixture_play(window->session)->dig;

    (void)state;
    window_tick(window, 1000);
    window_keys(window, " ");
    assert_contains(window_text(window), "paused");
    assert_int_equal(game_next_tick(window->session), -1);

    uint32_t floor = dig->replay.grid.census[GLYPH_FLOOR];
    window_keys(window, ".");
    assert_true(dig->replay.grid.census[GLYPH_FLOOR] > floor);
    window_keys(window, ",");
    assert_int_equal(dig->replay.grid.census[GLYPH_FLOOR], floor);
    window_close(window);
}

static void a_key_replays_it_and_keeps_the_walk(void **state)
{
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 1)), 80, 24);

    (void)state;
    assert_false(is_digging(window));
    window_keys(window, "\r\r\rX");
    assert_true(is_digging(window));
    window_tick(window, DIG_MS);
    assert_false(is_digging(window));
    assert_int_equal(fixture_player(window->session)->trail.count, 2);
    window_close(window);

    window = window_open(fixture_open(fixture_launch(MODE_PLAY, "trap", 0)), 80, 24);
    window_keys(window, "X");
    assert_contains(window_text(window), "Only a generated level");
    window_close(window);
}

static void watch_always_digs_and_the_screensaver_has_no_words(void **state)
{
    Launch launch = fixture_launch(MODE_WATCH, NULL, 1);
    Window *window = window_open(fixture_open(launch), 80, 24);

    (void)state;
    assert_true(is_digging(window));
    window_keys(window, "\r");
    assert_false(is_digging(window));
    window_close(window);

    launch.screensaver = true;
    window = window_open(fixture_open(launch), 80, 24);
    assert_true(fixture_play(window->session)->dig.running);
    for (int i = 0; i < 100; i++) {
        window_tick(window, 200);
        assert_null(strpbrk(window_text(window), "abcdefghijklmnopqrstuvwxyz"));
    }
    window_keys(window, "j");
    assert_true(window->session->over);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_stage_has_its_caption_and_the_search_waits),
        cmocka_unit_test(enter_skips_to_the_start_of_the_search),
        cmocka_unit_test(it_can_be_paused_and_stepped),
        cmocka_unit_test(a_key_replays_it_and_keeps_the_walk),
        cmocka_unit_test(watch_always_digs_and_the_screensaver_has_no_words),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
