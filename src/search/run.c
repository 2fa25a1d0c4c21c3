/*
 * Running a query. This chooses between the algorithm's own loop and the grid kernel, and keeps a
 * search that reopens nodes within its limits.
 */
#include "search/astar.h"
#include "search/grid_kernel.h"
#include "search/search.h"

/*
 * A search that reopens nodes can take exponential time. IDA* gives up after the first number of
 * expansions, and any other search after the second number more than there are nodes.
 */
enum { MOST_DEEPENING = 1000000, MOST_REPEATS = 20000000 };

void search_neighbours(Search *search, const Side *side, Node node, Edges *edges)
{
    if (search->moves && !search->step) {
        grid_kernel_edges(search, side, node, edges);
        return;
    }
    if (side->estimate.backward)
        world_arrivals(search->world, node, edges);
    else
        world_edges(search->world, node, edges);
    search->looked_at += edges->count;
}

static SearchStatus run_algorithm(Search *search, uint64_t steps)
{
    return search->algorithm->run ? search->algorithm->run(search, steps)
                                  : astar_run(search, steps);
}

static bool has_failed(const Search *search)
{
    return search->sides[FORWARD].queue.failed ||
           search->sides[search->side_count - 1].queue.failed;
}

/* The cost of the way from a node back to where its side began, by the parents as they are now. */
static Cost cost_by_parents(const Search *search, const Side *side, Slot node)
{
    Cost total = 0;

    for (Slot parent; (parent = side->labels[node].parent) != NO_NODE; node = parent) {
        Cost move = 0;

        if (search->algorithm->leg_cost)
            move = search->algorithm->leg_cost(search, parent, node);
        else if (side->estimate.backward)
            world_move_cost(search->world, node, parent, &move);
        else
            world_move_cost(search->world, parent, node, &move);
        total += move;
    }
    return total;
}

/* It must also stop while there are serial numbers enough for one more expansion. */
static bool is_at_limit(const Search *search)
{
    const SearchState *state = &search->state;
    uint64_t most =
        search->algorithm->deepens ? MOST_DEEPENING : world_size(search->world) + MOST_REPEATS;

    return state->expanded >= most ||
           state->next_serial > UINT32_MAX - 2 * SERIAL_STEP * GRAPH_MAX_EDGES;
}

static SearchStatus run_with_reopening(Search *search, uint64_t steps)
{
    SearchState *state = &search->state;
    SearchStatus status = SEARCH_RUNNING;

    for (; steps && status == SEARCH_RUNNING; steps--) {
        status = run_algorithm(search, 1);
        if (status == SEARCH_RUNNING && is_at_limit(search))
            return SEARCH_GAVE_UP;
    }

    /*
     * Two sides can meet and then find a cheaper way to a node behind the meeting, whose successors
     * keep their old g for a time. The path goes by the parents, so its cost must too.
     */
    if (status == SEARCH_FOUND && state->reopened) {
        state->best = 0;
        for (int i = 0; i < search->side_count; i++)
            state->best += cost_by_parents(search, &search->sides[i], state->meeting);
    }
    return status;
}

SearchStatus search_run(Search *search, uint64_t budget)
{
    SearchState *state = &search->state;

    if (state->status == SEARCH_RUNNING) {
        if (search->kernel != KERNEL_NONE && !search->step)
            state->status = grid_kernel_run(search, budget);
        else if (search->method.reopen == REOPEN_YES)
            state->status = run_with_reopening(search, budget);
        else
            state->status = run_algorithm(search, budget);
    }
    if (has_failed(search))
        state->status = SEARCH_NO_MEMORY;
    return state->status;
}

uint64_t search_work(Search *search, uint64_t steps, uint64_t budget)
{
    /* From cell to cell, one expansion takes about as long as another. */
    uint64_t stride =
        world_has_cells(search->world) && !search->algorithm->any_angle ? MIN(steps, budget) : 1;

    for (; steps && budget && search->state.status == SEARCH_RUNNING; steps -= stride) {
        search->looked_at = 0;
        search_run(search, stride);
        budget -= MIN(budget, MAX(stride, search->looked_at / DIRECTION_COUNT));
    }
    return budget;
}

SearchStatus search_step(Search *search, Step *step)
{
    step->events.count = 0;
    *step = (Step){.events = step->events, .bound = search->state.bound};
    search->step = step;
    search_run(search, 1);
    search->step = NULL;
    return search->state.status;
}
