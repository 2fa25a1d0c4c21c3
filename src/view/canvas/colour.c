#include "view/canvas/colour.h"

enum { CUBE_FIRST = 16, GREY_FIRST = 232, GREY_COUNT = 24 };

static int channel(uint32_t rgb, int index)
{
    return (int)(rgb >> (16 - 8 * index) & 0xff);
}

/* Of an index from 16 up, where xterm's palette is the same everywhere. */
static uint32_t palette_rgb(int index)
{
    static const uint32_t levels[] = {0, 95, 135, 175, 215, 255};
    int cube = index - CUBE_FIRST;

    if (index >= GREY_FIRST)
        return (uint32_t)(8 + 10 * (index - GREY_FIRST)) * 0x010101;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

static int distance(uint32_t a, uint32_t b)
{
    int total = 0;

    for (int i = 0; i < 3; i++)
        total += (channel(a, i) - channel(b, i)) * (channel(a, i) - channel(b, i));
    return total;
}

static int cube_level(int value)
{
    return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40;
}

Colour colour_fade_in_palette(uint32_t rgb, int percent, bool from_white)
{
    int from = from_white ? 5 : 0;
    int cube = 0;

    for (int i = 0; i < 3; i++)
        cube =
            cube * 6 + (from * (100 - percent) + cube_level(channel(rgb, i)) * percent + 50) / 100;
    return CUBE_FIRST + cube;
}

static Colour nearest_of_256(uint32_t rgb)
{
    Colour cube = colour_fade_in_palette(rgb, 100, false);
    int sum = channel(rgb, 0) + channel(rgb, 1) + channel(rgb, 2);
    int grey = GREY_FIRST + CLAMP((sum / 3 - 3) / 10, 0, GREY_COUNT - 1);
    return distance(rgb, palette_rgb(grey)) < distance(rgb, palette_rgb(cube)) ? grey : cube;
}

/* The basic colours differ from terminal to terminal, so only the hue is worth matching. */
static Colour nearest_hue(uint32_t rgb)
{
    int brightest = MAX(channel(rgb, 0), MAX(channel(rgb, 1), channel(rgb, 2)));
    int index = 0;

    for (int i = 0; i < 3; i++)
        index |= (channel(rgb, i) * 10 >= brightest * 6) << i;
    return index;
}

Colour colour_from_rgb(uint32_t rgb, Depth depth)
{
    if (depth == DEPTH_DIRECT)
        return COLOUR_DIRECT | (Colour)rgb;
    if (depth == DEPTH_256)
        return nearest_of_256(rgb);
    return depth == DEPTH_NONE ? COLOUR_DEFAULT : nearest_hue(rgb);
}

uint32_t colour_mix(uint32_t from, uint32_t to, int percent)
{
    uint32_t mixed = 0;

    for (int i = 0; i < 3; i++)
        mixed = mixed << 8 |
                (uint32_t)((channel(from, i) * (100 - percent) + channel(to, i) * percent) / 100);
    return mixed;
}

bool colour_is_light(Colour colour)
{
    /* Green, yellow, cyan and white, and every bright colour but black and blue. */
    const unsigned light_basics = 0xeecc;

    if (colour < CUBE_FIRST)
        return colour >= 0 && light_basics >> colour & 1;

    uint32_t rgb = colour & COLOUR_DIRECT ? (uint32_t)colour : palette_rgb(colour);
    return 25 * channel(rgb, 0) + 65 * channel(rgb, 1) + 10 * channel(rgb, 2) > 100 * 120;
}
