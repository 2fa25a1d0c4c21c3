/* Sorts the pixels of a picture into wall and floor, and finds the marks for its ends. */
#ifndef KARST_FORMATS_IMAGE_CLASSIFY_H
#define KARST_FORMATS_IMAGE_CLASSIFY_H

#include "formats/image/raster.h"

/* The result of looking for a pixel. `at` means nothing unless it was found. */
typedef struct {
    bool found;
    Point at;
} FoundPixel;

/* What the colours of a picture were taken to mean. */
typedef struct {
    FoundPixel marks[2];  /* green for the start, and red for the goal */
    bool grey_is_wall;    /* it is a robot's map, where grey is unknown */
    bool colour_is_floor; /* something dark but coloured, such as a drawn path, is no wall */
} PixelClasses;

typedef struct {
    bool light_is_wall;
    bool is_pgm; /* robots save their maps so, and any flat grey in one may be their unknown */
} PictureTraits;

/* Afterwards every pixel is PIXEL_WALL or PIXEL_FLOOR. Fails only for want of memory. */
bool classify_pixels(Raster *raster, PictureTraits traits, PixelClasses *classes);

#endif
