/* The board's file: sharing it, its limits, and all that can be wrong with it. */
#include "formats/support.h"

#include <grp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sqlite3.h>

#include "board/board.h"
#include "board/standings.h"

enum { CROWD = 50, PATIENT_MS = 100000, FIRST_USER = 60001, SHARED_GROUP = 60000 };

static const Date today = {"2030-01-31"};
static char path[PATH_SIZE];
static const Board board = {path, 0};
static uint8_t secret[SECRET_SIZE];
static Error error;

static bool race(Board where, Date date, const char *name)
{
    static uint8_t route[RUN_MAX_BYTES] = {0x13};
    RaceRun run = {.route = route, .route_size = sizeof route};

    snprintf(run.name, sizeof run.name, "%s", name);
    return board_secret(where, secret, &error) == BOARD_DONE &&
           board_enter(where, BOARD_RACE, date, name, false, &error) == BOARD_DONE &&
           board_finish(where, date, &run, &error) == BOARD_DONE;
}

static void begin_with_ada(void **state)
{
    path_in(*state, "board", path);
    assert_true(race(board, today, "ada"));
}

static size_t count_runs(Date date)
{
    RaceRuns runs;

    assert_int_equal(board_read(board, date, &runs, &error), BOARD_DONE);

    size_t count = runs.count;
    runs_free(&runs);
    return count;
}

/* Leaves the connection open, with any lock that `sql` took. */
static sqlite3 *meddle(const char *sql)
{
    sqlite3 *connection;

    assert_int_equal(sqlite3_open(path, &connection), SQLITE_OK);
    assert_int_equal(sqlite3_exec(connection, sql, NULL, NULL, NULL), SQLITE_OK);
    return connection;
}

static void assert_unchanged(Text *before)
{
    Text after = get_file(path);

    assert_int_equal(after.count, before->count);
    assert_memory_equal(after.items, before->items, after.count);
    text_free(&after);
    text_free(before);
}

static void assert_refused_untouched(const char *cause)
{
    Text before = get_file(path);

    assert_false(race(board, today, "bob"));
    assert_contains(error.message, cause);
    assert_unchanged(&before);
}

static void only_the_first_run_counts(void **state)
{
    RaceRun shorter = {"ada", (uint8_t[]){0x10}, 1, true};
    RaceRuns runs;

    begin_with_ada(state);
    assert_int_equal(board_finish(board, today, &shorter, &error), BOARD_REFUSED);
    assert_int_equal(board_enter(board, BOARD_RACE, today, "bob", false, &error),
                     BOARD_DONE); /* and never ends */
    assert_int_equal(board_enter(board, BOARD_RACE, today, "BOB", false, &error), BOARD_REFUSED);
    assert_string_equal(error.message, "BOB has already raced today");
    assert_true(race(board, (Date){"2030-02-01"}, "bob"));

    assert_int_equal(board_read(board, today, &runs, &error), BOARD_DONE);
    assert_int_equal(runs.count, 2);
    assert_int_equal(runs.items[0].route_size, RUN_MAX_BYTES);
    assert_string_equal(runs.items[1].name, "bob");
    assert_int_equal(runs.items[1].route_size, 0);
    runs_free(&runs);
}

static BoardResult resume(BoardGame game, const char *name)
{
    return board_enter(board, game, today, name, true, &error);
}

static void only_a_run_under_way_can_be_resumed(void **state)
{
    begin_with_ada(state);
    assert_int_equal(resume(BOARD_RACE, "ada"), BOARD_REFUSED);
    assert_int_equal(resume(BOARD_DESCENT, "ada"), BOARD_DONE);
    assert_int_equal(resume(BOARD_RACE, "bob"), BOARD_DONE);
    assert_int_equal(resume(BOARD_RACE, "BOB"), BOARD_DONE);
    assert_int_equal(count_runs(today), 2);
    assert_int_equal(count_files(*state), 1);
}

static void descend(DescentResult result, const char *moves)
{
    assert_int_equal(resume(BOARD_DESCENT, result.name), BOARD_DONE);
    assert_int_equal(board_report_descent(board, today, &result, moves, &error), BOARD_DONE);
}

