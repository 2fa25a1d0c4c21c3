/*
 * The successors of jump point search. Jump points are few and scattered, so they are numbered as
 * they are met, and a search keeps its labels by those numbers. That touches far less memory.
 */
#ifndef KARST_SEARCH_JUMP_H
#define KARST_SEARCH_JUMP_H

#include "search/jump/scan.h"
#include "world/moves.h"

typedef struct {
    int16_t x, y;
    uint32_t next;             /* the number of another in the same group of cells, or 0 */
    uint32_t lists[STRAIGHTS]; /* for each way of arriving, an index into `lists`, or 0 */
} JumpPoint;

/* The jumps once found from a point. They hold for any goal outside the cells that were scanned. */
typedef struct {
    uint32_t first, count; /* in `kept` */
    Extent scanned;
} JumpList;

typedef struct {
    const Grid *grid;
    ScanMap *map;
    ARRAY_OF(JumpPoint) points; /* number 0 stands for every cell that has no number */
    uint32_t *groups;           /* for each few cells in a row, the number of a point there, or 0 */
    ARRAY_OF(JumpList) lists;
    ARRAY_OF(Jump) kept;
    Extent goals;
    uint64_t queries;
    bool failed; /* memory ran out */
} Jumps;

Jumps *jumps_new(const Grid *grid); /* NULL for want of memory */
void jumps_free(Jumps *jumps);

/* Begins a query, once scan_prepare has finished with the map. False for want of memory. */
bool jumps_aim(Jumps *jumps, Goals goals);

/* A cell's number, or 0. jumps_add gives it one, and answers 0 only for want of memory. */
uint32_t jumps_number(const Jumps *jumps, Node cell);
uint32_t jumps_add(Jumps *jumps, Node cell);

/* The slow half of jumps_from. */
size_t jumps_scan(Jumps *jumps, uint32_t number, int heading, const Jump **found);

static inline Point jumps_point(const Jumps *jumps, uint32_t number)
{
    return (Point){jumps->points.items[number].x, jumps->points.items[number].y};
}

/* Finds the jumps from a point that was reached from `parent`. They last until the next call. */
static inline size_t jumps_from(Jumps *jumps, uint32_t number, uint32_t parent, const Jump **found)
{
    if (parent == NO_NODE)
        return jumps_scan(jumps, number, EVERY_WAY, found);

    int heading = jump_heading(jumps_point(jumps, parent), jumps_point(jumps, number));
    uint32_t index = jumps->points.items[number].lists[heading];
    const JumpList *list = &jumps->lists.items[index];

    if (!index || extents_meet(list->scanned, jumps->goals))
        return jumps_scan(jumps, number, heading, found);
    *found = &jumps->kept.items[list->first];
    return list->count;
}

#endif
