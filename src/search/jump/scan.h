/*
 * The moves of jump point search (Harabor and Grastien, 2011), for eight moves that cut no corner.
 * A jump runs past every cell that some other path reaches as cheaply, 64 cells at a time. It goes
 * diagonally and then straight, and does not stop where it turns from the one to the other.
 */
#ifndef KARST_SEARCH_SCAN_H
#define KARST_SEARCH_SCAN_H

#include <stdlib.h>

#include "world/goals.h"
#include "world/world.h"

/* The grid with a bit for each cell, laid out for scanning. */
typedef struct ScanMap ScanMap;

typedef struct {
    int16_t x, y;                 /* where it lands */
    int16_t diagonals, straights; /* steps of each kind */
    uint32_t number;              /* of the cell where it lands; left for the caller to fill in */
} Jump;

/* A rectangle of cells, edges included. */
typedef struct {
    int16_t left, top, right, bottom;
} CellBox;

#define CELL_BOX_EMPTY ((CellBox){INT16_MAX, INT16_MAX, INT16_MIN, INT16_MIN})

/* The jumps from one cell. */
typedef struct {
    Jump *jumps; /* in the map's own memory, until the next scan */
    size_t count;
    CellBox extent; /* holds every cell at which the scan would have noticed a goal */
} Scan;

/* A heading is EAST, SOUTH, WEST, NORTH, or this at the start. */
enum { EVERY_WAY = -1 };

ScanMap *scan_new(const Grid *grid); /* NULL for want of memory */
void scan_free(ScanMap *map);

/* Works for about as long as `budget` expansions take. True once the map is ready. */
bool scan_prepare(ScanMap *map, uint64_t budget);

/* Makes jumps stop at these goals, and no longer at the last ones. False for want of memory. */
bool scan_aim(ScanMap *map, Goals goals);

/* Finds the jumps from a cell that was reached by a jump with the given heading. */
Scan scan_from(ScanMap *map, Point from, int heading);

/* The cost of the jump between two cells. */
Cost jump_cost(const World *world, Point from, Point to);

/* The same, for a jump that a scan has found. */
static inline Cost jump_length(const World *world, const Jump *jump)
{
    return jump->diagonals * world->diagonal + jump->straights * world->straight;
}

/* Appends the cells of a jump in reverse: from its end up to, but without, its beginning. */
bool jump_add_reversed(const Grid *grid, Point from, Point to, Path *path);

/* The way that a jump was going when it ended. Only a jump to a goal ends diagonally. */
static inline int jump_heading(Point from, Point to)
{
    int dx = to.x - from.x;
    int dy = to.y - from.y;
    bool vertical = abs(dy) > abs(dx);

    return vertical + 2 * ((vertical ? dy : dx) < 0);
}

static inline bool cell_boxes_meet(CellBox a, CellBox b)
{
    return (MAX(a.left, b.left) <= MIN(a.right, b.right)) &
           (MAX(a.top, b.top) <= MIN(a.bottom, b.bottom));
}

static inline CellBox cell_box_with(CellBox extent, Point cell)
{
    return (CellBox){(int16_t)MIN(extent.left, cell.x), (int16_t)MIN(extent.top, cell.y),
                     (int16_t)MAX(extent.right, cell.x), (int16_t)MAX(extent.bottom, cell.y)};
}

#endif