static void assert_descents(const char *expected)
{
    DescentResults results;
    Text actual = {0};

    assert_int_equal(board_read_descents(board, today, &results, &error), BOARD_DONE);
    for (size_t i = 0; i < results.count; i++) {
        const DescentResult *result = &results.items[i];

        text_printf(&actual, "%d %s %d %d%s; ", result->place, result->name, result->depth,
                    result->pearls, result->ended ? "" : " unfinished");
    }
    assert_string_equal(text_string(&actual), expected);
    text_free(&actual);
    free(results.items);
}

static void descents_are_ranked_by_depth_and_then_by_pearls(void **state)
{
    begin_with_ada(state);
    descend((DescentResult){.name = "rich", .depth = 3, .pearls = 14}, "e");
    descend((DescentResult){.name = "poor", .depth = 3, .pearls = 1}, NULL);
    descend((DescentResult){.name = "poor", .depth = 3, .pearls = 2}, NULL);
    descend((DescentResult){.name = "level", .depth = 3, .pearls = 2}, "");
    descend((DescentResult){.name = "almost", .depth = 12, .pearls = 40}, "e");
    descend((DescentResult){.name = "winner", .depth = 12, .won = true}, "e");
    sqlite3_close(meddle("INSERT INTO descents (date, name) VALUES ('2030-01-31', char(27))"));

    assert_int_equal(resume(BOARD_DESCENT, "RICH"), BOARD_REFUSED);
    assert_string_equal(error.message, "RICH has already descended today");
    assert_int_equal(
        board_report_descent(board, today, &(DescentResult){.name = "rich"}, NULL, &error),
        BOARD_REFUSED);
    assert_descents("1 winner 12 0; 2 almost 12 40; 3 rich 3 14; 4 poor 3 2 unfinished; "
                    "4 level 3 2; ");
}

static void each_board_keeps_a_secret_of_its_own(void **state)
{
    uint8_t again[SECRET_SIZE];

    begin_with_ada(state);
    assert_int_equal(board_secret(board, again, &error), BOARD_DONE);
    assert_memory_equal(again, secret, SECRET_SIZE);
    assert_int_equal(chdir(*state), 0);
    assert_int_equal(board_secret((Board){":memory:", 0}, again, &error), BOARD_DONE);
    assert_memory_not_equal(again, secret, SECRET_SIZE);
    assert_int_equal(count_files(*state), 2);
    assert_int_equal(board_read((Board){":memory:", 0}, today, &(RaceRuns){0}, &error), BOARD_DONE);
}

static void a_crowd_creates_one_board(void **state)
{
    pid_t guests[CROWD];
    int gate[2];
    int secrets[2];

    path_in(*state, "board", path);
    assert_int_equal(pipe(gate), 0);
    assert_int_equal(pipe(secrets), 0);
    for (int i = 0; i < CROWD; i++) {
        char name[RUN_NAME_MAX];

        guests[i] = fork();
        if (guests[i])
            continue;
        close(gate[1]);
        bool raced = read(gate[0], name, 1) == 0 && snprintf(name, sizeof name, "%d", i) &&
                     race((Board){path, PATIENT_MS}, today, name);
        _exit(!raced || write(secrets[1], secret, SECRET_SIZE) != SECRET_SIZE);
    }
    close(gate[1]);
    for (int i = 0; i < CROWD; i++)
        assert_child_succeeded(guests[i]);
    assert_int_equal(count_runs(today), CROWD);
    assert_int_equal(board_secret(board, secret, &error), BOARD_DONE);
    for (int i = 0; i < CROWD; i++) {
        uint8_t theirs[SECRET_SIZE];

        assert_int_equal(read(secrets[0], theirs, SECRET_SIZE), SECRET_SIZE);
        assert_memory_equal(theirs, secret, SECRET_SIZE);
    }
}

/* As on most systems, the user's first group is their own, and the shared one comes second. */
static void become(uid_t user)
{
    umask(077);
    if (geteuid() == 0 &&
        (setgroups(1, &(gid_t){SHARED_GROUP}) != 0 || setgid(user) != 0 || setuid(user) != 0))
        _exit(2);
}

