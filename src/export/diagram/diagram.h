/*
 * A picture for a slide or a hand-out: a small grid or a graph with its g, h and f, under a caption
 * and over a legend. It is described once, to a Pen, whether it becomes pixels or SVG.
 */
#ifndef KARST_EXPORT_DIAGRAM_DIAGRAM_H
#define KARST_EXPORT_DIAGRAM_DIAGRAM_H

#include "export/diagram/pen.h"
#include "export/film.h"

/* The size in pixels, with `cell` to a cell's side. It is the same at every step of the search. */
Point diagram_pixels(const Level *level, int cell);

/* Draws the moment that the film is at, and sets the pen's scale. Fails only for want of memory. */
bool diagram_draw(Pen *pen, const Theme *theme, const Film *film, int cell, const char *command,
                  Error *error);

/* Whether pixels can show the level's name and those of its nodes just as they are spelt. */
bool diagram_can_spell(const Level *level);

#endif
