/* Tuning a recipe, as a player sees it. */
#include <stdio.h>

#include "check.h"
#include "game/tune/tune.h"
#include "view/window.h"

static Window *open_tune(int columns, int rows)
{
    return window_open(fixture_open(fixture_launch(MODE_TUNE, NULL, 7)), columns, rows);
}

static void assert_command(const Window *window, const char *expected)
{
    Text line = {0};

    game_exit_message(window->session, &line);
    assert_string_equal(text_string(&line), expected);
    text_free(&line);
}

static uint64_t picture_hash(const Window *window)
{
    Rect map = window->view.layout.map;
    uint64_t hash = 0;

    for (int y = map.y + 1; y < map.y + map.height; y++) {
        for (int x = 0; x < map.width; x++)
            hash = random_hash(hash, &canvas_cell(&window->view.canvas, x, y)->bg, sizeof(Colour));
    }
    return hash;
}

static void arrows_change_each_setting_and_the_picture_follows(void **state)
{
    static const char *const shown[] = {"threshold 0.51", "scale 0.105", "octaves 3",
                                        "seed 8",         "style raw",   "size 88x44"};
    Window *window = open_tune(80, 24);

    (void)state;
    assert_contains(window_text(window), "threshold 0.5 ");
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        uint64_t before = picture_hash(window);

        window_input(window, (Input){.key = INPUT_EAST});
        assert_contains(window_text(window), shown[i]);
        assert_int_not_equal(picture_hash(window), before);
        window_input(window, (Input){.key = INPUT_SOUTH});
    }
    assert_command(
        window,
        "karst --seed 8 --size 88x44 --style raw --scale 0.105 --threshold 0.51 --octaves 3\n");
    window_close(window);
}

static void enter_plays_the_cave_whose_figures_were_shown(void **state)
{
    Window *window = open_tune(120, 36);
    const Tune *tune = tune_state(window->session);
    char figures[64];

    (void)state;
    window_keys(window, "hhh");

    const Grid *grid = &tune->level.world.grid;
    uint64_t cells = random_hash(0, grid->cells, grid_size(grid));
    Cost cost = tune->shortest.cost;
    snprintf(figures, sizeof figures, "floor %u%%  path %d",
             (3200 - grid->census[GLYPH_WALL] + 16) / 32, (int)(cost / tune->level.world.unit));
    assert_contains(window_text(window), figures);

    window_keys(window, "\r");
    assert_int_equal(window->session->mode, MODE_PLAY);
    assert_int_equal(random_hash(0, session_world(window->session)->grid.cells, 3200), cells);
    assert_int_equal(history_outcome(play_state(window->session)->playback.lanes[0].history)->cost,
                     cost);
    assert_command(window, "karst --seed 7 --threshold 0.47\n");
    window_close(window);
}

static void escape_keeps_the_level_as_it_was(void **state)
{
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, "trap", 0)), 80, 24);

    (void)state;
    window_keys(window, "Nll");
    assert_contains(window_text(window), "threshold 0.52");
    window_keys(window, "\033");
    assert_int_equal(window->session->mode, MODE_PLAY);
    assert_command(window, "karst trap\n");
    window_close(window);
}

static void the_layers_go_through_each_octave(void **state)
{
    static const char *const labels[] = {" noise", " cave", "octave 1 of 2: 2/3",
                                         "octave 2 of 2: 1/3"};
    Window *window = open_tune(80, 24);
    uint64_t first = picture_hash(window);

    (void)state;
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        uint64_t before = picture_hash(window);

        window_keys(window, "\t");
        assert_contains(window_text(window), labels[i]);
        assert_int_not_equal(picture_hash(window), before);
    }
    window_keys(window, "\t");
    assert_int_equal(picture_hash(window), first);
    window_close(window);
}

static void the_mouse_drags_a_slider_and_turns_it(void **state)
{
    Window *window = open_tune(80, 24);
    int row = window->view.layout.status.y - 1;

    (void)state;
    window_input(window, (Input){MOUSE_PRESS, 20, row});
    window_input(window, (Input){MOUSE_DRAG, 70, 5});
    assert_contains(window_text(window), "threshold 1 ");
    window_input(window, (Input){MOUSE_DRAG, 0, 5});
    assert_contains(window_text(window), "threshold 0 ");
    window_input(window, (Input){MOUSE_RELEASE, 0, 5});
    window_input(window, (Input){MOUSE_WHEEL_UP, 3, row + 1});
    window_input(window, (Input){MOUSE_WHEEL_UP, 40, 5});
    assert_contains(window_text(window), "scale 0.11 ");
    window_close(window);
}

static void noise_with_no_room_is_shown_and_cannot_be_played(void **state)
{
    Launch launch = fixture_launch(MODE_TUNE, NULL, 7);

    (void)state;
    launch.request.recipe.style = STYLE_RAW;

    Window *window = window_open(fixture_open(launch), 80, 24);
    for (int i = 0; i < 60; i++)
        window_keys(window, "l");
    assert_contains(window_text(window), "no room");
    assert_contains(window_text(window), "threshold 1 ");
    window_keys(window, "\r");
    assert_int_equal(window->session->mode, MODE_TUNE);
    window_keys(window, "r\r");
    assert_int_equal(window->session->mode, MODE_PLAY);
    window_close(window);
}

static void the_longest_seed_is_shown_whole(void **state)
{
    Window *window = window_open(fixture_open(fixture_launch(MODE_TUNE, NULL, UINT64_MAX)), 80, 24);

    (void)state;
    assert_contains(window_text(window), "seed 18446744073709551615");
    assert_contains(window_text(window), "size 80x40");
    window_close(window);
}

static void a_guest_cannot_pass_the_largest_size(void **state)
{
    Launch launch = fixture_launch(MODE_TUNE, NULL, 7);

    (void)state;
    launch.kiosk = true;

    Window *window = window_open(fixture_open(launch), 40, 12);
    window_keys(window, "kllllllllllllllllllll");
    assert_contains(window_text(window), "size 200x100");
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arrows_change_each_setting_and_the_picture_follows),
        cmocka_unit_test(enter_plays_the_cave_whose_figures_were_shown),
        cmocka_unit_test(escape_keeps_the_level_as_it_was),
        cmocka_unit_test(the_layers_go_through_each_octave),
        cmocka_unit_test(the_mouse_drags_a_slider_and_turns_it),
        cmocka_unit_test(noise_with_no_room_is_shown_and_cannot_be_played),
        cmocka_unit_test(the_longest_seed_is_shown_whole),
        cmocka_unit_test(a_guest_cannot_pass_the_largest_size),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
