#include "game/play/path_count.h"

bool path_count_work(PathCount *count, const Level *level, uint64_t budget)
{
    if (!count->shown || count->status != SEARCH_RUNNING)
        return false;
    if (!count->paths)
        count->paths = shortest_new(&level->world, level->start, level_goals(level));
    count->status = count->paths ? shortest_work(count->paths, budget) : SEARCH_NO_MEMORY;
    return count->status == SEARCH_RUNNING;
}

void path_count_clear(PathCount *count)
{
    shortest_free(count->paths);
    *count = (PathCount){.shown = count->shown};
}
