/*
 * Which part of the level a pane shows, and how large. The level is seen as a picture made of
 * spots: a spot is one cell, a block of cells when zoomed far out, or one character of a graph.
 */
#ifndef KARST_VIEW_MAP_CAMERA_H
#define KARST_VIEW_MAP_CAMERA_H

#include "view/canvas/canvas.h"
#include "world/world.h"

/*
 * The steps of zooming, as rungs of a ladder. It goes on below RUNG_OVERVIEW with negative numbers,
 * each of which puts more cells in a spot.
 */
enum { RUNG_OVERVIEW, RUNG_TILES, RUNG_LARGE_TILES, RUNG_NUMBERS, RUNG_LARGE_NUMBERS };

/* The columns that a cell takes at RUNG_NUMBERS when its numbers are sure to be short. */
enum { NARROW_CARD = 7 };

typedef struct {
    Point pane; /* in characters */
    int rung;
    Zoom zoom;
    int shrink;   /* cells along a spot's side */
    Point spot;   /* a spot's size, in columns and half rows */
    Point size;   /* of the picture, in spots */
    Point span;   /* how much of it is in view */
    Point origin; /* the spot at the top left */
    Point margin; /* characters from the pane's corner to that spot */

    int64_t left, top, across, down; /* a graph's bounds, in its own coordinates */
    int label_reach;                 /* about half the width of its longest name */
} Camera;

/* Sets the pane's size and the zoom. The middle of the view stays put, as far as it can. */
void camera_set(Camera *camera, const World *world, Point pane, int rung);

/* The largest rung that shows the whole level, or nearly; `zoom` limits the choice unless NULL. */
int camera_best_rung(const World *world, Point pane, const Zoom *zoom);

/* The next rung up (1) or down (-1). At the end of the ladder it is the camera's own. */
int camera_next_rung(const Camera *camera, const World *world, int direction);

/* Moves so that the spot is at this character of the pane, or as near as the edges allow. */
void camera_place(Camera *camera, Point spot, Point character);
void camera_centre(Camera *camera, Point spot);

/* Whether the spot is out of view, or so near an edge that the camera should jump. */
bool camera_is_losing(const Camera *camera, Point spot);

/*
 * Keeps in view what lies ahead of someone at `spot` who is going the way of `heading`, as far as
 * `reach` spots along each axis. If that takes a jump, it leaves them some steps to go before the
 * next. Returns whether it has moved.
 */
bool camera_look_ahead(Camera *camera, Point spot, Point heading, Point reach);

Point camera_spot_of(const Camera *camera, const World *world, Node node);

/* Between a spot and its top left character, counted from the pane's corner. */
Point camera_to_pane(const Camera *camera, Point spot);
Point camera_from_pane(const Camera *camera, Point character);

static inline bool camera_shows_all(const Camera *camera)
{
    return camera->span.x == camera->size.x && camera->span.y == camera->size.y;
}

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

/* The reverse of camera_index. */
static inline Point camera_spot_at(const Camera *camera, int index)
{
    return (Point){camera->origin.x + index % camera->span.x,
                   camera->origin.y + index / camera->span.x};
}

#endif
