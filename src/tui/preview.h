/* A small still picture of a level, for choosing one. */
#ifndef KARST_TUI_PREVIEW_H
#define KARST_TUI_PREVIEW_H

#include "tui/frame.h"

void preview_draw(const Frame *frame, Rect area, const Level *level);

#endif
