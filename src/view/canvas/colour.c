#include "view/canvas/colour.h"

/* The 256 colours are 16 basic ones, a cube with 6 levels of each channel, and a scale of greys. */
enum { CUBE_FIRST = 16, GREY_FIRST = 232, GREY_COUNT = 24 };

/* Red, green or blue, for an index of 0, 1 or 2. */
static int channel(uint32_t rgb, int index)
{
    return (int)(rgb >> (16 - 8 * index) & 0xff);
}

static uint32_t palette_rgb(int index)
{
    static const uint32_t basics[CUBE_FIRST] = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
    };
    static const uint32_t levels[] = {0, 95, 135, 175, 215, 255};
    int cube = index - CUBE_FIRST;

    if (index < CUBE_FIRST)
        return basics[index];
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

/* The nearest of the cube's levels, which are 0, 95, and then every 40. */
static int cube_level(int value)
{
    return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40;
}

Colour colour_fade_in_palette(uint32_t rgb, int percent, bool from_white)
{
    int from = from_white ? 5 : 0;
    int cube = 0;

    for (int i = 0; i < 3; i++) {
        int to = cube_level(channel(rgb, i));

        cube = cube * 6 + (from * (100 - percent) + to * percent + 50) / 100;
    }
    return CUBE_FIRST + cube;
}

static Colour nearest_of_256(uint32_t rgb)
{
    Colour cube = colour_fade_in_palette(rgb, 100, false);
    int sum = channel(rgb, 0) + channel(rgb, 1) + channel(rgb, 2);
    int grey = GREY_FIRST + CLAMP((sum / 3 - 3) / 10, 0, GREY_COUNT - 1);
    return distance(rgb, palette_rgb(grey)) < distance(rgb, palette_rgb(cube)) ? grey : cube;
}

/*
 * The basic colours differ from terminal to terminal, so only the hue is worth matching. Their
 * numbers have a bit for each channel, which is set here if it has 60% of the brightest one.
 */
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

uint32_t colour_to_rgb(Colour colour, uint32_t otherwise)
{
    if (colour == COLOUR_DEFAULT)
        return otherwise;
    return colour & COLOUR_DIRECT ? (uint32_t)colour & 0xffffff : palette_rgb(colour);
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
    enum { MIDDLE_GREY = 116 }; /* on which black and white text read equally well */
    uint32_t rgb = colour_to_rgb(colour, 0);
    int red = channel(rgb, 0), green = channel(rgb, 1), blue = channel(rgb, 2);

    /* Each channel's share of brightness, in percent. Squares stand in for the screen's gamma. */
    int luminance = 21 * red * red + 72 * green * green + 7 * blue * blue;
    return luminance > 100 * MIDDLE_GREY * MIDDLE_GREY;
}
