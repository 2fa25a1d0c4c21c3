/* Recolours chosen cells of a map that has been drawn, at any zoom. */
#ifndef KARST_VIEW_GENERATION_SHADING_H
#define KARST_VIEW_GENERATION_SHADING_H

#include "view/map/pane.h"

typedef struct {
    Colour colour;
    uint32_t
        glyph; /* stands for the colour in a theme that does not fill; 0 leaves the cell alone */
    bool kept; /* it is left alone even where one look must do for both cells of a character */
} Shading;

typedef Shading (*Shader)(const void *context, const Theme *theme, Node cell);

void shading_draw(const Pane *pane, const Grid *grid, Shader shader, const void *context);

Shading height_map_shade(const Theme *theme, int height, int cut);

#endif
