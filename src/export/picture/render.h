/* Draws a scene on a grid in pixels, in the colours that it has on the screen. */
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

    /* The screen's painter draws a band of a grid's rows here, and that is enlarged to pixels. */
    Canvas band;
    Backdrop backdrop;

    Patch *drawn; /* what render_frame last drew in each cell, or NULL */
} Render;

/* The picture's size in cells. A graph counts as a fixed number, so that --cell scales it too. */
Point render_size(const World *world);
int render_default_cell(Point size);

/* Call render_free even if this fails. */
bool render_init(Render *render, const Level *level, int cell, ThemeId theme, Error *error);
void render_free(Render *render);
bool render_scene(Render *render, const Scene *scene, Error *error);

/* The same for each scene of a film in turn. After the first, it draws only what has changed. */
bool render_frame(Render *render, const Scene *scene, Error *error);

/*
 * Sets up a theme for a picture. The terminal and mono themes have no RGB colours, so the dark
 * theme stands in for them, and for mono the bitmap is set to draw in greys.
 */
void render_theme(Theme *theme, ThemeId id, Bitmap *bitmap);

/* Draws one kind of cell by itself, as a tile for a tileset. */
void render_tile(Bitmap *bitmap, Rect area, const Theme *theme, const Terrain *kinds,
                 uint8_t glyph);

#endif
