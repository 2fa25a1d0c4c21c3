/*
 * One player's run as the board knows it. No call waits long for a locked board: whatever could not
 * be done stays due, and the game tries again while it goes on.
 */
#ifndef KARST_GAME_RACE_ENTRY_H
#define KARST_GAME_RACE_ENTRY_H

#include "board/board.h"

/* How long one try may hold up the keys. */
enum { ENTRY_WAIT_MS = 20 };

typedef enum {
    ENTRY_NO_CAVE,  /* the day's cave is not known yet */
    ENTRY_STARTING, /* it is, but the board has not been told of the run */
    ENTRY_STARTED,
    ENTRY_SAVED,
    ENTRY_PRACTICE, /* the run does not count, and `trouble` says why */
} RaceEntryState;

typedef struct {
    const char *board;
    char name[RUN_NAME_MAX + 1];
    Date date; /* on which the run began; empty if its cave is not the board's */
    RaceEntryState state;
    Error trouble;
} RaceEntry;

/* Finds the day's cave, or else makes the run practice. False if the board is locked. */
bool entry_find_cave(RaceEntry *entry, Date today, Recipe *recipe);

/* Sends what is due. `walk` is NULL until the run has ended. False if the board is locked. */
bool entry_send(RaceEntry *entry, const Grid *grid, const Path *walk, int wait_ms);

#endif
