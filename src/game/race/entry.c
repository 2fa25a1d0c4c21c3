#include "game/race/entry.h"

#include <string.h>

/* Moves on to `next`, or to practice if the board refused. Returns false if it was locked. */
static bool advance(RaceEntry *entry, BoardResult result, RaceEntryState next)
{
    if (result != BOARD_LOCKED)
        entry->state = result == BOARD_DONE ? next : ENTRY_PRACTICE;
    return result != BOARD_LOCKED;
}

bool entry_find_cave(RaceEntry *entry, Date today, Recipe *recipe)
{
    uint8_t secret[SECRET_SIZE];
    BoardResult result =
        board_secret((Board){entry->board, ENTRY_WAIT_MS}, secret, &entry->trouble);

    if (result == BOARD_DONE) {
        entry->date = today;
        *recipe = day_recipe(secret, today);
    }
    return advance(entry, result, ENTRY_STARTING);
}

bool entry_send(RaceEntry *entry, const Grid *grid, const Path *walk, int wait_ms)
{
    Board board = {entry->board, wait_ms};

    if (entry->state == ENTRY_STARTING &&
        !advance(entry, board_enter(board, entry->date, entry->name, &entry->trouble),
                 ENTRY_STARTED))
        return false;
    if (entry->state != ENTRY_STARTED || !walk)
        return true;

    uint8_t route[RUN_MAX_BYTES];
    RaceRun run = {.route = route, .route_size = run_pack(grid, walk, route)};

    memcpy(run.name, entry->name, sizeof run.name);
    return advance(entry, board_finish(board, entry->date, &run, &entry->trouble), ENTRY_SAVED);
}
