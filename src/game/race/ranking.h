/* A day's standings as they are shown: the board's runs, and A* in the same darkness. */
#ifndef KARST_GAME_RACE_RANKING_H
#define KARST_GAME_RACE_RANKING_H

#include "board/standings.h"
#include "game/walk/walker.h"

/* No player can take this name. */
#define RIVAL_NAME "A*"

/*
 * Ranks the runs, which the standings then own, together with A*'s. Also gives A*'s walk, unless
 * `rival_walk` is NULL. Returns false without memory; free the standings either way.
 */
bool ranking_make(Standings *standings, RaceRuns runs, const Level *level, Path *rival_walk);

/* Every cell that the walker has stood on, in order. False without memory. */
bool ranking_copy_walk(const Walker *walker, Path *walk);

#endif
