/* Wherever `kernel` is an argument it is a constant, so each kernel is compiled on its own. */
#include "search/grid_kernel.h"

#include <stdlib.h>

#include "search/heuristic/heuristic.h"
#include "search/open_list.h"

enum { WIDE_MAP = 1000 }; /* in cells; on a narrower one, prefetching costs more than it saves */

/* The node being expanded, and what the loop keeps at hand. */
typedef struct {
    Search *search;
    Side *side;
    Slot node;
    Cost g;
    Point at;

    /* The goal, and the Metric of h in whole numbers. */
    Point goal;
    Cost major, minor;

    /* Copies from the Search. The compiler would read those again after each write to a label. */
    NodeLabel *labels;
    uint32_t first_serial, next_serial;
} Expansion;

static bool suits_a_kernel(const Search *search)
{
    const Estimate *estimate = &search->sides[FORWARD].estimate;
    const AlgorithmInfo *algorithm = search->algorithm;
    bool is_astar = (!algorithm->run || algorithm->jumps) && algorithm->order == ORDER_LOWEST_F;
    bool h_is_whole = !estimate->landmarks && estimate->bound.metric.line == 0 &&
                      (estimate->weight == WEIGHT_UNIT ||
                       heuristic_info(search->method.heuristic)->formula == FORMULA_ZERO);

    return is_astar && h_is_whole && search->even_ground && !search->goals.other_count &&
           search->method.reopen == REOPEN_NO && search->method.ties <= TIES_LIFO;
}

Kernel grid_kernel_choose(const Search *search)
{
    if (!suits_a_kernel(search))
        return KERNEL_NONE;

    const Metric *metric = &search->sides[FORWARD].estimate.bound.metric;
    bool consistent = metric->major + metric->minor <= (double)search->world->diagonal ||
                      search->world->rules.moves == MOVES_4;
    bool has_h = metric->major > 0; /* without one, pruning turns out slower */

    return consistent && has_h && !search->jumps && search->method.ties == TIES_H ? KERNEL_PRUNING
                                                                                  : KERNEL_EXACT;
}

SPECIALISED Cost estimate_at(const Expansion *e, Point cell)
{
    int dx = abs(cell.x - e->goal.x);
    int dy = abs(cell.y - e->goal.y);

    return e->major * MAX(dx, dy) + e->minor * MIN(dx, dy);
}

/*
 * Offers a node the way through the one being expanded. The pruning kernel calls this only for an
 * unseen node or a cheaper way. Its h is consistent, so that node cannot be closed.
 */
SPECIALISED void reach(Expansion *e, Slot node, Point cell, Cost cost, Kernel kernel)
{
    Search *search = e->search;
    Side *side = e->side;
    NodeLabel old = e->labels[node];
    NodeLabel new = {e->g + cost, e->node, e->next_serial};
    bool seen = old.serial >= e->first_serial;
    Cost to_beat = !seen ? NO_COST : old.serial & SERIAL_CLOSED ? 0 : old.g;

    if (kernel == KERNEL_EXACT && new.g >= to_beat)
        return;
    e->labels[node] = new;
    side->open_count += !seen;
    e->next_serial += SERIAL_STEP;

    Cost h = estimate_at(e, cell);
    Cost rank =
        kernel == KERNEL_PRUNING ? h : open_list_simple_rank(search->method.ties, new.serial, h);
    queue_push(&side->queue, (QueueEntry){new.g + h, rank, new.serial, node});
}

/* The steps that the rules allow from the cell. They are worked out once, when first needed. */
SPECIALISED unsigned allowed_moves(Search *search, Node cell)
{
    const Grid *grid = &search->world->grid;
    uint8_t *moves = &search->moves[cell];

    if (!*moves)
        *moves = moves_allowed(grid, search->world->rules, grid_point(grid, cell));
    return *moves;
}

/*
 * A bit for each of the first `count` grid_directions whose neighbour is unseen or could be reached
 * more cheaply. Most neighbours are neither, in no pattern that the processor could predict, so
 * this has no branches. It ignores terrain, which can only make a step cost more.
 */
