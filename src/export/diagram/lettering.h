/* A sans-serif typeface made of pen strokes, so that pixels can be lettered at any size. */
#ifndef KARST_EXPORT_DIAGRAM_LETTERING_H
#define KARST_EXPORT_DIAGRAM_LETTERING_H

#include "world/node.h"

typedef struct {
    Position from, to;
} PenStroke;

enum { LETTER_MOST_STROKES = 96 };

/* The point that is `part` of the way from one to the other. */
static inline Position position_between(Position from, Position to, double part)
{
    return (Position){from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
}

/*
 * Writes a character's strokes and returns how many there are. They are in ems, from the left end
 * of its baseline, with y downwards. A Latin letter loses its accent, and what is not Latin is a
 * box.
 */
size_t lettering_strokes(uint32_t code, PenStroke strokes[LETTER_MOST_STROKES]);

/* In ems. These also serve as a guess at the width of the same text in an SVG viewer's font. */
double lettering_advance(uint32_t code);
double lettering_width(const char *text);

/* Whether the typeface has every character of the text, accents and all. */
bool lettering_has_all(const char *text);

#endif
