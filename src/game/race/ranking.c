#include "game/race/ranking.h"

bool ranking_copy_walk(const Walker *walker, Path *walk)
{
    if (!ARRAY_RESERVE(walk, walker->trail.count + 1))
        return false;
    for (walk->count = 0; walk->count < walker->trail.count; walk->count++)
        walk->items[walk->count] = walker->trail.items[walk->count];
    walk->items[walk->count++] = walker->at;
    return true;
}

bool ranking_make(Standings *standings, RaceRuns runs, const Level *level, Path *rival_walk)
{
    Walker rival = {0};
    bool made = standings_init(standings, runs, level) && walker_init(&rival, level, true);

    if (made) {
        walker_guide(&rival, NULL, 0);
        do
            walker_work(&rival, UINT64_MAX);
        while (walker_next(&rival) != NO_NODE && walker_step(&rival, walker_next(&rival)));
        made = walker_has_arrived(&rival) && standings_add(standings, RIVAL_NAME, rival.cost) &&
               (!rival_walk || ranking_copy_walk(&rival, rival_walk));
    }
    walker_free(&rival);
    return made;
}
