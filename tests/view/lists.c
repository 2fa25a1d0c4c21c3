/* The dialogs that are lists, worked by keys and by the mouse. */
#include "check.h"
#include "formats/bundled.h"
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_click_previews_a_level_and_a_second_opens_it),
        cmocka_unit_test(a_click_changes_a_setting_and_left_changes_it_back),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
