#include "search/heuristic/floor_index.h"

#include <stdlib.h>

bool floor_index_init(FloorIndex *index, const World *world)
{
    *index = (FloorIndex){.pages = calloc(world_words(world), sizeof(FloorPage))};
    return index->pages;
}

void floor_index_free(FloorIndex *index)
{
    free(index->pages);
}

bool floor_index_extend(FloorIndex *index, const World *world)
{
    if (index->filled == world_words(world))
        return false;

    uint64_t open = world_open_bits(world, index->filled);

    index->pages[index->filled++] = (FloorPage){open, (uint32_t)index->count};
    index->count += bits_set(open);
    return true;
}
