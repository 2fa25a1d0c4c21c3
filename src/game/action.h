/* Everything that a player can do, as data. Keys and the mouse only ever produce these. */
#ifndef KARST_GAME_ACTION_H
#define KARST_GAME_ACTION_H

#include "world/node.h"

typedef enum {
    ACT_NONE,

    /* Anywhere. */
    ACT_QUIT,
    ACT_CANCEL,
    ACT_DIALOG, /* value: DialogKind */
    ACT_MODE,   /* value: Mode */
    ACT_NEXT_LEVEL,
    ACT_TURN, /* value: Knob */
    ACT_TYPE, /* value: a character, for a dialog */

    /* Walking. In a dialog the first three choose, accept and rub out. */
    ACT_MOVE, /* value: an index of grid_directions. Moves the cursor if there is one. */
    ACT_ADVANCE,
    ACT_BACK,
    ACT_PORTAL,
    ACT_FOLLOW,
    ACT_HINT,
    ACT_GIVE_UP,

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
    ACT_PAINT,
    ACT_PEN,
    ACT_LINE,
    ACT_FILL,
    ACT_BRUSH,      /* value: a glyph */
    ACT_NEXT_BRUSH, /* value: 1 or -1 */
    ACT_UNDO,
    ACT_REDO,
    ACT_SAVE,

    /* The view's own, which the game ignores. */
    ACT_ZOOM, /* value: 1 or -1 */
    ACT_PANEL,
    ACT_ARROWS,
    ACT_THEME,
    ACT_REDRAW,
} ActionKind;

typedef struct {
    ActionKind kind;
    int value;
    Node node; /* or NO_NODE */
} Action;

typedef struct Session Session;

#define NO_ACTION ((Action){ACT_NONE, 0, NO_NODE})

#endif
