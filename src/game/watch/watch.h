/* The hands-free mode: a cave is searched and walked, and gives way to the next. */
#ifndef KARST_GAME_WATCH_WATCH_H
#define KARST_GAME_WATCH_WATCH_H

#include "game/play/play.h"

typedef struct {
    Play play;
    int rest_ms; /* since the walk ended */
} Watch;

static inline Watch *watch_state(const Session *session)
{
    return session_state(session, MODE_WATCH);
}

#endif
