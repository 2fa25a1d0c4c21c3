/* A level as it stands at one moment of being made. */
#ifndef KARST_VIEW_GENERATION_REPLAY_PAINTER_H
#define KARST_VIEW_GENERATION_REPLAY_PAINTER_H

#include "base/geometry.h"
#include "generate/replay.h"
#include "view/canvas/theme.h"

/* Draws the whole level, as large as `area` allows. */
void replay_paint(const Theme *theme, Canvas *canvas, Rect area, const GenerationReplay *replay);

#endif
