/*
 * A whole descent: twelve depths, with lives, pearls and lures. It has no animation and no clock,
 * so a seed and the moves made always give the same game.
 */
#ifndef KARST_GAME_DESCEND_DESCENT_H
#define KARST_GAME_DESCEND_DESCENT_H

#include "game/descend/depth.h"

enum {
    FIRST_LIVES = 3,
    PEARLS_FOR_A_LIFE = 15,
    FIRST_LURES = 2,
    DEPTHS_IN_A_ZONE = 3, /* each zone has its own rock, and brings another lure */
};

/* A move is one character, and these are stored. The steps are in the order of grid_directions. */
#define DESCENT_STEPS "eswn"
enum { DESCENT_WAIT = '.', DESCENT_PORTAL = 'o', DESCENT_LURE = '!' };

/* What happened at one depth. */
typedef struct {
    int pearls, times_found, lures, turns;
} DepthRecord;

/* It must not be moved. A zeroed one is safe to free. */
typedef struct {
    uint64_t seed;
    int depth; /* from 1 to DEPTH_COUNT */
    int lives, pearls, lures, turns;
    DescentDepth here;
    DepthRecord records[DEPTH_COUNT];
    Text moves;
    bool failed; /* memory ran out, and it cannot go on */
} Descent;

/* Replaces what `descent` held. It fails only for want of memory. */
bool descent_start(Descent *descent, uint64_t seed, Error *error);
void descent_free(Descent *descent);

/* Makes a move, and returns false if it is not legal or the descent is over. */
bool descent_move(Descent *descent, char move);

/* If the player has just been found and lives on, drains the water. A move also does this first. */
void descent_drain(Descent *descent);

/* Where a step, a wait or a portal would take the player, or NO_NODE. */
Node descent_destination(const Descent *descent, char move);

static inline bool descent_is_won(const Descent *descent)
{
    return descent->here.hunt.state == HUNT_ESCAPED;
}

static inline bool descent_is_over(const Descent *descent)
{
    return !descent->lives || descent_is_won(descent) || descent->failed;
}

#endif
