/* A small grid as cards, each with its g, h and f and an arrow to its parent. */
#ifndef KARST_EXPORT_DIAGRAM_GRID_DIAGRAM_H
#define KARST_EXPORT_DIAGRAM_GRID_DIAGRAM_H

#include "export/diagram/slide.h"

/* The cells fill `area`, and their coordinates are written just outside it. */
void grid_diagram_draw(const Slide *slide, Extent area);

/* The straight lines of an any-angle path, if the scene has one. `first_cell` is where 0,0 lies. */
void grid_diagram_draw_lines(const Pen *pen, const Scene *scene, Extent first_cell, double width,
                             Colour colour);

/* Draws a card that shows which number goes where. */
void grid_diagram_draw_key(const Slide *slide, Extent card);

#endif
