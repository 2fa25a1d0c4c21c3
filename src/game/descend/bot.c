#include "game/descend/bot.h"

/* The water's edge costs this much more, so that the bot keeps off it where it can. */
enum { SHORE_TOLL = 4 };

/* Planning a route takes about as long as playing this many turns. */
enum { WORK_OF_A_ROUTE = 4 };

/*
 * Making a depth takes hundreds of these, so this is not a full Dijkstra. Cells wait in a plain
 * queue, and go back in whenever their cost falls, which on nearly even ground is seldom.
 */
void route_map_make(RouteMap *map, const uint8_t tolls[CAVE_CELLS], Node target)
{
    static const int offsets[STRAIGHTS] = {1, CAVE_WIDTH, -1, -CAVE_WIDTH};
    uint16_t queue[CAVE_CELLS] = {(uint16_t)target};
    bool queued[CAVE_CELLS] = {false};

    map->target = target;
    for (int cell = 0; cell < CAVE_CELLS; cell++)
        map->cost[cell] = NO_ROUTE;
    if (!tolls[target])
        return;
    map->cost[target] = 0;
    for (unsigned head = 0, tail = 1; head < tail;) {
        int cell = queue[head++ % CAVE_CELLS];
        int cost = map->cost[cell] + tolls[cell];

        queued[cell] = false;
        for (int side = 0; side < STRAIGHTS; side++) {
            int beside = cell + offsets[side];

            if (!tolls[beside] || cost >= map->cost[beside])
                continue;
            map->cost[beside] = (int16_t)cost;
            map->next[beside] = (uint16_t)cell;
            if (!queued[beside])
                queue[tail++ % CAVE_CELLS] = (uint16_t)beside;
            queued[beside] = true;
        }
    }
}

bool bot_init(Bot *bot, const World *world, const DepthPlan *plan)
{
    *bot = (Bot){0};
    for (size_t i = 0; i < COUNT_OF(bot->trials); i++) {
        if (!hunt_init(&bot->trials[i], world, plan))
            return false;
    }
    return true;
}

void bot_free(Bot *bot)
{
    for (size_t i = 0; i < COUNT_OF(bot->trials); i++)
        hunt_free(&bot->trials[i]);
}

int bot_plan_route(Bot *bot, const Hunt *hunt, Node target)
{
    const Grid *grid = &hunt->world->grid;
    uint8_t tolls[CAVE_CELLS] = {0};

    for (Node cell = 0; cell < CAVE_CELLS; cell++) {
        VisitState water =
            world_is_open(hunt->world, cell) ? hunt_state_at(hunt, cell) : VISIT_CLOSED;

        if (water != VISIT_CLOSED && (cell != hunt->way_down || cell == target))
            tolls[cell] =
                (uint8_t)(grid->kinds[grid->cells[cell]].cost + (water == VISIT_OPEN) * SHORE_TOLL);
    }
    route_map_make(&bot->routes, tolls, target);
    bot->work += WORK_OF_A_ROUTE;
    return bot->routes.cost[hunt->player];
}

static bool route_is_dry(const RouteMap *routes, const Hunt *hunt)
{
    if (routes->cost[hunt->player] == NO_ROUTE)
        return false;
    for (Node cell = hunt->player; cell != routes->target; cell = routes->next[cell]) {
        if (hunt_is_wet(hunt, routes->next[cell]))
            return false;
    }
    return true;
}

Node bot_next_step(Bot *bot, const Hunt *hunt)
{
    Node target = bot->routes.target;

    bot->work += plan_spring_count(hunt->plan);
    if (hunt->player == target ||
        (!route_is_dry(&bot->routes, hunt) && bot_plan_route(bot, hunt, target) == NO_ROUTE))
        return NO_NODE;
    return bot->routes.next[hunt->player];
}

/*
 * Plays on from `before` into `after`. Returns whether the target is reached without being found.
 */
static bool try_walk(Bot *bot, const Hunt *before, Hunt *after, Node target)
{
    if (bot_plan_route(bot, before, target) == NO_ROUTE)
        return false;
    hunt_copy(after, before);
    for (Node next; after->state == HUNT_ON && (next = bot_next_step(bot, after)) != NO_NODE;)
        hunt_step(after, next);
    return after->state != HUNT_FOUND && after->player == target;
}

/*
 * Tries the orders of pearls depth first. trials[n] is the hunt after walking to n of them, and
 * tried[n] is how many pearls have been tried as the one to walk to from there.
 */
bool bot_can_escape(Bot *bot, const Hunt *hunt, int pearls, int delay)
{
    int tried[MOST_PEARLS + 1] = {0};

    hunt_copy(&bot->trials[0], hunt);
    for (int turn = 0; turn < delay && bot->trials[0].state == HUNT_ON; turn++)
        hunt_step(&bot->trials[0], hunt->player);

    /* A player who was found on the way down itself goes down by waiting. */
    if (bot->trials[0].state != HUNT_ON)
        return bot->trials[0].state == HUNT_ESCAPED;

    for (int n = 0; n >= 0;) {
        Hunt *here = &bot->trials[n];

        if (here->pearls_taken - hunt->pearls_taken >= pearls) {
            if (try_walk(bot, here, here + 1, hunt->way_down))
                return true;
            n--;
        } else if (tried[n] == hunt->plan->pearls) {
            n--;
        } else {
            Node pearl = here->pearls[tried[n]++];

            if (pearl != NO_NODE && try_walk(bot, here, here + 1, pearl) &&
                bot_plan_route(bot, here + 1, hunt->way_down) != NO_ROUTE)
                tried[++n] = 0;
        }
    }
    return false;
}
