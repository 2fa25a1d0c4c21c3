/* Recolours chosen cells of a map that has been drawn, at any zoom, to show how it was made. */
#ifndef KARST_VIEW_GENERATION_SHADING_H
#define KARST_VIEW_GENERATION_SHADING_H

#include "view/map/pane.h"

typedef struct {
    Colour colour;
    uint32_t glyph; /* for a theme that does not fill; 0 leaves the cell as it was drawn */
    bool kept; /* leave the cell, even if the other cell in its character must then be left too */
} Shading;

typedef Shading (*Shader)(const void *context, const Theme *theme, Node cell);

void shading_draw(const Pane *pane, const Grid *grid, Shader shader, const void *context);

/* A `cut` for heights that are all to be drawn as rock. */
enum { NO_CUT = INT16_MAX };

/*
 * The look of noise: rock that brightens as it rises, and from `cut` up, floor in deepening blue.
 */
Shading shading_of_height(const Theme *theme, int height, int cut);

#endif
