/* All that is needed to draw one frame, and the painters that each draw a part of it. */
#ifndef KARST_VIEW_FRAME_H
#define KARST_VIEW_FRAME_H

#include "game/session.h"
#include "view/canvas/draw_text.h"
#include "view/layout.h"
#include "view/map/legend.h"
#include "view/map/map.h"
#include "view/map/markers.h"

typedef struct {
    const Session *session;
    const Theme *theme;
    const Layout *layout;
    const Camera *camera;
    Backdrop *backdrop;
    Canvas *canvas;
    bool arrows;
} Frame;

Pane frame_pane(const Frame *frame, int lane);
Scene frame_scene(const Frame *frame, int lane);

void draw_header(const Frame *frame);
void draw_title(const Frame *frame, int lane); /* above one of two panes */
void draw_caption(const Frame *frame);         /* the only text in watch mode */
void draw_status(const Frame *frame);
void draw_story(const Frame *frame);
void draw_keys(const Frame *frame);
void draw_panel(const Frame *frame);

void draw_dialog(const Frame *frame);
void draw_help(const Frame *frame);

/* Where the mouse finds things. */
Rect status_timeline(const Frame *frame);
uint8_t status_brush_at(const Frame *frame, int x); /* or 0 */
int dialog_row_at(const Frame *frame, Point at);    /* or -1 */

static inline Ink frame_ink(const Frame *frame, Role role)
{
    return theme_text(frame->theme, role);
}

#endif
