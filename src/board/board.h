/*
 * The file that racers share: an SQLite database with a secret and each day's runs. Every call
 * opens it, makes one transaction and closes it, so nobody holds a lock while they play, and a
 * call that fails has changed nothing. Errors speak of "the board" and do not give its path, which
 * is no business of a guest's.
 */
#ifndef KARST_BOARD_BOARD_H
#define KARST_BOARD_BOARD_H

#include "board/day.h"
#include "board/run.h"

enum { BOARD_VERSION = 2, BOARD_RUNS_A_DAY = 1000, BOARD_DAYS_KEPT = 30 };

/* A wait for callers that have no player whose keys would go unanswered meanwhile. */
enum { BOARD_LONG_WAIT_MS = 5000 };

typedef struct {
    const char *path;
    int wait_ms; /* how long a call waits for someone else's lock */
} Board;

/* What can be played on a board, once a day by each name. */
typedef enum { BOARD_RACE, BOARD_DESCENT } BoardGame;

/* How far one player's descent has got. */
typedef struct {
    char name[RUN_NAME_MAX + 1];
    int depth, pearls;
    bool won;
    bool ended; /* this and `place` are only read from a board */
    int place;  /* from 1; equal results share a place */
} DescentResult;

typedef ARRAY_OF(DescentResult) DescentResults;

/* Any result but BOARD_DONE sets the error. Only BOARD_LOCKED is worth another try. */
typedef enum { BOARD_DONE, BOARD_LOCKED, BOARD_REFUSED } BoardResult;

/* False in a build without SQLite, where every call is refused. */
bool board_is_supported(Error *error);

/*
 * Reads the secret that each day's cave comes from. Creates the board if its file is missing or
 * empty.
 */
BoardResult board_secret(Board board, uint8_t secret[SECRET_SIZE], Error *error);

/*
 * Starts a run. Refused if the day is full, or if the name, in any letter case, has run that day,
 * unless that run has not ended and the player is `resuming` it.
 */
BoardResult board_enter(Board board, BoardGame game, Date date, const char *name, bool resuming,
                        Error *error);

/*
 * Stores the route of a run that has started, whether or not it reaches the goal. Refused a second
 * time.
 */
BoardResult board_finish(Board board, Date date, const RaceRun *run, Error *error);

/* Reads a day's runs, in the order that they started. Leaves nothing to free when it fails. */
BoardResult board_read(Board board, Date date, RaceRuns *runs, Error *error);

/*
 * Stores how far a descent that has started has got. Giving its `moves`, and not NULL, ends it, and
 * any later report is refused.
 */
BoardResult board_report_descent(Board board, Date date, const DescentResult *result,
                                 const char *moves, Error *error);

/*
 * Reads a day's descents: those won, then the deepest, then those with most pearls. The caller
 * frees `items` whatever the result.
 */
BoardResult board_read_descents(Board board, Date date, DescentResults *results, Error *error);

#endif
