/* Draws a graph in pixels, with true lines and labels instead of the screen's characters. */
#ifndef KARST_EXPORT_PICTURE_RENDER_GRAPH_H
#define KARST_EXPORT_PICTURE_RENDER_GRAPH_H

#include "export/picture/bitmap.h"
#include "view/map/scene.h"

/* Fills the whole bitmap. */
void render_graph(Bitmap *bitmap, const Theme *theme, const Scene *scene);

#endif
