/* A small still picture of a level, for choosing one. */
#ifndef KARST_VIEW_PREVIEW_H
#define KARST_VIEW_PREVIEW_H

#include "view/frame.h"

void preview_draw(const Frame *frame, Rect area, const Level *level);

#endif
