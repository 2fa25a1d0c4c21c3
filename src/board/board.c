#include "board/board.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/database.h"

enum { APPLICATION_ID = 0x6b727374 }; /* "krst" */
enum { SQL_SIZE = 200 };

/* A new board is made as version 1 and then upgraded, so it is the same as an old one. */
static const char *const version_1[] = {
    "CREATE TABLE board (secret BLOB NOT NULL)",
    ("CREATE TABLE runs (id INTEGER PRIMARY KEY, date TEXT NOT NULL, "
     "name TEXT NOT NULL COLLATE NOCASE, route BLOB, UNIQUE (date, name))"),
    "INSERT INTO board VALUES (randomblob(16))",
};

static const char *const version_1_to_2[] = {
    "ALTER TABLE runs ADD COLUMN paired INTEGER NOT NULL DEFAULT 0",
    ("CREATE TABLE descents (id INTEGER PRIMARY KEY, date TEXT NOT NULL, "
     "name TEXT NOT NULL COLLATE NOCASE, depth INTEGER NOT NULL DEFAULT 1, "
     "pearls INTEGER NOT NULL DEFAULT 0, won INTEGER NOT NULL DEFAULT 0, moves TEXT, "
     "UNIQUE (date, name))"),
    "PRAGMA user_version = 2",
};

/* A row is added when a run starts. Its route or moves are NULL until it ends. */
static const struct {
    const char *table;
    const char *insert;
    const char *under_way; /* what is true of a row that may be resumed */
    const char *played;    /* as in "has already ___ today" */
} games[] = {
    [BOARD_RACE] = {"runs", "INSERT INTO runs (date, name, paired) VALUES (?1, ?2, 1)",
                    "route IS NULL AND paired", "raced"},
    [BOARD_DESCENT] = {"descents", "INSERT INTO descents (date, name) VALUES (?1, ?2)",
                       "moves IS NULL", "descended"},
};

bool board_is_supported(Error *error)
{
    (void)error;
    return true;
}

/* For what SQL cannot take as a parameter: the name of a table, or the value of a PRAGMA. */
static PRINTF_LIKE(2, 3) const char *format_sql(char sql[SQL_SIZE], const char *format, ...)
{
    va_list args;

    va_start(args, format);
    vsnprintf(sql, SQL_SIZE, format, args);
    va_end(args);
    return sql;
}

static bool is_blank(Database *database)
{
    return !database_run(database, "SELECT count(*) FROM sqlite_master", NULL, NULL) &&
           !database_run(database, "PRAGMA application_id", NULL, NULL) &&
           !database_run(database, "PRAGMA user_version", NULL, NULL) && !database->failed;
}

/* Returns the version. */
static int check_version(Database *database)
{
    int version = database_run(database, "PRAGMA user_version", NULL, NULL);

    if (database_run(database, "PRAGMA application_id", NULL, NULL) != APPLICATION_ID ||
        version < 1)
        database_fail(database, "the board is damaged, or is not a board");
    else if (version > BOARD_VERSION)
        database_fail(database, "the board is version %d, and needs a newer karst", version);
    return version;
}

static void upgrade(Database *database)
{
    for (size_t i = 0; i < COUNT_OF(version_1_to_2); i++)
        database_run(database, version_1_to_2[i], NULL, NULL);
}

/* Only writing upgrades a board, so an old one can be read by someone who may not change it. */
static Database begin_writing(Board board, Error *error)
{
    Database database = database_begin(board.path, ACCESS_WRITE, board.wait_ms, error);

    if (check_version(&database) == 1)
        upgrade(&database);
    return database;
}

static BoardResult end(Database *database)
{
    database_end(database);
    return !database->failed ? BOARD_DONE : database->locked ? BOARD_LOCKED : BOARD_REFUSED;
}

