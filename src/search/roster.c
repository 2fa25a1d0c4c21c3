#include "search/roster.h"

#include <stdlib.h>

bool roster_init(Roster *roster, const World *world)
{
    size_t page_count = world_size(world) / WORD_BITS + 1;

    *roster = (Roster){.pages = calloc(page_count, sizeof(RosterPage)), .page_count = page_count};
    return roster->pages;
}

void roster_free(Roster *roster)
{
    free(roster->pages);
}

bool roster_extend(Roster *roster, const World *world)
{
    if (roster->filled == roster->page_count)
        return false;

    size_t first = roster->filled * WORD_BITS;
    size_t length = MIN(world_size(world) - first, WORD_BITS);
    uint64_t open = 0;

    for (size_t i = 0; i < length; i++)
        open |= (uint64_t)(world->is_graph || world->grid.cells[first + i] != GLYPH_WALL) << i;
    roster->pages[roster->filled++] = (RosterPage){open, (uint32_t)roster->count};
    roster->count += bits_set(open);
    return true;
}
