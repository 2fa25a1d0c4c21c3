/* Someone on their way to a goal: the player, or the A* that a player in the dark competes with. */
#ifndef KARST_GAME_WALK_WALKER_H
#define KARST_GAME_WALK_WALKER_H

#include "game/walk/fog.h"
#include "game/walk/path_query.h"
#include "world/level.h"
#include "world/pairing.h"

/*
 * The way ahead: a path, and how far along it the walker is. One who takes a diagonal of the path
 * as two straight steps stays on it: the corner stands in for the diagonal's first node meanwhile.
 */
typedef struct {
    Path path;
    size_t along;   /* an index into the path */
    Cost remaining; /* from there to its end */
    bool at_corner;
    Node displaced; /* the node that the corner stands in for */
} Route;

/* Whether the rest of the route can still be walked, at the cost expected. */
bool route_holds(const Route *route, const World *world);

static inline Node route_next(const Route *route)
{
    return route->along + 1 < route->path.count ? route->path.items[route->along + 1] : NO_NODE;
}

typedef struct {
    const World *world;
    Fog *fog; /* NULL in the light */
    Node at;
    Goals goals;
    size_t most_steps; /* that it may take, or 0 for no limit */
    Path trail;        /* where it has been, in order, not counting `at` */
    Cost cost;         /* with straight steps paired into diagonals */
    Pairing pairing;
    ARRAY_OF(Pairing) pairings; /* as it was at each node of the trail, for undoing */
    bool guided;                /* whether `route` is being kept up to date */
    Route route;
    PathQuery plan; /* works out the next route */
} Walker;

/* False without memory. Free it either way. */
bool walker_init(Walker *walker, const Level *level, bool dark);
void walker_free(Walker *walker);

/*
 * Keeps a route to the goal from now on. That is `path` for as long as the walker stays on it, and
 * the shortest once it strays, or if `path` is NULL.
 */
void walker_guide(Walker *walker, const Path *path, Cost cost);

bool walker_step(Walker *walker, Node to); /* false if it cannot make that move */
bool walker_undo(Walker *walker);          /* false at the start */
void walker_work(Walker *walker, uint64_t budget);

/* The world as far as the walker knows. */
static inline const World *walker_map(const Walker *walker)
{
    return walker->fog ? &walker->fog->known : walker->world;
}

/* Where the last step began, or NO_NODE before the first. */
static inline Node walker_came_from(const Walker *walker)
{
    return walker->trail.count ? walker->trail.items[walker->trail.count - 1] : NO_NODE;
}

static inline bool walker_has_arrived(const Walker *walker)
{
    return goals_contain(walker->goals, walker->at);
}

static inline bool walker_is_planning(const Walker *walker)
{
    return walker->plan.state == QUERY_WAITING;
}

/* In the dark, whether the route leads to a portal that is the only hope left, not to the goal. */
static inline bool walker_is_trying_portal(const Walker *walker)
{
    return walker->plan.state == QUERY_FOUND &&
           !goals_contain(walker->goals, walker->plan.to.first);
}

/* What the rest of the route will add to the cost, allowing for a step that waits to be paired. */
Cost walker_remaining(const Walker *walker);

/* The next node of the route, or NO_NODE if there is none or it is not yet known. */
Node walker_next(const Walker *walker);

#endif
