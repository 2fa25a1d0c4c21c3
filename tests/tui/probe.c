/* What karst finds out by asking the terminal, and what overrides the answers. */
#include <stdlib.h>

#include "check.h"
#include "tui/emulator.h"
#include "tui/probe.h"
#include "view/canvas/theme.h"

#define GAME(...) WORDS(getenv("KARST"), "--seed", "1", "--paused", __VA_ARGS__)
#define PLAIN_GAME GAME("--size", "80x40")
#define NO_LOCALE WORDS("LC_ALL", "LC_CTYPE", "LANG")
#define WHITE_BACKGROUND "\033]11;rgb:ffff/ffff/ffff\033\\"

/* The answers come before any key, so by the time that help has come and gone they are in force. */
static Emulator *start_and_settle(EmulatorSetup setup)
{
    Emulator *terminal = emulator_start(setup);

    emulator_wait_for(terminal, "q quit");
    emulator_type(terminal, "?");
    emulator_wait_for(terminal, "Keys");
    emulator_type(terminal, "\033");
    emulator_wait_until(terminal,
                        !emulator_shows(terminal, "Keys") && emulator_shows(terminal, "q quit"));
    return terminal;
}

static void quit(Emulator *terminal)
{
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    emulator_free(terminal);
}

static void direct_colour_is_used_where_the_terminal_has_it(void **state)
{
    (void)state;
    const struct {
        EmulatorSetup setup;
        bool direct;
    } cases[] = {
        {{PLAIN_GAME, .direct_colour = false}, false},
        {{PLAIN_GAME, .direct_colour = true}, true},
        {{PLAIN_GAME, .answers = "\033P1+r524742=38\033\\"}, true},
        {{PLAIN_GAME, .answers = "\033P0+r524742\033\\\033P1$r0;48;5;16m\033\\"}, false},
        {{GAME("--colours", "256"), WORDS("COLORTERM=truecolor"), .direct_colour = true}, false},
        {{GAME("--colours", "direct"), .env = WORDS("TERM=vt100")}, true},
        {{PLAIN_GAME, WORDS("NO_COLOR=1"), .direct_colour = true}, false},
        {{PLAIN_GAME, .env = WORDS("TERM=screen-256color", "TMUX=x", "COLORTERM=24bit")}, true},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = start_and_settle(cases[i].setup);

        assert_int_equal(emulator_has_direct_colour(terminal), cases[i].direct);
        quit(terminal);
    }
}

static void plain_xterm_gets_256_colours_if_its_answers_show_them(void **state)
{
    (void)state;
    const char *const *xterm = WORDS("TERM=xterm");
    const struct {
        EmulatorSetup setup;
        bool has_256;
    } cases[] = {
        {{PLAIN_GAME, xterm, .answers = "\033P1+r436f=323536\033\\"}, true},
        {{PLAIN_GAME, xterm, .answers = "\033P1+r436F=3136\033\\\033[>41;95;0c"}, false},
        {{PLAIN_GAME, xterm, .answers = "\033]4;255;rgb:eeee/eeee/eeee\a"}, true},
        {{PLAIN_GAME, xterm, .answers = "\033P1$r0;48:5:16m\033\\"}, true},
        {{PLAIN_GAME, xterm, .answers = "\033[>0;136;0c"}, true},
        {{PLAIN_GAME, xterm, .direct_colour = true}, true},
        {{PLAIN_GAME, xterm, .mute = true}, false},
        {{GAME("--colours", "8"), xterm, .direct_colour = true}, false},
        {{PLAIN_GAME, WORDS("TERM=linux"), .direct_colour = true}, false},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = start_and_settle(cases[i].setup);

        assert_int_equal(emulator_background(terminal, (Point){0, 23}) >= 16, cases[i].has_256);
        quit(terminal);
    }
}

static void gnu_screen_gets_256_colours_and_no_question_that_it_would_print(void **state)
{
    (void)state;
    static const char *const signs[] = {"STY=1.pts-0.host", "TERM=screen.xterm-256color"};

    for (size_t i = 0; i < 2 * COUNT_OF(signs); i++) {
        Emulator *terminal = start_and_settle((EmulatorSetup){
            PLAIN_GAME, .env = WORDS(signs[i / 2], i % 2 ? "COLORTERM" : "COLORTERM=truecolor")});

        assert_true(emulator_received(terminal, "48;5;"));
        assert_false(emulator_received(terminal, "48;2;") || emulator_received(terminal, "\033P"));
        quit(terminal);
    }
}

static void fewer_colours_can_be_asked_for(void **state)
{
    (void)state;
    static const struct {
        const char *colours;
        int least, most; /* the highest index among the backgrounds */
    } cases[] = {{"16", 8, 15}, {"8", 0, 7}, {"none", -1, -1}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal =
            start_and_settle((EmulatorSetup){.argv = GAME("--colours", cases[i].colours)});
        int highest = -1;

        for (int cell = 0; cell < 80 * 24; cell++)
            highest = MAX(highest, emulator_background(terminal, (Point){cell % 80, cell / 80}));
        assert_true(highest >= cases[i].least && highest <= cases[i].most);
        quit(terminal);
    }
}

