/* A day's standings as they are shown: the board's runs, and A* in the same darkness. */
#ifndef KARST_GAME_RACE_RANKING_H
#define KARST_GAME_RACE_RANKING_H

#include "board/standings.h"

/* No player can take this name. */
#define RIVAL_NAME "A*"

/* Takes over the runs. False without memory; free the standings either way. */
bool ranking_make(Standings *standings, Runs runs, const Level *level);

#endif
