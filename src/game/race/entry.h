/*
 * One player's run, as far as the board has been told of it. No call waits long for a locked board.
 * It returns false instead, and the game tries again later.
 */
#ifndef KARST_GAME_RACE_ENTRY_H
#define KARST_GAME_RACE_ENTRY_H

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
} RaceEntryState;

typedef struct {
    const char *board;
    BoardGame game;
    char name[RUN_NAME_MAX + 1];
    Date date;     /* on which the run began; empty if its cave is not the board's */
    uint64_t seed; /* of that day's cave */
    bool resumed;  /* the run had a saved game already */
    RaceEntryState state;
    Error trouble;
} RaceEntry;

/* Finds the day's cave, or else makes the run practice. False if the board is locked. */
bool entry_find_cave(RaceEntry *entry, Date today, Recipe *recipe);

/* Opens the run's saved game, which is beside the board. False if the player must be told why. */
bool entry_open_game(RaceEntry *entry, SavedGame *game, Error *error);

/*
 * Call this after each save. It makes the run practice if another window has overtaken it, and lets
 * go of the saved game once the board has the whole run, or will not have it.
 */
void entry_settle_game(RaceEntry *entry, SavedGame *game, SaveResult saved, bool ended);

/*
 * Tells the board of the run's start, and of its end unless `walk` is NULL. What it has been told
 * already is not sent again. Returns false if the board is locked.
 */
bool entry_send(RaceEntry *entry, const Grid *grid, const Path *walk, int wait_ms);

/* Appends the command with which anyone plays this board's game, such as "ssh -t cave@host race".
 */
void entry_describe_command(const RaceEntry *entry, const Launch *launch, Text *line);

/* Appends the line to print on leaving a run whose saved game is kept. */
void entry_say_how_to_resume(const RaceEntry *entry, const Launch *launch, Text *line);

#endif
