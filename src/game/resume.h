/* What a game remembers of earlier ones: which were left unfinished, and which daily caves seen. */
#ifndef KARST_GAME_RESUME_H
#define KARST_GAME_RESUME_H

#include "game/session.h"
#include "store/saved_game.h"

/* The player's own games of one kind. A guest has none. */
static inline GameShelf resume_own_shelf(const Session *session, const char *kind)
{
    return (GameShelf){.kind = kind, .state_dir = session->launch->state_dir};
}

/* Where a game on the open level begins. */
GameOrigin resume_origin(const Session *session);

/*
 * Gives a request for a cave the seed and size of the latest unfinished game that was asked for in
 * the same way. Returns whether there is one, and sets `key` to what it is filed under.
 */
bool resume_latest_cave(Session *session, const char *kind, Request *request, uint64_t *key);

/*
 * A daily cave is shared with friends, so it gets one fair try even if karst is started again.
 * Noting does nothing on any other level.
 */
bool resume_is_daily_cave(const Session *session);
void resume_note_cave_seen(const Session *session);
void resume_note_request_seen(const Launch *launch, const Request *request);
bool resume_cave_was_seen(const Session *session);

#endif
