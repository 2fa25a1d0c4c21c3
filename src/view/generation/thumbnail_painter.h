/* Draws a cave's thumbnail, two pixels to a character. */
#ifndef KARST_VIEW_GENERATION_THUMBNAIL_PAINTER_H
#define KARST_VIEW_GENERATION_THUMBNAIL_PAINTER_H

#include "game/seeds/thumbnail.h"
#include "view/canvas/theme.h"

void thumbnail_paint(const Theme *theme, Canvas *canvas, Point corner, const Thumbnail *thumbnail,
                     bool with_path);

#endif
