/* Sorts the pixels of a picture into wall and floor, and finds the marks for its ends. */
#ifndef KARST_FORMATS_IMAGE_INK_H
#define KARST_FORMATS_IMAGE_INK_H

#include "formats/image/raster.h"

typedef struct {
    bool found;
    Point at;
} Spot;

typedef struct {
    Spot marks[2];        /* green for the start, and red for the goal */
    bool grey_is_wall;    /* it is a robot's map, where grey is unknown */
    bool colour_is_floor; /* something dark but coloured, such as a drawn path, is no wall */
} Ink;

/* Afterwards every pixel is PIXEL_WALL or PIXEL_FLOOR. Fails only for want of memory. */
bool ink_sort(Raster *raster, bool may_be_robot_map, Ink *ink);

#endif