SPECIALISED unsigned promising_moves(const Search *search, const NodeLabel *here, Cost g, int count)
{
    const World *world = search->world;
    const NodeLabel *below = here + world->grid.width;
    const NodeLabel *above = here - world->grid.width;
    const NodeLabel *around[DIRECTION_COUNT] = {here + 1,  below,     here - 1,  above,
                                                below + 1, below - 1, above - 1, above + 1};
    unsigned moves = 0;

    for (int i = count; i--;) {
        Cost extra = g + (i < STRAIGHTS ? world->straight : world->diagonal) - around[i]->g;
        int64_t age = (int64_t)around[i]->serial - search->state.first_serial;

        moves = 2 * moves + ((extra | age) < 0); /* either is negative: cheaper, or unseen */
    }
    return moves;
}

/* On a wide map the frontier does not fit in the cache, so fetch what is soon to be needed. */
SPECIALISED void prefetch_ahead(const Search *search, const Side *side)
{
    const Queue *queue = &side->queue;
    const Grid *grid = &search->world->grid;
    Node row = (Node)grid->width;

    if (row < WIDE_MAP || queue->front.count < 2)
        return;

    Node soon = queue->front.items[queue->front.count - 2].node;
    if (soon < row || soon + row >= grid_size(grid))
        return;
    __builtin_prefetch(&search->moves[soon]);
    __builtin_prefetch(&side->labels[soon - row]);
    __builtin_prefetch(&side->labels[soon + row]);
    __builtin_prefetch(&grid->cells[soon - row]);
    __builtin_prefetch(&grid->cells[soon]);
    __builtin_prefetch(&grid->cells[soon + row]);
}

void grid_kernel_edges(Search *search, const Side *side, Node cell, Edges *edges)
{
    const NodeLabel *here = &side->labels[cell];
    unsigned moves = allowed_moves(search, cell);

    prefetch_ahead(search, side);
    world_cell_edges(search->world, cell,
                     moves & promising_moves(search, here, here->g, DIRECTION_COUNT),
                     side->estimate.backward, edges);
}

SPECIALISED void try_step(Expansion *e, int direction)
{
    Point way = grid_directions[direction];
    Node next = e->node + grid_node(&e->search->world->grid, way.x, way.y);
    const NodeLabel *label = &e->labels[next];
    Cost cost = e->search->lengths[direction];

    if ((label->serial < e->first_serial) | (e->g + cost < label->g))
        reach(e, next, (Point){e->at.x + way.x, e->at.y + way.y}, cost, KERNEL_PRUNING);
}

/* The directions must be in the order of grid_directions, so that ties fall as in astar.c. */
SPECIALISED void try_steps(Expansion *e, int first, int second, int third)
{
    try_step(e, first);
    try_step(e, second);
    try_step(e, third);
}

/*
 * With no wall beside the cell, a shortest path through it turns by at most 45 degrees, so only
 * three steps are worth trying. False at the start, where there is no heading.
 */
SPECIALISED bool cross_open_ground(Expansion *e)
{
    Node parent = e->labels[e->node].parent;
    int arrival = (int)e->node - (int)parent;
    int row = e->search->offsets[SOUTH];

    if (parent == NO_NODE)
        return false;
    if (arrival == row + 1)
        try_steps(e, EAST, SOUTH, SOUTH_EAST);
    else if (arrival == row - 1)
        try_steps(e, SOUTH, WEST, SOUTH_WEST);
    else if (arrival == -row - 1)
        try_steps(e, WEST, NORTH, NORTH_WEST);
    else if (arrival == -row + 1)
        try_steps(e, EAST, NORTH, NORTH_EAST);
    else if (arrival == 1)
        try_steps(e, EAST, SOUTH_EAST, NORTH_EAST);
    else if (arrival == -1)
        try_steps(e, WEST, SOUTH_WEST, NORTH_WEST);
    else if (arrival == row)
        try_steps(e, SOUTH, SOUTH_EAST, SOUTH_WEST);
    else
        try_steps(e, NORTH, NORTH_WEST, NORTH_EAST);
    return true;
}

