/* The real binary in a real terminal emulator, played as a player would. */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "game/fixture.h"
#include "tui/emulator.h"

#define KARST getenv("KARST")

enum { FLOOR = 232 }; /* the floor's index among the 256 colours */

static const char hall[] = "#########\n#S.....G#\n#.......#\n#########\n";

static void quit(Emulator *terminal)
{
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
}

static int count_colours(Emulator *terminal)
{
    int seen[256];
    int count = 0;

    for (int i = 80; i < 80 * 21 && count < (int)COUNT_OF(seen); i++) {
        int known = 0;

        seen[count] = emulator_background(terminal, (Point){i % 80, i / 80});
        while (seen[known] != seen[count])
            known++;
        count += known == count;
    }
    return count;
}

static void a_cave_is_searched_walked_and_left(void **state)
{
    (void)state;
    Emulator *terminal =
        emulator_start((EmulatorSetup){.argv = WORDS(KARST, "--seed", "42", "--paused")});

    emulator_wait_for(terminal, "paused");
    emulator_wait_for(terminal, "seed 42");
    emulator_wait_for(terminal, "q quit");

    Point start = emulator_find(terminal, '@', 1);
    Point beside = {start.x + 1, start.y};
    emulator_wait_until(terminal, emulator_background(terminal, beside) == FLOOR);
    emulator_type(terminal, " ");
    emulator_wait_until(terminal, emulator_background(terminal, beside) != FLOOR &&
                                      count_colours(terminal) >= 12);

    emulator_type(terminal, "\r");
    emulator_wait_for(terminal, "cost ");
    emulator_type(terminal, "\033[C");
    emulator_wait_until(terminal, emulator_find(terminal, '@', 1).x == beside.x);
    emulator_type(terminal, "\177f++++");
    emulator_wait_for(terminal, "arrived");
    emulator_wait_for(terminal, "the shortest there is");
    quit(terminal);
    assert_contains(emulator_screen(terminal), "karst --seed 42 --paused\n");
    emulator_free(terminal);
}

static void a_window_may_shrink_to_nothing_and_come_back(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "worked-example")});

    emulator_wait_for(terminal, "paused");
    emulator_type(terminal, ".......");
    emulator_wait_for(terminal, "expanded 7");
    emulator_resize(terminal, 30, 8);
    emulator_wait_for(terminal, "too small");
    emulator_resize(terminal, 1, 1);
    emulator_wait_for(terminal, "!");
    emulator_resize(terminal, 120, 36);
    emulator_wait_for(terminal, "Open list");
    emulator_wait_for(terminal, "expanded 7");
    quit(terminal);
    emulator_free(terminal);
}

static void mouse(Emulator *terminal, int button, Point at, char final)
{
    char report[32];

    snprintf(report, sizeof report, "\033[<%d;%d;%d%c", button, at.x + 1, at.y + 1, final);
    emulator_type(terminal, report);
}

static void the_mouse_works_at_every_zoom_and_past_column_223(void **state)
{
    (void)state;
    static const char *const zooms[] = {"overview", "tiles", "numbers"};

    fixture_write("hall", hall);
    for (size_t i = 0; i < COUNT_OF(zooms); i++) {
        Emulator *terminal = emulator_start((EmulatorSetup){
            .argv = WORDS(KARST, "hall", "--speed", "max", "--zoom", zooms[i]), .columns = 600});

        emulator_wait_for(terminal, "cost 6");
        assert_true(terminal->mouse);

        Point goal = emulator_find(terminal, 'G', 1);
        Point start = emulator_find(terminal, '@', 1);
        Point middle = {(start.x + goal.x) / 2, goal.y};
        assert_true(start.x > 223);

        mouse(terminal, 35, middle, 'M');
        emulator_wait_for(terminal, "4,1 floor is 3 from you");
        mouse(terminal, 0, goal, 'M');
        mouse(terminal, 32, middle, 'M');
        mouse(terminal, 0, middle, 'm');
        emulator_wait_for(terminal, "cost 3");
        mouse(terminal, 2, (Point){start.x + (goal.x - start.x) / 6, start.y}, 'M');
        emulator_wait_for(terminal, "cost 3.83"); /* round the rubble */
        mouse(terminal, 0, middle, 'M');
        mouse(terminal, 0, middle, 'm');
        emulator_wait_for(terminal, "arrived");
        mouse(terminal, 0, (Point){11, 22}, 'M'); /* the start of the timeline */
        emulator_wait_for(terminal, "expanded 0");
        quit(terminal);
        emulator_free(terminal);
    }
}