/* Root stands in for someone else, as nothing is read-only to root. NULL expects success. */
static void race_as(uid_t user, const char *name, const char *cause)
{
    pid_t child = fork();

    if (child == 0) {
        become(user);

        bool raced = race(board, today, name);
        _exit(cause ? raced || !strstr(error.message, cause) : !raced);
    }
    assert_child_succeeded(child);
}

static void whoever_may_write_in_the_folder_may_race(void **state)
{
    struct stat status;

    path_in(*state, "board", path);
    assert_true(geteuid() || chown(*state, 0, SHARED_GROUP) == 0);
    assert_int_equal(chmod(*state, 0775), 0);
    race_as(FIRST_USER, "ada", NULL);
    race_as(FIRST_USER + 1, "bob", NULL);
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0660);

    assert_int_equal(unlink(path), 0);
    assert_true(geteuid() || chown(*state, FIRST_USER, SHARED_GROUP) == 0);
    assert_int_equal(chmod(*state, 0755), 0);
    race_as(0, "the-host", NULL);
    race_as(FIRST_USER, "a-guest", NULL);
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
}

static void a_read_only_board_is_reported(void **state)
{
    begin_with_ada(state);
    assert_true(chmod(*state, 0777) == 0 && chmod(path, 0444) == 0);
    race_as(FIRST_USER, "bob", "the board is read-only");
    assert_true(chmod(*state, 0555) == 0 && chmod(path, 0666) == 0);
    race_as(FIRST_USER, "bob", "the board is read-only");
    assert_int_equal(chmod(*state, 0700), 0);
    assert_int_equal(count_runs(today), 1);
}

static void a_locked_board_is_worth_another_try(void **state)
{
    begin_with_ada(state);

    sqlite3 *holder = meddle("BEGIN EXCLUSIVE");
    assert_int_equal(board_secret(board, secret, &error), BOARD_LOCKED);
    assert_int_equal(board_enter(board, BOARD_RACE, today, "bob", false, &error), BOARD_LOCKED);
    assert_string_equal(error.message, "the board is locked");
    sqlite3_close(holder);
    assert_true(race(board, today, "bob"));
}

/* The file may not grow, so a write fails, or kills the writer, when it is partly done. */
static int write_until_stopped(uid_t user, void (*on_limit)(int))
{
    struct stat file;
    int status;

    assert_int_equal(stat(path, &file), 0);

    pid_t child = fork();
    if (child == 0) {
        rlim_t most = (rlim_t)file.st_size;
        char name[RUN_NAME_MAX] = "a";

        become(user);
        signal(SIGXFSZ, on_limit);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){most, most});
        while (race(board, today, name))
            name[0]++;
        _exit(!strstr(error.message, "File too large") && !strstr(error.message, "I/O error"));
    }
    assert_int_equal(waitpid(child, &status, 0), child);
    return status;
}

static void assert_first_runs_are_whole(size_t count)
{
    RaceRuns runs;

    assert_true(race(board, today, "afterwards"));
    assert_int_equal(board_read(board, today, &runs, &error), BOARD_DONE);
    assert_true(runs.count > count);
    for (size_t i = 0; i < count; i++)
        assert_int_equal(runs.items[i].route_size, RUN_MAX_BYTES);
    runs_free(&runs);
}

static size_t fill_some_pages(void **state)
{
    char name[] = "early-a";

    begin_with_ada(state);
    for (; name[6] <= 'z'; name[6]++)
        assert_true(race(board, today, name));
    return count_runs(today);
}

static void a_full_disk_loses_no_earlier_run(void **state)
{
    size_t earlier = fill_some_pages(state);

    assert_int_equal(write_until_stopped(0, SIG_IGN), 0);
    assert_first_runs_are_whole(earlier);
}

static void a_writer_killed_half_way_loses_no_earlier_run(void **state)
{
    size_t earlier = fill_some_pages(state);

    assert_true(WIFSIGNALED(write_until_stopped(0, SIG_DFL)));
    assert_int_equal(count_files(*state), 2); /* it left its journal */
    assert_first_runs_are_whole(earlier);
    assert_int_equal(count_files(*state), 1);
}

