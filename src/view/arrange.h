/* Chooses the layout, the zoom and the camera's aim to suit the window and the game. */
#ifndef KARST_VIEW_ARRANGE_H
#define KARST_VIEW_ARRANGE_H

#include "view/state.h"

/* For each mode, the size of cave that fills the window. */
void view_fit(const View *view, bool versus, Point fit[MODE_COUNT]);

/* Brings the layout up to date with the game, and returns what painters need. */
Frame view_arrange(View *view, const Session *session);

/* What a pane shows. It lasts until the next call. */
Scene view_scene(View *view, const Session *session, int pane);

/* Points the camera at whatever matters most just now: at once, or only if that is out of view. */
void view_centre(View *view, const Frame *frame);
void view_follow(View *view, const Frame *frame, int64_t now_ms);

#endif
