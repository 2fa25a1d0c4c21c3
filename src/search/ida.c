/*
 * IDA* searches depth-first, in rounds. A round opens no node whose f is above a bound, and the
 * lowest f that it cuts off is the bound of the next. So the first path found is a shortest one.
 */
#include "search/astar.h"
#include "search/heuristic/heuristic.h"
#include "search/open_list.h"

static void open_or_cut_off(Search *search, Side *side, WayIn way)
{
    Cost f = way.g + search_h(search, side, way.node);

    if (f <= search->state.bound) {
        astar_open(search, side, way);
        return;
    }
    search->state.next_bound = MIN(search->state.next_bound, f);
    if (search->step)
        search->step->cut_off++;
}

static void begin_next_round(Search *search, Side *side)
{
    SearchState *state = &search->state;

    state->bound = state->next_bound;
    state->next_bound = NO_COST;
    state->first_serial = state->next_serial; /* which makes every node unseen */
    open_list_clear(side);
    astar_open_start(search, side, search->from);
    if (search->step)
        search->step->restarted = true;
}

static SearchStatus ida_run(Search *search, uint64_t steps)
{
    Side *side = &search->sides[FORWARD];

    for (; steps; steps--) {
        Node current = open_list_close_lowest(search, side);
        if (current == NO_NODE)
            return SEARCH_NO_MEMORY;
        if (goals_contain(search->goals, current))
            return search_end_at_goal(search, current);

        Edges edges;
        search_neighbours(search, side, current, &edges);
        for (size_t i = 0; i < edges.count; i++) {
            WayIn way = {edges.items[i].to, current, side->labels[current].g + edges.items[i].cost};

            if (astar_is_better_way(search, side, way))
                open_or_cut_off(search, side, way);
        }

        /* A new round would clear the queue's record of a failure. */
        if (side->queue.failed)
            return SEARCH_NO_MEMORY;
        if (open_list_is_empty(side) && search->state.next_bound == NO_COST)
            return SEARCH_NO_PATH;
        if (open_list_is_empty(side))
            begin_next_round(search, side);
    }
    return SEARCH_RUNNING;
}

const AlgorithmInfo ida_algorithm = {
    .title = "IDA*",
    .meaning = "IDA* goes depth-first under a bound on f that rises",
    .rule = "each round goes depth-first while f is within a bound",
    .f_name = "f",
    .f_meaning = "g + h; kept within the bound",
    .order = ORDER_DEEPEST,
    .uses_h = true,
    .improves = true,
    .deepens = true,
    .run = ida_run,
    .caveat = heuristic_caveat,
    .code = {{"bound = h of the start", DID_BEGIN},
             {"forget all, and open the start", DID_BEGIN | DID_RESTART},
             {"while any node is open:", 0},
             {"  close the deepest", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  each neighbour, new or cheaper:", 0},
             {"    g + h > bound: cut it off", DID_SKIP},
             {"    otherwise: open it", DID_OPEN | DID_IMPROVE | DID_REOPEN},
             {"none was cut off: no path", DID_FAIL},
             {"bound = lowest f cut off; repeat", DID_RESTART}},
};
