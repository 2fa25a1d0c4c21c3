/* Three ways to play the descent, for measuring how hard it is and for playing it in tests. */
#ifndef KARST_TESTS_DESCEND_PLAYERS_H
#define KARST_TESTS_DESCEND_PLAYERS_H

#include "game/descend/descent.h"

typedef enum {
    PLAYER_GRABBER, /* goes to the nearest pearl that it can reach, and leaves when there is none */
    PLAYER_RUNNER,  /* runs for the way down */
    PLAYER_PLANNER, /* looks a few turns ahead, and drops lures */
    PLAYER_COUNT
} PlayerKind;

/* Plays until the descent is over, or has gone below that depth. */
void player_play(PlayerKind kind, Descent *descent, int last_depth);

#endif
