/*
 * Everything that is needed to draw one frame, gathered once and passed to each part of the screen.
 */
#ifndef KARST_VIEW_FRAME_H
#define KARST_VIEW_FRAME_H

#include "game/session.h"
#include "view/keymap.h"
#include "view/layout.h"
#include "view/map/pane.h"
#include "view/map/scene.h"

typedef struct {
    const Session *session;
    const Theme *theme;
    Canvas *canvas;
    const ScreenLayout *layout;
    Keymap keymap;
    Pane pane;               /* the first pane of the map */
    Scene scene;             /* what that pane shows */
    bool prefers_pseudocode; /* the player wants it even if the table of nodes is cut */
    bool plain; /* use everyday words, and keep the workings of the search out of sight */
} Frame;

static inline Ink frame_ink(const Frame *frame, ColourRole role)
{
    return theme_text(frame->theme, role);
}

/* The name of the key for an action, in a buffer that lasts to the end of the caller's block. */
#define KEY_TEXT(frame, kind, value)                                                            \
    keymap_label(&(frame)->keymap, keymap_row_for_action(&(frame)->keymap, kind, value), false, \
                 (char[KEY_LABEL_SIZE]){0})

#endif
