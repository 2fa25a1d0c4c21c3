/* A level on a canvas, whether it is a grid or a graph. */
#ifndef KARST_VIEW_MAP_MAP_H
#define KARST_VIEW_MAP_MAP_H

#include "view/map/pane.h"
#include "view/map/scene.h"

/* Draws all but the markers. */
void map_draw(const Pane *pane, const Scene *scene);

/* The camera that map_draw_whole uses for an area of this size. */
Camera map_whole_camera(const World *world, Point size);

/* Draws the whole level, markers included, as large as `area` allows. */
void map_draw_whole(const Theme *theme, Canvas *canvas, Rect area, const Scene *scene);

/* The node under a character, counted from the pane's corner, or NO_NODE. */
Node map_node_at(const Camera *camera, const Scene *scene, Point character);

#endif
