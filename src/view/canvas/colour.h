/* Colours as a terminal takes them, and how to get there from red, green and blue. */
#ifndef KARST_VIEW_CANVAS_COLOUR_H
#define KARST_VIEW_CANVAS_COLOUR_H

#include "base/common.h"

/* COLOUR_DEFAULT, a palette index, or COLOUR_DIRECT | 0xrrggbb. */
typedef int32_t Colour;
enum { COLOUR_DEFAULT = -1, COLOUR_DIRECT = 1 << 24 };

typedef enum { DEPTH_NONE, DEPTH_8, DEPTH_16, DEPTH_256, DEPTH_DIRECT } Depth;

Colour colour_from_rgb(uint32_t rgb, Depth depth);

/* `percent` of the way from one 0xrrggbb to another. */
uint32_t colour_mix(uint32_t from, uint32_t to, int percent);

/* `percent` of the way from black or white, in steps of the 256-colour cube, which keeps the hue.
 */
Colour colour_fade_in_palette(uint32_t rgb, int percent, bool from_white);

/* Whether dark text reads better on it than light text. */
bool colour_is_light(Colour colour);

#endif
