/* The noise and the cave that tune shows: side by side if there is room, or one over the other. */
#ifndef KARST_VIEW_GENERATION_TUNE_PAINTER_H
#define KARST_VIEW_GENERATION_TUNE_PAINTER_H

#include "game/tune/tune.h"
#include "view/canvas/theme.h"

void tune_paint(const Theme *theme, Canvas *canvas, Rect area, const Tune *tune);

#endif
