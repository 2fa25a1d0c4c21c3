/* Any terminal, and every way of leaving it. */
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "tui/emulator.h"

#define KARST getenv("KARST")

static Emulator *start_script(const char *script)
{
    return emulator_start((EmulatorSetup){.argv = WORDS("sh", "-c", script)});
}

static bool is_ascii(const Text *text)
{
    for (size_t i = 0; i < text->count; i++) {
        if (text->items[i] & 0x80)
            return false;
    }
    return true;
}

static void it_plays_on_whatever_ssh_brings(void **state)
{
    (void)state;
    static const struct {
        const char *setting;
        const char *used, *unused; /* among the bytes sent */
        bool ascii;
    } cases[] = {
        {"TERM=vt100", "\033[7m", "\033[33m", false},
        {"TERM=xterm", "\033[33m", "38;5;", false},
        {"TERM=linux", "\033[33m", "38;5;", false},
        {"TERM=screen", "\033[33m", "38;5;", false},
        {"TERM=xterm-unheard-of", "38;5;", "38;2;", false},
        {"TERM=../../etc/passwd", "38;5;", "38;2;", false},
        {"COLORTERM=truecolor", "38;2;", "38;5;", false},
        {"TERMINFO=/nowhere", "38;5;", "38;2;", false},
        {"NO_COLOR=1", "\033[7m", "38;5;", false},
        {"LC_ALL=xx_XX.UTF-8", "▄", "38;2;", false},
        {"LC_ALL=C", "38;5;", "38;2;", true},
        {"LC_ALL=xx_XX.ISO-8859-1", "38;5;", "38;2;", true},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = emulator_start((EmulatorSetup){
            .argv = WORDS(KARST, "--seed", "1", "--size", "30x20", "--zoom", "overview"),
            .env = WORDS(cases[i].setting)});

        emulator_wait_for(terminal, "seed 1");
        emulator_type(terminal, "f+++++");
        emulator_wait_for(terminal, "arrived");
        emulator_wait_until(terminal, strstr(text_string(&terminal->output), cases[i].used));
        emulator_type(terminal, "q");
        assert_int_equal(emulator_wait_for_end(terminal), 0);
        emulator_assert_restored(terminal);
        assert_null(strstr(text_string(&terminal->output), cases[i].unused));
        assert_int_equal(is_ascii(&terminal->output), cases[i].ascii);
        emulator_free(terminal);
    }
}

static void without_a_terminal_one_line_says_what_to_do(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\"$KARST\" >/dev/null", "ssh -t"},
        {"TERM=dumb \"$KARST\"", "TERM=dumb"},
        {"\"$KARST\" no-such-level >/dev/null", "no-such-level"}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = start_script(cases[i][0]);

        assert_int_equal(WEXITSTATUS(emulator_wait_for_end(terminal)), 2);
        assert_contains(text_string(&terminal->output), cases[i][1]);
        assert_string_equal(strchr(terminal->output.items, '\n'), "\n");
        assert_null(strchr(terminal->output.items, '\033'));
        emulator_free(terminal);
    }
}

static void a_piped_level_is_played_from_the_keyboard(void **state)
{
    (void)state;
    Emulator *terminal = start_script("echo S.G | \"$KARST\" -");

    emulator_wait_for(terminal, "@");
    emulator_type(terminal, "ll");
    emulator_wait_for(terminal, "arrived");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    emulator_free(terminal);
}

static void every_signal_leaves_the_terminal_as_it_was(void **state)
{
    (void)state;
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGSEGV, SIGBUS, SIGABRT};

    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        Emulator *terminal = emulator_start(
            (EmulatorSetup){.argv = WORDS(KARST, "watch"),
                            .env = WORDS("ASAN_OPTIONS=handle_segv=0:handle_sigbus=0",
                                         "UBSAN_OPTIONS=handle_segv=0:handle_sigbus=0")});

        emulator_wait_for(terminal, "seed");
        assert_true(terminal->alternate_screen && terminal->cursor_hidden && terminal->mouse);
        if (signals[i] == SIGINT)
            emulator_type(terminal, "\003");
        else
            kill(terminal->pid, signals[i]);

        int status = emulator_wait_for_end(terminal);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == signals[i]);
        emulator_assert_restored(terminal);
        emulator_free(terminal);
    }
}

static void it_can_be_suspended_and_brought_back(void **state)
{
    (void)state;
    Emulator *terminal =
        start_script("set -m; trap go=yes USR1; \"$KARST\" watch --seed 9; echo stopped; "
                     "until [ \"$go\" ]; do :; done; fg >/dev/null");

    emulator_wait_for(terminal, "seed 9");
    emulator_type(terminal, "\032");
    emulator_wait_for(terminal, "stopped");
    emulator_assert_restored(terminal);
    assert_false(emulator_shows(terminal, "[0n"));
    kill(terminal->pid, SIGUSR1);
    emulator_wait_for(terminal, "seed 9");
    assert_true(terminal->alternate_screen && terminal->mouse);
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    emulator_free(terminal);
}

