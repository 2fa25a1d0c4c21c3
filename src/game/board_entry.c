#include "game/board_entry.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/shell_quote.h"
#include "generate/random.h"

static const char *const commands[] = {[BOARD_RACE] = "race", [BOARD_DESCENT] = "descend"};

/* Moves on to `next`, or to practice if the board refused. Returns false if it was locked. */
static bool advance(BoardEntry *entry, BoardResult result, BoardEntryState next)
{
    if (result != BOARD_LOCKED)
        entry->state = result == BOARD_DONE ? next : ENTRY_PRACTICE;
    return result != BOARD_LOCKED;
}

bool entry_find_seed(BoardEntry *entry, Date today, int wait_ms)
{
    uint8_t secret[SECRET_SIZE];
    BoardResult result = board_secret((Board){entry->board, wait_ms}, secret, &entry->trouble);

    if (result == BOARD_DONE) {
        entry->date = today;
        entry->seed = entry->game == BOARD_RACE ? day_recipe(secret, today).seed
                                                : day_descent_seed(secret, today);
    }
    return advance(entry, result, ENTRY_STARTING);
}

uint64_t entry_key(const BoardEntry *entry, uint64_t seed)
{
    for (const char *c = entry->name; *c; c++)
        seed = random_hash(seed, &(char){(char)tolower((unsigned char)*c)}, 1);
    return seed;
}

bool entry_open_game(BoardEntry *entry, SavedGame *game, Error *error)
{
    GameShelf shelf = {.kind = commands[entry->game], .board = entry->board};
    GameOrigin origin = {0};

    if (entry->state != ENTRY_STARTING && entry->state != ENTRY_STARTED)
        return true;
    snprintf(origin.setup, sizeof origin.setup, "%s %s", entry->date.text, entry->name);

    bool sound = saved_game_open(game, shelf, entry_key(entry, entry->seed), &origin, error);
    entry->resumed = saved_game_is_kept(game);

    /* The file is made before the board hears of the run, so a run never lacks one. */
    return saved_game_add(game, "", error) == SAVE_DONE && sound;
}

void entry_settle_game(BoardEntry *entry, SavedGame *game, SaveResult saved, bool ended)
{
    if (saved == SAVE_OVERTAKEN && entry->state != ENTRY_PRACTICE) {
        entry->state = ENTRY_PRACTICE;
        error_set(&entry->trouble, "%s has gone on in another window", entry->name);
    }

    /*
     * A board that refuses a resumed run may only be out of order, so that one is left for later.
     */
    if (entry->state == ENTRY_PRACTICE && entry->resumed && !ended)
        saved_game_close(game);
    else if (entry->state == ENTRY_PRACTICE || entry->state == ENTRY_SAVED)
        saved_game_discard(game);
}

bool entry_send_start(BoardEntry *entry, int wait_ms)
{
    return entry->state != ENTRY_STARTING ||
           advance(entry,
                   board_enter((Board){entry->board, wait_ms}, entry->game, entry->date,
                               entry->name, entry->resumed, &entry->trouble),
                   ENTRY_STARTED);
}

bool entry_send_route(BoardEntry *entry, const Grid *grid, const Path *walk, int wait_ms)
{
    Board board = {entry->board, wait_ms};
    uint8_t route[RUN_MAX_BYTES];
    RaceRun run = {.route = route, .route_size = run_pack(grid, walk, route)};

    memcpy(run.name, entry->name, sizeof run.name);
    return entry_send_start(entry, wait_ms) &&
           (entry->state != ENTRY_STARTED ||
            advance(entry, board_finish(board, entry->date, &run, &entry->trouble), ENTRY_SAVED));
}

bool entry_send_descent(BoardEntry *entry, DescentResult result, const char *moves, int wait_ms)
{
    Board board = {entry->board, wait_ms};

    memcpy(result.name, entry->name, sizeof result.name);
    return entry_send_start(entry, wait_ms) &&
           (entry->state != ENTRY_STARTED ||
            advance(entry,
                    board_report_descent(board, entry->date, &result, moves, &entry->trouble),
                    moves ? ENTRY_SAVED : ENTRY_STARTED));
}

void entry_describe_command(const BoardEntry *entry, const Launch *launch, Text *line)
{
    text_printf(line, "%s %s", launch->command ? launch->command : "karst", commands[entry->game]);
    if (!launch->kiosk) {
        text_puts(line, " --board ");
        shell_quote(line, launch->board);
    }
}

void entry_say_how_to_resume(const BoardEntry *entry, const Launch *launch, Text *line)
{
    if (*entry->date.text)
        text_printf(line, "Your run of %s is kept until that day ends (UTC).", entry->date.text);
    else
        text_puts(line, "Your practice is kept.");
    text_puts(line, " To go on:\n");
    entry_describe_command(entry, launch, line);
    if (!launch->kiosk)
        text_printf(line, " --name %s", entry->name);
    else if (entry->game == BOARD_RACE || !entry_name_looks_like_a_seed(entry->name))
        text_printf(line, " %s", entry->name);
    text_puts(line, "\n");
}

bool entry_accepts_name(const char *name, Error *error)
{
    return run_check_name(name, error) || error_prefix(error, "Try another: ");
}

bool entry_name_looks_like_a_seed(const char *name)
{
    return !name[strspn(name, "0123456789-")];
}
