#include "game/walk/route.h"

#include <string.h>

/* How far along the old and the new path to look for a place to join them. */
enum { JOIN_REACH = 40 };

typedef struct {
    size_t fresh; /* nodes to take from the new path */
    size_t old;   /* where the old one takes over */
} Join;

static Cost leg(const World *world, const Path *path, size_t index)
{
    Cost cost = 0;

    world_move_cost(world, path->items[index], path->items[index + 1], &cost);
    return cost;
}

static Join find_join(const Route *route, const World *world, const Path *path, Cost cost)
{
    size_t last = MIN(route->along + JOIN_REACH, route->path.count - 1);
    Cost before = 0;

    for (size_t i = 0; i + 1 < MIN(path->count, JOIN_REACH); i++) {
        Cost after = route->remaining;

        for (size_t j = route->along; j < last; j++) {
            Cost link;

            if (world_move_cost(world, path->items[i], route->path.items[j], &link) &&
                before + link + after == cost)
                return (Join){i + 1, j};
            after -= leg(world, &route->path, j);
        }
        before += leg(world, path, i);
    }
    return (Join){path->count, route->path.count};
}

bool route_adopt(Route *route, const World *world, const Path *path, Cost cost)
{
    Join join = {path->count, route->path.count};

    /* Moves that cost nothing could close a loop at the join. */
    if (!world_has_free_moves(world) && route->path.count && path->count &&
        route->path.items[route->path.count - 1] == path->items[path->count - 1] &&
        route_holds(route, world))
        join = find_join(route, world, path, cost);

    size_t kept = route->path.count - join.old;
    if (!ARRAY_RESERVE(&route->path, join.fresh + kept))
        return false;
    if (join.fresh) {
        memmove(route->path.items + join.fresh, route->path.items + join.old, kept * sizeof(Node));
        memcpy(route->path.items, path->items, join.fresh * sizeof(Node));
    }
    route->path.count = join.fresh + kept;
    route->along = 0;
    route->remaining = cost;
    return true;
}

bool route_track(Route *route, const World *world, Node node)
{
    if (route_next(route) == node)
        route->remaining -= leg(world, &route->path, route->along++);
    else if (route->along > 0 && route->path.items[route->along - 1] == node)
        route->remaining += leg(world, &route->path, --route->along);
    else
        return false;
    return true;
}

bool route_holds(const Route *route, const World *world)
{
    Cost total = 0;

    for (size_t i = route->along; i + 1 < route->path.count; i++) {
        Cost cost;

        if (!world_move_cost(world, route->path.items[i], route->path.items[i + 1], &cost))
            return false;
        total += cost;
    }
    return total == route->remaining;
}
