/* Sets up games and plays them with no terminal and no clock. */
#ifndef KARST_TESTS_RIG_H
#define KARST_TESTS_RIG_H

#include "game/game.h"

/* A group's setup and teardown: they make an empty folder the current one, and remove it. */
int rig_set(void **state);
int rig_clear(void **state);

void rig_write(const char *path, const char *text);
const char *rig_read(const char *path); /* valid until the next call; NULL if there is no file */

/* `level` is a file or a bundled name, or NULL for the cave of `seed`. */
Launch rig_launch(Mode mode, const char *level, uint64_t seed);
Game *rig_open(Launch launch);
Game *rig_open_text(Mode mode, const char *text); /* from the file "level" */
void rig_close(Game *game);

/* Each lets the game finish its work afterwards. */
void rig_act(Game *game, ActionKind kind, int value);
void rig_point(Game *game, ActionKind kind, int x, int y);
void rig_type(Game *game, const char *text);
void rig_tick(Game *game, int ms);

/* Lets time pass until nothing moves. Returns the milliseconds that took. */
int rig_wait(Game *game);

#endif
