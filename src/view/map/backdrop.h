/*
 * The bare rock and floor in view, lit and shaded, before a search or a path is laid over them.
 * Shading is slow, so the result is kept until the camera moves or the level changes.
 */
#ifndef KARST_VIEW_MAP_BACKDROP_H
#define KARST_VIEW_MAP_BACKDROP_H

#include "game/document/revision.h"
#include "game/walk/fog.h"
#include "view/map/camera.h"
#include "view/map/patch.h"

/* A zeroed Backdrop is empty. The arrays hold the camera's span, row by row. */
typedef struct {
    ARRAY_OF(Patch) patches;
    ARRAY_OF(Node) nodes;    /* the open cell that represents the spot, or NO_NODE */
    ARRAY_OF(Patch) overlay; /* the patches again, with a scene laid over them */
    ARRAY_OF(uint8_t)
    crossings; /* a bit for each kind of path that crosses the spot; see paths.c */

    /* What the arrays were made for. */
    unsigned revision;
    bool maze;
    int shrink;
    Point origin, span;
} Backdrop;

/* In the dark it shows only what `fog` has seen. Returns false if memory runs out. */
bool backdrop_update(Backdrop *backdrop, const Camera *camera, const Grid *grid, const Fog *fog,
                     const Revision *revision);
void backdrop_free(Backdrop *backdrop);

/* The rock at a spot beyond the edge of the grid. */
Patch backdrop_outside(const Backdrop *backdrop, const Grid *grid, Point spot);

#endif
