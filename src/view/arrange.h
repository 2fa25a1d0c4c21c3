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

/* Centres the camera on what matters most just now: the search, the cursor or the player. */
void view_centre(View *view, const Frame *frame);

/* Does the same, but only once that is about to leave the view. */
void view_follow(View *view, const Frame *frame, int64_t now_ms);

#endif