static void it_ends_when_the_terminal_vanishes_even_without_sighup(void **state)
{
    (void)state;
    static const char *const scripts[] = {"trap '' HUP; exec \"$KARST\" --paused",
                                          "trap '' HUP; exec \"$KARST\" watch"};

    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        Emulator *terminal = start_script(scripts[i]);

        emulator_wait_for(terminal, "seed");
        emulator_hang_up(terminal);
        assert_true(WIFEXITED(emulator_wait_for_end(terminal)));
        emulator_free(terminal);
    }
}

static void a_terminal_that_never_answers_is_asked_once(void **state)
{
    (void)state;
    Emulator *terminal =
        emulator_start((EmulatorSetup){.argv = WORDS(KARST, "worked-example"), .mute = true});

    emulator_wait_for(terminal, "paused");
    emulator_type(terminal, "f");
    emulator_wait_for(terminal, "arrived");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);

    const char *question = strstr(text_string(&terminal->output), "\033[5n");
    assert_true(question && !strstr(question + 1, "\033[5n"));
    emulator_free(terminal);
}

static void a_huge_cave_shows_progress_and_can_be_given_up(void **state)
{
    (void)state;
    Emulator *terminal =
        emulator_start((EmulatorSetup){.argv = WORDS(KARST, "--size", "8192x8192")});

    emulator_wait_for(terminal, "Carving the cave");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    assert_null(strstr(text_string(&terminal->output), "seed"));
    emulator_free(terminal);
}

static void a_suspended_game_can_be_killed(void **state)
{
    (void)state;
    Emulator *terminal =
        start_script("set -m; \"$KARST\" --seed 9; kill %1; bg >/dev/null; wait %1; echo ended $?");

    emulator_wait_for(terminal, "seed 9");
    emulator_type(terminal, "\032");
    emulator_wait_for(terminal, "ended 143");
    emulator_wait_for_end(terminal);
    emulator_assert_restored(terminal);
    emulator_free(terminal);
}

static void a_resize_does_not_cut_short_a_level_from_a_slow_pipe(void **state)
{
    (void)state;
    Emulator *terminal = start_script("{ echo S.G; i=0; while [ $((i += 1)) -lt 20000 ]; do kill "
                                      "-WINCH 0; done; } | \"$KARST\" -");

    emulator_wait_for(terminal, "@");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_free(terminal);
}

static void the_window_counts_and_not_a_stale_size_in_the_environment(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "worked-example"),
                                                        .env = WORDS("LINES=10", "COLUMNS=30"),
                                                        .columns = 100,
                                                        .rows = 30});

    emulator_wait_until(terminal, emulator_find(terminal, '?', 29).y == 29);
    emulator_resize(terminal, 120, 40);
    emulator_wait_until(terminal, emulator_find(terminal, '?', 39).y == 39);
    emulator_free(terminal);
}

static void a_window_of_no_size_is_taken_for_80_by_24(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){
        .argv = WORDS("sh", "-c", "stty rows 0 cols 0; exec \"$KARST\" worked-example"),
        .rows = 30});

    emulator_wait_for(terminal, "q quit");
    assert_int_equal(emulator_find(terminal, '?', 23).y, 23);
    emulator_free(terminal);
}

/* The header runs to the right edge, and the keys are on the last row. */
static void a_guest_gets_at_most_200_by_56_of_a_window(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){
        .argv = WORDS(KARST, "--kiosk", "--seed", "1", "--paused"), .columns = 300, .rows = 90});

    emulator_wait_for(terminal, "q quit");
    assert_int_equal(emulator_find(terminal, '?', 55).y, 55);
    assert_in_range(emulator_find(terminal, '*', 0).x, 150, 199);

    emulator_resize(terminal, 100, 30);
    emulator_wait_until(terminal, emulator_find(terminal, '?', 29).y == 29 &&
                                      emulator_find(terminal, '*', 0).x < 100);
    emulator_resize(terminal, 400, 100);
    emulator_wait_until(terminal, emulator_find(terminal, '?', 55).y == 55);
    assert_in_range(emulator_find(terminal, '*', 0).x, 150, 199);
    emulator_free(terminal);
}

/* libvterm cannot show a VT52's picture, so the test reads the bytes. */
static void the_arrows_of_a_vt52_move_the_player(void **state)
{
    (void)state;
    Emulator *terminal = start_script("echo S.G | TERM=vt52 \"$KARST\" -");

    emulator_wait_until(terminal, emulator_received(terminal, "quit"));
    emulator_type(terminal, "\033C\033C");
    emulator_wait_until(terminal, emulator_received(terminal, "shortest there is"));
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_false(emulator_received(terminal, "\033["));
    emulator_free(terminal);
}

