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
    sqlite3_stmt *row; /* the latest statement */
    bool failed;
    bool locked; /* the failure was only someone else's lock */
    Error *error;
} Database;

typedef enum { ACCESS_READ, ACCESS_WRITE } Access;

/* Makes an empty file, unless there is one, for all who may write in its folder. */
bool database_create(const char *path, Error *error);

/* Always follow it with database_end, which commits unless something failed. */
Database database_begin(const char *path, Access access, int wait_ms, Error *error);
void database_end(Database *database);

/* Prepares a statement. ?1 and ?2 are the two texts, unless those are NULL. */
void database_prepare(Database *database, const char *sql, const char *first, const char *second);

/* Runs it as far as its next row. Returns whether there is one. */
bool database_step(Database *database);

/* Both at once. Returns the first column of the first row, or 0. */
int database_run(Database *database, const char *sql, const char *first, const char *second);

void database_fail(Database *database, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
