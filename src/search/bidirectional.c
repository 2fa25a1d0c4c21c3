/* Bidirectional A*: one search from the start and one from the goals, which take turns. */
#include "search/astar.h"
#include "search/heuristic/heuristic.h"
#include "search/open_list.h"

/* A node that both sides have reached joins a whole path, though perhaps not yet the best. */
static void try_meeting(Search *search, const Side *other, WayIn way)
{
    if (node_state(search, other, way.node) == VISIT_UNSEEN)
        return;

    Cost cost = way.g + other->labels[way.node].g;
    if (cost < search->state.best) {
        search->state.best = cost;
        search->state.meeting = way.node;
    }
}

/*
 * Whether no path through the node can beat the best so far. The rest of such a path must cross
 * the other side's open list, which bounds its cost (Pijls and Post, 2009). That takes a consistent
 * h, which a level's own table may not be.
 */
static bool is_hopeless(const Search *search, Side *other, Node node, Cost g)
{
    if (search->state.best == NO_COST || other->estimate.given)
        return false;
    return open_list_lowest(other) - search_h(search, other, node) >= search->state.best - g;
}

static void open_neighbours(Search *search, Side *side, const Side *other, Node current)
{
    Edges edges;

    search_neighbours(search, side, current, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        WayIn way = {edges.items[i].to, current, side->labels[current].g + edges.items[i].cost};

        if (astar_is_better_way(search, side, way)) {
            astar_open(search, side, way);
            try_meeting(search, other, way);
        }
    }
}

static SearchStatus bidirectional_run(Search *search, uint64_t steps)
{
    const SearchState *state = &search->state;

    for (; steps; steps--) {
        int turn = search_turn(search, state->expanded);
        Side *side = &search->sides[turn];
        Side *other = &search->sides[turn == FORWARD ? BACKWARD : FORWARD];

        Node current = open_list_close_lowest(search, side);
        if (current == NO_NODE)
            return SEARCH_NO_MEMORY;

        /* If the start is a goal, the sides have met without a move. */
        if (current == search->from && goals_contain(search->goals, current))
            return search_end_at_goal(search, current);
        if (!is_hopeless(search, other, current, side->labels[current].g))
            open_neighbours(search, side, other, current);
        else if (search->step)
            search->step->hopeless = true;

        /* The first meeting is not enough: stop when one side has nothing that could do better. */
        if (open_list_lowest(side) >= state->best || open_list_lowest(other) >= state->best)
            return state->best == NO_COST ? SEARCH_NO_PATH : SEARCH_FOUND;
    }
    return SEARCH_RUNNING;
}

const AlgorithmInfo bidirectional_algorithm = {
    .title = "bidirectional",
    .meaning = "Two A* searches, one from each end, take turns",
    .rule = "each side in turn takes its lowest f",
    .f_name = "f",
    .f_meaning = "g + h; lowest goes first",
    .uses_h = true,
    .improves = true,
    .two_sided = true,
    .run = bidirectional_run,
    .caveat = heuristic_caveat,
    .watch_share = 2,
    .code = {{"open the start and the goal", DID_BEGIN},
             {"on each side in turn:", 0},
             {"  close the one of lowest g + h", DID_TAKE},
             {"  cannot beat the best: skip it", DID_SKIP},
             {"  for each neighbour:", 0},
             {"    unseen: open it", DID_OPEN},
             {"    g lower: improve it", DID_IMPROVE | DID_REOPEN},
             {"    seen by both: keep the best", 0},
             {"  no f below the best: done", DID_FIND},
             {"  nothing open: no path", DID_FAIL}},
};
