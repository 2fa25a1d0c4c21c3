/* The side panel of play: the result, the open list, the pseudocode and the legend. */
#ifndef KARST_VIEW_MODES_PANEL_H
#define KARST_VIEW_MODES_PANEL_H

#include "view/frame.h"

void panel_draw(const Frame *frame, Rect area);
int panel_width(const Session *session);

#endif
