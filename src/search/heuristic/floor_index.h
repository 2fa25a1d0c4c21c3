/* Numbers the nodes that are not walls from 0, so that a table of nodes needs no rows for walls. */
#ifndef KARST_SEARCH_FLOOR_INDEX_H
#define KARST_SEARCH_FLOOR_INDEX_H

#include "base/bits.h"
#include "world/world.h"

/* WORD_BITS consecutive nodes. */
typedef struct {
    uint64_t open;    /* a bit for each */
    uint32_t earlier; /* open nodes before the first */
} FloorPage;

typedef struct {
    FloorPage *pages;
    size_t filled;
    size_t count; /* open nodes in the pages filled */
} FloorIndex;

/* An empty index with room for the world. False for want of memory. */
bool floor_index_init(FloorIndex *index, const World *world);
void floor_index_free(FloorIndex *index);

/* Fills one more page. False if there was none left to fill. */
bool floor_index_extend(FloorIndex *index, const World *world);

/* How many open nodes come before this one. */
static inline size_t floor_index_number(const FloorIndex *index, Node node)
{
    const FloorPage *page = &index->pages[node / WORD_BITS];

    return page->earlier + bits_set(page->open & ((UINT64_C(1) << node % WORD_BITS) - 1));
}

#endif
