/* Browsing, keeping and going back, by the keys that a player presses. */
#include <unistd.h>

#include "check.h"
#include "view/window.h"

static Window *open_at(Mode mode, uint64_t seed)
{
    Launch launch = fixture_launch(mode, NULL, seed);

    launch.state_dir = "state";
    return window_open(fixture_open(launch), 80, 24);
}

static void assert_shows(Window *window, const char *text)
{
    assert_contains(window_text(window), text);
}

static void assert_playing(const Window *window, uint64_t seed, Style style)
{
    assert_int_equal(window->session->mode, MODE_PLAY);
    assert_int_equal(window->session->document.request.recipe.seed, seed);
    assert_int_equal(window->session->document.request.recipe.style, style);
}

static void arrows_choose_and_enter_plays_and_the_page_is_remembered(void **state)
{
    Window *window = open_at(MODE_SEEDS, 1);

    (void)state;
    assert_shows(window, "seed 1                     cost 89.7    seed 2");
    assert_shows(window, "> page  Y style  o sort  * keep  Tab kept");
    window_keys(window, "jlh");
    assert_shows(window, "cost 81.5   floor 47%   detour 1.44   expanded 1021   loops 8");
    window_keys(window, "j");
    assert_shows(window, "page 2");
    window_keys(window, ">YYy\r");
    assert_playing(window, 9, STYLE_RAW);
    window_keys(window, "/<\r");
    assert_playing(window, 5, STYLE_RAW);
    window_keys(window, "/<<<\033");
    assert_playing(window, 5, STYLE_RAW);
    window_close(window);
}

static void the_style_key_goes_through_every_style(void **state)
{
    Window *window = open_at(MODE_SEEDS, 1);

    (void)state;
    for (int i = 1; i <= STYLE_COUNT; i++) {
        window_keys(window, "Y");
        assert_shows(window, style_names[i % STYLE_COUNT]);
        assert_null(strstr(window_text(window), "no cave"));
    }
    window_close(window);
}

static void a_click_chooses_and_a_second_plays(void **state)
{
    Window *window = open_at(MODE_SEEDS, 1);

    (void)state;
    window_input(window, (Input){MOUSE_WHEEL_DOWN, 0, 0});
    window_input(window, (Input){MOUSE_PRESS, 60, 15});
    assert_int_equal(window->session->mode, MODE_SEEDS);
    window_input(window, (Input){MOUSE_PRESS, 60, 15});
    assert_playing(window, 8, STYLE_CAVE);
    window_close(window);
}

static void pages_go_back_from_a_typed_seed_as_far_as_1(void **state)
{
    Window *window = open_at(MODE_SEEDS, 1);

    (void)state;
    window_keys(window, "S moria \r");
    assert_shows(window, "seed moria ");
    window_keys(window, "S7\r<");
    assert_shows(window, "seed 3 ");
    window_keys(window, "<<\r");
    assert_playing(window, 1, STYLE_CAVE);
    window_close(window);
}

static void sorting_brings_the_extreme_cave_to_the_front(void **state)
{
    Launch launch = fixture_launch(MODE_SEEDS, NULL, 1);

    (void)state;
    launch.seed_count = 5;
    launch.seed_sort = FIGURE_COST;

    Window *window = window_open(fixture_open(launch), 80, 24);
    assert_shows(window, "longest path of 5  page 1/2");
    assert_shows(window, "seed 5                    cost 111.4    seed 1 ");
    window_keys(window, "oo");
    assert_shows(window, "seed 4                   detour 2.06    seed 5 ");
    window_keys(window, ">>\r");
    assert_playing(window, 2, STYLE_CAVE);
    window_close(window);
}

static void sorting_again_after_paging_back_measures_the_new_seeds(void **state)
{
    Window *paged = open_at(MODE_SEEDS, 5);
    Window *direct = open_at(MODE_SEEDS, 1);

    (void)state;
    window_keys(paged, "oooooo<o\r");
    window_keys(direct, "o\r");
    assert_playing(paged, direct->session->document.request.recipe.seed, STYLE_CAVE);
    window_close(paged);
    window_close(direct);
}

