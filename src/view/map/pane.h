/* A pane is the part of the canvas that shows a map, with all that is needed to draw in it. */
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

/* The character in the middle of a node's spot, on the canvas. It may be outside the pane. */
static inline Point pane_middle_of(const Pane *pane, const World *world, Node node)
{
    const Camera *camera = pane->camera;
    Point corner = camera_to_pane(camera, camera_spot_of(camera, world, node));

    return (Point){pane->area.x + corner.x + (camera->spot.x - 1) / 2,
                   pane->area.y + corner.y + (camera->spot.y - 1) / 4};
}

/* Puts a glyph on the colour that is there already. */
static inline void pane_stamp(const Pane *pane, Point at, uint32_t glyph, Ink ink)
{
    if (rect_contains(pane->area, at.x, at.y)) {
        ink.bg = canvas_cell(pane->canvas, at.x, at.y)->bg;
        canvas_put(pane->canvas, at.x, at.y, glyph, ink);
    }
}

#endif
