/* Lays a scene over the backdrop of a grid, which gives the final look of every spot in view. */
#ifndef KARST_VIEW_MAP_OVERLAY_H
#define KARST_VIEW_MAP_OVERLAY_H

#include "view/map/pane.h"
#include "view/map/scene.h"

/* Returns the backdrop's `overlay`, filled in. */
const Patch *overlay_scene(const Pane *pane, const Scene *scene);

#endif
