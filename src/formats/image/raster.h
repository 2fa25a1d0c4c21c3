/* A decoded picture, reduced to what a maze needs: one byte a pixel, for its tone and its hue. */
#ifndef KARST_FORMATS_IMAGE_RASTER_H
#define KARST_FORMATS_IMAGE_RASTER_H

#include "base/error.h"
#include "base/geometry.h"

enum { RASTER_MAX_SIDE = 32768, RASTER_MAX_PIXELS = 8192 * 8192 };

/* A pixel is hue * TONE_COUNT + tone, where tone 0 is black. A tint is a faint or dull colour. */
typedef enum { HUE_GREY, HUE_TINT, HUE_GREEN, HUE_RED, HUE_OTHER, HUE_COUNT } Hue;
enum { TONE_COUNT = 256 / HUE_COUNT, PIXEL_WHITE = TONE_COUNT - 1 };

/* Robots write exactly this grey for the unknown, so it has a pixel value of its own. */
enum { ROBOT_GREY = 205, PIXEL_ROBOT_GREY = HUE_COUNT * TONE_COUNT };

/* Once they are sorted into wall and floor, pixels are these instead. */
enum { PIXEL_FLOOR, PIXEL_WALL, PIXEL_GREEN, PIXEL_RED, PIXEL_VISITED };

typedef struct {
    int width, height;
    uint8_t *pixels; /* the owner frees them */
} Raster;

/* Takes the size that a file states, and refuses one that is too large before using any memory. */
bool raster_init(Raster *raster, uint64_t width, uint64_t height, Error *error);

/* Each part is from 0 to 255. What is transparent shows white. */
uint8_t raster_pixel(int red, int green, int blue, int alpha);

static inline uint8_t *raster_at(const Raster *raster, int x, int y)
{
    return raster->pixels + (size_t)y * (size_t)raster->width + (size_t)x;
}

static inline size_t raster_size(const Raster *raster)
{
    return (size_t)raster->width * (size_t)raster->height;
}

static inline Rect raster_bounds(const Raster *raster)
{
    return (Rect){0, 0, raster->width, raster->height};
}

static inline bool raster_is_wall(const Raster *raster, int x, int y)
{
    return *raster_at(raster, x, y) == PIXEL_WALL;
}

/* For two pixels of one raster. RASTER_MAX_SIDE keeps the result within an int. */
static inline int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

#endif
