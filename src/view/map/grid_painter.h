/*
 * Draws a grid at each of its three zooms: a half character for each cell in the overview, a tile
 * with room for a glyph and an arrow, or a card with room for g, h and f.
 */
#ifndef KARST_VIEW_MAP_GRID_PAINTER_H
#define KARST_VIEW_MAP_GRID_PAINTER_H

#include "view/map/pane.h"
#include "view/map/scene.h"

void grid_paint(const Pane *pane, const Scene *scene);

#endif