/* Gives a blank file its tables, unless another racer did so before this one got the lock. */
static void set_up(Database *database)
{
    char sql[SQL_SIZE];

    if (!is_blank(database))
        return;
    database_run(database, format_sql(sql, "PRAGMA application_id = %d", APPLICATION_ID), NULL,
                 NULL);
    for (size_t i = 0; i < COUNT_OF(version_1); i++)
        database_run(database, version_1[i], NULL, NULL);
    upgrade(database);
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

/* It counts the days that have runs, not dates, so that a wrong clock cannot wipe the board. */
static void forget_old_days(Database *database, const char *table, Date today)
{
    char sql[SQL_SIZE];

    format_sql(sql,
               "DELETE FROM %s WHERE date IN (SELECT DISTINCT date FROM %s "
               "WHERE date != ?1 ORDER BY date DESC LIMIT -1 OFFSET %d)",
               table, table, BOARD_DAYS_KEPT - 1);
    database_run(database, sql, today.text, NULL);
}

static void add_row(Database *database, BoardGame game, Date date, const char *name)
{
    char sql[SQL_SIZE];

    format_sql(sql, "SELECT count(*) FROM %s WHERE date = ?1", games[game].table);

    int runs = database_run(database, sql, date.text, NULL);
    if (runs >= BOARD_RUNS_A_DAY)
        database_fail(database, "the board is full for today, at %d runs", BOARD_RUNS_A_DAY);
    if (!runs)
        forget_old_days(database, games[game].table, date);
    database_run(database, games[game].insert, date.text, name);
}

BoardResult board_enter(Board board, BoardGame game, Date date, const char *name, bool resuming,
                        Error *error)
{
    char sql[SQL_SIZE];

    if (!run_check_name(name, error))
        return BOARD_REFUSED;

    Database database = begin_writing(board, error);
    format_sql(sql, "SELECT %s FROM %s WHERE date = ?1 AND name = ?2", games[game].under_way,
               games[game].table);
    database_prepare(&database, sql, date.text, name);
    if (!database_step(&database))
        add_row(&database, game, date, name);
    else if (!resuming || !sqlite3_column_int(database.statement, 0))
        database_fail(&database, "%s has already %s today", name, games[game].played);
    return end(&database);
}

/* Runs the prepared UPDATE, which must find its run, and ends the transaction. */
static BoardResult end_update(Database *database)
{
    database_step(database);
    if (!database->failed && sqlite3_changes(database->connection) != 1)
        database_fail(database, "the board no longer has this run");
    return end(database);
}

BoardResult board_finish(Board board, Date date, const RaceRun *run, Error *error)
{
    Database database = begin_writing(board, error);

    database_prepare(&database,
                     "UPDATE runs SET route = ?3 WHERE date = ?1 AND name = ?2 AND route IS NULL",
                     date.text, run->name);
    if (!database.failed)
        sqlite3_bind_blob(database.statement, 3, run->route, (int)run->route_size, SQLITE_STATIC);
    return end_update(&database);
}

/* Adds a row to the runs, unless karst could not have written it. False without memory. */
static bool add_run(sqlite3_stmt *row, RaceRuns *runs)
{
    const char *name = (const char *)sqlite3_column_text(row, 0);
    const void *route = sqlite3_column_blob(row, 1);
    RaceRun run = {.route_size = route ? (size_t)sqlite3_column_bytes(row, 1) : 0,
                   .paired = sqlite3_column_int(row, 2) != 0};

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
    Database database = database_begin(board.path, ACCESS_READ, board.wait_ms, error);
    const char *paired = check_version(&database) == 1 ? "0" : "paired";
    char sql[SQL_SIZE];

    *runs = (RaceRuns){0};
    database_run(&database, "PRAGMA cache_size = 16", NULL, NULL); /* each page is read once */
    format_sql(sql, "SELECT name, route, %s FROM runs WHERE date = ?1 ORDER BY id", paired);
    database_prepare(&database, sql, date.text, NULL);
    while (runs->count < BOARD_RUNS_A_DAY && database_step(&database)) {
        if (!add_run(database.statement, runs))
            database_fail(&database, "out of memory");
    }

    BoardResult result = end(&database);
    if (result != BOARD_DONE)
        runs_free(runs);
    return result;
}

BoardResult board_report_descent(Board board, Date date, const DescentResult *result,
                                 const char *moves, Error *error)
{
    Database database = begin_writing(board, error);

    database_prepare(&database,
                     "UPDATE descents SET depth = ?3, pearls = ?4, won = ?5, moves = ?6 "
                     "WHERE date = ?1 AND name = ?2 AND moves IS NULL",
                     date.text, result->name);
    if (!database.failed) {
        sqlite3_bind_int(database.statement, 3, result->depth);
        sqlite3_bind_int(database.statement, 4, result->pearls);
        sqlite3_bind_int(database.statement, 5, result->won);
        sqlite3_bind_text(database.statement, 6, moves, -1, SQLITE_STATIC);
    }
    return end_update(&database);
}

/* Adds the next row in order, unless karst could not have written it. False without memory. */
static bool add_descent(sqlite3_stmt *row, DescentResults *results)
{
    const char *name = (const char *)sqlite3_column_text(row, 0);
    const DescentResult *above = results->count ? &results->items[results->count - 1] : NULL;
    DescentResult result = {.depth = sqlite3_column_int(row, 1),
                            .pearls = sqlite3_column_int(row, 2),
                            .won = sqlite3_column_int(row, 3) != 0,
                            .ended = sqlite3_column_int(row, 4) != 0,
                            .place = (int)results->count + 1};

    if (!name || !run_check_name(name, &(Error){0}) || result.depth < 1 || result.pearls < 0)
        return true;
    if (above && above->won == result.won && above->depth == result.depth &&
        above->pearls == result.pearls)
        result.place = above->place;
    snprintf(result.name, sizeof result.name, "%s", name);
    return ARRAY_PUSH(results, result);
}

BoardResult board_read_descents(Board board, Date date, DescentResults *results, Error *error)
{
    Database database = database_begin(board.path, ACCESS_READ, board.wait_ms, error);

    *results = (DescentResults){0};
    if (check_version(&database) == 1)
        return end(&database);
    database_prepare(&database,
                     "SELECT name, depth, pearls, won, moves NOT NULL FROM descents "
                     "WHERE date = ?1 ORDER BY won DESC, depth DESC, pearls DESC, id",
                     date.text, NULL);
    while (results->count < BOARD_RUNS_A_DAY && database_step(&database)) {
        if (!add_descent(database.statement, results))
            database_fail(&database, "out of memory");
    }
    return end(&database);
}
