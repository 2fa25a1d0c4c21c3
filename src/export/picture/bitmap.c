#include "export/picture/bitmap.h"

#include <stdlib.h>

_Static_assert(sizeof(Pixel) == 3, "the encoders take rows of packed pixels");

bool bitmap_init(Bitmap *bitmap, int width, int height, Error *error)
{
    *bitmap = (Bitmap){.width = width, .height = height};
    bitmap->pixels = calloc((size_t)width * (size_t)height, sizeof *bitmap->pixels);
    return bitmap->pixels || error_memory(error);
}

void bitmap_free(Bitmap *bitmap)
{
    free(bitmap->pixels);
    *bitmap = (Bitmap){0};
}

Pixel bitmap_pixel_of(const Bitmap *bitmap, Colour colour)
{
    Pixel pixel = {(uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour};

    if (bitmap->grey)
        pixel.red = pixel.green = pixel.blue =
            (uint8_t)((30 * pixel.red + 59 * pixel.green + 11 * pixel.blue) / 100);
    return pixel;
}

void bitmap_fill(Bitmap *bitmap, Rect area, Colour colour)
{
    Pixel pixel = bitmap_pixel_of(bitmap, colour);
    int right = MIN(area.x + area.width, bitmap->width);
    int bottom = MIN(area.y + area.height, bitmap->height);

    for (int y = MAX(area.y, 0); y < bottom; y++) {
        Pixel *row = bitmap_row(bitmap, y);

        for (int x = MAX(area.x, 0); x < right; x++)
            row[x] = pixel;
    }
}
