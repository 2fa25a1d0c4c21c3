/* Pixels in memory. */
#ifndef KARST_EXPORT_PICTURE_BITMAP_H
#define KARST_EXPORT_PICTURE_BITMAP_H

#include "base/error.h"
#include "base/geometry.h"
#include "view/canvas/colour.h"

typedef struct {
    uint8_t red, green, blue;
} Pixel;

/* A zeroed Bitmap is empty. Colours must be RGB, not palette indexes. Drawing is clipped to it. */
typedef struct {
    int width, height;
    Pixel *pixels;
    bool grey; /* colours lose their hue as they are drawn */
} Bitmap;

bool bitmap_init(Bitmap *bitmap, int width, int height, Error *error);
void bitmap_free(Bitmap *bitmap);

Pixel bitmap_pixel_of(const Bitmap *bitmap, Colour colour);
void bitmap_fill(Bitmap *bitmap, Rect area, Colour colour);

static inline Pixel *bitmap_row(const Bitmap *bitmap, int y)
{
    return bitmap->pixels + (size_t)y * (size_t)bitmap->width;
}

#endif
