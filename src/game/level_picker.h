/* The ways to choose a level: the command line, the next one, a typed seed, and the list. */
#ifndef KARST_GAME_LEVEL_PICKER_H
#define KARST_GAME_LEVEL_PICKER_H

#include "game/session.h"

/* Asks for the level that the launch names, in the launch's mode. */
bool level_picker_first(Session *session, Error *error);

/* The same, for a mode that has adjusted the launch's request. */
bool level_picker_first_as(Session *session, Request request, Error *error);

/* The next lesson, or a new cave. */
void level_picker_next(Session *session);
void level_picker_new_cave(Session *session);
void level_picker_ask_seed(Session *session);

/* For a mode that has its own use for a typed seed: the question, and the reading of its answer. */
#define SEED_PROMPT(function)                                                                      \
    {                                                                                              \
        .title = "Seed: a number or any words", .keys = "Enter go  Esc back", .answer = (function) \
    }
bool level_picker_parse_seed(Request *request, const char *text, Error *error);

/* The dialog that lists the bundled levels. */
extern const ListDialog level_picker_list;

#endif
