#include "game/walk/walker.h"

#include <stdlib.h>
#include <string.h>

/* How far along the old and the new path to look for a place to join them. */
enum { JOIN_REACH = 40 };

typedef struct {
    size_t fresh; /* nodes to take from the new path */
    size_t old;   /* where the old one takes over */
} RouteJoin;

/* The cost of the move from the node at `index` to the next. */
static Cost move_cost_at(const World *world, const Path *path, size_t index)
{
    Cost cost = 0;

    world_move_cost(world, path->items[index], path->items[index + 1], &cost);
    return cost;
}

/*
 * Finds the first place where the new path can step on to the old route and still cost `cost` in
 * all. If there is none, the whole of the new path is taken.
 */
static RouteJoin find_join(const Route *route, const World *world, const Path *path, Cost cost)
{
    size_t last = MIN(route->along + JOIN_REACH, route->path.count - 1);
    Cost before = 0;

    for (size_t i = 0; i + 1 < MIN(path->count, JOIN_REACH); i++) {
        Cost after = route->remaining;

        for (size_t j = route->along; j < last; j++) {
            Cost link;

            if (world_move_cost(world, path->items[i], route->path.items[j], &link) &&
                before + link + after == cost)
                return (RouteJoin){i + 1, j};
            after -= move_cost_at(world, &route->path, j);
        }
        before += move_cost_at(world, path, i);
    }
    return (RouteJoin){path->count, route->path.count};
}

/*
 * Takes on a new path. Where the old one is as good from some point on, that part is kept, so
 * that a step aside does not make the whole path jump to one of its equals. False without memory.
 */
static bool route_adopt(Route *route, const World *world, const Path *path, Cost cost)
{
    RouteJoin join = {path->count, route->path.count};
    bool same_end = route->path.count && path->count &&
                    route->path.items[route->path.count - 1] == path->items[path->count - 1];

    /* Paths are not joined where moves can cost nothing, since the result might hold a loop. */
    if (same_end && !world_has_free_moves(world) && route_holds(route, world))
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
    route->at_corner = false;
    return true;
}

/* Puts another node in the walker's place on the route. */
static void route_replace(Route *route, const World *world, Node node, bool at_corner)
{
    route->remaining -= move_cost_at(world, &route->path, route->along);
    route->displaced = route->path.items[route->along];
    route->path.items[route->along] = node;
    route->at_corner = at_corner;
    route->remaining += move_cost_at(world, &route->path, route->along);
}

/* Whether `node` is the route's node at `index`, or a corner of the diagonal that begins there. */
static bool route_passes(const Route *route, const World *world, size_t index, Node node)
{
    const Node *nodes = route->path.items;

    return nodes[index] == node || (index + 1 < route->path.count &&
                                    pairing_is_corner(world, nodes[index], node, nodes[index + 1]));
}

