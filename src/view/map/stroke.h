/* Unbroken lines: of box-drawing characters, which join where they meet, or of half blocks. */
#ifndef KARST_VIEW_MAP_STROKE_H
#define KARST_VIEW_MAP_STROKE_H

#include <stdlib.h>

#include "view/map/pane.h"

typedef struct {
    Point from, to; /* characters of the canvas */
} Segment;

/* A segment is a staircase: each step goes one character across or one down, never both. */
static inline int segment_steps(Segment segment)
{
    return abs(segment.to.x - segment.from.x) + abs(segment.to.y - segment.from.y);
}

Point segment_point(Segment segment, int step);
bool segment_contains(Segment segment, Point at);

/* Strokes keep the background, stay inside the pane, and pass behind all of higher priority. */
void stroke_thin(const Pane *pane, Segment segment, Colour colour);

/* Draws a piece of a path: a line in the colour of its kind or, if need be, a row of its glyph. */
void stroke_path(const Pane *pane, Segment segment, PatchKind kind);

/*
 * Draws a line at any angle between two pixels, which are halves of characters. It passes behind
 * the figures of the numbers zoom.
 */
void stroke_pixels(const Pane *pane, Point from, Point to, PatchKind kind);

/* Whether it is what stroke_thin leaves where lines meet or cross. */
bool stroke_is_junction(uint32_t glyph);

#endif
