/* Putting a level on stage, and setting everything up afresh when it or its settings change. */
#ifndef KARST_GAME_STAGE_H
#define KARST_GAME_STAGE_H

#include "game/action.h"
#include "game/launch.h"

bool stage_suits(const LoadedLevel *stage, Mode mode, Error *error);

/* If the level cannot be opened, or not in this mode, the game stays as it was. */
bool stage_open(Session *session, const Request *request, Mode mode, Error *error);

/* Takes over a stage that is already open. */
void stage_adopt(Session *session, const Request *request, const LoadedLevel *stage, Mode mode);

/* A request for a generated level, with the settings that should carry over to it. */
Request stage_cave_request(const Session *session, uint64_t seed, Mode mode);
uint64_t stage_fresh_seed(Session *session);

/* These tell the player if they fail. */
void stage_open_cave(Session *session, uint64_t seed, Mode mode);
void stage_open_bundled(Session *session, int index);
void stage_open_next(Session *session);

/* Restarts the search. With `keep_walk` the player retraces their steps as far as they can. */
void stage_restart(Session *session, bool keep_walk);

/* Stops everything that looks at the level. */
void stage_clear(Session *session);

#endif
