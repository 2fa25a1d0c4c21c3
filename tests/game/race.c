/* The race, played with no terminal. */
#include "game/racer.h"

#include <sys/stat.h>

#include <sqlite3.h>

#include "formats/support.h"

static uint64_t seed_of(const Session *session)
{
    return session->document.request.recipe.seed;
}

static const char *quit(Session *session)
{
    static Text line;

    text_free(&line);
    fixture_act(session, ACT_QUIT, 0);
    assert_true(session->over);
    game_exit_message(session, &line);
    fixture_close(session);
    return text_string(&line);
}

static Session *give_up(Session *session)
{
    fixture_act(session, EXPLORE_GIVE_UP, 0);
    if (fixture_player(session)->trail.count) {
        assert_false(race_state(session)->finished);
        fixture_type(session, "y");
    }
    return session;
}

/* Makes two steps, which end where they began. */
static Session *pace(Session *session)
{
    size_t steps = fixture_player(session)->trail.count;

    for (int way = EAST; fixture_player(session)->trail.count == steps; way++)
        fixture_act(session, ACT_MOVE, way);
    fixture_act(session, ACT_BACK, 0);
    return session;
}

static sqlite3 *meddle(const char *sql)
{
    sqlite3 *connection;

    assert_int_equal(sqlite3_open("board", &connection), SQLITE_OK);
    assert_int_equal(sqlite3_exec(connection, sql, NULL, NULL, NULL), SQLITE_OK);
    return connection;
}

static void a_name_has_one_run_a_day(void **state)
{
    (void)state;
    assert_contains(quit(racer_finish("ada", 1)), "karst race 2030-01-31: ada crossed in ");
    assert_contains(quit(give_up(fixture_open(racer_launch("bob")))),
                    "bob got lost in the dark. Your turn: karst race --board board\n");
    assert_contains(quit(racer_finish("ada", 0)), "does not count: ada has already raced today");
    assert_contains(quit(racer_finish("bob", 0)), ", in practice. ");

    Session *session = racer_finish("cy", 0);
    const Standings *standings = &race_state(session)->standings;
    assert_int_equal(standings->runs.count, 3);
    assert_int_equal(race_own_entrant(session)->cost, race_state(session)->explore.best.cost);
    assert_true(standings_find(standings, "ada")->cost > race_own_entrant(session)->cost);
    assert_int_equal(standings_find(standings, "A*")->cost,
                     race_state(session)->explore.rival.cost);
    assert_contains(quit(session), ", 1st of 3. ");
}

static void a_run_is_resumed_by_its_name_on_its_day(void **state)
{
    (void)state;
    assert_string_equal(quit(pace(fixture_open(racer_launch("ada")))),
                        "Your run of 2030-01-31 is kept until that day ends (UTC). To go on:\n"
                        "karst race --board board --name ada\n");
    quit(pace(fixture_open(racer_launch("bob"))));

    Session *session = fixture_open(racer_launch(NULL));
    fixture_type(session, "ADA\n");
    assert_int_equal(fixture_player(session)->trail.count, 2);
    racer_walk(session, 0);
    assert_int_equal(race_own_entrant(session)->cost, fixture_player(session)->cost);
    assert_true(fixture_player(session)->cost > race_state(session)->explore.best.cost);
    quit(session);
    assert_int_equal(count_files("board-games"), 1);
    assert_contains(quit(pace(fixture_open(racer_launch("ada")))), "already raced today");
    assert_int_equal(count_files("board-games"), 1);

    racer_now++;
    session = fixture_open(racer_launch("bob"));
    assert_int_equal(fixture_player(session)->trail.count, 0);
    assert_non_null(race_own_entrant(racer_walk(session, 0)));
    quit(session);
}

