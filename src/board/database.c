#include "board/database.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/safe_write.h"

static bool stat_folder(const char *path, struct stat *folder)
{
    char *copy = strdup(path);
    bool found = copy && stat(dirname(copy), folder) == 0;

    free(copy);
    return found;
}

/*
 * The file takes its permissions and group from its folder, so that the first racer does not shut
 * the others out, whether by their umask or by being root.
 */
bool database_create(const char *path, Error *error)
{
    struct stat status;

    if (stat(path, &status) == 0)
        return S_ISREG(status.st_mode) || error_set(error, "the board is not a regular file");
    if (!stat_folder(path, &status))
        return error_set(error, "the board cannot be created: %s", strerror(errno));

    mode_t writers = S_IWUSR | (status.st_mode & (S_IWGRP | S_IWOTH));
    mode_t readers = writers << 1;
    mode_t mask = umask(0);
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, readers | writers);
    umask(mask);
    if (file < 0)
        return errno == EEXIST ||
               error_set(error, "the board cannot be created: %s", strerror(errno));

    /* Someone outside the folder's group gets EPERM, and the file then keeps their own group. */
    bool shared = fchown(file, geteuid() ? (uid_t)-1 : status.st_uid, status.st_gid) == 0 ||
                  errno == EPERM ||
                  error_set(error, "the board cannot be shared: %s", strerror(errno));
    close(file);
    return shared;
}

void database_fail(Database *database, const char *format, ...)
{
    va_list args;

    if (database->failed)
        return;
    database->failed = true;
    va_start(args, format);
    error_set_list(database->error, format, args);
    va_end(args);
}

/* Whether there is a journal, in which SQLite keeps the old pages while it writes new ones. */
static bool find_journal(const Database *database, struct stat *status)
{
    return database->journal && lstat(database->journal, status) == 0;
}

/* Only while holding the write lock, when nobody else can be about to fill it. */
static void remove_empty_journal(const Database *database)
{
    struct stat journal;

    if (find_journal(database, &journal) && journal.st_size == 0)
        unlink(database->journal);
}

/*
 * If a writer is killed, the next user must read its journal to undo the damage. SQLite would give
 * the journal the writer's own group, so it is made here first, empty, with the board's.
 */
static void share_journal(const Database *database, const char *path)
{
    struct stat board;

    if (stat(path, &board) != 0)
        return;
    remove_empty_journal(database);

    int file = open(database->journal, O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600);
    if (file >= 0) {
        store_set_access(file, &board, board.st_mode & 0666);
        close(file);
    }
}

/* An older karst did not share its journal, and in a sticky folder only the owner may remove it. */
static bool is_blocked_by_journal(const Database *database, int code)
{
    struct stat journal;

    return (code == SQLITE_CANTOPEN ||
            sqlite3_extended_errcode(database->connection) == SQLITE_IOERR_DELETE) &&
           find_journal(database, &journal) && journal.st_uid != geteuid();
}

/* Turns an SQLite result code that is a failure into the transaction's error. */
static void check(Database *database, int code)
{
    static const char *const troubles[] = {
        [SQLITE_BUSY] = "is locked",
        [SQLITE_READONLY] = "is read-only",
        [SQLITE_FULL] = "is on a full disk",
        [SQLITE_CORRUPT] = "is damaged",
        [SQLITE_ERROR] = "is damaged", /* a table or a column is missing */
        [SQLITE_NOTADB] = "is damaged, or is not a board",
    };

    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE || database->failed)
        return;
    database->locked = code == SQLITE_BUSY;

    int cause = sqlite3_system_errno(database->connection);
    if (is_blocked_by_journal(database, code))
        database_fail(database, "the board has a killed writer's journal; its owner or root can "
                                "clear that by running karst board");
    else if ((size_t)code < COUNT_OF(troubles) && troubles[code])
        database_fail(database, "the board %s", troubles[code]);
    else
        database_fail(database, "the board cannot be used: %s",
                      cause ? strerror(cause) : sqlite3_errstr(code));
}

Database database_begin(const char *path, DatabaseAccess access, int wait_ms, Error *error)
{
    Database database = {.error = error};
    /* A bare :memory: or file:name would mean something else to SQLite. */
    char *name = sqlite3_mprintf("%s%s", path[0] == '/' ? "" : "./", path);

    /* Even a reader writes, if it has to roll back after a writer that was killed. */
    check(&database, name ? sqlite3_open_v2(name, &database.connection, SQLITE_OPEN_READWRITE, NULL)
                          : SQLITE_NOMEM);
    sqlite3_free(name);
    if (database.failed)
        return database;
    sqlite3_busy_timeout(database.connection, wait_ms);
    database.journal =
        sqlite3_mprintf("%s-journal", sqlite3_db_filename(database.connection, "main"));
    check(&database, database.journal ? SQLITE_OK : SQLITE_NOMEM);
    database_run(&database, access == ACCESS_WRITE ? "BEGIN EXCLUSIVE" : "BEGIN", NULL, NULL);
    database.writing = access == ACCESS_WRITE && !database.failed;
    if (database.writing)
        share_journal(&database, path);
    return database;
}

void database_end(Database *database)
{
    /* Some failures end the transaction by themselves, and the lock with it. */
    if (database->writing && !sqlite3_get_autocommit(database->connection))
        remove_empty_journal(database);
    database_run(database, "COMMIT", NULL, NULL);
    sqlite3_free(database->journal);
    sqlite3_finalize(database->statement);
    sqlite3_close(database->connection); /* which rolls back what was not committed */
}

void database_prepare(Database *database, const char *sql, const char *first, const char *second)
{
    if (database->failed)
        return;
    sqlite3_finalize(database->statement);
    check(database, sqlite3_prepare_v2(database->connection, sql, -1, &database->statement, NULL));
    if (first && !database->failed)
        check(database, sqlite3_bind_text(database->statement, 1, first, -1, SQLITE_STATIC));
    if (second && !database->failed)
        check(database, sqlite3_bind_text(database->statement, 2, second, -1, SQLITE_STATIC));
}

bool database_step(Database *database)
{
    int code = database->failed ? SQLITE_DONE : sqlite3_step(database->statement);

    check(database, code);
    return code == SQLITE_ROW;
}

int database_run(Database *database, const char *sql, const char *first, const char *second)
{
    database_prepare(database, sql, first, second);
    return database_step(database) ? sqlite3_column_int(database->statement, 0) : 0;
}
