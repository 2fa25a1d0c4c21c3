/* A scene in pixels, in the colours that it has on the screen. */
#ifndef KARST_EXPORT_PICTURE_PICTURE_H
#define KARST_EXPORT_PICTURE_PICTURE_H

#include "export/picture/bitmap.h"
#include "view/map/pane.h"
#include "view/map/scene.h"

enum { PICTURE_MOST_SIDE = 65535 }; /* pixels */

/* A zeroed Picture is empty. */
typedef struct {
    Bitmap bitmap;
    Theme theme;
    int cell; /* pixels along a cell's side */

    /* The screen's painter draws a grid here first, a band at a time. */
    Canvas band;
    Backdrop backdrop;
} Picture;

/* In cells. A graph counts as a grid of a fixed size, so that --cell scales it too. */
Point picture_size(const World *world);
int picture_default_cell(Point size);

/* Free the picture either way. */
bool picture_init(Picture *picture, const Level *level, int cell, ThemeId theme, Error *error);
void picture_free(Picture *picture);
bool picture_draw(Picture *picture, const Scene *scene, Error *error);

/* A picture has no glyphs to tell things apart by, so a theme without colour is drawn in greys. */
void picture_theme(Theme *theme, ThemeId id, Bitmap *bitmap);

/* One kind of cell by itself, as for a tileset. */
void picture_draw_tile(Bitmap *bitmap, Rect area, const Theme *theme, const Terrain *kinds,
                       uint8_t glyph);

#endif
