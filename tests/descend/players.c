#include "players.h"

#include <stdlib.h>

/* The planner sees exactly what the water will do for this many turns, and nothing beyond. */
enum { FORESIGHT = 16, TURNS_BETWEEN_PLANS = 4 };

/* What it makes of a future. Of the pearls still in reach when it ends, it hopes for some. */
enum { PEARL_WORTH = 100, HOPE_WORTH = 45, LURE_WORTH = 120, SAFETY_WORTH = 10000 };

typedef struct {
    Node target;
    bool drops_lure;
    int worth;
} Intent;

/* The depth's own bot is free once the depth is made, so the players borrow it. */
static Bot *bot_of(Descent *descent)
{
    return &descent->here.bot;
}

static Node nearest_pearl(Bot *bot, const Hunt *hunt)
{
    Node nearest = hunt->way_down;
    int least = NO_ROUTE;

    for (int i = 0; i < hunt->plan->pearls; i++) {
        int cost =
            hunt->pearls[i] == NO_NODE ? NO_ROUTE : bot_plan_route(bot, hunt, hunt->pearls[i]);

        if (cost < least) {
            least = cost;
            nearest = hunt->pearls[i];
        }
    }
    return nearest;
}

/* Walks for at most `*turns` turns, and takes off those that it uses. False if it is stopped. */
static bool imagine_walk(Bot *bot, Hunt *hunt, Node target, int *turns)
{
    bot_plan_route(bot, hunt, target);
    for (; *turns > 0 && hunt->state == HUNT_ON && hunt->player != target; --*turns) {
        Node next = bot_next_step(bot, hunt);

        if (next == NO_NODE)
            return false;
        hunt_step(hunt, next);
    }
    return hunt->state != HUNT_FOUND;
}

/* Imagines going on from here to the way down. With no way out, the longer it lasts the better. */
static int judge(Bot *bot, const Hunt *here, Hunt *future, int turns)
{
    hunt_copy(future, here);

    bool safe =
        imagine_walk(bot, future, here->way_down, &turns) &&
        (future->state == HUNT_ESCAPED || bot_plan_route(bot, future, here->way_down) != NO_ROUTE);
    int worth = future->pearls_taken * PEARL_WORTH;

    if (!safe)
        return worth + FORESIGHT - turns;
    for (int i = 0; i < here->plan->pearls && future->state == HUNT_ON; i++) {
        if (future->pearls[i] != NO_NODE && bot->routes.cost[future->pearls[i]] != NO_ROUTE)
            worth += HOPE_WORTH;
    }
    return worth + SAFETY_WORTH + turns;
}

/* Tries every order of pearls that fits in its foresight, and keeps the start of the best. */
static void try_orders(Bot *bot, const Hunt *hunt, bool drops_lure, Intent *best)
{
    int tried[MOST_PEARLS + 1] = {0};
    int turns[MOST_PEARLS + 1] = {FORESIGHT};
    Node first = hunt->way_down;

    hunt_copy(&bot->trials[0], hunt);
    if (drops_lure)
        bot->trials[0].lure = hunt->player;
    for (int n = 0; n >= 0;) {
        Hunt *here = &bot->trials[n];

        if (!tried[n]) {
            int worth = judge(bot, here, here + 1, turns[n]) - drops_lure * LURE_WORTH;

            if (worth > best->worth)
                *best = (Intent){first, drops_lure, worth};
        }
        if (tried[n] == hunt->plan->pearls || !turns[n]) {
            n--;
            continue;
        }

        Node pearl = here->pearls[tried[n]++];
        int left = turns[n];
        if (pearl == NO_NODE)
            continue;
        hunt_copy(here + 1, here);
        if (imagine_walk(bot, here + 1, pearl, &left)) {
            first = n ? first : pearl;
            turns[++n] = left;
            tried[n] = 0;
        }
    }
}

static Intent plan(Descent *descent)
{
    const Hunt *hunt = &descent->here.hunt;
    Intent best = {hunt->way_down, false, -1};

    try_orders(bot_of(descent), hunt, false, &best);
    if (descent->lures && hunt->lure == NO_NODE)
        try_orders(bot_of(descent), hunt, true, &best);
    return best;
}

static Intent decide(PlayerKind kind, Descent *descent)
{
    const Hunt *hunt = &descent->here.hunt;

    if (kind == PLAYER_PLANNER)
        return plan(descent);
    return (Intent){kind == PLAYER_GRABBER ? nearest_pearl(bot_of(descent), hunt) : hunt->way_down,
                    false, 0};
}

/* With nowhere to go, a player waits. */
static char move_to(const Descent *descent, Node next)
{
    for (const char *move = DESCENT_STEPS; next != NO_NODE && *move; move++) {
        if (descent_destination(descent, *move) == next)
            return *move;
    }
    return DESCENT_WAIT;
}

void player_play(PlayerKind kind, Descent *descent, int last_depth)
{
    const Hunt *hunt = &descent->here.hunt;

    while (!descent_is_over(descent) && descent->depth <= last_depth) {
        int depth = descent->depth;

        descent_drain(descent);

        Intent intent = decide(kind, descent);
        if (intent.drops_lure)
            descent_move(descent, DESCENT_LURE);
        bot_plan_route(bot_of(descent), hunt, intent.target);
        for (int turn = 0; turn < TURNS_BETWEEN_PLANS || kind == PLAYER_RUNNER; turn++) {
            descent_move(descent, move_to(descent, bot_next_step(bot_of(descent), hunt)));
            if (hunt->state != HUNT_ON || descent->depth != depth || hunt->player == intent.target)
                break;
        }
    }
}
