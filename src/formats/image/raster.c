#include "formats/image/raster.h"

#include <inttypes.h>
#include <stdlib.h>

/* Chroma is the brightest of red, green and blue less the dimmest. */
enum {
    TINT_CHROMA = 12,     /* with less, a pixel is grey */
    COLOUR_CHROMA = 40,   /* with less, it is only a tint */
    VIVID_CHROMA = 80,    /* what a dull or a pale pixel needs to count as green or red */
    DULL_BRIGHTNESS = 96, /* a pixel is dull below this */
    PALE_LUMA = 190,      /* and pale from this up */
};

bool raster_init(Raster *raster, uint64_t width, uint64_t height, Error *error)
{
    if (width == 0 || height == 0)
        return error_set(error, "is a picture with no pixels");
    if (width > RASTER_MAX_SIDE || height > RASTER_MAX_SIDE || width * height > RASTER_MAX_PIXELS)
        return error_set(error,
                         "is too large at %" PRIu64 "x%" PRIu64
                         "; a picture may have as many pixels as 8192x8192, and %d to a side",
                         width, height, RASTER_MAX_SIDE);
    *raster = (Raster){(int)width, (int)height, calloc(width, height)};
    return raster->pixels || error_memory(error);
}

static int over_white(int value, int alpha)
{
    return 255 - (255 - value) * alpha / 255;
}

/* Whether one part of a colour stands well above the other two, which are close to each other. */
static bool stands_out(int part, int second, int third)
{
    return part - MAX(second, third) > abs(second - third);
}

uint8_t raster_pixel(int red, int green, int blue, int alpha)
{
    red = over_white(red, alpha);
    green = over_white(green, alpha);
    blue = over_white(blue, alpha);

    int brightest = MAX(red, MAX(green, blue));
    int chroma = brightest - MIN(red, MIN(green, blue));
    int luma = (299 * red + 587 * green + 114 * blue) / 1000;
    Hue hue = HUE_OTHER;

    if (chroma < (brightest < DULL_BRIGHTNESS ? VIVID_CHROMA : COLOUR_CHROMA)) {
        hue = chroma < TINT_CHROMA ? HUE_GREY : HUE_TINT;
        luma = brightest; /* or the pale fringe of a mark would be a wall round it */
    } else if (chroma >= VIVID_CHROMA || luma < PALE_LUMA) { /* JPEG leaves pale specks at edges */
        hue = stands_out(green, red, blue)   ? HUE_GREEN
              : stands_out(red, green, blue) ? HUE_RED
                                             : hue;
    }
    return (uint8_t)((int)hue * TONE_COUNT + luma * TONE_COUNT / 256);
}
