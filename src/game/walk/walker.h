/* Someone on their way to a goal: the player, or the A* that a player in the dark competes with. */
#ifndef KARST_GAME_WALK_WALKER_H
#define KARST_GAME_WALK_WALKER_H

#include "game/walk/fog.h"
#include "game/walk/path_query.h"
#include "world/level.h"

typedef struct {
    Path path;
    size_t along;
    Cost remaining;
} Route;

/*
 * Takes on a new path. Where the old one is as good from some point on, that part is kept, so
 * that a step aside does not make the whole path jump to one of its equals. False without memory.
 */
bool route_adopt(Route *route, const World *world, const Path *path, Cost cost);

/* Moves one place, either way, if that is where `node` is. */
bool route_track(Route *route, const World *world, Node node);

/* Whether the rest can still be walked, at the cost expected. */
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
    Path trail; /* where it has been, in order, not counting `at` */
    Cost cost;
    bool guided; /* whether `route` is being kept up to date */
    Route route;
    PathQuery plan;
} Walker;

/* False without memory. Free it either way. */
bool walker_init(Walker *walker, const Level *level, bool dark);
void walker_free(Walker *walker);

/* From now on keeps a route: the shortest, or `path` for as long as the walker stays on it. */
void walker_guide(Walker *walker, const Path *path, Cost cost);

bool walker_step(Walker *walker, Node to); /* false if there is no such move */
bool walker_undo(Walker *walker);          /* false at the start */
void walker_work(Walker *walker, uint64_t budget);

/* The world as far as the walker knows. */
static inline const World *walker_map(const Walker *walker)
{
    return walker->fog ? &walker->fog->known : walker->world;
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

/* The next node of the route, or NO_NODE if there is none or it is not yet known. */
Node walker_next(const Walker *walker);

#endif
