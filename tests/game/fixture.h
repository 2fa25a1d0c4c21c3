/* Sets up games and plays them with no terminal and no clock. */
#ifndef KARST_TESTS_GAME_FIXTURE_H
#define KARST_TESTS_GAME_FIXTURE_H

#include "game/edit/edit.h"
#include "game/explore/explore.h"
#include "game/game.h"
#include "game/play/play.h"

/* A group's setup and teardown: they make an empty folder the current one, and remove it. */
int fixture_set(void **state);
int fixture_clear(void **state);

void fixture_write(const char *path, const char *text);
const char *
fixture_read(const char *path); /* valid until the next call; NULL if there is no file */

/* `level` is a file or a bundled name, or NULL for the cave of `seed`. */
Launch fixture_launch(Mode mode, const char *level, uint64_t seed);
Session *fixture_open(Launch launch);
Session *fixture_open_text(Mode mode, const char *text); /* from the file "level" */
void fixture_close(Session *session);

/* In play or watch. */
const Play *fixture_play(const Session *session);

/* In a mode that has a player. */
const Walker *fixture_player(const Session *session);
bool fixture_is_dark(const Session *session);

/* The title of the open prompt, or "". */
const char *fixture_prompt(const Session *session);

/* Each lets the game finish its work afterwards. */
void fixture_act(Session *session, int kind, int value);
void fixture_point(Session *session, int kind, int x, int y);
void fixture_type(Session *session, const char *text);
void fixture_tick(Session *session, int ms);

/* Lets time pass until nothing moves. Returns the milliseconds that took. */
int fixture_wait(Session *session);

#endif
