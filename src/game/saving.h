/* The questions that keep a drawing from being lost: on saving, on leaving, and after a cut-off. */
#ifndef KARST_GAME_SAVING_H
#define KARST_GAME_SAVING_H

#include "game/session.h"

/* Each may open a dialog instead of saving at once. */
void saving_save(Session *session);
void saving_ask_name(Session *session);

/* For a waiting transition that would lose work. The answer saves it, or sets next.discards. */
void saving_ask_before_leaving(Session *session);

/* For a game that is being cut off. Returns whether there was work, and it was put aside. */
bool saving_rescue(Session *session, Error *error);

/* Asks about work that an earlier game put aside, if there is any. */
void saving_offer_recovery(Session *session);

#endif
