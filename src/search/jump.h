/*
 * The moves of jump point search (Harabor and Grastien, 2011), for eight moves that cut no corner.
 * A jump runs past every cell that some other path reaches as cheaply, 64 cells at a time.
 */
#ifndef KARST_SEARCH_JUMP_H
#define KARST_SEARCH_JUMP_H

#include "world/grid.h"

typedef struct JumpMap JumpMap;

typedef struct {
    Point step; /* one of grid_directions */
    int length; /* in steps */
} Jump;

JumpMap *jump_map_new(const Grid *grid); /* NULL for want of memory */
void jump_map_free(JumpMap *map);

/* Works for about as long as `budget` expansions take. True once the map is ready. */
bool jump_map_prepare(JumpMap *map, uint64_t budget);

/* The jumps from a cell that was reached from `parent` (itself, at the start). Returns how many. */
size_t jump_find(const JumpMap *map, Point from, Point parent, Point goal,
                 Jump jumps[DIRECTION_COUNT]);

/* The step that leads from one end of a jump towards the other. */
static inline Point jump_heading(Point from, Point to)
{
    return (Point){(to.x > from.x) - (to.x < from.x), (to.y > from.y) - (to.y < from.y)};
}

#endif
