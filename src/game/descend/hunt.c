#include "game/descend/hunt.h"

#include "world/flood.h"

bool hunt_init(Hunt *hunt, const World *world, const DepthPlan *plan)
{
    *hunt = (Hunt){.world = world, .plan = plan, .lure = NO_NODE};
    for (int i = 0; i < plan_spring_count(plan); i++) {
        hunt->springs[i].search = search_new(world, plan->springs[i].hunter->method, &(Error){0});
        if (!hunt->springs[i].search)
            return false;
    }
    return true;
}

void hunt_free(Hunt *hunt)
{
    for (int i = 0; i < MOST_SPRINGS; i++)
        search_free(hunt->springs[i].search);
    *hunt = (Hunt){0};
}

void hunt_copy(Hunt *to, const Hunt *from)
{
    Hunt copy = *from;

    for (int i = 0; i < plan_spring_count(from->plan); i++) {
        copy.springs[i].search = to->springs[i].search;
        search_copy(copy.springs[i].search, from->springs[i].search);
    }
    *to = copy;
}

void hunt_start(Hunt *hunt, int head_start)
{
    hunt->state = HUNT_ON;
    hunt->lure = NO_NODE;
    for (int i = 0; i < plan_spring_count(hunt->plan); i++) {
        Spring *spring = &hunt->springs[i];

        spring->credit = -head_start * hunt->plan->springs[i].pace;
        search_start(spring->search, spring->at, hunt->player);
        search_run(spring->search, 1); /* so that the spring's own cell is wet */
    }
}

static void aim(const Hunt *hunt, Search *search)
{
    search_move_goal(search, hunt->lure != NO_NODE ? hunt->lure : hunt->player);
}

static void spread(Hunt *hunt, Spring *spring)
{
    aim(hunt, spring->search);
    for (; spring->credit >= PACE_UNIT && hunt->state == HUNT_ON; spring->credit -= PACE_UNIT) {
        search_run(spring->search, 1);
        if (search_state_of(spring->search, hunt->player) == VISIT_CLOSED) {
            hunt->state = HUNT_FOUND;
        } else if (search_status(spring->search) == SEARCH_FOUND) {
            hunt->lure = NO_NODE;
            aim(hunt, spring->search);
        }
    }
}

static void take_pearl(Hunt *hunt)
{
    for (int i = 0; i < hunt->plan->pearls; i++) {
        if (hunt->pearls[i] == hunt->player) {
            hunt->pearls[i] = NO_NODE;
            hunt->pearls_taken++;
        }
    }
}

void hunt_step(Hunt *hunt, Node to)
{
    Cost cost = hunt->world->unit; /* which is also what a wait costs */

    if (to != hunt->player)
        world_move_cost(hunt->world, hunt->player, to, &cost);
    hunt->player = to;
    if (hunt_is_wet(hunt, to))
        hunt->state = HUNT_FOUND;
    else if (to == hunt->way_down)
        hunt->state = HUNT_ESCAPED;
    else
        take_pearl(hunt);

    for (int i = 0; i < plan_spring_count(hunt->plan) && hunt->state == HUNT_ON; i++) {
        hunt->springs[i].credit += (int)(cost / hunt->world->unit) * hunt->plan->springs[i].pace;
        spread(hunt, &hunt->springs[i]);
    }
}

VisitState hunt_state_at(const Hunt *hunt, Node cell)
{
    VisitState first = search_state_of(hunt->springs[0].search, cell);
    VisitState second =
        hunt->springs[1].search ? search_state_of(hunt->springs[1].search, cell) : first;

    return MAX(first, second);
}

int hunt_spring_of(const Hunt *hunt, Node wet_cell)
{
    return search_state_of(hunt->springs[0].search, wet_cell) == VISIT_CLOSED ? 0 : 1;
}

bool hunt_has_pearl_at(const Hunt *hunt, Node cell)
{
    for (int i = 0; i < hunt->plan->pearls; i++) {
        if (hunt->pearls[i] == cell)
            return true;
    }
    return false;
}

int hunt_dry_pearls(const Hunt *hunt)
{
    int count = 0;

    for (int i = 0; i < hunt->plan->pearls; i++)
        count += hunt->pearls[i] != NO_NODE && !hunt_is_wet(hunt, hunt->pearls[i]);
    return count;
}

bool hunt_is_cut_off(const Hunt *hunt)
{
    Flood dry;

    if (!flood_init(&dry, world_size(hunt->world)))
        return false;
    flood_reach(&dry, hunt->player);
    for (Node cell; (cell = flood_next(&dry)) != NO_NODE;) {
        Edges edges;

        world_edges(hunt->world, cell, &edges);
        for (size_t i = 0; i < edges.count; i++) {
            if (!hunt_is_wet(hunt, edges.items[i].to))
                flood_reach(&dry, edges.items[i].to);
        }
    }

    bool cut_off = !dry.failed && !flood_has_reached(&dry, hunt->way_down);
    flood_free(&dry);
    return cut_off;
}

int hunt_head_start(const Hunt *hunt)
{
    return MAX(-hunt->springs[0].credit / hunt->plan->springs[0].pace, 0);
}

bool hunt_ran_out_of_memory(const Hunt *hunt)
{
    for (int i = 0; i < plan_spring_count(hunt->plan); i++) {
        if (search_status(hunt->springs[i].search) == SEARCH_NO_MEMORY)
            return true;
    }
    return false;
}
