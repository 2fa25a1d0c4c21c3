#include "search/roster.h"

#include <stdlib.h>

bool roster_init(Roster *roster, const World *world)
{
    *roster = (Roster){.pages = calloc(world_words(world), sizeof(RosterPage))};
    return roster->pages;
}

void roster_free(Roster *roster)
{
    free(roster->pages);
}

bool roster_extend(Roster *roster, const World *world)
{
    if (roster->filled == world_words(world))
        return false;

    uint64_t open = world_open_bits(world, roster->filled);

    roster->pages[roster->filled++] = (RosterPage){open, (uint32_t)roster->count};
    roster->count += bits_set(open);
    return true;
}
