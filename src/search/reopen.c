/* What follows an expansion in a search that may reopen nodes: IDA*'s rounds, and the limits. */
#include "search/internal.h"

/* Limits on expansions: for IDA*, and beyond one for each node for any other search that reopens.
 */
enum { MOST_DEEPENING = 1000000, MOST_REPEATS = 20000000 };

/* IDA* has run out of nodes within its bound. */
static void begin_next_round(Search *search)
{
    RunState *state = &search->state;
    Side *side = &search->sides[FORWARD];

    if (side->queue.failed)
        return;
    state->status = SEARCH_RUNNING;
    state->bound = state->next_bound;
    state->next_bound = NO_COST;
    state->first_ticket = state->next_ticket;
    queue_clear(&side->queue);
    search_open_source(search, side, search->from);
    if (search->step) {
        search->step->restarted = true;
        search_record(search, side, EVENT_OPEN, search->from, 0);
    }
}

/* The cost of the way from a node back to where its side began, by the parents as they are now. */
static Cost cost_by_parents(const Search *search, const Side *side, Slot node)
{
    Cost total = 0;

    for (Slot parent; (parent = side->labels[node].parent) != NO_NODE; node = parent) {
        Cost move = 0;

        if (search->jumps)
            move = jump_cost(search->world, jumps_point(search->jumps, parent),
                             jumps_point(search->jumps, node));
        else if (side->estimate.backward)
            world_move_cost(search->world, node, parent, &move);
        else
            world_move_cost(search->world, parent, node, &move);
        total += move;
    }
    return total;
}

/* A search that reopens nodes can take exponential time, so it has limits. */
static bool is_at_limit(const Search *search)
{
    const RunState *state = &search->state;
    uint64_t most =
        search->algorithm->deepens ? MOST_DEEPENING : world_size(search->world) + MOST_REPEATS;

    return state->expanded >= most ||
           state->next_ticket > UINT32_MAX - 2 * TICKET_STEP * GRAPH_MAX_EDGES;
}

void search_after_reopening_step(Search *search)
{
    RunState *state = &search->state;

    if (state->status == SEARCH_NO_PATH && state->next_bound != NO_COST)
        begin_next_round(search);
    if (state->status == SEARCH_RUNNING && is_at_limit(search))
        state->status = SEARCH_GAVE_UP;

    /* A node on the path may have been improved since its successors got their g. */
    if (state->status == SEARCH_FOUND && state->reopened) {
        state->best = 0;
        for (int i = 0; i < search->side_count; i++)
            state->best += cost_by_parents(search, &search->sides[i], state->meeting);
    }
}
