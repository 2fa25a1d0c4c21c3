/* The way ahead of someone who is walking: a path, and how far along it they are. */
#ifndef KARST_GAME_WALK_ROUTE_H
#define KARST_GAME_WALK_ROUTE_H

#include "world/world.h"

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

#endif
