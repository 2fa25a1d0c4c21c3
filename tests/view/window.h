/* A game and its view with no terminal: keys go in, and the canvas comes out as text. */
#ifndef KARST_TESTS_VIEW_WINDOW_H
#define KARST_TESTS_VIEW_WINDOW_H

#include "game/fixture.h"
#include "view/view.h"

typedef struct {
    Session *session;
    View view;
    int64_t now_ms;
    Text text;
} Window;

/* Takes over the game. In 256 colours and UTF-8. */
Window *window_open(Session *session, int columns, int rows);
void window_close(Window *window);

/* Each lets the game finish its work, and draws. */
void window_input(Window *window, Input input);
void window_keys(Window *window, const char *keys);
void window_tick(Window *window, int ms);

/* The rows, each ending in a newline and without trailing spaces. Valid until the next call. */
const char *window_text(Window *window);

#endif
