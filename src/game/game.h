/*
 * A game is played only through game_act (what the player does), game_tick (time passing) and
 * game_work (searching, a slice at a time), so a test can play it with no terminal and no clock.
 */
#ifndef KARST_GAME_GAME_H
#define KARST_GAME_GAME_H

#include "game/session.h"

/* The launch must outlive the session. Free the session whether or not this succeeds. */
bool game_open(Session *session, const Launch *launch, GameHost host, Error *error);
void game_free(Session *session);

void game_act(Session *session, Action action);
void game_tick(Session *session, int ms);

/* Milliseconds until game_tick would change anything, or -1 if only the player can. */
int game_next_tick(const Session *session);

/* Searches for a millisecond or so. Returns whether there is more to do. */
bool game_work(Session *session);

/* Appends the line to print on leaving, which has the command that brings this level back. */
void game_exit_message(const Session *session, Text *line);

#endif
