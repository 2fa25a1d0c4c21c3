/*
 * Jump point search is A* in which a node's neighbours are the places that its jumps land on.
 * scan.h finds the jumps, and jump.h numbers those places.
 */
#include "search/astar.h"
#include "search/heuristic/heuristic.h"
#include "search/open_list.h"

static const char *jumps_refusal(const World *world)
{
    if (!world_has_cells(world))
        return "jump point search needs a grid, and this level is a graph";
    if (grid_has_terrain(&world->grid))
        return "jump point search needs even ground, and this level has terrain";
    if (grid_has_portals(&world->grid))
        return "jump point search would jump past this level's portals";
    if (world->rules.moves != MOVES_8)
        return "jump point search needs diagonals (moves 8)";
    if (world->rules.corners != CORNERS_NONE)
        return "jump point search cannot cut corners (it needs corners none)";
    return NULL;
}

static SearchStatus jps_run(Search *search, uint64_t steps)
{
    Side *side = &search->sides[FORWARD];

    while (!open_list_is_empty(side)) {
        if (steps-- == 0)
            return SEARCH_RUNNING;

        Slot current = open_list_close_lowest(search, side);
        if (current == NO_NODE)
            return SEARCH_NO_MEMORY;
        if (goals_contain(search->goals, search_node(search, current)))
            return search_end_at_goal(search, current);

        const Jump *jumps;
        size_t count = search_jumps(search, current, &jumps);
        for (size_t i = 0; i < count; i++) {
            Cost new_g = side->labels[current].g + jump_length(search->world, &jumps[i]);
            WayIn way = {jumps[i].number, current, new_g};

            if (astar_is_better_way(search, side, way))
                astar_open(search, side, way);
        }
    }
    return SEARCH_NO_PATH;
}

static Cost leg_cost(const Search *search, Slot parent, Slot slot)
{
    return jump_cost(search->world, jumps_point(search->jumps, parent),
                     jumps_point(search->jumps, slot));
}

static bool add_leg_reversed(const Search *search, Slot parent, Slot slot, Path *path)
{
    return jump_add_reversed(&search->world->grid, jumps_point(search->jumps, parent),
                             jumps_point(search->jumps, slot), path);
}

const AlgorithmInfo jps_algorithm = {
    .title = "jump point",
    .meaning = "Jump point search is A* that leaps over open ground",
    .rule = "each step takes the lowest f and jumps from it",
    .f_name = "f",
    .f_meaning = "g + h; lowest goes first",
    .uses_h = true,
    .improves = true,
    .jumps = true,
    .refusal = jumps_refusal,
    .run = jps_run,
    .leg_cost = leg_cost,
    .add_leg_reversed = add_leg_reversed,
    .caveat = heuristic_caveat,
    .watch_share = 1,
    .code = {{"open the start, with g = 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the one of lowest g + h", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each way worth trying:", 0},
             {"    jump to a turn or a goal", 0},
             {"    unseen: open it", DID_OPEN},
             {"    g lower: improve it", DID_IMPROVE | DID_REOPEN},
             {"there is no path", DID_FAIL}},
};
