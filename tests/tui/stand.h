/* A game and its view with no terminal: keys go in, and the canvas comes out as text. */
#ifndef KARST_TESTS_STAND_H
#define KARST_TESTS_STAND_H

#include "game/rig.h"
#include "tui/view.h"

typedef struct {
    Game *game;
    View view;
    int64_t now_ms;
    Text text;
} Stand;

/* Takes over the game. In 256 colours and UTF-8. */
Stand *stand_open(Game *game, int columns, int rows);
void stand_close(Stand *stand);

/* Each lets the game finish its work, and draws. */
void stand_input(Stand *stand, Input input);
void stand_keys(Stand *stand, const char *keys);
void stand_tick(Stand *stand, int ms);

/* The rows, each ending in a newline and without trailing spaces. Valid until the next call. */
const char *stand_text(Stand *stand);

#endif
