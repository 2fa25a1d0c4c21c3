/* The hands-free mode: a cave appears, is searched and walked, and gives way to the next. */
#ifndef KARST_GAME_WATCH_H
#define KARST_GAME_WATCH_H

#include "base/error.h"
#include "game/action.h"

enum { WATCH_APPEAR_MS = 900 };

typedef struct {
    int age_ms; /* of this cave, up to WATCH_APPEAR_MS */
    int rest_ms;
    bool own_level; /* the same level every time, rather than caves */
} Watch;

/* Opens a cave from this seed, with a style and an algorithm that the options leave open. */
bool watch_open(Game *game, uint64_t seed, Error *error);

void watch_tick(Game *game, int ms);
int watch_next_tick(const Game *game);

#endif
