/* A scene in pixels, in the colours that it has on the screen. */
#ifndef KARST_EXPORT_PICTURE_RENDER_H
#define KARST_EXPORT_PICTURE_RENDER_H

#include "export/picture/bitmap.h"
#include "view/map/pane.h"
#include "view/map/scene.h"

enum { RENDER_MOST_SIDE = 65535 }; /* pixels */

/* A zeroed Render is empty. */
typedef struct {
    Bitmap bitmap;
    Theme theme;
    int cell; /* pixels along a cell's side */

    /* The screen's painter draws a grid here first, a band at a time. */
    Canvas band;
    Backdrop backdrop;
} Render;

/* In cells. A graph counts as a grid of a fixed size, so that --cell scales it too. */
Point render_size(const World *world);
int render_default_cell(Point size);

/* Free it either way. */
bool render_init(Render *render, const Level *level, int cell, ThemeId theme, Error *error);
void render_free(Render *render);
bool render_scene(Render *render, const Scene *scene, Error *error);

/* A theme with no colours of its own gives way to the dark one, in greys if it has none at all. */
void render_theme(Theme *theme, ThemeId id, Bitmap *bitmap);

/* One kind of cell by itself, as for a tileset. */
void render_tile(Bitmap *bitmap, Rect area, const Theme *theme, const Terrain *kinds,
                 uint8_t glyph);

#endif
