#include "game/race/entry.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "generate/random.h"

static const char *const commands[] = {[BOARD_RACE] = "race", [BOARD_DESCENT] = "descend"};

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
        entry->seed = recipe->seed;
    }
    return advance(entry, result, ENTRY_STARTING);
}

bool entry_open_game(RaceEntry *entry, SavedGame *game, Error *error)
{
    GameShelf shelf = {.kind = commands[entry->game], .board = entry->board};
    GameOrigin origin = {0};
    uint64_t key = entry->seed;

    if (entry->state != ENTRY_STARTING)
        return true;
    for (const char *c = entry->name; *c; c++)
        key = random_hash(key, &(char){(char)tolower((unsigned char)*c)}, 1);
    snprintf(origin.setup, sizeof origin.setup, "%s %s", entry->date.text, entry->name);

    bool sound = saved_game_open(game, shelf, key, &origin, error);
    entry->resumed = saved_game_is_kept(game);

    /* The file is made before the board hears of the run, so a run never lacks one. */
    return saved_game_add(game, "", error) == SAVE_DONE && sound;
}

void entry_settle_game(RaceEntry *entry, SavedGame *game, SaveResult saved, bool ended)
{
    if (saved == SAVE_OVERTAKEN && entry->state != ENTRY_PRACTICE) {
        entry->state = ENTRY_PRACTICE;
        error_set(&entry->trouble, "%s has gone on in another window", entry->name);
    }

    /* A board that refuses a resumed run may only be out of order, so that one is left for later.
     */
    if (entry->state == ENTRY_PRACTICE && entry->resumed && !ended)
        saved_game_close(game);
    else if (entry->state == ENTRY_PRACTICE || entry->state == ENTRY_SAVED)
        saved_game_discard(game);
}

bool entry_send(RaceEntry *entry, const Grid *grid, const Path *walk, int wait_ms)
{
    Board board = {entry->board, wait_ms};

    if (entry->state == ENTRY_STARTING &&
        !advance(entry,
                 board_enter(board, entry->game, entry->date, entry->name, entry->resumed,
                             &entry->trouble),
                 ENTRY_STARTED))
        return false;
    if (entry->state != ENTRY_STARTED || !walk)
        return true;

    uint8_t route[RUN_MAX_BYTES];
    RaceRun run = {.route = route, .route_size = run_pack(grid, walk, route)};

    memcpy(run.name, entry->name, sizeof run.name);
    return advance(entry, board_finish(board, entry->date, &run, &entry->trouble), ENTRY_SAVED);
}

void entry_describe_command(const RaceEntry *entry, const Launch *launch, Text *line)
{
    text_printf(line, "%s %s", launch->command ? launch->command : "karst", commands[entry->game]);
    if (!launch->kiosk) {
        text_puts(line, " --board ");
        request_describe(&(Request){.level = launch->board}, line); /* which quotes the path */
    }
}

void entry_say_how_to_resume(const RaceEntry *entry, const Launch *launch, Text *line)
{
    text_printf(line, "Your run of %s is kept until that day ends (UTC). To go on:\n",
                entry->date.text);
    entry_describe_command(entry, launch, line);
    text_printf(line, " %s%s\n", launch->kiosk ? "" : "--name ", entry->name);
}
