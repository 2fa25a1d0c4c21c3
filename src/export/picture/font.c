#include "export/picture/font.h"

#include <string.h>

enum { ADVANCE = FONT_WIDTH + 1 };

/* A character's rows from the top, with the leftmost dot in the highest of five bits. */
static const uint8_t shapes[UINT8_MAX + 1][FONT_HEIGHT] = {
    ['0'] = {0x0e, 0x11, 0x13, 0x15, 0x19, 0x11, 0x0e},
    ['1'] = {0x04, 0x0c, 0x04, 0x04, 0x04, 0x04, 0x0e},
    ['2'] = {0x0e, 0x11, 0x01, 0x06, 0x08, 0x10, 0x1f},
    ['3'] = {0x1e, 0x01, 0x01, 0x0e, 0x01, 0x01, 0x1e},
    ['4'] = {0x12, 0x12, 0x12, 0x1f, 0x02, 0x02, 0x02},
    ['5'] = {0x1f, 0x10, 0x1e, 0x01, 0x01, 0x11, 0x0e},
    ['6'] = {0x0e, 0x10, 0x10, 0x1e, 0x11, 0x11, 0x0e},
    ['7'] = {0x1f, 0x01, 0x02, 0x02, 0x04, 0x04, 0x04},
    ['8'] = {0x0e, 0x11, 0x11, 0x0e, 0x11, 0x11, 0x0e},
    ['9'] = {0x0e, 0x11, 0x11, 0x0f, 0x01, 0x01, 0x0e},
    ['G'] = {0x0f, 0x10, 0x10, 0x13, 0x11, 0x11, 0x0f},
    ['S'] = {0x0f, 0x10, 0x10, 0x0e, 0x01, 0x01, 0x1e},
};

Rect font_bounds(Point centre, int scale, const char *text)
{
    int width = ((int)strlen(text) * ADVANCE - 1) * scale;

    return (Rect){centre.x - (width + 1) / 2, centre.y - (FONT_HEIGHT * scale + 1) / 2, width,
                  FONT_HEIGHT * scale};
}

void font_draw(Bitmap *bitmap, Point centre, int scale, const char *text, Colour colour)
{
    Rect bounds = font_bounds(centre, scale, text);

    for (int left = bounds.x; *text; left += ADVANCE * scale) {
        const uint8_t *shape = shapes[(uint8_t)*text++];

        for (int y = 0; y < FONT_HEIGHT; y++) {
            for (int x = 0; x < FONT_WIDTH; x++) {
                if (shape[y] >> (FONT_WIDTH - 1 - x) & 1)
                    bitmap_fill(bitmap,
                                (Rect){left + x * scale, bounds.y + y * scale, scale, scale},
                                colour);
            }
        }
    }
}
