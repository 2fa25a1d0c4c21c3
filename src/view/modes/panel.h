/* The side panel of a search. */
#ifndef KARST_VIEW_MODES_PANEL_H
#define KARST_VIEW_MODES_PANEL_H

#include "view/frame.h"

/* For a mode whose state begins with a Play. */
void panel_draw(const Frame *frame, Rect area);
int panel_width(const Session *session);

#endif
