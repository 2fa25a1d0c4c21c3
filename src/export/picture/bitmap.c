#include "export/picture/bitmap.h"

#include <math.h>
#include <stdlib.h>

#include "world/line.h"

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

void bitmap_fill(Bitmap *bitmap, Rect area, Colour colour)
{
    Pixel pixel = {(uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour};
    int right = MIN(area.x + area.width, bitmap->width);
    int bottom = MIN(area.y + area.height, bitmap->height);

    if (bitmap->grey)
        pixel.red = pixel.green = pixel.blue =
            (uint8_t)((30 * pixel.red + 59 * pixel.green + 11 * pixel.blue) / 100);
    for (int y = MAX(area.y, 0); y < bottom; y++) {
        Pixel *row = bitmap_row(bitmap, y);

        for (int x = MAX(area.x, 0); x < right; x++)
            row[x] = pixel;
    }
}

void bitmap_disc(Bitmap *bitmap, Point centre, int radius, Colour colour)
{
    for (int dy = -radius; dy <= radius; dy++) {
        int half = (int)sqrt(radius * (radius + 1) - dy * dy);

        bitmap_fill(bitmap, (Rect){centre.x - half, centre.y + dy, 2 * half + 1, 1}, colour);
    }
}

void bitmap_line(Bitmap *bitmap, Point from, Point to, int radius, Colour colour)
{
    for (int step = 0; step <= line_steps(from, to); step++)
        bitmap_disc(bitmap, line_point(from, to, step), radius, colour);
}
