/* The questions that keep a drawing from being lost: on saving, on leaving, and after a cut-off. */
#ifndef KARST_GAME_SAVING_H
#define KARST_GAME_SAVING_H

#include "game/session.h"

/* Each may open a dialog instead of saving at once. */
void saving_save(Session *session);
void saving_ask_name(Session *session);

/*
 * Asks whether to save before a transition that would lose work. The answer either saves the work
 * or sets next.discards.
 */
void saving_ask_before_leaving(Session *session);

/*
 * Puts unsaved work in the state folder when the game is cut off. Returns whether it did. If there
 * was nothing to save, the error is left empty.
 */
bool saving_rescue(Session *session, Error *error);

/* Asks about work that an earlier game put aside, if there is any. */
void saving_offer_recovery(Session *session);

#endif