/* Follows a step forwards or back along the route. False if `node` is off it. */
static bool route_track(Route *route, const World *world, Node node)
{
    if (!route->path.count)
        return false;
    if (route->at_corner)
        route_replace(route, world, route->displaced, false);

    if (route_next(route) == node) {
        route->remaining -= move_cost_at(world, &route->path, route->along++);
    } else if (!route_passes(route, world, route->along, node)) {
        if (route->along == 0 || !route_passes(route, world, route->along - 1, node))
            return false;
        route->remaining += move_cost_at(world, &route->path, --route->along);
    }
    if (route->path.items[route->along] != node)
        route_replace(route, world, node, true);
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

bool walker_init(Walker *walker, const Level *level, bool dark)
{
    const World *world = &level->world;

    *walker = (Walker){.world = world, .at = level->start, .goals = level_goals(level)};
    if (!dark)
        return true;
    walker->fog = fog_new(world);
    if (walker->fog)
        fog_look(walker->fog, world, walker->at);
    return walker->fog != NULL;
}

void walker_free(Walker *walker)
{
    path_query_free(&walker->plan);
    fog_free(walker->fog);
    free(walker->trail.items);
    free(walker->pairings.items);
    free(walker->route.path.items);
    *walker = (Walker){0};
}

static void replan(Walker *walker)
{
    path_query_ask(&walker->plan, walker_map(walker), walker->at, walker->goals);
}

static void adopt(Walker *walker, const Path *path, Cost cost)
{
    if (!route_adopt(&walker->route, walker_map(walker), path, cost))
        walker->plan.state = QUERY_NO_MEMORY;
}

void walker_guide(Walker *walker, const Path *path, Cost cost)
{
    walker->guided = true;
    walker->route.path.count = walker->route.along = 0;
    path_query_cancel(&walker->plan);
    if (path)
        adopt(walker, path, cost);
    else
        replan(walker);
}

/*
 * Returns whether what comes into view calls for a new plan. The unknown is taken for floor, so
 * what is seen can only make other ways cost more, unless it is a portal.
 */
static bool look_around(Walker *walker)
{
    Fog *fog = walker->fog;
    bool shortcut = false;

    fog_look(fog, walker->world, walker->at);
    for (size_t i = 0; i < fog->news_count; i++) {
        path_query_cell_changed(&walker->plan, fog->news[i]);
        shortcut |= grid_portal_exit(&fog->known.grid, fog->news[i]) != NO_NODE;
    }
    return shortcut || (fog->news_count && !route_holds(&walker->route, &fog->known));
}

static void move_to(Walker *walker, Node node)
{
    bool on_route =
        !walker_is_planning(walker) && route_track(&walker->route, walker_map(walker), node);

    walker->at = node;
    if (walker->fog && look_around(walker))
        on_route = false;
    if (walker->guided && !on_route)
        replan(walker);
}

bool walker_step(Walker *walker, Node to)
{
    Pairing before = walker->pairing;
    size_t steps = walker->trail.count;
    Cost added;

    if (walker->most_steps && steps >= walker->most_steps)
        return false;
    if (!ARRAY_RESERVE(&walker->trail, steps + 1) || !ARRAY_RESERVE(&walker->pairings, steps + 1) ||
        !pairing_step(&walker->pairing, walker->world, walker->at, to, &added))
        return false;
    walker->trail.items[steps] = walker->at;
    walker->pairings.items[steps] = before;
    walker->trail.count = walker->pairings.count = steps + 1;
    walker->cost += added;
    move_to(walker, to);
    return true;
}

bool walker_undo(Walker *walker)
{
    Cost added = 0;

    if (!walker->trail.count)
        return false;

    Node previous = walker->trail.items[--walker->trail.count];
    Pairing pairing = walker->pairing = walker->pairings.items[--walker->pairings.count];
    pairing_step(&pairing, walker->world, previous, walker->at, &added);
    walker->cost -= added;
    move_to(walker, previous);
    return true;
}

Cost walker_remaining(const Walker *walker)
{
    const Route *route = &walker->route;
    Pairing pairing = walker->pairing;
    Cost added;

    if (walker_is_planning(walker) || route_next(route) == NO_NODE ||
        !pairing_step(&pairing, walker_map(walker), walker->at, route_next(route), &added))
        return route->remaining;
    return route->remaining - move_cost_at(walker_map(walker), &route->path, route->along) + added;
}

Node walker_next(const Walker *walker)
{
    if (walker_is_trying_portal(walker) && walker->at == walker->plan.to.first)
        return world_portal_exit(walker->world, walker->at);
    return walker_is_planning(walker) ? NO_NODE : route_next(&walker->route);
}

/*
 * With no known way to a goal, the hope is a portal whose far end is unseen. They are tried in the
 * order of their digits, and this gives the one after that which the last plan failed to reach.
 */
static Node untried_portal(const Walker *walker)
{
    const Grid *known = &walker->fog->known.grid;
    Node failed = walker->plan.to.first;
    int last = goals_contain(walker->goals, failed) ? '0' : known->cells[failed];

    for (int digit = last + 1; digit <= '9'; digit++) {
        Node end = known->portals[digit - '1'][0];

        if (known->census[digit] == 1 && !goals_contain(walker->goals, end))
            return end;
    }
    return NO_NODE;
}

void walker_work(Walker *walker, uint64_t budget)
{
    if (!walker_is_planning(walker))
        return;
    path_query_work(&walker->plan, budget);
    if (walker->plan.state == QUERY_FOUND)
        adopt(walker, &walker->plan.path, walker->plan.cost);
    else if (walker->plan.state == QUERY_NO_PATH && walker->fog &&
             untried_portal(walker) != NO_NODE)
        path_query_ask(&walker->plan, walker_map(walker), walker->at,
                       goals_one(untried_portal(walker)));
    else if (!walker_is_planning(walker))
        walker->route.path.count = walker->route.along = 0;
}
