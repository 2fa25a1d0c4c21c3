/*
 * One transaction on a board's file. After the first failure every further call does nothing, so a
 * caller checks once, at the end.
 */
#ifndef KARST_BOARD_DATABASE_H
#define KARST_BOARD_DATABASE_H

#include <sqlite3.h>

#include "base/error.h"

typedef struct {
    sqlite3 *connection;
    sqlite3_stmt *statement; /* the latest to be prepared */
    char *journal;           /* the path of SQLite's journal */
    bool writing;            /* it has taken the write lock */
    bool failed;
    bool locked; /* the failure was only someone else's lock */
    Error *error;
} Database;

typedef enum { ACCESS_READ, ACCESS_WRITE } DatabaseAccess;

/* Makes an empty file if there is none. All who may write in its folder may read and write it. */
bool database_create(const char *path, Error *error);

/*
 * Opens the file and begins the transaction. Always call database_end, which commits unless
 * something failed.
 */
Database database_begin(const char *path, DatabaseAccess access, int wait_ms, Error *error);
void database_end(Database *database);

/* Prepares a statement. ?1 and ?2 are the two texts, unless those are NULL. */
void database_prepare(Database *database, const char *sql, const char *first, const char *second);

/* Runs the prepared statement as far as its next row. Returns whether there is one. */
bool database_step(Database *database);

/* Prepares a statement and runs it. Returns the first column of the first row, or 0 if none. */
int database_run(Database *database, const char *sql, const char *first, const char *second);

void database_fail(Database *database, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
