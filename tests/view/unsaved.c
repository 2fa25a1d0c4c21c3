/* Every way of leaving a level, and what each does to work that has not been saved. */
#include <stdio.h>

#include "check.h"
#include "game/saving.h"
#include "view/window.h"

static const char room[] = "karst 1\nmap\nS...G\n.....\n.....\n";

static Window *open_window(Launch launch)
{
    launch.state_dir = "state";
    return window_open(fixture_open(launch), 80, 24);
}

static Window *open_room(void)
{
    fixture_write("level", room);
    return open_window(fixture_launch(MODE_EDIT, "level", 0));
}

static void assert_exit_message(const Session *session, const char *expected)
{
    Text line = {0};

    game_exit_message(session, &line);
    assert_string_equal(text_string(&line), expected);
    text_free(&line);
}

static void every_way_out_asks_and_can_be_called_off(void **state)
{
    (void)state;
    /* The first change is to a cell and the second to a rule, after which x opens a new cave. */
    static const char *const changes[] = {"l^ e", "Me"};
    static const char *const exits[] = {"q", "c", "L\r", "S9\r", "P", "Y", "mkk\x01", "x"};

    for (size_t i = 0; i < 2 * COUNT_OF(exits) - 1; i++) {
        const char *keys = exits[i / 2];
        Window *window = open_window(fixture_launch(MODE_EDIT, NULL, 3));

        window_keys(window, changes[(i + 1) % 2]);
        for (; *keys; keys++)
            window_input(window, (Input){.key = *keys == 1 ? INPUT_EAST : (uint32_t)*keys});
        assert_contains(window_text(window), "Save your drawing first?");
        window_keys(window, "y\033");
        assert_true(session_has_unsaved_work(window->session) && !window->session->over);
        assert_int_equal(window->session->visits.count, 1);

        window_keys(window, "eAkept\r"); /* saving later must not take the way out after all */
        assert_true(!window->session->over && window->session->visits.count == 1);
        assert_int_equal(remove("kept"), 0);
        window_close(window);
    }
}

static void an_answer_lets_the_player_go_on(void **state)
{
    (void)state;
    for (const char *answer = "ny"; *answer; answer++) {
        Window *window = open_room();

        window_keys(window, "l ec");
        window_input(window, (Input){.key = (uint32_t)*answer});
        assert_int_equal(window->session->visits.count, 2);
        assert_contains(fixture_read("level"), *answer == 'y' ? "S#..G" : "S...G");
        window_close(window);
    }
}

static void a_file_that_another_program_changed_is_not_overwritten_unasked(void **state)
{
    (void)state;
    static const char theirs[] = "karst 1\nmap\nS...G\n..~..\n.....\n"; /* of the same size */
    Window *window = open_room();

    window_keys(window, "l W");
    assert_contains(window_text(window), "Saved level");
    fixture_write("level", theirs);
    window_keys(window, "l W");
    assert_contains(window_text(window), "changed by another program");
    window_keys(window, "\033");
    assert_string_equal(fixture_read("level"), theirs);
    window_keys(window, "Wyl W");
    assert_contains(fixture_read("level"), "S###G");
    window_close(window);
}

static void a_recovered_drawing_stays_on_disk_until_it_is_given_up(void **state)
{
    (void)state;
    static const char *const visits[] = {"yeLn\033", "yeL\r\033", "yeS1\ry\033", "yeL\rn"};
    Window *window = open_room();

    window_keys(window, "l ");
    assert_true(saving_rescue(window->session, &(Error){0}));
    window_close(window);
    for (size_t i = 0; i <= COUNT_OF(visits); i++) {
        window = open_window(fixture_launch(MODE_PLAY, NULL, 1));
        assert_string_equal(fixture_prompt(window->session),
                            i < COUNT_OF(visits) ? "Recover?" : "");
        window_keys(window, i < COUNT_OF(visits) ? visits[i] : "");
        window_close(window);
    }
}

static void a_paste_is_text_and_never_a_command(void **state)
{
    (void)state;
    Window *window = open_room();

    for (int in_field = 0; in_field <= 1; in_field++) {
        window_keys(window, in_field ? "A\025" : "");
        for (const char *text = "for Wendy"; *text; text++)
            window_input(window, (Input){.key = INPUT_PASTED | (uint32_t)*text});
        assert_int_equal(window->session->document.journal.changes.count, 0);
        assert_contains(window_text(window), in_field ? "for Wendy" : "Pasted text is ignored");
    }
    assert_string_equal(fixture_read("level"), room);
    window_close(window);
}

static void a_new_style_keeps_the_size(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_PLAY, NULL, 1);

    launch.fit = true;

    Window *window = open_window(launch);
    window->session->host.fit[MODE_PLAY] = (Point){50, 30};
    window_keys(window, "S42\rY");
    assert_exit_message(window->session, "karst --seed 42 --style raw\n");
    window_close(window);
}

static void the_editor_is_not_bound_by_a_search_that_it_does_not_show(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_PLAY, NULL, 3);

    assert_true(settings_parse(&launch.request.settings, SETTING_ALGORITHM, "jps", &(Error){0}));

    Window *window = open_window(launch);
    window_keys(window, "eM");
    assert_int_equal(session_world(window->session)->rules.moves, MOVES_4);
    assert_exit_message(window->session, "karst --seed 3 --moves 4\n");
    window_keys(window, "e");
    assert_contains(window_text(window), "Back to A*");
    window_close(window);
}

static void a_guest_cannot_fill_memory_with_undo(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_EDIT, NULL, 3);
    size_t most = 0;

    launch.kiosk = true;

    Session *session = fixture_open(launch);
    for (int i = 0; i < 1500; i++) {
        fixture_act(session, EDIT_BRUSH, i % 2 ? GLYPH_WATER : GLYPH_LAVA);
        fixture_point(session, EDIT_FILL, 0, 0);
        most = MAX(most, session->document.journal.changes.count);
    }
    assert_in_range(most, 15000, 20000);
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_out_asks_and_can_be_called_off),
        cmocka_unit_test(an_answer_lets_the_player_go_on),
        cmocka_unit_test(a_file_that_another_program_changed_is_not_overwritten_unasked),
        cmocka_unit_test(a_recovered_drawing_stays_on_disk_until_it_is_given_up),
        cmocka_unit_test(a_paste_is_text_and_never_a_command),
        cmocka_unit_test(a_new_style_keeps_the_size),
        cmocka_unit_test(the_editor_is_not_bound_by_a_search_that_it_does_not_show),
        cmocka_unit_test(a_guest_cannot_fill_memory_with_undo),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
