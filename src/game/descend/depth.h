/*
 * Makes one depth of the descent: a cave, and where its pearls and springs are. A depth is kept
 * only if a bot gets through it without being found.
 */
#ifndef KARST_GAME_DESCEND_DEPTH_H
#define KARST_GAME_DESCEND_DEPTH_H

#include "game/descend/bot.h"
#include "generate/random.h"
#include "world/level.h"

/* It holds pointers into itself, so it must not be moved. A zeroed one is safe to free. */
typedef struct {
    Level level; /* with no start or goal: the hunt has those */
    Hunt hunt;
    Bot bot;
    Random random;
} DescentDepth;

/* Replaces what `depth` held. It fails only for want of memory. */
bool depth_make(DescentDepth *depth, uint64_t seed, int number, Error *error);
void depth_free(DescentDepth *depth);

/* After the player has been found: drains the water, and starts it where they can outrun it. */
void depth_move_springs(DescentDepth *depth);

#endif
