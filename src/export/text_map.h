/*
 * Draws a grid as plain text, one character to a cell, with paths marked on it. This is the map
 * that solve and check print, and that export writes when it has no colours.
 */
#ifndef KARST_EXPORT_TEXT_MAP_H
#define KARST_EXPORT_TEXT_MAP_H

#include "world/level.h"

/* A map that has been appended to a Text. Each mark covers whatever was drawn there before. */
typedef struct {
    const Level *level;
    Text *out;
    size_t origin; /* where in `out` the first row begins */
} TextMap;

/* Appends the bare cells, with a newline after each row. */
TextMap text_map_begin(const Level *level, Text *out);

/* Portals are left unmarked, so that a reader can see where a path jumps. */
void text_map_mark(const TextMap *map, const Node *cells, size_t count, char glyph);

/* These draw S and G, even over a portal. */
void text_map_mark_start(const TextMap *map);
void text_map_mark_goals(const TextMap *map);

#endif
