/* A graph in pixels: lines and labels, where the screen has to make do with dots. */
#ifndef KARST_EXPORT_PICTURE_RENDER_GRAPH_H
#define KARST_EXPORT_PICTURE_RENDER_GRAPH_H

#include "export/picture/bitmap.h"
#include "view/map/scene.h"

/* Fills the whole bitmap. */
void render_graph(Bitmap *bitmap, const Theme *theme, const Scene *scene);

#endif