static void a_window_that_has_been_overtaken_only_practises(void **state)
{
    Session *stale = fixture_open(racer_launch("ada"));
    Session *fresh = pace(fixture_open(racer_launch("ada")));

    (void)state;
    assert_contains(quit(racer_walk(stale, 0)),
                    "does not count: ada has gone on in another window");
    racer_walk(fresh, 0);
    assert_int_equal(race_own_entrant(fresh)->cost, fixture_player(fresh)->cost);
    quit(fresh);
}

/* The sessions that are left open stand for killed ones. */
static void an_end_that_the_board_missed_is_told_on_resuming(void **state)
{
    Session *arrives = fixture_open(racer_launch("ada"));
    Session *peeks = pace(fixture_open(racer_launch("bob")));
    sqlite3 *holder = meddle("BEGIN IMMEDIATE");

    (void)state;
    racer_walk(arrives, 0);
    give_up(peeks);
    sqlite3_close(holder);
    assert_contains(quit(fixture_open(racer_launch("ada"))), ", 1st of 2. ");
    assert_contains(quit(fixture_open(racer_launch("bob"))), "bob got lost in the dark. ");
    assert_int_equal(count_files("board-games"), 0);
    fixture_close(arrives);
    fixture_close(peeks);
}

static void saved_runs_are_open_to_whoever_may_use_the_board(void **state)
{
    struct stat status;

    (void)state;
    quit(racer_finish("ada", 0));
    assert_int_equal(chmod("board", 0660), 0);

    Session *session = fixture_open(racer_launch("bob"));
    assert_int_equal(stat("board-games", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0770);
    assert_int_equal(fstat(race_state(session)->explore.saved.game.file.fd, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0660);
    quit(session);
}

static void a_run_belongs_to_the_day_on_which_it_began(void **state)
{
    Session *late = fixture_open(racer_launch("ada"));
    Session *in_lobby = fixture_open(racer_launch(NULL));

    (void)state;
    racer_now++;
    fixture_type(in_lobby, "ada\n");
    assert_int_not_equal(seed_of(late), seed_of(in_lobby));
    assert_non_null(race_own_entrant(racer_walk(late, 0)));
    assert_non_null(race_own_entrant(racer_walk(in_lobby, 0)));
    assert_contains(quit(late), "2030-01-31");
    assert_contains(quit(in_lobby), "2030-02-01");
}

static void the_prompt_insists_on_a_good_name(void **state)
{
    Session *session = fixture_open(racer_launch(NULL));

    (void)state;
    fixture_type(session, "a b\n");
    assert_contains(notice_text(&session->notice), "letters, digits or dashes");
    fixture_act(session, ACT_CANCEL, 0);
    fixture_act(session, ACT_MOVE, EAST);
    assert_false(race_state(session)->started);
    assert_null(fixture_read("board"));
    fixture_type(session, "\nab\n");
    assert_contains(quit(session), "--name ab\n");
    assert_string_equal(quit(fixture_open(racer_launch(NULL))), "");
}

static void the_host_s_options_do_not_change_the_cave(void **state)
{
    Launch launch = fixture_launch(MODE_PLAY, NULL, 7);
    Session *plain = fixture_open(racer_launch("ada"));

    (void)state;
    launch.request.recipe.style = STYLE_MAZE;
    launch.request.from = "1,1";
    assert_true(settings_parse(&launch.request.settings, SETTING_MOVES, "4", &(Error){0}));

    Session *session = fixture_open(launch);
    fixture_act(session, ACT_MODE, MODE_RACE);
    assert_int_equal(session->mode, MODE_PLAY);
    assert_contains(notice_text(&session->notice), "--board FILE");
    fixture_close(session);

    launch.board = "board";
    launch.clock = racer_clock;
    session = fixture_open(launch);
    fixture_act(session, ACT_MODE, MODE_RACE);
    fixture_type(session, "bob\n");
    assert_same_level(session_level(session), session_level(plain));
    fixture_close(session);
    fixture_close(plain);
}

static void no_action_gives_help_or_leaves_the_race(void **state)
{
    Launch launch = racer_launch("ada");

    (void)state;
    launch.state_dir = "state";

    Session *session = fixture_open(launch);
    const Explore *explore = &race_state(session)->explore;
    uint64_t seed = seed_of(session);
    for (int ended = 0; ended < 2; ended++) {
        for (int kind = 0; kind < ACT_OWN + 8; kind++) {
            for (int value = 0; value < DIRECTION_COUNT; value++) {
                if (kind != ACT_QUIT && kind != ACT_MOVE && kind != ACT_RUN && kind != ACT_CANCEL &&
                    kind != EXPLORE_GIVE_UP && (kind != ACT_NEXT_LEVEL || !ended))
                    fixture_act(session, kind, value);
                assert_true(session->dialog.kind <= DIALOG_HELP);
                dialog_close(&session->dialog);
                assert_int_equal(session->mode, MODE_RACE);
                assert_int_equal(seed_of(session), seed);
                assert_int_equal(explore->ended, ended);
                assert_false(explore->walk.player.guided);
            }
        }
        racer_walk(session, 0);
    }
    assert_int_equal(count_files("state"), -1);
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    assert_int_equal(session->mode, MODE_PLAY);
    assert_int_not_equal(seed_of(session), seed);
    assert_string_equal(session->launch->state_dir, "state"); /* so a drawing can be recovered */
    fixture_close(session);
}

static void escape_asks_and_then_leaves_for_another_cave_with_the_run_kept(void **state)
{
    Session *session = fixture_open(racer_launch("ada"));
    uint64_t seed = seed_of(session);

    (void)state;
    for (int direction = EAST; direction <= NORTH; direction++)
        fixture_act(session, ACT_MOVE, direction);

    Cost cost = fixture_player(session)->cost;
    fixture_act(session, ACT_CANCEL, 0);
    assert_contains(text_string(&session->dialog.text), "go on with it later today");
    fixture_act(session, ACT_TYPE, 'y');
    assert_int_equal(session->mode, MODE_PLAY);
    fixture_act(session, ACT_PREVIOUS_CAVE, 0);
    assert_int_not_equal(seed_of(session), seed);
    fixture_act(session, ACT_MODE, MODE_RACE);
    assert_true(cost > 0 && fixture_player(session)->cost == cost);
    fixture_close(session);
}

static void a_lock_only_delays_the_saving(void **state)
{
    Session *session = fixture_open(racer_launch("ada"));
    sqlite3 *holder = meddle("BEGIN IMMEDIATE"); /* which still lets others read */
    Session *newcomer = fixture_open(racer_launch("bob"));
    Session *hasty = racer_finish("cy", 0);

    (void)state;
    racer_walk(session, 0);
    racer_walk(newcomer, 0);
    fixture_tick(session, 60000);
    assert_null(race_own_entrant(session));
    sqlite3_close(holder);
    fixture_close(hasty); /* as on a hang-up */
    fixture_wait(session);
    fixture_wait(newcomer);
    assert_non_null(race_own_entrant(session));
    assert_int_equal(race_state(newcomer)->standings.arrived, 3);
    fixture_close(session);
    fixture_close(newcomer);
}

static void without_its_secret_a_race_is_practice(void **state)
{
    (void)state;
    quit(racer_finish("ada", 0));

    sqlite3 *holder = meddle("BEGIN EXCLUSIVE");
    Session *session = fixture_open(racer_launch("bob"));
    assert_false(race_state(session)->started);
    fixture_tick(session, BOARD_LONG_WAIT_MS);
    assert_contains(quit(racer_walk(session, 0)), "the board is locked.\nkarst race: bob crossed");
    sqlite3_close(holder);

    sqlite3_close(meddle("PRAGMA user_version = 3"));
    assert_contains(quit(racer_finish("bob", 0)), "needs a newer karst.\nkarst race: bob crossed");
    fixture_write("board", "rubbish");
    assert_contains(quit(racer_finish("bob", 0)), "is not a board.\nkarst race: bob crossed");
    assert_string_equal(fixture_read("board"), "rubbish");
}

static void a_board_that_goes_away_costs_only_the_result(void **state)
{
    Session *session = fixture_open(racer_launch("ada"));

    (void)state;
    remove("board");
    assert_contains(quit(racer_walk(session, 0)), "No such file or directory.\nkarst race 2030");
}

static void a_run_ends_at_the_limit(void **state)
{
    Session *session = racer_finish("ada", RUN_MAX_STEPS / 2);
    const Race *race = race_state(session);

    (void)state;
    assert_true(race->finished);
    assert_int_equal(race->explore.walk.player.trail.count, RUN_MAX_STEPS);
    assert_int_equal(race->standings.runs.items[0].route_size, RUN_MAX_BYTES);
    assert_int_equal(race->standings.arrived, 0);
    fixture_close(session);
}

/* One key can make many steps, and the board could not store those past the limit. */
static void running_cannot_cross_the_limit(void **state)
{
    (void)state;
    quit(racer_finish("first", 0));

    /* The secret fixes the cave, so that some direction has room for a run. */
    sqlite3_close(meddle("UPDATE board SET secret = zeroblob(16)"));
    for (int way = EAST; way < STRAIGHTS; way++) {
        char name[] = {(char)('a' + way), '\0'};
        Session *session = fixture_open(racer_launch(name));

        while (fixture_player(session)->trail.count < RUN_MAX_STEPS - 2)
            pace(session);
        fixture_act(session, ACT_RUN, way);
        assert_in_range(fixture_player(session)->trail.count, 0, RUN_MAX_STEPS);
        quit(session);
    }
}

static void the_best_runs_replay_beside_the_player_s(void **state)
{
    static const char *const names[] = {"best", "second", "third", "fourth"};

    (void)state;
    for (int i = 3; i >= 0; i--)
        quit(racer_finish(names[i], 2 * i));

    Session *session = racer_finish("own", 1);
    const Race *race = race_state(session);
    const RerunTrack *tracks = race->rerun.tracks;
    assert_int_equal(race->rerun.count, RERUN_TRACKS);
    for (int i = 0; i < 3; i++)
        assert_string_equal(race->ghosts[TRACK_FIRST_GHOST + i]->name, names[i]);
    while (tracks[TRACK_FIRST_GHOST].spent < race->ghosts[TRACK_FIRST_GHOST]->cost)
        fixture_tick(session, 10);
    assert_true(tracks[TRACK_OWN].along + 1 < tracks[TRACK_OWN].walk.count);
    fixture_wait(session);
    assert_int_equal(tracks[TRACK_OWN].spent, race_own_entrant(session)->cost);
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RACE_TEST(a_name_has_one_run_a_day),
        RACE_TEST(a_run_is_resumed_by_its_name_on_its_day),
        RACE_TEST(a_window_that_has_been_overtaken_only_practises),
        RACE_TEST(an_end_that_the_board_missed_is_told_on_resuming),
        RACE_TEST(saved_runs_are_open_to_whoever_may_use_the_board),
        RACE_TEST(a_run_belongs_to_the_day_on_which_it_began),
        RACE_TEST(the_prompt_insists_on_a_good_name),
        RACE_TEST(the_host_s_options_do_not_change_the_cave),
        RACE_TEST(no_action_gives_help_or_leaves_the_race),
        RACE_TEST(escape_asks_and_then_leaves_for_another_cave_with_the_run_kept),
        RACE_TEST(a_lock_only_delays_the_saving),
        RACE_TEST(without_its_secret_a_race_is_practice),
        RACE_TEST(a_board_that_goes_away_costs_only_the_result),
        RACE_TEST(a_run_ends_at_the_limit),
        RACE_TEST(running_cannot_cross_the_limit),
        RACE_TEST(the_best_runs_replay_beside_the_player_s),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
