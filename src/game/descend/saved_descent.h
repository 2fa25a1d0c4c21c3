/*
 * All that outlasts a descent: its moves, the player's best, and its place on a board. A player who
 * has given a board their name plays the day's descent first. Any others are practice, and are
 * saved beside the board too, so that a guest can go on with them.
 */
#ifndef KARST_GAME_DESCEND_SAVED_DESCENT_H
#define KARST_GAME_DESCEND_SAVED_DESCENT_H

#include "game/board_entry.h"
#include "game/descend/descent.h"
#include "game/session.h"
#include "store/scores.h"

typedef struct {
    BoardEntry entry; /* it has a name only with a board, and a date only for the day's descent */
    SavedGame game;
    size_t moves_saved;
    int depth_reported;
    bool board_is_due; /* the board was locked, and must be tried again */
    bool ended;        /* the descent is over, or has been given up */

    bool recorded;       /* its result has been checked against the score file */
    DescentScore best;   /* before this descent */
    int place, entrants; /* on the board, once the day's descent has ended; otherwise 0 */
} SavedDescent;

/*
 * Decides what a player who asked for no seed plays. That is the day's descent, if the entry has a
 * name that may still play it. Otherwise the request gets the seed of their unfinished one, if any.
 */
void saved_descent_choose(Session *session, BoardEntry *entry, Request *request);

/* Starts the descent of the entry or of the open level, and makes any moves that it has saved. */
bool saved_descent_start(SavedDescent *saved, Session *session, Descent *descent);

/* Saves new moves, and tells the board and the score file of whatever they should know. */
void saved_descent_update(SavedDescent *saved, Session *session, const Descent *descent);

/* Ends the descent where it stands. */
void saved_descent_give_up(SavedDescent *saved, Session *session, const Descent *descent);

/* Leaves an unfinished descent for later. */
void saved_descent_close(SavedDescent *saved, const Descent *descent);

/* Ends a line for a friend, with the command that plays this descent. */
void saved_descent_invite(const SavedDescent *saved, const Session *session, Text *line);

/* Appends the lines to print on quitting: how to go on, or why the day's descent did not count. */
void saved_descent_say_what_is_kept(const SavedDescent *saved, const Session *session, Text *line);

/* The day's descent keeps its seed to itself. */
static inline bool saved_descent_is_of_the_day(const SavedDescent *saved)
{
    return *saved->entry.date.text;
}

#endif
