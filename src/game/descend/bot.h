/*
 * A bot plays a depth in advance, to show that it is fair. It needs only the four arrows: it drops
 * no lure and takes no portal. Its choices decide which caves a seed gives, so they must not
 * change.
 */
#ifndef KARST_GAME_DESCEND_BOT_H
#define KARST_GAME_DESCEND_BOT_H

#include "game/descend/hunt.h"

enum { NO_ROUTE = INT16_MAX };

/* The cheapest ways on foot from every cell to one target. */
typedef struct {
    Node target;
    int16_t cost[CAVE_CELLS];  /* or NO_ROUTE */
    uint16_t next[CAVE_CELLS]; /* the cell to step to */
} RouteMap;

/* `tolls` is the cost of a step into each cell, or 0 if there is none, as round the border. */
void route_map_make(RouteMap *map, const uint8_t tolls[CAVE_CELLS], Node target);

typedef struct {
    RouteMap routes;
    Hunt trials[MOST_PEARLS + 2];
    int work; /* done so far, in turns played; a measure of time that is the same on any machine */
} Bot;

/* False for want of memory. bot_free is safe either way, and on a zeroed Bot. */
bool bot_init(Bot *bot, const World *world, const DepthPlan *plan);
void bot_free(Bot *bot);

/* Finds the cheapest dry route from the player to the target. Returns its cost, or NO_ROUTE. */
int bot_plan_route(Bot *bot, const Hunt *hunt, Node target);

/* The next cell of that route, planned again if water has crossed it. NO_NODE if there is none. */
Node bot_next_step(Bot *bot, const Hunt *hunt);

/*
 * Whether, after waiting for `delay` turns, it can take at least so many pearls in some order, and
 * reach the way down, without being found. With 0 pearls it runs straight for the way down.
 */
bool bot_can_escape(Bot *bot, const Hunt *hunt, int pearls, int delay);

#endif
