/*
 * Finds the wall round a maze, whether it is square, round or askew: the convex hull of the long
 * walls, if nearly all of that hull runs along wall. Captions and arrows are too short to count.
 */
#ifndef KARST_FORMATS_IMAGE_OUTER_WALL_H
#define KARST_FORMATS_IMAGE_OUTER_WALL_H

#include "formats/image/classify.h"

typedef struct {
    Rect box; /* the whole picture if there is no outer wall */
    int gap_count;
    Point gaps[2]; /* the middles of the first two; of exactly two, the higher comes first */
} OuterWall;

/*
 * Turns everything outside the wall to wall, and moves a mark there to the nearest gap. Fails only
 * for want of memory.
 */
bool outer_wall_close(Raster *raster, FoundPixel marks[2], OuterWall *wall);

#endif
