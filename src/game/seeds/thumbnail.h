/* A cave shrunk to a few pixels, so that a page of huge caves needs little memory. */
#ifndef KARST_GAME_SEEDS_THUMBNAIL_H
#define KARST_GAME_SEEDS_THUMBNAIL_H

#include "world/level.h"

/* What a block of cells holds. */
typedef struct {
    uint8_t open_percent;
    uint8_t terrain; /* the glyph of one that covers much of it, or 0 */
    bool on_path;
} ThumbnailPixel;

/* A zeroed Thumbnail is empty. */
typedef struct {
    Point size;
    ThumbnailPixel *pixels;
    Point start, goal;
} Thumbnail;

/* The size of a cave's thumbnail: the largest that fits the room, in the cave's proportions. */
Point thumbnail_size(Point cave, Point room);

/* Replaces what the thumbnail held. False for want of memory. */
bool thumbnail_make(Thumbnail *thumbnail, const Level *level, const Path *path, Point room);
void thumbnail_free(Thumbnail *thumbnail);

static inline ThumbnailPixel *thumbnail_at(const Thumbnail *thumbnail, Point at)
{
    return &thumbnail->pixels[at.y * thumbnail->size.x + at.x];
}

#endif
