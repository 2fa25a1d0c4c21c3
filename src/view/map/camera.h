/*
 * Which part of the level a pane shows, and how large. The level is seen as a picture made of
 * spots: a spot is one cell, a block of cells when zoomed far out, or one character of a graph.
 */
#ifndef KARST_VIEW_MAP_CAMERA_H
#define KARST_VIEW_MAP_CAMERA_H

#include "view/canvas/canvas.h"
#include "world/world.h"

/* The zoom ladder. Each rung below RUNG_OVERVIEW puts more cells in a spot. */
enum { RUNG_OVERVIEW, RUNG_TILES, RUNG_LARGE_TILES, RUNG_NUMBERS, RUNG_LARGE_NUMBERS };

typedef struct {
    Point pane; /* in characters */
    int rung;
    Zoom zoom;
    int shrink;   /* cells along a spot's side */
    Point spot;   /* its size in columns and half rows */
    Point size;   /* of the picture, in spots */
    Point span;   /* how much of it is in view */
    Point origin; /* the spot at the top left */
    Point margin; /* characters from the pane's corner to that */

    int64_t left, top, across, down; /* a graph's bounds */
    int label;                       /* about half the width of its longest name */
} Camera;

/* Keeps the same part of the level in the middle, as far as it can. */
void camera_set(Camera *camera, const World *world, Point pane, int rung);

/* The largest rung that shows the whole level, or nearly; `zoom` limits the choice unless NULL. */
int camera_best_rung(const World *world, Point pane, const Zoom *zoom);

/* The rung above or below, which is the same one at the end of the ladder. */
int camera_next_rung(const Camera *camera, const World *world, int direction);

/* Moves so that the spot is at this character of the pane, or as near as the edges allow. */
void camera_place(Camera *camera, Point spot, Point character);
void camera_centre(Camera *camera, Point spot);

/* Whether the spot is out of view, or so near an edge that the camera should jump. */
bool camera_is_losing(const Camera *camera, Point spot);

Point camera_spot_of(const Camera *camera, const World *world, Node node);

/* Between a spot and its top left character, counted from the pane's corner. */
Point camera_to_pane(const Camera *camera, Point spot);
Point camera_from_pane(const Camera *camera, Point character);

static inline bool camera_shows(const Camera *camera, Point spot)
{
    return rect_contains((Rect){camera->origin.x, camera->origin.y, camera->span.x, camera->span.y},
                         spot.x, spot.y);
}

/* A spot's place in an array of those in view, row by row; -1 if it is out of view. */
static inline int camera_index(const Camera *camera, Point spot)
{
    return camera_shows(camera, spot)
               ? (spot.y - camera->origin.y) * camera->span.x + spot.x - camera->origin.x
               : -1;
}

#endif
