/* What the race shows, and what it keeps to itself. */
#include "game/racer.h"

#include <inttypes.h>

#include "view/arrange.h"
#include "window.h"

static void assert_seed_is_hidden(Window *window)
{
    Text line = {0};
    char seed[DECIMAL_SIZE];

    snprintf(seed, sizeof seed, "%" PRIu64, window->session->document.request.recipe.seed);
    seed[8] = '\0'; /* a part of it would be bad enough */
    game_exit_message(window->session, &line);
    assert_null(strstr(text_string(&line), seed));
    assert_null(strstr(window_text(window), seed));
    text_free(&line);
}

static void no_key_shows_the_cave_or_its_seed(void **state)
{
    (void)state;
    fixture_close(racer_finish("earlier", 0));

    Window *window = window_open(fixture_open(racer_launch("ada")), 120, 36);
    for (int ended = 0; ended < 2; ended++) {
        for (uint32_t key = 1; key < 0x80; key++) {
            if (key != 'q' && key != 'G' && ((key != 'c' && key != INPUT_ESCAPE) || !ended))
                window_input(window, (Input){.key = key});
            assert_seed_is_hidden(window);
            if (window->session->dialog.kind != DIALOG_NONE)
                window_input(window, (Input){.key = INPUT_ESCAPE});

            Scene scene = view_scene(&window->view, window->session, 0);
            assert_int_equal(scene.fog == NULL, ended);
            assert_int_equal(scene.wear != NULL, ended);
            assert_true(ended || !scene.marker_count);
        }
        window_keys(window, "Gy");
        assert_contains(window_text(window), "gave up");
    }
    window_close(window);
}

static void the_lobby_shows_the_rules_and_no_map(void **state)
{
    Window *window = window_open(fixture_open(racer_launch(NULL)), 80, 24);

    (void)state;
    assert_contains(window_text(window), "Your name");
    window_input(window, (Input){.key = INPUT_ESCAPE});
    assert_contains(window_text(window), "Only your first run of the day counts.");
    assert_null(strstr(window_text(window), "▀"));
    window_input(window, (Input){.key = INPUT_RETURN});
    window_keys(window, "quiz");
    window_input(window, (Input){.key = INPUT_RETURN});
    assert_contains(window_text(window), " karst  quiz ");
    assert_contains(window_text(window), "race of 2030-01-31");
    assert_contains(window_text(window), "@");
    window_close(window);
}

static void the_player_and_a_star_are_in_the_standings_however_low(void **state)
{
    char name[] = "long-name-a";

    (void)state;
    for (; name[10] <= 'z'; name[10]++)
        fixture_close(racer_finish(name, 0));

    Window *window = window_open(racer_finish("ada", 800), 80, 24);
    assert_contains(window_text(window), "arrived   1. long-name-a ");
    assert_contains(window_text(window), ". A* ");
    assert_contains(window_text(window), " 28. ada ");
    assert_contains(window_text(window), "You are 28th of 28");
    assert_true(view_resize(&window->view, (Point){40, 20}));
    window_tick(window, 0);
    assert_contains(window_text(window), " 28. ada ");
    assert_true(view_resize(&window->view, (Point){80, 24}));
    window_input(window, (Input){.key = INPUT_TAB});
    assert_contains(window_text(window), "Standings  27 of 27 arrived");
    assert_contains(window_text(window), "  1  l long-name-a ");
    assert_contains(window_text(window), "  * A* ");
    assert_contains(window_text(window), " 28  @ ada ");

    window_tick(window, WALK_EVENT_MS);
    window_tick(window, 1000);
    assert_int_equal(view_scene(&window->view, window->session, 0).marker_count, 4);
    window_close(window);
}

static void trouble_with_the_board_is_one_line(void **state)
{
    (void)state;
    fixture_write("board", "rubbish");

    Window *window = window_open(fixture_open(racer_launch("ada")), 80, 24);
    assert_contains(window_text(window), "This run is practice: the board is damaged");
    racer_walk(window->session, 0);
    window_tick(window, 0);
    assert_contains(window_text(window), "which does not count: the board is damaged");
    assert_contains(window_text(window), "arrived   1. A* ");
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RACE_TEST(no_key_shows_the_cave_or_its_seed),
        RACE_TEST(the_lobby_shows_the_rules_and_no_map),
        RACE_TEST(the_player_and_a_star_are_in_the_standings_however_low),
        RACE_TEST(trouble_with_the_board_is_one_line),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
