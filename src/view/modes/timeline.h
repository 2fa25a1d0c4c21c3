/* The line under the map in play: how far the search has got, and its figures. */
#ifndef KARST_VIEW_MODES_TIMELINE_H
#define KARST_VIEW_MODES_TIMELINE_H

#include "view/frame.h"

void timeline_draw(const Frame *frame, TextLine *line);

/* A press on the bar seeks, and so does a drag that began there. */
Action timeline_mouse(const Frame *frame, Input input, Point pressed);

#endif
