/* Points and rectangles, of cells or of characters. */
#ifndef KARST_BASE_GEOMETRY_H
#define KARST_BASE_GEOMETRY_H

#include "base/common.h"

typedef struct {
    int x, y;
} Point;

typedef struct {
    int x, y, width, height;
} Rect;

static inline bool rect_contains(Rect rect, int x, int y)
{
    return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/* The smallest that holds both. One with no width is nowhere. */
static inline Rect rect_union(Rect a, Rect b)
{
    int x = MIN(a.x, b.x);
    int y = MIN(a.y, b.y);

    if (!a.width || !b.width)
        return a.width ? a : b;
    return (Rect){x, y, MAX(a.x + a.width, b.x + b.width) - x,
                  MAX(a.y + a.height, b.y + b.height) - y};
}

#endif
