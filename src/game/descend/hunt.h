/*
 * The rules of one depth. A real search spreads from each spring, with the player as its goal. The
 * cells that it has closed are the water. It moves only when the player does.
 */
#ifndef KARST_GAME_DESCEND_HUNT_H
#define KARST_GAME_DESCEND_HUNT_H

#include "game/descend/plan.h"
#include "search/search.h"

typedef struct {
    Node at;
    Search *search;
    int credit; /* expansions bought and not yet made, in PACE_UNITs; below 0 for a head start */
} Spring;

typedef enum { HUNT_ON, HUNT_FOUND, HUNT_ESCAPED } HuntState;

typedef struct {
    const World *world;
    const DepthPlan *plan;
    Spring springs[MOST_SPRINGS];
    Node way_down;
    Node pearls[MOST_PEARLS]; /* NO_NODE for one that has been taken */
    Node lure;                /* or NO_NODE */
    Node player;
    int pearls_taken;
    HuntState state;
} Hunt;

/*
 * Makes the searches, but places nothing. False for want of memory; hunt_free is safe either way.
 */
bool hunt_init(Hunt *hunt, const World *world, const DepthPlan *plan);
void hunt_free(Hunt *hunt);

/* Both must have been made for the same world and plan. */
void hunt_copy(Hunt *to, const Hunt *from);

/* Drains all water, and starts it at the springs once the player has spent `head_start` in cost. */
void hunt_start(Hunt *hunt, int head_start);

/* One turn. `to` is one legal move away, or is the player's own cell to wait. */
void hunt_step(Hunt *hunt, Node to);

/* Closed if water covers the cell, or else open if a search has it on its open list. */
VisitState hunt_state_at(const Hunt *hunt, Node cell);

/* The index of a spring whose water covers the cell. */
int hunt_spring_of(const Hunt *hunt, Node wet_cell);

bool hunt_has_pearl_at(const Hunt *hunt, Node cell);

/* How many pearls are left that the water has not covered. */
int hunt_dry_pearls(const Hunt *hunt);

/* Whether water covers the way down, or blocks every route to it. */
bool hunt_is_cut_off(const Hunt *hunt);

/* How many more turns of waiting it would take for the water to begin to move. */
int hunt_head_start(const Hunt *hunt);

bool hunt_ran_out_of_memory(const Hunt *hunt);

static inline bool hunt_is_wet(const Hunt *hunt, Node cell)
{
    return hunt_state_at(hunt, cell) == VISIT_CLOSED;
}

#endif
