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
    uint32_t next;             /* the number of the next point in its group, or 0 */
    uint32_t lists[STRAIGHTS]; /* for each heading, an index into Jumps.lists, or 0 */
} JumpPoint;

/* Jumps kept from an earlier query. They are right for any goal outside the cells scanned. */
typedef struct {
    uint32_t first, count; /* where they are in Jumps.kept */
    CellBox scanned;
} JumpList;

typedef struct {
    const Grid *grid;
    ScanMap *map;
    ARRAY_OF(JumpPoint) points; /* number 0 stands for every cell that has no number */
    uint32_t *groups;           /* for each group of consecutive cells, its first point, or 0 */
    ARRAY_OF(JumpList) lists;
    ARRAY_OF(Jump) kept;
    CellBox goals;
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

/* What jumps_from does when it has no list that it can use again. */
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

    if (!index || cell_boxes_meet(list->scanned, jumps->goals))
        return jumps_scan(jumps, number, heading, found);
    *found = &jumps->kept.items[list->first];
    return list->count;
}

#endif
