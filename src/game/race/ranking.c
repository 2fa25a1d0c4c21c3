#include "game/race/ranking.h"

#include "game/walk/walker.h"

bool ranking_make(Standings *standings, Runs runs, const Level *level)
{
    Walker rival = {0};
    bool made = standings_init(standings, runs, level) && walker_init(&rival, level, true);

    if (made) {
        walker_guide(&rival, NULL, 0);
        do
            walker_work(&rival, UINT64_MAX);
        while (walker_next(&rival) != NO_NODE && walker_step(&rival, walker_next(&rival)));
        made = walker_has_arrived(&rival) && standings_add(standings, RIVAL_NAME, rival.cost);
    }
    walker_free(&rival);
    return made;
}
