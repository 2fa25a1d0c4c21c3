/* A rectangle of cells, one byte each. Outside it is rock. */
#ifndef KARST_WORLD_GRID_H
#define KARST_WORLD_GRID_H

#include "world/node.h"
#include "world/terrain.h"

enum { GRID_MAX_SIDE = 8192 };

/* Neighbours are always tried in this order: the four straight steps, then the diagonals. */
enum { EAST, SOUTH, WEST, NORTH, SOUTH_EAST, SOUTH_WEST, NORTH_WEST, NORTH_EAST, DIRECTION_COUNT };
static const Point grid_directions[DIRECTION_COUNT] = {{1, 0}, {0, 1},  {-1, 0},  {0, -1},
                                                       {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

typedef struct {
    int width, height;
    uint8_t *cells; /* a glyph for each; after writing here directly, call grid_survey */
    Terrain kinds[GLYPH_COUNT];
    uint32_t census[GLYPH_COUNT];  /* how many cells hold each glyph */
    Node portals[PORTAL_COUNT][2]; /* NO_NODE for an end that is missing */
} Grid;

/* Solid rock, with the default terrain kinds. */
bool grid_init(Grid *grid, int width, int height, Error *error);
void grid_free(Grid *grid);

void grid_fill(Grid *grid, uint8_t glyph); /* with any glyph but a portal */

/* Works out `census` and `portals` afresh from the cells. */
void grid_survey(Grid *grid);

/* Changes one cell, and keeps `census` and `portals` true. A portal may not get a third end. */
void grid_set(Grid *grid, Node cell, uint8_t glyph);

/* The same for `count` cells in a row that all hold one glyph. A portal is a run of one cell. */
void grid_set_run(Grid *grid, Node first, int count, uint8_t glyph);

Node grid_portal_exit(const Grid *grid, Node cell); /* NO_NODE unless it is one of a pair */
bool grid_has_portals(const Grid *grid);
bool grid_has_terrain(const Grid *grid); /* any cell that costs more than floor */

static inline size_t grid_size(const Grid *grid)
{
    return (size_t)grid->width * (size_t)grid->height;
}

static inline bool grid_contains(const Grid *grid, int x, int y)
{
    return x >= 0 && y >= 0 && x < grid->width && y < grid->height;
}

static inline Node grid_node(const Grid *grid, int x, int y)
{
    return (Node)(y * grid->width + x);
}

static inline Point grid_point(const Grid *grid, Node cell)
{
    return (Point){(int)(cell % (Node)grid->width), (int)(cell / (Node)grid->width)};
}

/* The index in grid_directions of the step between two cells, or -1 if they are not neighbours. */
static inline int grid_direction(const Grid *grid, Node from, Node to)
{
    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        if (a.x + grid_directions[i].x == b.x && a.y + grid_directions[i].y == b.y)
            return i;
    }
    return -1;
}

static inline bool grid_is_open(const Grid *grid, int x, int y)
{
    return grid_contains(grid, x, y) && grid->cells[grid_node(grid, x, y)] != GLYPH_WALL;
}

#endif
