#include "game/descend/descent.h"

#include <string.h>

#include "world/steer.h"

bool descent_start(Descent *descent, uint64_t seed, Error *error)
{
    descent_free(descent);
    *descent = (Descent){.seed = seed, .depth = 1, .lives = FIRST_LIVES, .lures = FIRST_LURES};
    descent->failed = !depth_make(&descent->here, seed, 1, error);
    return !descent->failed;
}

void descent_free(Descent *descent)
{
    depth_free(&descent->here);
    text_free(&descent->moves);
}

void descent_drain(Descent *descent)
{
    if (descent->here.hunt.state == HUNT_FOUND && !descent_is_over(descent))
        depth_move_springs(&descent->here);
}

Node descent_destination(const Descent *descent, char move)
{
    static const char steps[] = DESCENT_STEPS;
    const Hunt *hunt = &descent->here.hunt;
    const char *step = memchr(steps, move, STRAIGHTS);

    if (step)
        return world_steer_walker(hunt->world, hunt->player, (int)(step - steps));
    if (move == DESCENT_PORTAL)
        return world_portal_exit(hunt->world, hunt->player);
    return move == DESCENT_WAIT ? hunt->player : NO_NODE;
}

/* A lure takes no turn. Only one can be down at a time. */
static bool drop_lure(Descent *descent)
{
    Hunt *hunt = &descent->here.hunt;

    if (!descent->lures || hunt->lure != NO_NODE)
        return false;
    hunt->lure = hunt->player;
    descent->lures--;
    descent->records[descent->depth - 1].lures++;
    return true;
}

static void go_down(Descent *descent)
{
    if (descent->depth % DEPTHS_IN_A_ZONE == 0)
        descent->lures++;
    descent->depth++;
    descent->failed = !depth_make(&descent->here, descent->seed, descent->depth, &(Error){0});
}

static bool take_turn(Descent *descent, Node to)
{
    Hunt *hunt = &descent->here.hunt;
    DepthRecord *record = &descent->records[descent->depth - 1];

    if (to == NO_NODE)
        return false;
    hunt_step(hunt, to);
    descent->turns++;
    record->turns++;
    if (hunt->pearls_taken > record->pearls) {
        record->pearls++;
        descent->pearls++;
        descent->lives += descent->pearls % PEARLS_FOR_A_LIFE == 0;
    }
    if (hunt->state == HUNT_FOUND) {
        record->times_found++;
        descent->lives--;
    }
    descent->failed = hunt_ran_out_of_memory(hunt);
    if (hunt->state == HUNT_ESCAPED && descent->depth < DEPTH_COUNT)
        go_down(descent);
    return true;
}

bool descent_move(Descent *descent, char move)
{
    if (descent_is_over(descent))
        return false;
    descent_drain(descent);

    bool made = move == DESCENT_LURE ? drop_lure(descent)
                                     : take_turn(descent, descent_destination(descent, move));
    if (made)
        text_add(&descent->moves, &move, 1);
    descent->failed |= descent->moves.failed;
    return made;
}
