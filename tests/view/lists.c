/* The dialogs that are lists, worked by keys and by the mouse. */
#include "check.h"
#include "formats/bundled.h"
#include "game/edit/edit.h"
#include "game/settings_menu.h"
#include "view/dialogs.h"
#include "view/window.h"

static Window *open_list(const char *key)
{
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 3)), 80, 24);

    window_keys(window, key);
    return window;
}

static void click_row(Window *window, int row)
{
    Frame frame = view_arrange(&window->view, window->session);
    Point at = {18, 0};

    while (dialogs_row_at(&frame, at) != row)
        assert_true(++at.y < 24);
    window_input(window, (Input){MOUSE_PRESS, at.x, at.y});
}

static void one_click_previews_a_level_and_a_second_opens_it(void **state)
{
    (void)state;
    Window *window = open_list("L");
    const Session *session = window->session;

    click_row(window, 2);
    assert_true(session_is_generated(session));
    assert_int_equal(session->dialog.index, 2);
    click_row(window, 2);
    assert_int_equal(session->dialog.kind, DIALOG_NONE);
    assert_int_equal(session->document.loaded.bundled, 2);

    window_keys(window, "Lkkk");
    assert_int_equal(session->dialog.index, bundled_count - 1);
    window_close(window);
}

static void a_click_changes_a_setting_and_left_changes_it_back(void **state)
{
    (void)state;
    Window *window = open_list("m");

    click_row(window, MENU_WEIGHT);
    assert_contains(window_text(window), "W  weight          1.2");
    assert_contains(window_text(window), "Multiplies h");
    window_keys(window, "hh");
    assert_contains(window_text(window), "W  weight          0.5");
    window_keys(window, "m");
    assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
    window_close(window);
}

static void escape_lists_the_modes_once_there_is_nothing_else_to_close(void **state)
{
    (void)state;
    Window *window = open_list("i\033f\033");

    assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
    assert_contains(window_text(window), "Esc modes");
    window_keys(window, "\033");
    assert_contains(window_text(window), "Things to do");
    assert_null(strstr(window_text(window), "race")); /* there is no board */

    window_keys(window, "\r");
    assert_contains(window_text(window), "seed 3 ");
    window_keys(window, "\033");
    window_input(window, (Input){.key = INPUT_NOT_ESCAPE});
    assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
    window_close(window);
}

static void a_mode_is_chosen_by_its_row_or_by_its_key(void **state)
{
    (void)state;
    Window *window = open_list("\033k\r");

    assert_int_equal(window->session->mode, MODE_EDIT);
    window_keys(window, "e\033L\r");
    assert_false(session_is_generated(window->session));
    window_keys(window, "\033\r"); /* play leads from a lesson back to the caves */
    assert_true(session_is_generated(window->session));
    window_keys(window, "\033x");
    assert_int_equal(window->session->mode, MODE_EXPLORE);
    window_close(window);
}

static void escape_leads_back_to_play_from_every_other_mode(void **state)
{
    (void)state;
    for (const char *key = "xeNQP/"; *key; key++) {
        Window *window = open_list((char[]){*key, '\0'});

        assert_int_not_equal(window->session->mode, MODE_PLAY);
        window_keys(window, "\033");
        assert_int_equal(window->session->mode, MODE_PLAY);
        assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
        window_close(window);
    }
}

static void escape_first_stops_what_is_going_on_and_asks_before_it_spends_a_walk(void **state)
{
    (void)state;
    Window *window = open_list("e");

    game_act(window->session, (Action){EDIT_PEN, 0, NO_NODE});
    window_keys(window, "\033");
    assert_int_equal(window->session->mode, MODE_EDIT);
    window_close(window);

    window = open_list("xf");
    window_tick(window, 500);
    window_keys(window, "\033");
    assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
    window_keys(window, "\033");
    assert_contains(window_text(window), "turn the lights on?");
    window_input(window, (Input){.key = INPUT_NOT_ESCAPE});
    assert_int_equal(window->session->dialog.kind, DIALOG_NONE);
    assert_true(fixture_is_dark(window->session));
    window_keys(window, "\033y");
    assert_int_equal(window->session->mode, MODE_PLAY);
    window_close(window);
}

static void the_race_is_listed_where_there_is_a_board(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_PLAY, NULL, 3);

    launch.board = "board";

    Window *window = window_open(fixture_open(launch), 40, 20);
    window_keys(window, "\033");
    assert_contains(window_text(window), " !  race ");
    for (int row = 0; row < window->session->dialog.list->count(window->session); row++) {
        assert_null(strstr(window_text(window), "…"));
        window_keys(window, "j");
    }
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_click_previews_a_level_and_a_second_opens_it),
        cmocka_unit_test(a_click_changes_a_setting_and_left_changes_it_back),
        cmocka_unit_test(escape_lists_the_modes_once_there_is_nothing_else_to_close),
        cmocka_unit_test(a_mode_is_chosen_by_its_row_or_by_its_key),
        cmocka_unit_test(escape_leads_back_to_play_from_every_other_mode),
        cmocka_unit_test(escape_first_stops_what_is_going_on_and_asks_before_it_spends_a_walk),
        cmocka_unit_test(the_race_is_listed_where_there_is_a_board),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
