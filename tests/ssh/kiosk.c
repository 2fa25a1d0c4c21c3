/* A guest visits a server that is set up as docs/ssh.md says. */
#include "server.h"

/* Both forwards lead to the test's own server. */
#define OWN_PORT "127.0.0.1:$(sed -n 's/^Port //p' ssh_config)"
#define FORWARD_IN SSH " -W " OWN_PORT
#define FORWARD_OUT SSH " -o ExitOnForwardFailure=yes -R 127.0.0.1:0:" OWN_PORT " true"

static void visit(const char *command, const char *awaited, const char *farewell)
{
    Emulator *terminal = server_connect(command, NULL);

    emulator_wait_for(terminal, awaited);
    server_quit(terminal, farewell);
}

static void a_guest_chooses_a_seed_a_level_or_a_mode(void **state)
{
    (void)state;
    server_start_kiosk("");
    visit(NULL, "seed ", "ssh -t -p ");
    visit("42", "seed 42", "@127.0.0.1 42\n");
    visit("worked-example", "Worked example", "@127.0.0.1 worked-example\n");
    visit("explore daily", "@", "Daily cave ");
    visit("descend", "depth 1", "@127.0.0.1 descend ");
    visit("descend trap", "seed trap", "@127.0.0.1 descend ");
}

static void the_parting_line_is_what_a_guest_can_type(void **state)
{
    (void)state;
    server_start_kiosk("--address cave@example.org --size fit --style wild");
    visit("moria 50x30 maze", "moria", "ssh -t cave@example.org moria 50x30 maze\n");
    visit("7 80x40", "seed 7", "ssh -t cave@example.org 7 80x40\n");
    shell_expect_refusal(SSH " 7 201x40", "at most 200x200");
    shell_expect_refusal(SSH " daily 50x30", "as in: ssh -t cave@example.org explore 42");
}

static void without_a_board_its_words_are_seeds(void **state)
{
    (void)state;
    server_start_kiosk("");
    visit("race", "seed race ", "@127.0.0.1 race\n");
    visit("board", "seed board ", "@127.0.0.1 board\n");
}

static void anything_else_is_refused(void **state)
{
    (void)state;
    server_start_kiosk("");
    shell_expect_refusal(SSH " \"42; touch $PWD/made\"", "this kiosk takes only");
    shell_expect_refusal(SSH " \"\\$(touch $PWD/made)\"", "this kiosk takes only");
    shell_expect_refusal(SSH " generate -o $PWD/made", "this kiosk takes only");
    shell_expect_refusal(SSH " $PWD/cases/ford.level", "this kiosk takes only");
    shell_expect_refusal(SSH " edit", "this kiosk takes only");
    assert_int_equal(shell_run(SSH " -s sftp").status, 2); /* sshd drops the message */
    shell_expect_refusal(SSH " 42", "ssh -t");
    shell_output("[ ! -e made ]");
}

static void forwarding_is_off(void **state)
{
    server_start(); /* to show that it is the block that makes the difference */
    assert_contains(shell_run(FORWARD_IN).out, "SSH-2.0");
    shell_output(FORWARD_OUT);
    server_stop(state);

    server_start_kiosk("");
    assert_contains(shell_run(FORWARD_IN).err, "administratively prohibited");
    assert_contains(shell_run(FORWARD_OUT).err, "remote port forwarding failed");
}

static void a_guest_cannot_suspend(void **state)
{
    (void)state;
    server_start_kiosk("");

    Emulator *terminal = server_connect("42", NULL);
    emulator_wait_for(terminal, "seed 42");
    emulator_type(terminal, "\032 ");
    emulator_wait_for(terminal, "paused");
    assert_null(strstr(text_string(&terminal->output), "\033[?1049l")); /* it kept the screen */
    server_quit(terminal, "@127.0.0.1 42\n");
}

static void nothing_is_stored(void **state)
{
    (void)state;
    server_start_kiosk("--size 8x8 --seed 1 --style raw --threshold 0 --from 3,3 --to 4,3");

    Emulator *terminal = server_connect("explore", NULL);
    emulator_wait_for(terminal, "@");
    emulator_type(terminal, "l");
    emulator_wait_for(terminal, "arrived");
    server_quit(terminal, "unaided");
    shell_output("[ ! -e karst ]");
}

static void an_idle_guest_is_sent_home(void **state)
{
    (void)state;
    server_start_kiosk("--idle 1");

    Emulator *terminal = server_connect("watch", NULL);
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    assert_contains(emulator_screen(terminal), "without a key");
    emulator_free(terminal);
}

static void the_hosting_block_changes_nothing_without_karst(void **state)
{
    (void)state;
    shell_require("! PATH=/usr/bin:/bin command -v karst");
    shell_output("rm -f ran && : >sshd_config");

    Ran ran = shell_run("PATH=/usr/bin:/bin sh \"$KARST_SOURCE/tests/ssh/host.sh\" ''");
    assert_int_equal(ran.status, 1);
    assert_contains(ran.out, "karst is not on your PATH");
    shell_output("[ ! -e ran ] && [ ! -s sshd_config ]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_guest_chooses_a_seed_a_level_or_a_mode, server_stop),
        cmocka_unit_test_teardown(the_parting_line_is_what_a_guest_can_type, server_stop),
        cmocka_unit_test_teardown(without_a_board_its_words_are_seeds, server_stop),
        cmocka_unit_test_teardown(anything_else_is_refused, server_stop),
        cmocka_unit_test_teardown(forwarding_is_off, server_stop),
        cmocka_unit_test_teardown(a_guest_cannot_suspend, server_stop),
        cmocka_unit_test_teardown(nothing_is_stored, server_stop),
        cmocka_unit_test_teardown(an_idle_guest_is_sent_home, server_stop),
        cmocka_unit_test(the_hosting_block_changes_nothing_without_karst),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
