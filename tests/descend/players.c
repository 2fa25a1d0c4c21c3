#include "players.h"

#include <stdlib.h>

/* The planner sees exactly what the water will do for this many turns, and nothing beyond. */
enum { FORESIGHT = 24, TURNS_BETWEEN_PLANS = 3 };

enum { PEARL_WORTH = 100, LURE_WORTH = 130, SAFETY_WORTH = 10000 };

typedef struct {
    Node target;
    bool drops_lure;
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

/* Imagines going to the target and then to the way down, as far as the planner can see. */
static int judge(Bot *bot, const Hunt *hunt, Intent intent)
{
    Hunt *future = &bot->trials[0];
    int turns = FORESIGHT;
    int to_target = bot_plan_route(bot, hunt, intent.target);

    if (to_target == NO_ROUTE)
        return -SAFETY_WORTH;
    hunt_copy(future, hunt);
    if (intent.drops_lure)
        future->lure = future->player;

    bool safe =
        imagine_walk(bot, future, intent.target, &turns) &&
        imagine_walk(bot, future, hunt->way_down, &turns) &&
        (future->state == HUNT_ESCAPED || bot_plan_route(bot, future, hunt->way_down) != NO_ROUTE);
    int worth = (safe ? SAFETY_WORTH : FORESIGHT - turns) - intent.drops_lure * LURE_WORTH;

    /* Of two safe pearls, it takes first the one that is nearer, and further from the way down. */
    if (safe && intent.target != hunt->way_down) {
        future->player = intent.target;
        int onward = bot_plan_route(bot, future, hunt->way_down);

        if (onward == NO_ROUTE)
            return 0;
        worth += PEARL_WORTH + onward / 2 - to_target;
    }
    return worth;
}

static Intent plan(Descent *descent)
{
    const Hunt *hunt = &descent->here.hunt;
    bool has_lure = descent->lures && hunt->lure == NO_NODE;
    Intent best = {hunt->way_down, false};
    int best_worth = -SAFETY_WORTH;

    for (int lure = 0; lure <= has_lure && best_worth < SAFETY_WORTH / 2; lure++) {
        for (int i = 0; i <= hunt->plan->pearls; i++) {
            Intent intent = {i < hunt->plan->pearls ? hunt->pearls[i] : hunt->way_down, lure};
            int worth =
                intent.target == NO_NODE ? -SAFETY_WORTH : judge(bot_of(descent), hunt, intent);

            if (worth > best_worth) {
                best = intent;
                best_worth = worth;
            }
        }
    }
    return best;
}

static Intent decide(PlayerKind kind, Descent *descent)
{
    const Hunt *hunt = &descent->here.hunt;

    if (kind == PLAYER_PLANNER)
        return plan(descent);
    return (Intent){kind == PLAYER_GRABBER ? nearest_pearl(bot_of(descent), hunt) : hunt->way_down,
                    false};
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
        for (int turn = 0; turn < TURNS_BETWEEN_PLANS; turn++) {
            descent_move(descent, move_to(descent, bot_next_step(bot_of(descent), hunt)));
            if (hunt->state != HUNT_ON || descent->depth != depth || hunt->player == intent.target)
                break;
        }
    }
}
