/* Where and how a map is drawn. */
#ifndef KARST_VIEW_MAP_PANE_H
#define KARST_VIEW_MAP_PANE_H

#include "view/canvas/draw_text.h"
#include "view/map/backdrop.h"

typedef struct {
    const Theme *theme;
    Canvas *canvas;
    Rect area;
    const Camera *camera; /* set for an area of this size */
    Backdrop *backdrop;   /* kept from one frame to the next */
} Pane;

#endif
