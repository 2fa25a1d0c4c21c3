/* Everything that a player can do, as data. Keys and the mouse only ever produce these. */
#ifndef KARST_GAME_ACTION_H
#define KARST_GAME_ACTION_H

#include "world/node.h"

typedef enum {
    ACT_NONE,

    /* These have a default meaning, which game.c gives them unless the mode takes them. */
    ACT_QUIT,
    ACT_DIALOG, /* value: DialogKind */
    ACT_MODE,   /* value: Mode */
    ACT_NEXT_LEVEL,
    ACT_ASK_SEED,
    ACT_SETTING, /* value: the MenuItem to change to its next value */

    /* Walking. In a dialog, MOVE selects a row, ADVANCE accepts, BACK erases and CANCEL closes. */
    ACT_MOVE, /* value: an index of grid_directions. Moves the cursor if there is one. */
    ACT_RUN,  /* value: the same. Many steps at once, until there is something to decide. */
    ACT_ADVANCE,
    ACT_BACK,
    ACT_CANCEL,
    ACT_TYPE, /* value: a character, for a dialog */
    ACT_PORTAL,
    ACT_FOLLOW,

    /* The search. */
    ACT_PAUSE,
    ACT_STEP,  /* value: 1 or -1 */
    ACT_SPEED, /* value: 1 or -1 */
    ACT_SCRUB, /* value: thousandths of the search, either way */
    ACT_SEEK,  /* value: thousandths of the search */
    ACT_REPLAY,
    ACT_REVERSE,
    ACT_INSPECT,

    /* The pointer, over `node`. */
    ACT_HOVER,
    ACT_PRESS,
    ACT_DRAG,
    ACT_RELEASE,

    /* Changing the level, at `node` or else at the cursor. */
    ACT_PLACE_START,
    ACT_PLACE_GOAL,
    ACT_CYCLE_TERRAIN,
    ACT_UNDO,

    /* These change only the view, and never reach the game. */
    ACT_ZOOM, /* value: 1 or -1 */
    ACT_PANEL,
    ACT_ARROWS,
    ACT_THEME,
    ACT_REDRAW,

    ACT_OWN, /* a mode numbers the actions that only it has from here */
} ActionKind;

typedef struct {
    int kind; /* an ActionKind, or one of the current mode's own */
    int value;
    Node node; /* or NO_NODE */
} Action;

#define NO_ACTION ((Action){ACT_NONE, 0, NO_NODE})

#endif
