/* Just enough lettering for markers and a graph's labels: capitals, digits and a few signs. */
#ifndef KARST_EXPORT_PICTURE_FONT_H
#define KARST_EXPORT_PICTURE_FONT_H

#include "export/picture/bitmap.h"

enum { FONT_WIDTH = 5, FONT_HEIGHT = 7 };

/* The pixels that the text covers when it is centred on a point, with `scale` pixels to a dot. */
Rect font_bounds(Point centre, int scale, const char *text);

/* Small letters are drawn as capitals, and a character that the font lacks as a box. */
void font_draw(Bitmap *bitmap, Point centre, int scale, const char *text, Colour colour);

#endif
