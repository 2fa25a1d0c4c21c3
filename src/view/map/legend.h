/* What the colours or glyphs on the map mean. */
#ifndef KARST_VIEW_MAP_LEGEND_H
#define KARST_VIEW_MAP_LEGEND_H

#include "view/map/pane.h"
#include "view/map/scene.h"

/* For the map in `pane`. Entries that find no room in `area` are left out. */
void legend_draw(const Pane *pane, const Scene *scene, Rect area);

/* The same in everyday words. Returns the rows that it took. */
int legend_draw_plain(const Pane *pane, const Scene *scene, Rect area);

#endif