SPECIALISED void take_steps(Expansion *e, Kernel kernel)
{
    Search *search = e->search;
    unsigned moves = allowed_moves(search, e->node);

    e->at = grid_point(&search->world->grid, e->node);
    prefetch_ahead(search, e->side);
    if (kernel == KERNEL_PRUNING && moves == UINT8_MAX && cross_open_ground(e))
        return;

    /* In a narrow passage there are no diagonals to try. */
    moves &= moves > ALL_STRAIGHTS
                 ? promising_moves(search, &e->labels[e->node], e->g, DIRECTION_COUNT)
                 : promising_moves(search, &e->labels[e->node], e->g, STRAIGHTS);
    for (; moves; moves &= moves - 1) {
        unsigned i = bits_below(moves);
        Point cell = {e->at.x + grid_directions[i].x, e->at.y + grid_directions[i].y};

        reach(e, e->node + (Node)search->offsets[i], cell, search->lengths[i], kernel);
    }
}

SPECIALISED void take_jumps(Expansion *e)
{
    const Jump *jumps;
    size_t count = search_jumps(e->search, e->node, &jumps);

    e->labels = e->side->labels; /* which may have moved to make room */
    for (const Jump *jump = jumps; jump < jumps + count; jump++)
        reach(e, jump->number, (Point){jump->x, jump->y}, jump_length(e->search->world, jump),
              KERNEL_EXACT);
}

SPECIALISED SearchStatus expand(Expansion *e, uint64_t steps, Kernel kernel)
{
    Search *search = e->search;
    Side *side = e->side;

    while (!open_list_is_empty(side)) {
        if (kernel == KERNEL_EXACT && steps-- == 0)
            return SEARCH_RUNNING;

        const QueueEntry *lowest = queue_peek(&side->queue);
        if (!lowest)
            return SEARCH_NO_MEMORY;
        queue_drop(&side->queue);
        e->node = lowest->node;
        e->g = e->labels[e->node].g;
        e->labels[e->node].serial += SERIAL_CLOSED;
        side->open_count--;
        search->state.expanded++;

        if (e->node == search->first_goal)
            return search_end_at_goal(search, e->node);
        if (kernel == KERNEL_EXACT && search->jumps)
            take_jumps(e);
        else
            take_steps(e, kernel);
    }
    return SEARCH_NO_PATH;
}

SPECIALISED SearchStatus run(Search *search, uint64_t steps, Kernel kernel)
{
    Side *side = &search->sides[FORWARD];
    const Estimate *estimate = &side->estimate;
    Expansion e = {.search = search,
                   .side = side,
                   .node = search->last,
                   .goal = {(int)estimate->first.x, (int)estimate->first.y},
                   .major = (Cost)estimate->bound.metric.major,
                   .minor = (Cost)estimate->bound.metric.minor,
                   .labels = side->labels,
                   .first_serial = search->state.first_serial,
                   .next_serial = search->state.next_serial};
    SearchStatus status = expand(&e, steps, kernel);

    search->last = e.node;
    search->state.next_serial = e.next_serial;
    return status;
}

/* In a function of its own, a kernel gets the processor's registers to itself. */
__attribute__((noinline)) static SearchStatus run_exact(Search *search, uint64_t steps)
{
    return run(search, steps, KERNEL_EXACT);
}

#if defined(__x86_64__) && !defined(__AVX2__)
__attribute__((target("avx2,bmi,bmi2"))) static SearchStatus run_pruning_avx2(Search *search)
{
    return run(search, UINT64_MAX, KERNEL_PRUNING);
}
#endif

__attribute__((noinline)) static SearchStatus run_pruning(Search *search)
{
#if defined(__x86_64__) && !defined(__AVX2__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2"))
        return run_pruning_avx2(search);
#endif
    return run(search, UINT64_MAX, KERNEL_PRUNING);
}

SearchStatus grid_kernel_run(Search *search, uint64_t steps)
{
    /* A pause would show that the pruning kernel's open list is not that of astar.c. */
    if (search->kernel == KERNEL_PRUNING && steps == UINT64_MAX)
        return run_pruning(search);
    return run_exact(search, steps);
}
