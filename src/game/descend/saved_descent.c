#include "game/descend/saved_descent.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "game/resume.h"

/* Where any descent but the day's is kept. */
static GameShelf shelf_of(const Session *session, const BoardEntry *entry)
{
    return *entry->name ? (GameShelf){.kind = "practice", .board = entry->board}
                        : resume_own_shelf(session, "descend");
}

/* The setup stands for the name, in any letter case, so that it finds that player's practice. */
static GameOrigin practice_origin(const BoardEntry *entry, uint64_t seed)
{
    GameOrigin origin = {.has_seed = true, .seed = seed};

    snprintf(origin.setup, sizeof origin.setup, "player %016" PRIx64, entry_key(entry, 0));
    return origin;
}

/* Nothing is being played yet, so this can wait for a locked board. */
static void enter_for_the_day(Session *session, BoardEntry *entry)
{
    SavedGame game = {0};

    if (entry_find_seed(entry, date_at(session->launch->clock()), BOARD_LONG_WAIT_MS))
        entry_open_game(entry, &game, &session->notice.text);
    else
        entry->state = ENTRY_PRACTICE;
    entry_send_start(entry, BOARD_LONG_WAIT_MS);
    entry_settle_game(entry, &game, SAVE_DONE, false);
    saved_game_close(&game);
}

/* Gives the request the seed of the player's latest unfinished descent, if they have one. */
static void choose_unfinished(Session *session, const BoardEntry *entry, Request *request)
{
    GameShelf shelf = shelf_of(session, entry);
    GameOrigin origin = *entry->name ? practice_origin(entry, 0) : (GameOrigin){0};
    uint64_t key;

    if (!saved_game_find_latest(shelf, &origin, &key, &session->notice.text))
        return;
    if (key != entry_key(entry, origin.seed)) {
        saved_game_remove_damaged(shelf, key, &session->notice.text);
        return;
    }
    request->recipe.seed = origin.seed;
    snprintf(request->seed_text, sizeof request->seed_text, "%s", origin.seed_text);
}

void saved_descent_choose(Session *session, BoardEntry *entry, Request *request)
{
    if (*entry->name) {
        enter_for_the_day(session, entry);
        if (entry->state != ENTRY_PRACTICE)
            return;
        entry->date = (Date){""};
        notice_set(&session->notice, "This descent is practice: %s.", entry->trouble.message);
    }
    choose_unfinished(session, entry, request);
}

static bool open_game(SavedDescent *saved, Session *session, uint64_t seed)
{
    BoardEntry *entry = &saved->entry;
    Error *error = &session->notice.text;

    if (saved_descent_is_of_the_day(saved))
        return entry_open_game(entry, &saved->game, error);

    GameOrigin origin = *entry->name ? practice_origin(entry, seed) : resume_origin(session);
    return saved_game_open(&saved->game, shelf_of(session, entry), entry_key(entry, seed), &origin,
                           error);
}

bool saved_descent_start(SavedDescent *saved, Session *session, Descent *descent)
{
    const Text *moves = &saved->game.moves;
    uint64_t seed = saved_descent_is_of_the_day(saved) ? saved->entry.seed
                                                       : session->document.request.recipe.seed;

    if (!descent_start(descent, seed, &session->notice.text))
        return false;
    open_game(saved, session, seed);
    while (saved->moves_saved < moves->count &&
           descent_move(descent, moves->items[saved->moves_saved]))
        saved->moves_saved++;
    if (descent->failed)
        return error_memory(&session->notice.text);
    if (saved->moves_saved < moves->count)
        saved_game_cut(&saved->game, saved->moves_saved, &session->notice.text);
    else if (moves->count && !notice_text(&session->notice))
        notice_set(&session->notice, "Your descent goes on where it stopped.");
    saved->depth_reported = descent->depth;
    saved_descent_update(saved, session, descent);
    return true;
}

static void record_score(SavedDescent *saved, Session *session, const Descent *descent)
{
    Error warning, error;

    if (!session->launch->state_dir || !descent->moves.count)
        return;
    saved->recorded = scores_record_descent(session->launch->state_dir,
                                            (DescentScore){descent->pearls, descent->depth},
                                            &saved->best, &warning, &error);
    if (!saved->recorded)
        notice_set(&session->notice, "Your result was not kept: %s", error.message);
    else if (*warning.message)
        session->notice.text = warning;
}

