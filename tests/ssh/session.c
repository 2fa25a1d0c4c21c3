/* Someone with an account runs karst through ssh. */
#include "server.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* A remote shell command in the scratch folder, which the server passes on as the state folder. */
#define THERE(command) "cd \"$XDG_STATE_HOME\" && " command

static void a_game_is_played_and_left(void **state)
{
    (void)state;
    server_start();

    Emulator *terminal = server_connect(THERE("bin/karst --seed 42 --size 24x16"), NULL);
    emulator_wait_for(terminal, "seed 42");
    emulator_type(terminal, "f");
    emulator_wait_for(terminal, "arrived");
    server_quit(terminal, "karst --seed 42 --size 24x16\n");
}

static void without_a_terminal_one_line_says_what_to_do(void **state)
{
    (void)state;
    server_start();
    shell_expect_refusal(SSH " '" THERE("bin/karst") "'", "ssh -t");
    assert_contains(shell_output(SSH " '" THERE("bin/karst solve - --json") "' <cases/road.level"),
                    "\"cost\":8,");
}

static void an_unknown_terminal_and_a_missing_locale_still_play(void **state)
{
    (void)state;
    server_start();

    Emulator *terminal = server_connect(THERE("bin/karst --seed 42"),
                                        WORDS("TERM=xterm-unheard-of", "LC_ALL=xx_XX.UTF-8"));
    emulator_wait_for(terminal, "seed 42");
    emulator_type(terminal, "\r");
    emulator_wait_for(terminal, "cost ");
    emulator_wait_for(terminal, "@");
    server_quit(terminal, "karst --seed 42\n");
}

/* karst is the only writer of a FIFO, which therefore reads as ended once karst has gone. */
static void drop_connection(const char *command)
{
    char byte;

    shell_output("rm -f alive && mkfifo alive");

    int alive = open("alive", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    Emulator *terminal = server_connect(command, NULL);

    emulator_wait_for(terminal, "seed 42");
    assert_int_equal(read(alive, &byte, 1), -1);
    kill(terminal->pid, SIGKILL);
    emulator_wait_until(terminal, read(alive, &byte, 1) == 0);
    emulator_free(terminal);
    close(alive);
}

static void a_dropped_connection_leaves_no_process(void **state)
{
    (void)state;
    server_start();
    drop_connection(THERE("exec bin/karst watch --seed 42 9>alive"));
    drop_connection(THERE("trap '' HUP && exec bin/karst watch --seed 42 9>alive"));
    drop_connection(THERE("trap '' HUP && exec bin/karst --paused --seed 42 9>alive"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_game_is_played_and_left, server_stop),
        cmocka_unit_test_teardown(without_a_terminal_one_line_says_what_to_do, server_stop),
        cmocka_unit_test_teardown(an_unknown_terminal_and_a_missing_locale_still_play, server_stop),
        cmocka_unit_test_teardown(a_dropped_connection_leaves_no_process, server_stop),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
