/* Sets up games and plays them with no terminal and no clock. */
#ifndef KARST_TESTS_RIG_H
#define KARST_TESTS_RIG_H

#include "game/session.h"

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

/* Each lets the game finish its work afterwards. */
void fixture_act(Session *session, ActionKind kind, int value);
void fixture_point(Session *session, ActionKind kind, int x, int y);
void fixture_type(Session *session, const char *text);
void fixture_tick(Session *session, int ms);

/* Lets time pass until nothing moves. Returns the milliseconds that took. */
int fixture_wait(Session *session);

#endif
