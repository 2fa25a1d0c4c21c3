/* Colours as a terminal takes them, and their red, green and blue. */
#ifndef KARST_VIEW_CANVAS_COLOUR_H
#define KARST_VIEW_CANVAS_COLOUR_H

#include "base/common.h"

/* COLOUR_DEFAULT, a palette index, or COLOUR_DIRECT | 0xrrggbb. */
typedef int32_t Colour;
enum { COLOUR_DEFAULT = -1, COLOUR_DIRECT = 1 << 24 };

/* How many colours a terminal has. DEPTH_DIRECT is any red, green and blue. */
typedef enum { DEPTH_NONE, DEPTH_8, DEPTH_16, DEPTH_256, DEPTH_DIRECT } Depth;

/* The nearest colour that a terminal of this depth has. Of 8 or 16, only the hue is matched. */
Colour colour_from_rgb(uint32_t rgb, Depth depth);

/* As 0xrrggbb, taking the 16 basic colours to be xterm's. COLOUR_DEFAULT gives `otherwise`. */
uint32_t colour_to_rgb(Colour colour, uint32_t otherwise);

/* `percent` of the way from one 0xrrggbb to another. */
uint32_t colour_mix(uint32_t from, uint32_t to, int percent);

/* `percent` of the way from black or white, within the 256-colour cube so that the hue is kept. */
Colour colour_fade_in_palette(uint32_t rgb, int percent, bool from_white);

/* Whether dark text reads better on it than light text. */
bool colour_is_light(Colour colour);

#endif
