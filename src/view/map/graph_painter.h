/* A graph, as labelled nodes joined by lines. */
#ifndef KARST_VIEW_MAP_GRAPH_PAINTER_H
#define KARST_VIEW_MAP_GRAPH_PAINTER_H

#include "view/map/pane.h"
#include "view/map/scene.h"

void graph_paint(const Pane *pane, const Scene *scene);

#endif
