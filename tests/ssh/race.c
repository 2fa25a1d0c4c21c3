/* Guests race on a server that is set up as docs/ssh.md says. */
#include "server.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include <sqlite3.h>

#include "board/board.h"
#include "game/walk/path_query.h"

enum { CROWD = 50, LONGEST_TEST_SECONDS = 240 };

static uint8_t secret[SECRET_SIZE];
static Text keys;               /* the keys that walk a shortest path through today's cave */
static char last_key[2];        /* the final step, which `keys` leaves out */
static char cost[DECIMAL_SIZE]; /* the cost of that path */

static void find_the_way(void)
{
    Recipe recipe = day_recipe(secret, date_at(time(NULL)));
    uint8_t route[RUN_MAX_BYTES];
    PathQuery best = {0};
    Level level;
    Error error;

    assert_true(generate_level(&recipe, NULL, &level, &error));
    path_query_ask(&best, &level.world, level.start, level_goals(&level));
    path_query_work(&best, UINT64_MAX);
    run_pack(&level.world.grid, &best.path, route);
    text_free(&keys);
    for (size_t i = 0; i + 1 < best.path.count; i++) {
        text_puts(&keys, last_key + !i);
        last_key[0] = " ljhknbyu"[route[i / 2] >> (i % 2 ? 0 : 4) & 15];
    }
    world_format_cost(&level.world, best.cost, 1, cost);
    path_query_free(&best);
    level_free(&level);
}

static void open_the_race(void)
{
    Error error;

    while (time(NULL) % SECONDS_A_DAY > SECONDS_A_DAY - LONGEST_TEST_SECONDS)
        sleep(1); /* until the cave has changed */
    shell_output("rm -f board");
    server_start_kiosk("--board $PWD/board --address cave@host");
    assert_contains(shell_output(SSH " board"), "no runs");
    assert_int_equal(board_secret((Board){"board", 0}, secret, &error), BOARD_DONE);
    find_the_way();
}

static Emulator *walk_up_to_the_goal(const char *name, int number)
{
    char command[40];

    snprintf(command, sizeof command, "race %s-%d", name, number);

    Emulator *terminal = server_connect(command, NULL);
    emulator_wait_until(terminal, terminal->ended || emulator_shows(terminal, "@"));
    if (!terminal->ended)
        emulator_type(terminal, keys.items);
    return terminal;
}

static int count_arrivals(const char *name)
{
    const char *json = shell_output(SSH " board --json");
    char wanted[40];
    int count = 0;

    snprintf(wanted, sizeof wanted, "{\"name\":\"%s-", name);
    for (; (json = strstr(json, wanted)); json++)
        count++;
    return count;
}

static void assert_board_is_whole(void)
{
    sqlite3 *connection;
    sqlite3_stmt *check;

    assert_int_equal(sqlite3_open("board", &connection), SQLITE_OK);
    sqlite3_prepare_v2(connection, "PRAGMA integrity_check", -1, &check, NULL);
    assert_int_equal(sqlite3_step(check), SQLITE_ROW);
    assert_string_equal(sqlite3_column_text(check, 0), "ok");
    sqlite3_finalize(check);
    sqlite3_close(connection);
}

static void a_guest_races_and_reads_the_board(void **state)
{
    char seed[DECIMAL_SIZE];
    int64_t now;

    (void)state;
    open_the_race();
    now = time(NULL);

    Emulator *terminal = server_connect("race", NULL);
    emulator_wait_for(terminal, "Your name");
    emulator_type(terminal, "quick-hjkl\r");
    emulator_wait_for(terminal, "@");
    emulator_type(terminal, keys.items);
    emulator_type(terminal, last_key);
    emulator_wait_for(terminal, "arrived");
    emulator_wait_for(terminal, "A*");
    server_quit(terminal, "ssh -t cave@host race\n");

    const char *board = shell_output(SSH " board");
    assert_contains(board, "1 of 1 arrived\n   1  quick-hjkl ");
    snprintf(seed, sizeof seed, "%llu", (unsigned long long)day_recipe(secret, date_at(now)).seed);
    assert_null(strstr(board, seed));
    snprintf(seed, sizeof seed, "explore %llu\n",
             (unsigned long long)day_recipe(secret, date_at(now - SECONDS_A_DAY)).seed);
    assert_contains(board, seed);

    shell_expect_refusal(SSH " race a/b", "a name is 1 to 12 letters");
    shell_expect_refusal(SSH " board $PWD/other", "this kiosk takes only");
    shell_expect_refusal(SSH " 42 race", "race, race NAME, board");
    shell_expect_refusal(SSH " race ada", "ssh -t cave@host");
    assert_contains(shell_output(SSH " board"), "1 of 1 arrived"); /* so ada may still race */
}

static void a_user_is_told_what_is_wrong(void **state)
{
    (void)state;
    shell_expect_refusal("karst race", "race needs --board FILE");
    shell_expect_refusal("karst race --board own --name 'a b'", "--name: a name is");
    shell_expect_refusal("karst race --board own --seed 1", "--seed means nothing to race");
    shell_expect_refusal("karst explore --board own",
                         "--board is for descend, race, board or a --kiosk");
    shell_expect_refusal("karst descend --name ada", "descend needs --board FILE");
    shell_expect_refusal("karst descend --board own --seed 1", "does not go with --seed");
    shell_expect_refusal("echo words >notes; karst board --board notes", "notes: the board is");
    assert_contains(shell_run("karst board --board own").err, "this is a new one");
    assert_string_equal(shell_run("karst board --board own").err, "");
}

