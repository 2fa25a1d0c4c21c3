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
    BRIGHT_RED = 192,     /* from this up, a vivid red that leans to yellow is orange */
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

/* Brown is a dark or dull red that leans to yellow. Red that fades to black or white does not. */
static bool is_brown(int red, int green, int blue)
{
    return (red < BRIGHT_RED || red - blue < VIVID_CHROMA) && 4 * (green - blue) > red - green;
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

    if (chroma == 0 && red == ROBOT_GREY)
        return PIXEL_ROBOT_GREY;
    if (chroma < (brightest < DULL_BRIGHTNESS ? VIVID_CHROMA : COLOUR_CHROMA)) {
        hue = chroma < TINT_CHROMA ? HUE_GREY : HUE_TINT;
        luma = brightest; /* or the pale fringe of a mark would be a wall round it */
    } else if (chroma >= VIVID_CHROMA || luma < PALE_LUMA) { /* JPEG leaves pale specks at edges */
        if (stands_out(green, red, blue))
            hue = HUE_GREEN;
        else if (stands_out(red, green, blue) && !is_brown(red, green, blue))
            hue = HUE_RED;
    }
    return (uint8_t)((int)hue * TONE_COUNT + luma * TONE_COUNT / 256);
}
