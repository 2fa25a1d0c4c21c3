/* What stands on the map: portals, start, goal, the player and the cursor. */
#ifndef KARST_VIEW_MAP_MARKERS_H
#define KARST_VIEW_MAP_MARKERS_H

#include "view/map/pane.h"
#include "view/map/scene.h"

void markers_draw(const Pane *pane, const Scene *scene);

#endif
