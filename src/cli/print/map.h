/* Prints a path: drawn on the map if the level is a grid, or as a table if it is a graph. */
#ifndef KARST_CLI_PRINT_MAP_H
#define KARST_CLI_PRINT_MAP_H

#include "world/level.h"

/* Cells to draw with a glyph. A later mark covers an earlier one. */
typedef struct {
    const Node *cells;
    size_t count;
    char glyph;
} MapMark;

/* The first glyph in `wanted` that no cell of the grid uses, or a space if all are used. */
char map_spare_glyph(const Grid *grid, const char *wanted);

/* Prints a grid with the marks on it. They cover neither portals nor the ends. */
bool map_print(const Level *level, const MapMark *marks, size_t count, Error *error);

/* Prints a row for each node of a graph's path, with the cost of its edge and the total so far. */
void map_print_route(const World *world, const Path *path);

#endif
