/* The game as a picture on a canvas. It knows nothing of the terminal. */
#ifndef KARST_VIEW_VIEW_H
#define KARST_VIEW_VIEW_H

#include "view/arrange.h"
#include "view/controls.h"

void view_init(View *view, ThemeId theme, Depth depth, bool ascii);
void view_free(View *view);
bool view_resize(View *view, Point size);

/* Changes the colours and the character set, as when the terminal has answered a query. */
void view_set_display(View *view, ThemeId theme, Depth depth, bool ascii);

void view_draw(View *view, const Session *session, int64_t now_ms);
void view_draw_progress(View *view, int percent);

#endif