/* Returns false if the board is locked. */
static bool find_place(SavedDescent *saved, int wait_ms)
{
    const BoardEntry *entry = &saved->entry;
    DescentResults results;
    BoardResult read =
        board_read_descents((Board){entry->board, wait_ms}, entry->date, &results, &(Error){0});

    for (size_t i = 0; i < results.count; i++) {
        if (strcasecmp(results.items[i].name, entry->name) == 0) {
            saved->place = results.items[i].place;
            saved->entrants = (int)results.count;
        }
    }
    free(results.items);
    return read != BOARD_LOCKED;
}

/* For the day's descent only. */
static void visit_board(SavedDescent *saved, const Descent *descent, int wait_ms)
{
    BoardEntry *entry = &saved->entry;
    DescentResult result = {
        .depth = descent->depth, .pearls = descent->pearls, .won = descent_is_won(descent)};
    const char *moves = saved->ended ? text_string(&descent->moves) : NULL;

    saved->depth_reported = descent->depth;
    saved->board_is_due = !entry_send_descent(entry, result, moves, wait_ms) ||
                          (entry->state == ENTRY_SAVED && !find_place(saved, wait_ms));
    entry_settle_game(entry, &saved->game, SAVE_DONE, saved->ended);
}

static void end(SavedDescent *saved, Session *session, const Descent *descent, int wait_ms)
{
    saved->ended = true;
    record_score(saved, session, descent);
    if (saved_descent_is_of_the_day(saved))
        visit_board(saved, descent, wait_ms);
    else
        saved_game_discard(&saved->game);
}

static void save_moves(SavedDescent *saved, Session *session, const Descent *descent)
{
    const char *moves = text_string(&descent->moves) + saved->moves_saved;
    SaveResult result = saved_game_add(&saved->game, moves, &session->notice.text);

    saved->moves_saved = descent->moves.count;
    if (saved_descent_is_of_the_day(saved))
        entry_settle_game(&saved->entry, &saved->game, result, saved->ended);
}

void saved_descent_update(SavedDescent *saved, Session *session, const Descent *descent)
{
    if (descent->failed)
        return;
    if (saved->moves_saved < descent->moves.count)
        save_moves(saved, session, descent);
    if (descent_is_over(descent) && !saved->ended)
        end(saved, session, descent, ENTRY_WAIT_MS);
    else if (saved_descent_is_of_the_day(saved) &&
             (saved->board_is_due || descent->depth != saved->depth_reported))
        visit_board(saved, descent, ENTRY_WAIT_MS);
}

void saved_descent_give_up(SavedDescent *saved, Session *session, const Descent *descent)
{
    if (saved->ended || !descent->moves.count)
        return;
    save_moves(saved, session, descent); /* none, but another window may have overtaken this */
    end(saved, session, descent, BOARD_LONG_WAIT_MS);
}

void saved_descent_close(SavedDescent *saved, const Descent *descent)
{
    /* A window that has been left behind must not report its old position. */
    if (saved_descent_is_of_the_day(saved) && !descent->failed &&
        saved_game_add(&saved->game, "", &(Error){0}) != SAVE_OVERTAKEN)
        visit_board(saved, descent, BOARD_LONG_WAIT_MS);
    saved_game_close(&saved->game);
}

/* A guest is given the seed as a number, since a kiosk with a board takes a word for a name. */
void saved_descent_invite(const SavedDescent *saved, const Session *session, Text *line)
{
    const Launch *launch = session->launch;
    Request request = session->document.request;

    if (saved_descent_is_of_the_day(saved)) {
        text_printf(line, " on %s%s: ", saved->entry.date.text,
                    saved->entry.state == ENTRY_PRACTICE ? ", in practice" : "");
        entry_describe_command(&saved->entry, launch, line);
    } else if (launch->command) {
        text_printf(line, ": %s descend %" PRIu64, launch->command, request.recipe.seed);
    } else {
        request.recipe.width = recipe_default().width;
        request.recipe.height = recipe_default().height;
        text_puts(line, ": karst descend ");
        request_describe(&request, line);
    }
}

void saved_descent_say_what_is_kept(const SavedDescent *saved, const Session *session, Text *line)
{
    const BoardEntry *entry = &saved->entry;

    if (saved_game_is_kept(&saved->game) && *entry->name)
        entry_say_how_to_resume(entry, session->launch, line);
    else if (saved_game_is_kept(&saved->game))
        text_puts(line, "Your descent is kept. To go on: karst descend\n");
    else if (saved_descent_is_of_the_day(saved) && entry->state == ENTRY_PRACTICE &&
             *entry->trouble.message)
        text_printf(line, "This descent does not count: %s.\n", entry->trouble.message);
}
