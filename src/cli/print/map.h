/* A level as plain text, with paths drawn on it. */
#ifndef KARST_CLI_PRINT_MAP_H
#define KARST_CLI_PRINT_MAP_H

#include "world/level.h"

/* Cells to draw with a glyph. A later mark covers an earlier one. */
typedef struct {
    const Node *cells;
    size_t count;
    char glyph;
} Mark;

/* The first of `wanted` that is not one of the level's terrain glyphs; otherwise a space. */
char map_spare_glyph(const Grid *grid, const char *wanted);

/* Portals and the ends stay visible. */
bool map_print(const Level *level, const Mark *marks, size_t count, Error *error);

/* A graph has no map to print, so its path is a table. */
void map_print_route(const World *world, const Path *path);

#endif
