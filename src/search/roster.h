/* The open nodes of a world, numbered from 0, so that a table about them needs no rows for rock. */
#ifndef KARST_SEARCH_ROSTER_H
#define KARST_SEARCH_ROSTER_H

#include "base/bits.h"
#include "world/world.h"

/* WORD_BITS consecutive nodes. */
typedef struct {
    uint64_t open;    /* a bit for each */
    uint32_t earlier; /* open nodes before the first */
} RosterPage;

typedef struct {
    RosterPage *pages;
    size_t filled;
    size_t count; /* open nodes in the pages filled */
} Roster;

/* An empty roster with room for the world. False for want of memory. */
bool roster_init(Roster *roster, const World *world);
void roster_free(Roster *roster);

/* Fills one more page. False if there was none left to fill. */
bool roster_extend(Roster *roster, const World *world);

static inline bool roster_has(const Roster *roster, Node node)
{
    return roster->pages[node / WORD_BITS].open >> node % WORD_BITS & 1;
}

/* How many open nodes come before this one. */
static inline size_t roster_number(const Roster *roster, Node node)
{
    const RosterPage *page = &roster->pages[node / WORD_BITS];

    return page->earlier + bits_set(page->open & ((UINT64_C(1) << node % WORD_BITS) - 1));
}

#endif
