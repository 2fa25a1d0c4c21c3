/* The player on the move: by hand, following the path, or on the way to where the mouse clicked. */
#ifndef KARST_GAME_WALK_WALK_H
#define KARST_GAME_WALK_WALK_H

#include "game/action.h"
#include "game/document/revision.h"
#include "game/notice.h"
#include "game/walk/walker.h"
#include "world/steer.h"

typedef enum { WALK_BY_HAND, WALK_TO_GOAL, WALK_TO_POINTER } WalkKind;

enum { WALK_EVENT_MS = 600 };

/* An arrival or a jump through a portal, for as long as it is shown. */
typedef struct {
    int ms_left;
    Node at;
    Node portal; /* where the jump began, or NO_NODE for an arrival */
} WalkEvent;

typedef struct {
    Walker player;
    Revision *revision; /* is told which cells the torch lights */
    Notice *notice;

    WalkKind kind;
    PathQuery pointer; /* from the player to the node under the mouse, or the one clicked */
    size_t along;      /* the player's index in the pointer's path */
    int steps_due;     /* steps asked for while the route was still being planned */
    double progress;   /* towards the next step, from 0 to 1 */
    double pace;       /* steps a second, or 0 until the path's length is known */
    size_t retraced;   /* in the dark, how many steps back the player has made in a row */
    WalkEvent event;
    Obstacle obstacle; /* what the last key ran into, if anything */
} Walk;

/* False without memory. Free it either way. */
bool walk_init(Walk *walk, const Level *level, bool dark, Revision *revision, Notice *notice);
void walk_free(Walk *walk);

/*
 * Takes moves, runs, portals, steps along the route and back, following, hovering, pressing (which
 * walks there), cancelling, and the speed keys while it walks by itself. False for the rest.
 */
bool walk_act(Walk *walk, Action action);
void walk_stop(Walk *walk);

/*
 * walk_next_tick gives the milliseconds until a tick is due, or -1 if none is. A pause holds up a
 * walk to the goal, but not one that a click asked for.
 */
int walk_next_tick(const Walk *walk, bool paused);
void walk_tick(Walk *walk, int ms, bool paused);

/* Returns whether there is more to do. */
bool walk_work(Walk *walk, uint64_t budget);

#endif
