/* The few shapes that a diagram is made of, drawn either as smooth pixels or as SVG. */
#ifndef KARST_EXPORT_DIAGRAM_PEN_H
#define KARST_EXPORT_DIAGRAM_PEN_H

#include "base/text.h"
#include "export/diagram/lettering.h"
#include "export/picture/bitmap.h"

/* Like every length that a pen is given, these are in the drawing's own units. */
typedef struct {
    double x, y, width, height;
} Extent;

typedef struct {
    Text *svg;      /* where the elements go; NULL to draw on the bitmap */
    Bitmap *bitmap; /* needs no pixels for SVG, which heeds only its `grey` */
    double scale;   /* pixels to a unit */
    int shades;     /* how many steps there are between a shape and what is behind its edge */
} Pen;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } TextAnchor;

typedef struct {
    double size; /* an em */
    Colour colour;
    TextAnchor anchor;
    bool bold;
    double most_width; /* text that is wider is made smaller; 0 for no limit */
} TextStyle;

/* These two enclose an SVG drawing of this size. Either string may be NULL. */
void pen_begin_svg(const Pen *pen, Position size, const char *title, const char *description);
void pen_end_svg(const Pen *pen);

void pen_box(const Pen *pen, Extent box, double corner_radius, Colour colour);
void pen_line(const Pen *pen, Position from, Position to, double width, Colour colour);

/* Just the head of an arrow that comes from `from`. Its barbs are `length` long. */
void pen_arrowhead(const Pen *pen, Position from, Position tip, double length, Colour colour);

/* `at` is halfway up a capital. The text may hold any bytes. */
void pen_text(const Pen *pen, Position at, TextStyle style, const char *text);

static inline Extent extent_around(Position centre, double width, double height)
{
    return (Extent){centre.x - width / 2, centre.y - height / 2, width, height};
}

/* The point that is these fractions of the way across and down. */
static inline Position extent_point(Extent box, double across, double down)
{
    return (Position){box.x + across * box.width, box.y + down * box.height};
}

#endif
