/* The descent as a mode: choosing which one to play, and leaving it. */
#ifndef KARST_GAME_DESCEND_DESCEND_H
#define KARST_GAME_DESCEND_DESCEND_H

#include "game/descend/state.h"

static inline Descend *descend_state(const Session *session)
{
    return session_state(session, MODE_DESCEND);
}

/* Appends a line for a friend: how the descent has gone, and the command that plays it. */
void descend_share(const Session *session, Text *line);

#endif
