/* One key in the descent: the moves that it makes, and what there is to show for them. */
#ifndef KARST_GAME_DESCEND_TURN_H
#define KARST_GAME_DESCEND_TURN_H

#include "game/descend/state.h"

/* Makes ready to show a cave that the descent has just reached. False for want of memory. */
bool turn_arrive(Descend *descend, Session *session);

/*
 * Steps, runs, waits, drops a lure or takes a portal, in a descent that is not over. The first key
 * after the player is found only drains the water, so the picture stays until they are ready.
 */
void turn_take(Descend *descend, Session *session, Action action);

#endif
