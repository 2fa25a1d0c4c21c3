/* Making sure that a drawing is never lost: saving it, asking first, and recovering it. */
#ifndef KARST_GAME_KEEP_H
#define KARST_GAME_KEEP_H

#include "formats/recovery.h"
#include "game/action.h"

bool keep_is_needed(const Session *session); /* there is unsaved work */

/* Each may open a dialog instead. `then` is done once the level has been saved. */
void keep_save(Session *session, Action then);
void keep_save_as(Session *session, const char *path, bool may_replace, Action then);

/* Does `then` at the cost of the unsaved work. */
void keep_abandon(Session *session, Action then);

/* For a game that is being cut off. Returns whether there was work, and it was put aside. */
bool session_rescue(Session *session, Error *error);

/* Opens it in the editor, and takes its level. */
void keep_restore(Session *session, Recovery *recovery);

#endif
