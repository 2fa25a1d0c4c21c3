/*
 * One player's race or descent, as far as the board has been told of it. If the board stays locked
 * for `wait_ms`, a call returns false, and the game tries again later.
 */
#ifndef KARST_GAME_BOARD_ENTRY_H
#define KARST_GAME_BOARD_ENTRY_H

#include "board/board.h"
#include "game/launch.h"
#include "store/saved_game.h"

/* How long one try may hold up the keys. */
enum { ENTRY_WAIT_MS = 20 };

typedef enum {
    ENTRY_NO_CAVE,  /* the day's cave is not known yet */
    ENTRY_STARTING, /* the cave is known, but the board has not been told of the run */
    ENTRY_STARTED,
    ENTRY_SAVED,
    ENTRY_PRACTICE, /* the run does not count, and `trouble` says why */
} BoardEntryState;

typedef struct {
    const char *board;
    BoardGame game;
    char name[RUN_NAME_MAX + 1];
    Date date;     /* on which the run began; empty if its cave is not the board's */
    uint64_t seed; /* of that day's cave or descent */
    bool resumed;  /* the run had a saved game already */
    BoardEntryState state;
    Error trouble;
} BoardEntry;

/* Finds the day's seed, or else makes the run practice. */
bool entry_find_seed(BoardEntry *entry, Date today, int wait_ms);

/* What a game of this name, in any letter case, and this seed is filed under. */
uint64_t entry_key(const BoardEntry *entry, uint64_t seed);

/* Opens the run's saved game, which is beside the board. False if the player must be told why. */
bool entry_open_game(BoardEntry *entry, SavedGame *game, Error *error);

/*
 * Call this after each save. It makes the run practice if another window has overtaken it, and lets
 * go of the saved game once the board has the whole run, or will not have it.
 */
void entry_settle_game(BoardEntry *entry, SavedGame *game, SaveResult saved, bool ended);

/* Each tells the board of the run's start first. What it has been told is not sent again. */
bool entry_send_start(BoardEntry *entry, int wait_ms);
bool entry_send_route(BoardEntry *entry, const Grid *grid, const Path *walk, int wait_ms);

/* The descent has ended unless `moves` is NULL. */
bool entry_send_descent(BoardEntry *entry, DescentResult result, const char *moves, int wait_ms);

/*
 * Appends the command with which anyone plays this board's game, such as "ssh -t cave@host race".
 */
void entry_describe_command(const BoardEntry *entry, const Launch *launch, Text *line);

/* Appends the line to print on leaving a run whose saved game is kept. */
void entry_say_how_to_resume(const BoardEntry *entry, const Launch *launch, Text *line);

/* Checks a name that has been typed at a prompt. */
bool entry_accepts_name(const char *name, Error *error);

/* After `descend`, a kiosk takes a number or a date for a seed, and any other word for a name. */
bool entry_name_looks_like_a_seed(const char *name);

#endif