static void a_killed_writer_s_journal_shuts_nobody_out(void **state)
{
    char journal[PATH_SIZE];

    if (geteuid() != 0)
        skip(); /* it takes two users */
    assert_true(chown(*state, 0, SHARED_GROUP) == 0 && chmod(*state, 0770) == 0); /* not setgid */

    size_t earlier = fill_some_pages(state);
    assert_true(WIFSIGNALED(write_until_stopped(FIRST_USER, SIG_DFL)));
    assert_int_equal(count_files(*state), 2);
    race_as(FIRST_USER + 1, "next", NULL);
    race_as(FIRST_USER + 1, "next", "already raced");
    assert_int_equal(count_files(*state), 1);

    /* An older karst left its journal in its own group. */
    assert_int_equal(unlink(path), 0);
    fill_some_pages(state);
    assert_true(WIFSIGNALED(write_until_stopped(FIRST_USER, SIG_DFL)));
    assert_int_equal(chown(path_in(*state, "board-journal", journal), FIRST_USER, FIRST_USER), 0);
    race_as(FIRST_USER + 1, "next", "its owner or root can clear that by running karst board");
    assert_int_equal(board_secret(board, secret, &error), BOARD_DONE);
    race_as(FIRST_USER + 1, "next", NULL);
    assert_first_runs_are_whole(earlier);
}

static void what_cannot_be_understood_is_left_untouched(void **state)
{
    begin_with_ada(state);
    sqlite3_close(meddle("PRAGMA user_version = 3"));
    assert_refused_untouched("version 3, and needs a newer karst");
    sqlite3_close(meddle("PRAGMA user_version = 2; ALTER TABLE runs RENAME TO other"));
    assert_refused_untouched("the board is damaged");
    sqlite3_close(meddle("ALTER TABLE other RENAME TO runs; UPDATE board SET secret = x'00'"));
    assert_refused_untouched("the board is damaged");
    assert_int_equal(truncate(path, 5000), 0);
    assert_refused_untouched("the board is damaged");
    put_file(*state, "board", "Somebody's shopping list\n");
    assert_refused_untouched("is not a board");
    put_file(*state, "board", "");
    sqlite3_close(meddle("CREATE TABLE recipes (name)"));
    assert_refused_untouched("is not a board");

    assert_false(race((Board){*state, 0}, today, "bob"));
    assert_contains(error.message, "not a regular file");
    path_in(*state, "nowhere/board", path);
    assert_false(race(board, today, "bob"));
    assert_contains(error.message, "cannot be created: No such file");
}

static void rows_that_karst_would_not_write_are_passed_over(void **state)
{
    begin_with_ada(state);
    sqlite3_close(meddle("INSERT INTO runs (date, name, route) VALUES "
                         "('2030-01-31', char(27) || '[2J', x'11'), "
                         "('2030-01-31', 'long', zeroblob(1001))"));
    assert_int_equal(count_runs(today), 1);
}

static void a_day_has_room_for_so_many_runs(void **state)
{
    begin_with_ada(state);
    sqlite3_close(meddle("WITH n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 998) "
                         "INSERT INTO runs (date, name) SELECT '2030-01-31', i FROM n"));
    assert_true(race(board, today, "the-last"));
    assert_refused_untouched("full for today, at 1000 runs");
    assert_true(race(board, (Date){"2030-02-01"}, "bob"));
}

static void the_oldest_days_are_forgotten(void **state)
{
    path_in(*state, "board", path);
    for (int64_t day = 0; day < BOARD_DAYS_KEPT; day++)
        assert_true(race(board, date_at(day * SECONDS_A_DAY), "ada"));
    assert_int_equal(count_runs(date_at(0)), 1);
    assert_true(race(board, today, "ada")); /* sixty years on */
    assert_int_equal(count_runs(date_at(0)), 0);
    assert_int_equal(count_runs(date_at(SECONDS_A_DAY)), 1);
}

/* Makes a sample the board, and returns its bytes. No sample may be changed or made again. */
static Text copy_sample(const char *name, const char *folder)
{
    Text sample = get_file(source_path(name, path));
    FILE *copy = fopen(path_in(folder, "board", path), "w");

    assert_int_equal(fwrite(sample.items, 1, sample.count, copy), sample.count);
    assert_int_equal(fclose(copy), 0);
    return sample;
}

