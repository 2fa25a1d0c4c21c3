#include "board/board.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/database.h"

enum { APPLICATION_ID = 0x6b727374 }; /* "krst" */
enum { SQL_SIZE = 200 };

/* A run's route is NULL from its start until it ends, and for ever if its player was killed. */
static const char *const schema[] = {
    "CREATE TABLE board (secret BLOB NOT NULL)",
    ("CREATE TABLE runs (id INTEGER PRIMARY KEY, date TEXT NOT NULL, "
     "name TEXT NOT NULL COLLATE NOCASE, route BLOB, UNIQUE (date, name))"),
    "INSERT INTO board VALUES (randomblob(16))",
};

bool board_is_supported(Error *error)
{
    (void)error;
    return true;
}

/* Runs SQL with a number spliced into it, since a PRAGMA cannot take a parameter. `text` is ?1. */
static int run_with_number(Database *database, const char *before, int number, const char *after,
                           const char *text)
{
    char sql[SQL_SIZE];

    snprintf(sql, sizeof sql, "%s %d%s", before, number, after);
    return database_run(database, sql, text, NULL);
}

static bool is_blank(Database *database)
{
    return !database_run(database, "SELECT count(*) FROM sqlite_master", NULL, NULL) &&
           !database_run(database, "PRAGMA application_id", NULL, NULL) &&
           !database_run(database, "PRAGMA user_version", NULL, NULL) && !database->failed;
}

static void check_version(Database *database)
{
    int version = database_run(database, "PRAGMA user_version", NULL, NULL);

    if (database_run(database, "PRAGMA application_id", NULL, NULL) != APPLICATION_ID ||
        version < 1)
        database_fail(database, "the board is damaged, or is not a board");
    else if (version > BOARD_VERSION)
        database_fail(database, "the board is version %d, and needs a newer karst", version);
}

static Database begin(Board board, DatabaseAccess access, Error *error)
{
    Database database = database_begin(board.path, access, board.wait_ms, error);

    check_version(&database);
    return database;
}

static BoardResult end(Database *database)
{
    database_end(database);
    return !database->failed ? BOARD_DONE : database->locked ? BOARD_LOCKED : BOARD_REFUSED;
}

/*
 * Gives a blank file its tables. Another racer may have done so before this one got the write lock.
 */
static void set_up(Database *database)
{
    if (!is_blank(database))
        return;
    run_with_number(database, "PRAGMA application_id =", APPLICATION_ID, "", NULL);
    run_with_number(database, "PRAGMA user_version =", BOARD_VERSION, "", NULL);
    for (size_t i = 0; i < COUNT_OF(schema); i++)
        database_run(database, schema[i], NULL, NULL);
}

BoardResult board_secret(Board board, uint8_t secret[SECRET_SIZE], Error *error)
{
    if (!database_create(board.path, error))
        return BOARD_REFUSED;

    Database database = database_begin(board.path, ACCESS_READ, board.wait_ms, error);
    if (is_blank(&database)) {
        database_end(&database);
        database = database_begin(board.path, ACCESS_WRITE, board.wait_ms, error);
        set_up(&database);
    }
    check_version(&database);
    database_prepare(&database, "SELECT secret FROM board", NULL, NULL);

    const void *stored =
        database_step(&database) ? sqlite3_column_blob(database.statement, 0) : NULL;
    if (stored && sqlite3_column_bytes(database.statement, 0) == SECRET_SIZE)
        memcpy(secret, stored, SECRET_SIZE);
    else
        database_fail(&database, "the board is damaged");
    return end(&database);
}

/*
 * Keeps the latest days that have runs, not the latest dates, so a wrong clock cannot wipe the
 * board.
 */
static void forget_old_days(Database *database, Date today)
{
    run_with_number(database,
                    "DELETE FROM runs WHERE date IN (SELECT DISTINCT date FROM runs "
                    "WHERE date != ?1 ORDER BY date DESC LIMIT -1 OFFSET",
                    BOARD_DAYS_KEPT - 1, ")", today.text);
}

BoardResult board_enter(Board board, Date date, const char *name, Error *error)
{
    if (!run_check_name(name, error))
        return BOARD_REFUSED;

    Database database = begin(board, ACCESS_WRITE, error);
    int runs =
        database_run(&database, "SELECT count(*) FROM runs WHERE date = ?1", date.text, NULL);

    if (database_run(&database, "SELECT 1 FROM runs WHERE date = ?1 AND name = ?2", date.text,
                     name))
        database_fail(&database, "%s has already raced today", name);
    if (runs >= BOARD_RUNS_A_DAY)
        database_fail(&database, "the board is full for today, at %d runs", BOARD_RUNS_A_DAY);
    if (!runs)
        forget_old_days(&database, date);
    database_run(&database, "INSERT INTO runs (date, name) VALUES (?1, ?2)", date.text, name);
    return end(&database);
}

BoardResult board_finish(Board board, Date date, const RaceRun *run, Error *error)
{
    Database database = begin(board, ACCESS_WRITE, error);

    database_prepare(&database,
                     "UPDATE runs SET route = ?3 WHERE date = ?1 AND name = ?2 AND route IS NULL",
                     date.text, run->name);
    if (!database.failed)
        sqlite3_bind_blob(database.statement, 3, run->route, (int)run->route_size, SQLITE_STATIC);
    database_step(&database);
    if (!database.failed && sqlite3_changes(database.connection) != 1)
        database_fail(&database, "the board no longer has this run");
    return end(&database);
}

/* Adds a row to the runs, unless karst could not have written it. False without memory. */
static bool add_run(sqlite3_stmt *row, RaceRuns *runs)
{
    const char *name = (const char *)sqlite3_column_text(row, 0);
    const void *route = sqlite3_column_blob(row, 1);
    RaceRun run = {.route_size = route ? (size_t)sqlite3_column_bytes(row, 1) : 0};

    if (!name || !run_check_name(name, &(Error){0}) || run.route_size > RUN_MAX_BYTES)
        return true;
    if (!ARRAY_RESERVE(runs, runs->count + 1))
        return false;
    if (run.route_size) {
        run.route = malloc(run.route_size);
        if (!run.route)
            return false;
        memcpy(run.route, route, run.route_size);
    }
    snprintf(run.name, sizeof run.name, "%s", name);
    runs->items[runs->count++] = run;
    return true;
}

BoardResult board_read(Board board, Date date, RaceRuns *runs, Error *error)
{
    Database database = begin(board, ACCESS_READ, error);

    *runs = (RaceRuns){0};
    database_run(&database, "PRAGMA cache_size = 16", NULL, NULL); /* each page is read once */
    database_prepare(&database, "SELECT name, route FROM runs WHERE date = ?1 ORDER BY id",
                     date.text, NULL);
    while (runs->count < BOARD_RUNS_A_DAY && database_step(&database)) {
        if (!add_run(database.statement, runs))
            database_fail(&database, "out of memory");
    }

    BoardResult result = end(&database);
    if (result != BOARD_DONE)
        runs_free(runs);
    return result;
}