static void a_level_is_drawn_saved_and_searched(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start(
        (EmulatorSetup){.argv = WORDS(KARST, "edit", "new.level", "--size", "10x8", "--no-mouse")});

    emulator_wait_for(terminal, "cost 5");
    assert_false(terminal->mouse);
    emulator_type(terminal, "llkkkvjjjjjv");
    emulator_wait_for(terminal, "no path");
    emulator_type(terminal, "~ q");
    emulator_wait_for(terminal, "Save your drawing first?");
    emulator_type(terminal, "\033");
    emulator_wait_until(terminal, !emulator_shows(terminal, "Save your"));
    emulator_type(terminal, "\023");
    emulator_wait_for(terminal, "Saved new.level");
    assert_contains(fixture_read("new.level"), "#.S.#..G.#\n#...#....#\n#...~....#\n");
    emulator_type(terminal, "e");
    emulator_wait_for(terminal, "expanded");
    quit(terminal);
    emulator_free(terminal);
}

static void the_late_half_of_an_arrow_closes_the_list_that_its_escape_opened(void **state)
{
    (void)state;
    /* It sends no reports, since a real terminal's could not come between the halves of a key. */
    Emulator *terminal = emulator_start(
        (EmulatorSetup){.argv = WORDS(KARST, "--seed", "1", "--paused"), .mute = true});

    emulator_wait_for(terminal, "paused");
    emulator_type(terminal, "\033");
    emulator_wait_for(terminal, "Things to do");
    emulator_type(terminal, "[B");
    emulator_wait_for(terminal, "walked 1");
    emulator_wait_until(terminal, !emulator_shows(terminal, "Things to do"));
    quit(terminal);
    emulator_free(terminal);
}

static void a_paste_and_a_key_with_alt_are_not_commands(void **state)
{
    (void)state;
    fixture_write("hall", hall);

    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "edit", "hall")});
    emulator_wait_for(terminal, "cost 6");
    emulator_paste(terminal, "lll j for Wendy\r\023q");
    emulator_type(terminal, "\033q?");
    emulator_wait_for(terminal, "Keys");
    emulator_type(terminal, "\033");
    emulator_wait_until(terminal, !emulator_shows(terminal, "Keys"));
    emulator_wait_for(terminal, "cost 6");
    quit(terminal); /* with no question, as nothing has changed */
    assert_string_equal(fixture_read("hall"), hall);
    emulator_free(terminal);
}

static void a_paste_goes_into_an_open_text_field(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "--seed", "1")});

    emulator_wait_for(terminal, "seed 1");
    emulator_type(terminal, "S");
    emulator_paste(terminal, "47\n");
    emulator_type(terminal, "11\r");
    emulator_wait_for(terminal, "seed 4711");
    emulator_free(terminal);
}

static void a_drawing_outlives_its_connection(void **state)
{
    (void)state;
    const EmulatorSetup setup = {
        .argv = WORDS("sh", "-c", "XDG_STATE_HOME=$PWD/state exec \"$KARST\" edit hall")};

    fixture_write("hall", hall);

    Emulator *terminal = emulator_start(setup);
    emulator_wait_for(terminal, "cost 6");
    emulator_type(terminal, "lll j ");
    emulator_wait_for(terminal, "no path");
    emulator_hang_up(terminal);
    emulator_wait_for_end(terminal);
    emulator_free(terminal);
    assert_string_equal(fixture_read("hall"), hall);

    terminal = emulator_start(setup);
    emulator_wait_for(terminal, "Recover?");
    emulator_type(terminal, "yl");
    emulator_wait_for(terminal, "no path");
    emulator_free(terminal);
}

static void it_plays_under_tmux_with_the_mouse(void **state)
{
    (void)state;
    fixture_write("hall", hall);

    Emulator *terminal = emulator_start((EmulatorSetup){
        .argv = WORDS("tmux", "-u", "-f", "/dev/null", "-S", "tmux", "new-session", KARST, "hall"),
        .env = WORDS("TMUX")});

    emulator_wait_for(terminal, "q quit");
    emulator_wait_until(terminal, terminal->mouse && emulator_find(terminal, 'G', 1).x > 0);
    mouse(terminal, 0, emulator_find(terminal, 'G', 1), 'M');
    mouse(terminal, 0, emulator_find(terminal, 'G', 1), 'm');
    emulator_wait_for(terminal, "arrived");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_free(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cave_is_searched_walked_and_left),
        cmocka_unit_test(a_window_may_shrink_to_nothing_and_come_back),
        cmocka_unit_test(the_mouse_works_at_every_zoom_and_past_column_223),
        cmocka_unit_test(a_level_is_drawn_saved_and_searched),
        cmocka_unit_test(the_late_half_of_an_arrow_closes_the_list_that_its_escape_opened),
        cmocka_unit_test(a_paste_and_a_key_with_alt_are_not_commands),
        cmocka_unit_test(a_paste_goes_into_an_open_text_field),
        cmocka_unit_test(a_drawing_outlives_its_connection),
        cmocka_unit_test(it_plays_under_tmux_with_the_mouse),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
