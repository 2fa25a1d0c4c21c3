/* Lettering in square dots, for a cave's markers and its seed: just the digits, S and G. */
#ifndef KARST_EXPORT_PICTURE_FONT_H
#define KARST_EXPORT_PICTURE_FONT_H

#include "export/picture/bitmap.h"

enum { FONT_WIDTH = 5, FONT_HEIGHT = 7 };

/* The pixels that the text covers when it is centred on a point, with `scale` pixels to a dot. */
Rect font_bounds(Point centre, int scale, const char *text);

void font_draw(Bitmap *bitmap, Point centre, int scale, const char *text, Colour colour);

#endif
