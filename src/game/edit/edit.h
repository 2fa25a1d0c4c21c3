/*
 * The level editor. The drawing, the cursor and the brush belong to the Document, so they survive a
 * visit to another mode.
 */
#ifndef KARST_GAME_EDIT_EDIT_H
#define KARST_GAME_EDIT_EDIT_H

#include "game/document/paint.h"
#include "game/session.h"
#include "game/walk/path_query.h"

enum {
    EDIT_PAINT = ACT_OWN,
    EDIT_PEN,
    EDIT_LINE,
    EDIT_FILL,
    EDIT_BRUSH,      /* value: a glyph */
    EDIT_NEXT_BRUSH, /* value: 1 or -1 */
    EDIT_REDO,
    EDIT_SAVE,
    EDIT_SAVE_AS,
};

typedef struct {
    PathQuery best; /* the shortest path through the drawing */
    bool pen_down;
    Node anchor;   /* where a line begins, or NO_NODE */
    bool brushing; /* the mouse button is down, and paints */
    Grip grip;
    Fill fill;
} Editor;

static inline Editor *edit_state(const Session *session)
{
    return session_state(session, MODE_EDIT);
}

#endif