static void blocks_are_used_only_where_they_take_one_column(void **state)
{
    (void)state;
    const struct {
        EmulatorSetup setup;
        bool blocks;
    } cases[] = {
        {{PLAIN_GAME, .env = NO_LOCALE}, true},
        {{PLAIN_GAME, NO_LOCALE, .latin1 = true}, false},
        {{PLAIN_GAME, NO_LOCALE, .mute = true}, false},
        {{GAME("--ascii"), .env = NO_LOCALE}, false},
        {{PLAIN_GAME, .answers = "\033[2;3R"}, false}, /* a block took two columns */
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = start_and_settle(cases[i].setup);

        if (cases[i].blocks)
            emulator_wait_for(terminal, "▄");
        assert_int_equal(emulator_shows(terminal, "●"), cases[i].blocks);
        assert_int_equal(emulator_shows(terminal, "▄"), cases[i].blocks);
        quit(terminal);
    }
}

static void a_light_background_picks_the_light_theme_unless_one_is_given(void **state)
{
    (void)state;
    const struct {
        EmulatorSetup setup;
        ThemeId theme;
    } cases[] = {
        {{PLAIN_GAME, .answers = WHITE_BACKGROUND}, THEME_LIGHT},
        {{PLAIN_GAME, .answers = "\033]11;rgb:fd/f6/e3\a"}, THEME_LIGHT},
        {{PLAIN_GAME, .answers = "\033]11;rgb:00ff/2b2b/3636\a"}, THEME_DARK},
        {{PLAIN_GAME, .answers = "\033]11;rgb:ffff/ffff\a"}, THEME_DARK},
        {{GAME("--theme", "dark"), .answers = WHITE_BACKGROUND}, THEME_DARK},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = start_and_settle(cases[i].setup);
        Theme theme;

        theme_init(&theme, cases[i].theme, DEPTH_256);
        assert_int_equal(emulator_background(terminal, (Point){0, 23}), theme.roles[ROLE_PAGE]);
        quit(terminal);
    }
}

static int count(const Emulator *terminal, const char *bytes)
{
    int found = 0;

    for (const char *at = text_string(&terminal->output); (at = strstr(at, bytes)); at++)
        found++;
    return found;
}

static void frames_are_synchronised_where_the_terminal_can(void **state)
{
    (void)state;
    for (int able = 0; able <= 1; able++) {
        Emulator *terminal = start_and_settle(
            (EmulatorSetup){PLAIN_GAME, .answers = able ? "\033[?2026;2$y" : "\033[?2026;0$y"});

        emulator_type(terminal, "q");
        emulator_wait_for_end(terminal);
        assert_int_equal(count(terminal, "\033[?2026h") >= 2, able);
        assert_int_equal(count(terminal, "\033[?2026l"), count(terminal, "\033[?2026h"));
        emulator_free(terminal);
    }
}

static void the_first_picture_does_not_wait_for_an_answer(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){PLAIN_GAME, .mute = true});

    emulator_wait_for(terminal, "q quit");
    emulator_wait_for(terminal, "▄");
    assert_false(emulator_has_direct_colour(terminal));

    emulator_type(terminal, "\033P1$r0;48:2::1:2:3m\033\\\033[0n");
    terminal->mute = false;
    emulator_wait_until(terminal, emulator_has_direct_colour(terminal));
    quit(terminal);
}

static void mosh_is_told_from_a_terminal_with_the_same_identity(void **state)
{
    (void)state;
    Probe probe = {0};

    assert_true(probe_take_answer(&probe, "\033[>1;115;0c"));
    assert_false(probe.mosh);
    assert_true(probe_take_answer(&probe, "\033[>1;10;0c"));
    assert_true(probe.mosh);
    assert_true(probe_take_answer(&probe, "\033[?2026;2$y"));
    assert_false(probe.mosh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mosh_is_told_from_a_terminal_with_the_same_identity),
        cmocka_unit_test(direct_colour_is_used_where_the_terminal_has_it),
        cmocka_unit_test(plain_xterm_gets_256_colours_if_its_answers_show_them),
        cmocka_unit_test(gnu_screen_gets_256_colours_and_no_question_that_it_would_print),
        cmocka_unit_test(fewer_colours_can_be_asked_for),
        cmocka_unit_test(blocks_are_used_only_where_they_take_one_column),
        cmocka_unit_test(a_light_background_picks_the_light_theme_unless_one_is_given),
        cmocka_unit_test(frames_are_synchronised_where_the_terminal_can),
        cmocka_unit_test(the_first_picture_does_not_wait_for_an_answer),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