static void version_2_still_opens(void **state)
{
    Text sample = copy_sample("tests/board/version2.db", *state);
    RaceRuns runs;

    assert_int_equal(board_secret(board, secret, &error), BOARD_DONE);
    assert_int_equal(day_descent_seed(secret, today), 0xb8051bdbb56407c4);
    assert_int_equal(board_read(board, today, &runs, &error), BOARD_DONE);
    assert_int_equal(runs.count, 6);
    assert_true(!runs.items[0].paired && runs.items[4].paired && runs.items[4].route_size == 2);
    assert_descents("1 grace 4 9 unfinished; 2 ada 1 0; ");
    assert_unchanged(&sample);
    assert_int_equal(resume(BOARD_RACE, "under-way"), BOARD_DONE);
    assert_int_equal(resume(BOARD_DESCENT, "grace"), BOARD_DONE);
    assert_int_equal(resume(BOARD_DESCENT, "ada"), BOARD_REFUSED);
    runs_free(&runs);
}

static void version_1_still_opens(void **state)
{
    Text sample = copy_sample("tests/board/version1.db", *state);
    char cost[DECIMAL_SIZE];
    Standings standings;
    Level level;
    RaceRuns runs;

    assert_int_equal(board_secret(board, secret, &error), BOARD_DONE);
    assert_int_equal(board_read(board, today, &runs, &error), BOARD_DONE);
    assert_descents("");
    assert_unchanged(&sample);

    Recipe recipe = day_recipe(secret, today);
    assert_int_equal(recipe.seed, 2625028277483820587);
    assert_true(generate_level(&recipe, NULL, &level, &error));
    assert_true(standings_init(&standings, runs, &level));
    assert_int_equal(standings.runs.count, 4);
    assert_int_equal(standings.arrived, 2);
    assert_string_equal(standings.entrants.items[0].name, "ada");
    assert_string_equal(world_format_cost(&level.world, standings.entrants.items[0].cost, 2, cost),
                        "81.77");
    assert_string_equal(standings.entrants.items[1].name, "Grace-2");

    /* The first new run upgrades it. The old ones are as they were, and none can be resumed. */
    assert_true(race(board, today, "newcomer"));
    assert_int_equal(board_read(board, today, &runs, &error), BOARD_DONE);
    assert_int_equal(runs.count, 5);
    assert_true(runs.items[4].paired);
    for (size_t i = 0; i < standings.runs.count; i++) {
        const RaceRun *old = &standings.runs.items[i];

        assert_string_equal(runs.items[i].name, old->name);
        assert_int_equal(runs.items[i].route_size, old->route_size);
        assert_memory_equal(runs.items[i].route, old->route, old->route_size);
        assert_false(runs.items[i].paired || old->paired);
        assert_int_equal(resume(BOARD_RACE, old->name), BOARD_REFUSED);
    }
    assert_int_equal(resume(BOARD_DESCENT, "ada"), BOARD_DONE);
    runs_free(&runs);
    standings_free(&standings);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(version_1_still_opens),
        SCRATCH_TEST(version_2_still_opens),
        SCRATCH_TEST(only_the_first_run_counts),
        SCRATCH_TEST(only_a_run_under_way_can_be_resumed),
        SCRATCH_TEST(descents_are_ranked_by_depth_and_then_by_pearls),
        SCRATCH_TEST(a_crowd_creates_one_board),
        SCRATCH_TEST(whoever_may_write_in_the_folder_may_race),
        SCRATCH_TEST(a_read_only_board_is_reported),
        SCRATCH_TEST(a_locked_board_is_worth_another_try),
        SCRATCH_TEST(a_full_disk_loses_no_earlier_run),
        SCRATCH_TEST(a_writer_killed_half_way_loses_no_earlier_run),
        SCRATCH_TEST(a_killed_writer_s_journal_shuts_nobody_out),
        SCRATCH_TEST(what_cannot_be_understood_is_left_untouched),
        SCRATCH_TEST(rows_that_karst_would_not_write_are_passed_over),
        SCRATCH_TEST(a_day_has_room_for_so_many_runs),
        SCRATCH_TEST(the_oldest_days_are_forgotten),
        SCRATCH_TEST(each_board_keeps_a_secret_of_its_own),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