static void both_spellings_of_the_arrows_and_the_keypad_move_the_player(void **state)
{
    (void)state;
    Emulator *terminal = start_script("echo S..G | TERM=linux \"$KARST\" -");

    emulator_wait_for(terminal, "q quit");
    emulator_type(terminal, "\033OC\033Ov\033[C");
    emulator_wait_for(terminal, "arrived");
    emulator_free(terminal);
}

/* In application mode, PuTTY's keypad would send other keys than xterm's. */
static void the_keypad_is_left_to_send_plain_characters(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "worked-example")});
    char sent[8] = "";

    emulator_wait_for(terminal, "q quit");
    vterm_keyboard_key(terminal->vterm, VTERM_KEY_KP_PLUS, VTERM_MOD_NONE);
    vterm_output_read(terminal->vterm, sent, sizeof sent - 1);
    assert_string_equal(sent, "+");
    emulator_free(terminal);
}

/* ncurses' own mouse decoder would wait for the rest for ever. */
static void it_ends_when_the_terminal_vanishes_in_mid_report(void **state)
{
    (void)state;
    Emulator *terminal = start_script("trap '' HUP; exec \"$KARST\" --seed 1 --paused");

    emulator_wait_for(terminal, "q quit");
    terminal->mute = true;
    emulator_type(terminal, "?\033[<35;1");
    emulator_wait_for(terminal, "Keys");
    emulator_hang_up(terminal);
    assert_true(WIFEXITED(emulator_wait_for_end(terminal)));
    emulator_free(terminal);
}

static void a_signal_ends_it_though_the_terminal_has_stopped_reading(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "watch")});
    struct termios modes;

    emulator_wait_for(terminal, "seed");
    assert_int_equal(tcflow(terminal->slave, TCOOFF), 0);
    kill(terminal->pid, SIGTERM);

    int status = emulator_wait_for_end(terminal);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    assert_int_equal(tcgetattr(terminal->slave, &modes), 0);
    assert_int_equal(modes.c_lflag, terminal->modes.c_lflag);
    emulator_free(terminal);
}

static void it_starts_afresh_after_being_stopped_without_warning(void **state)
{
    (void)state;
    Emulator *terminal =
        emulator_start((EmulatorSetup){.argv = WORDS(KARST, "--seed", "1", "--paused")});
    static const char reset[] = "\033[?1049l\033[?1003l\033[2J";

    emulator_wait_for(terminal, "q quit");
    kill(terminal->pid, SIGSTOP);
    assert_int_equal(waitpid(terminal->pid, NULL, WUNTRACED), terminal->pid);
    tcsetattr(terminal->slave, TCSANOW, &terminal->modes); /* as a shell would */
    assert_int_equal(write(terminal->slave, reset, strlen(reset)), strlen(reset));
    emulator_wait_until(terminal, !emulator_shows(terminal, "q quit"));

    kill(terminal->pid, SIGCONT);
    emulator_wait_for(terminal, "q quit");
    assert_true(terminal->alternate_screen && terminal->mouse);
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_free(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_plays_on_whatever_ssh_brings),
        cmocka_unit_test(without_a_terminal_one_line_says_what_to_do),
        cmocka_unit_test(a_piped_level_is_played_from_the_keyboard),
        cmocka_unit_test(every_signal_leaves_the_terminal_as_it_was),
        cmocka_unit_test(it_can_be_suspended_and_brought_back),
        cmocka_unit_test(it_ends_when_the_terminal_vanishes_even_without_sighup),
        cmocka_unit_test(a_terminal_that_never_answers_is_asked_once),
        cmocka_unit_test(a_huge_cave_shows_progress_and_can_be_given_up),
        cmocka_unit_test(a_suspended_game_can_be_killed),
        cmocka_unit_test(a_resize_does_not_cut_short_a_level_from_a_slow_pipe),
        cmocka_unit_test(the_window_counts_and_not_a_stale_size_in_the_environment),
        cmocka_unit_test(a_window_of_no_size_is_taken_for_80_by_24),
        cmocka_unit_test(a_guest_gets_at_most_200_by_56_of_a_window),
        cmocka_unit_test(the_arrows_of_a_vt52_move_the_player),
        cmocka_unit_test(both_spellings_of_the_arrows_and_the_keypad_move_the_player),
        cmocka_unit_test(the_keypad_is_left_to_send_plain_characters),
        cmocka_unit_test(it_ends_when_the_terminal_vanishes_in_mid_report),
        cmocka_unit_test(a_signal_ends_it_though_the_terminal_has_stopped_reading),
        cmocka_unit_test(it_starts_afresh_after_being_stopped_without_warning),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
