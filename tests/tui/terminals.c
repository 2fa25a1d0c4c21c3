/* Any terminal, and every way of leaving it. */
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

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
        {"TERM=xterm-unheard-of", "38;5;", "38;2;", false},
        {"TERM=../../etc/passwd", "38;5;", "38;2;", false},
        {"COLORTERM=truecolor", "38;2;", "38;5;", false},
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
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