static void fifty_guests_finish_at_once(void **state)
{
    Emulator *guests[CROWD];

    (void)state;
    open_the_race();
    for (int i = 0; i < CROWD; i++)
        guests[i] = walk_up_to_the_goal("guest", i);
    assert_int_equal(count_arrivals("guest"), 0);
    for (int i = 0; i < CROWD; i++)
        emulator_type(guests[i], last_key);
    for (int i = 0; i < CROWD; i++)
        emulator_wait_for(guests[i], "You are ");
    assert_int_equal(count_arrivals("guest"), CROWD);
    assert_board_is_whole();
    for (int i = 0; i < CROWD; i++)
        server_quit(guests[i], cost);
}

static void a_guest_who_hangs_up_goes_on_by_name(void **state)
{
    (void)state;
    open_the_race();

    Emulator *terminal = walk_up_to_the_goal("gone", 1);
    emulator_wait_for(terminal, " 1 away");
    emulator_free(terminal);

    terminal = server_connect("race GONE-1", NULL);
    emulator_wait_for(terminal, " 1 away");
    server_quit(terminal, "To go on:\nssh -t cave@host race GONE-1\n");

    terminal = server_connect("race gone-1", NULL);
    emulator_wait_for(terminal, " 1 away");
    emulator_type(terminal, last_key);
    emulator_wait_for(terminal, "You are ");
    server_quit(terminal, cost);
    assert_int_equal(count_arrivals("gone"), 1);

    terminal = server_connect("race gone-1", NULL);
    emulator_wait_for(terminal, "already raced today");
    server_quit(terminal, "practice");
}

static void a_guest_descends_by_name_and_is_listed(void **state)
{
    (void)state;
    open_the_race();

    Emulator *terminal = server_connect("descend", NULL);
    emulator_wait_for(terminal, "Your name");
    emulator_type(terminal, "ada\r...");
    emulator_wait_for(terminal, "turn 3");
    emulator_free(terminal);

    terminal = server_connect("descend ada", NULL);
    emulator_wait_for(terminal, "turn 3");
    server_quit(terminal, "\nssh -t cave@host descend ada\n");
    assert_contains(shell_output(SSH " board"),
                    "deepest descents\n   1  ada          depth  1  pearls  0  unfinished\n");
    assert_contains(shell_output(SSH " board --json"),
                    "\"descents\":[{\"name\":\"ada\",\"depth\":1,\"pearls\":0,\"won\":false,"
                    "\"ended\":false}]");

    terminal = server_connect("descend 42", NULL);
    emulator_wait_for(terminal, "seed 42");
    server_quit(terminal, "descend 42\n");
    shell_expect_refusal(SSH " descend far-too-long-a-name", "descend NAME");
}

/* Each guest is killed one flush later than the last, until one gets through both of its writes. */
static void guests_killed_in_mid_write_leave_the_board_whole(void **state)
{
    int killed = 0;

    (void)state;
    shell_require("[ $(uname) = Linux ]");
    open_the_race();

    Emulator *first = walk_up_to_the_goal("earlier", 0);
    emulator_type(first, last_key);
    emulator_wait_for(first, "You are ");
    server_quit(first, cost);

    for (bool alive = false; !alive; killed += !alive) {
        shell_run("rm bin/karst && printf '#!/bin/sh\\nKILL_ON_SYNC=%d LD_PRELOAD=%%s "
                  "ASAN_OPTIONS=verify_asan_link_order=0 exec %%s \"$@\"\\n' "
                  "\"$KARST_KILLER\" \"$KARST_BINARY\" >bin/karst && chmod +x bin/karst",
                  killed + 1);

        Emulator *guest = walk_up_to_the_goal("doomed", killed);
        if (!guest->ended)
            emulator_type(guest, last_key);
        emulator_wait_until(guest, guest->ended || emulator_shows(guest, "You are "));
        alive = !guest->ended;
        emulator_free(guest);
        assert_int_equal(access("board-journal", F_OK) == 0, !alive);

        shell_output("ln -sf \"$KARST_BINARY\" bin/karst");
        assert_int_equal(count_arrivals("earlier"), 1);
        assert_int_equal(count_arrivals("doomed"), alive);
        assert_board_is_whole();
    }
    assert_true(killed >= 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_user_is_told_what_is_wrong),
        cmocka_unit_test_teardown(a_guest_races_and_reads_the_board, server_stop),
        cmocka_unit_test_teardown(a_guest_who_hangs_up_goes_on_by_name, server_stop),
        cmocka_unit_test_teardown(a_guest_descends_by_name_and_is_listed, server_stop),
        cmocka_unit_test_teardown(fifty_guests_finish_at_once, server_stop),
        cmocka_unit_test_teardown(guests_killed_in_mid_write_leave_the_board_whole, server_stop),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
