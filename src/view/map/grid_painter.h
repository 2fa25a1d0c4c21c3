/* A grid at each of its three zooms. */
#ifndef KARST_VIEW_MAP_GRID_PAINTER_H
#define KARST_VIEW_MAP_GRID_PAINTER_H

#include "view/map/pane.h"
#include "view/map/scene.h"

void grid_paint(const Pane *pane, const Scene *scene);

#endif
