/* Keeping a cave, and coming back to one. */
#ifndef KARST_GAME_SEEDS_CAVES_H
#define KARST_GAME_SEEDS_CAVES_H

#include "game/session.h"

NamedCave caves_name(const Request *request);

/* A request for the cave, with the settings that are in force. */
Request caves_request(const Session *session, const NamedCave *cave);

/* Keeps the cave or lets it go, and says so in the notice. `kept` is as for kept_change. */
void caves_keep(Session *session, const NamedCave *cave, bool keep, KeptCaves *kept);
void caves_keep_open_one(Session *session);

/* Call when the open level begins to be played, so that caves_go_back can return to it. */
void caves_note_played(Session *session);
void caves_go_back(Session *session);

#endif
