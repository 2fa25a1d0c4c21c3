/* The hands-free mode: a cave appears, is searched and walked, and gives way to the next. */
#ifndef KARST_GAME_WATCH_H
#define KARST_GAME_WATCH_H

#include "game/action.h"
#include "game/request.h"

enum { WATCH_APPEAR_MS = 900 };

typedef struct {
    int age_ms; /* of this cave, up to WATCH_APPEAR_MS */
    int rest_ms;
    bool own_level; /* the same level every time, rather than caves */
} Watch;

/* Opens the next cave, in a style that the options leave open. */
void watch_next(Session *session);

/* Draws an algorithm for a level that is about to be watched, unless one has been asked for. */
void watch_vary(Session *session, LoadedLevel *stage);

void watch_tick(Session *session, int ms);
int watch_next_tick(const Session *session);

#endif