static void the_page_follows_the_window(void **state)
{
    Window *window = open_at(MODE_SEEDS, 1);

    (void)state;
    assert_true(view_resize(&window->view, (Point){200, 55}));
    view_fit(&window->view, false, window->session->host.fit);
    window_tick(window, 0);
    assert_shows(window, "seed 20 ");
    window_keys(window, "zzz");
    assert_shows(window, "seed 4 ");
    assert_null(strstr(window_text(window), "seed 5 "));
    window_close(window);
}

static void a_cave_kept_in_one_window_is_on_the_page_of_another(void **state)
{
    Window *player = open_at(MODE_PLAY, 42);
    Window *browser = open_at(MODE_SEEDS, 1);

    (void)state;
    window_keys(browser, "\t");
    assert_shows(browser, "No cave is kept yet");
    window_keys(browser, "\r*\tYYl*");
    window_keys(player, "**Sdeep one\r*");
    assert_shows(player, "You have 3 kept caves");

    window_keys(browser, "\t");
    assert_shows(browser, "* seed deep one");
    window_keys(browser, "l*");
    assert_shows(browser, "  seed 42 "); /* it stays in view, so that the slip can be undone */
    assert_null(strstr(fixture_read("state/kept"), "\n42 "));
    window_keys(browser, "l\r");
    assert_playing(browser, 2, STYLE_WILD);
    window_close(player);
    window_close(browser);
    unlink("state/kept");
}

static void what_cannot_be_kept_says_why(void **state)
{
    Launch launch = fixture_launch(MODE_PLAY, NULL, 1);

    (void)state;
    launch.kiosk = true;
    launch.state_dir = "state";

    Window *window = window_open(fixture_open(launch), 80, 24);
    window_keys(window, "*");
    assert_shows(window, "A kiosk keeps nothing");
    window_close(window);

    window = open_at(MODE_PLAY, 1);
    window_keys(window, "il#\033*");
    assert_shows(window, "This cave has been changed");
    window_keys(window, "L\r*");
    assert_shows(window, "Only a generated cave");
    assert_null(fixture_read("state/kept"));
    window_close(window);
}

static void going_back_retraces_the_caves_that_were_played(void **state)
{
    Window *window = open_at(MODE_PLAY, 1);

    (void)state;
    window_keys(window, "S2\rS3\rcJ");
    assert_playing(window, 3, STYLE_CAVE);
    window_keys(window, "L\rJ");
    assert_playing(window, 3, STYLE_CAVE);
    window_keys(window, "JJJ");
    assert_playing(window, 1, STYLE_CAVE);
    assert_shows(window, "No cave came before this one");
    window_keys(window, "S2\rS1\rJ");
    assert_playing(window, 2, STYLE_CAVE);
    window_close(window);
}

static void tune_takes_a_typed_seed(void **state)
{
    Window *window = open_at(MODE_TUNE, 1);

    (void)state;
    window_keys(window, "Smoria\r");
    assert_shows(window, "seed moria");
    window_keys(window, "S123\r\r");
    assert_playing(window, 123, STYLE_CAVE);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arrows_choose_and_enter_plays_and_the_page_is_remembered),
        cmocka_unit_test(the_style_key_goes_through_every_style),
        cmocka_unit_test(a_click_chooses_and_a_second_plays),
        cmocka_unit_test(pages_go_back_from_a_typed_seed_as_far_as_1),
        cmocka_unit_test(sorting_brings_the_extreme_cave_to_the_front),
        cmocka_unit_test(sorting_again_after_paging_back_measures_the_new_seeds),
        cmocka_unit_test(the_page_follows_the_window),
        cmocka_unit_test(a_cave_kept_in_one_window_is_on_the_page_of_another),
        cmocka_unit_test(what_cannot_be_kept_says_why),
        cmocka_unit_test(going_back_retraces_the_caves_that_were_played),
        cmocka_unit_test(tune_takes_a_typed_seed),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
