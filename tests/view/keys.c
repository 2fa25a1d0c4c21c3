/* The user's own keys, and the keys that do nothing. */
#include "check.h"
#include "view/window.h"

static Window *open_field(Mode mode)
{
    return window_open(fixture_open_text(mode, ".....\n..S..\n....G\n"), 80, 24);
}

static void bind(Window *window, const char *key, const char *action)
{
    Error error;

    if (!view_bind(&window->view, key, action, &error))
        fail_msg("%s", error.message);
    window_tick(window, 0);
}

static void an_azerty_keyboard_walks_and_quits_with_its_own_keys(void **state)
{
    (void)state;
    Window *window = open_field(MODE_PLAY);

    bind(window, "q", "west");
    bind(window, "z", "north");
    bind(window, "Q", "quit");
    assert_contains(window_text(window), "? help  Q quit\n");
    assert_null(strstr(window_text(window), "z zoom"));
    view_draw_progress(&window->view, 50);
    assert_contains(window_text(window), "Q quit");
    window_keys(window, "qz?");
    assert_int_equal(fixture_player(window->session)->at, 1);
    assert_contains(window_text(window), "walk; or hjkl, zqsd, keypad");
    assert_contains(window_text(window), "Z       zoom in, out");

    window_keys(window, "\033mzq");
    assert_contains(window_text(window), "bandwidth       2000");
    assert_int_equal(window->session->preferences.bandwidth, 2000);
    window_keys(window, "\033SQq");
    assert_contains(window_text(window), "Qq");
    assert_false(window->session->over);
    window_keys(window, "\033Q");
    assert_true(window->session->over);
    window_close(window);
}

static void a_key_keeps_its_own_meaning_in_a_mode_that_lacks_the_action(void **state)
{
    (void)state;
    Window *window = open_field(MODE_EDIT);

    bind(window, "p", "follow");
    window_keys(window, "p");
    assert_contains(window_text(window), "pen down");
    window_keys(window, "ep");
    fixture_wait(window->session);
    assert_true(walker_has_arrived(fixture_player(window->session)));
    window_close(window);
}

static void a_letter_that_does_nothing_says_so_until_it_is_bound(void **state)
{
    (void)state;
    Window *window = open_field(MODE_PLAY);

    window_input(window, (Input){.key = U'в'});
    assert_contains(window_text(window), "в does nothing here. Use a Latin layout");
    bind(window, "в", "east");
    window_input(window, (Input){.key = U'в'});
    assert_int_equal(fixture_player(window->session)->at, 8);
    window_close(window);
}

static void a_bad_binding_is_refused_with_the_cause(void **state)
{
    (void)state;
    View view;
    Error error;

    view_init(&view, THEME_DARK, DEPTH_256, false);
    assert_false(view_bind(&view, "q", "wset", &error));
    assert_contains(error.message, "did you mean west?");
    assert_false(view_bind(&view, "qq", "west", &error));
    assert_contains(error.message, "not one character");
    assert_true(view_bind(&view, "Ctrl-X", "quit", &error) &&
                view_bind(&view, "space", "follow", &error));
    view_free(&view);
}

static void a_theme_chosen_by_key_outlasts_a_resize(void **state)
{
    (void)state;
    Window *window = open_field(MODE_PLAY);

    window_keys(window, "tt");
    view_set_display(&window->view, THEME_DARK, DEPTH_256, false); /* as every resize does */
    window_tick(window, 0);
    assert_int_equal(window->view.theme.id, THEME_COLOURBLIND);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_azerty_keyboard_walks_and_quits_with_its_own_keys),
        cmocka_unit_test(a_key_keeps_its_own_meaning_in_a_mode_that_lacks_the_action),
        cmocka_unit_test(a_letter_that_does_nothing_says_so_until_it_is_bound),
        cmocka_unit_test(a_bad_binding_is_refused_with_the_cause),
        cmocka_unit_test(a_theme_chosen_by_key_outlasts_a_resize),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
