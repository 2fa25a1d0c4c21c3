/* The expansion that every algorithm shares. `copy` is a constant: see Copy. */
#include <stdlib.h>

#include "search/internal.h"
#include "search/search.h"
#include "world/moves.h"

enum { WIDE_MAP = 1000 }; /* in cells; on a narrower one, prefetching costs more than it saves */

/* The node being expanded. */
typedef struct {
    Search *search;
    Side *side;
    Slot node;
    Cost g;
    Point at; /* on a grid */

    /* For the faster copies: the estimate, in whole numbers. */
    Point goal;
    Cost major, minor;
} Expansion;

static Side *other_side(Search *search, const Side *side)
{
    return &search->sides[side->estimate.backward ? FORWARD : BACKWARD];
}

/* A node that both sides have reached joins a whole path, though perhaps not yet the best. */
static void try_meeting(Search *search, const Side *side, Node node)
{
    const Side *other = other_side(search, side);

    if (!search_has_seen(search, other, node))
        return;

    Cost cost = side->labels[node].g + other->labels[node].g;
    if (cost < search->state.best) {
        search->state.best = cost;
        search->state.meeting = node;
    }
}

SPECIALISED Cost plain_estimate(const Expansion *e, Point cell)
{
    int dx = abs(cell.x - e->goal.x);
    int dy = abs(cell.y - e->goal.y);

    return e->major * MAX(dx, dy) + e->minor * MIN(dx, dy);
}

/* Whether IDA*'s bound keeps the node out. The lowest f kept out is the next round's bound. */
static bool is_cut_off(const Expansion *e, Node node, Cost g)
{
    Search *search = e->search;
    Cost f = g + estimate_cost(&e->side->estimate, search->world, node);

    if (f <= search->state.bound)
        return false;
    search->state.next_bound = MIN(search->state.next_bound, f);
    if (search->step)
        search->step->cut_off++;
    return true;
}

SPECIALISED bool is_better(const Expansion *e, Slot node, Cost g, Copy copy)
{
    const Search *search = e->search;
    Label old = e->side->labels[node];
    bool reopens = copy == COPY_FULL && search->method.reopen == REOPEN_YES;
    bool seen = old.ticket >= search->state.first_ticket;
    Cost to_beat = !seen ? NO_COST : old.ticket & TICKET_CLOSED && !reopens ? 0 : old.g;

    /* Even an algorithm that keeps a node's first parent takes the cheaper of parallel edges. */
    if (copy == COPY_FULL && seen && !search->algorithm->improves && old.parent != e->node)
        return false;
    return g < to_beat;
}

/*
 * Offers a node a path through the one being expanded. The full copy ignores `cell`. The quick one
 * is called only for an unseen node or a cheaper way, and a consistent h makes that node open.
 */
SPECIALISED void reach(const Expansion *e, Slot node, Point cell, Cost cost, Copy copy)
{
    Search *search = e->search;
    Side *side = e->side;
    Label old = side->labels[node];
    Label new = {e->g + cost, e->node, search->state.next_ticket};
    bool seen = old.ticket >= search->state.first_ticket;
    bool reopened = copy == COPY_FULL && seen && old.ticket & TICKET_CLOSED;

    if (copy != COPY_QUICK && !is_better(e, node, new.g, copy))
        return;
    if (copy == COPY_FULL && search->state.bound != NO_COST && is_cut_off(e, node, new.g))
        return;
    side->labels[node] = new;
    side->open_count += !seen || reopened;
    search->state.next_ticket += TICKET_STEP;
    if (copy != COPY_FULL) {
        Cost h = plain_estimate(e, cell);
        Cost rank = copy == COPY_QUICK ? h : search_simple_rank(search->method.ties, new.ticket, h);

        queue_push(&side->queue, (Entry){new.g + h, rank, new.ticket, node});
        return;
    }
    search->state.reopened += reopened;
    if (search->depths)
        search->depths[node] = search->depths[e->node] + 1;
    search_enqueue(search, side, node);
    if (search->side_count > 1)
        try_meeting(search, side, node);
    if (search->step && !seen)
        search_record(search, side, EVENT_OPEN, node, 0);
    else if (search->step)
        search_record(search, side, reopened ? EVENT_REOPEN : EVENT_IMPROVE, node, old.g);
}

static void follow_edges(const Expansion *e)
{
    Edges edges;

    (e->side->estimate.backward ? world_arrivals : world_edges)(e->search->world, e->node, &edges);
    for (size_t i = 0; i < edges.count; i++)
        reach(e, edges.items[i].to, e->at, edges.items[i].cost, COPY_FULL);
}

SPECIALISED unsigned allowed_moves(const Expansion *e)
{
    uint8_t *moves = &e->search->moves[e->node];

    if (!*moves)
        *moves = moves_allowed(&e->search->world->grid, e->search->world->rules, e->at);
    return *moves;
}

/*
 * A bit for each of grid_directions whose neighbour is unseen or could be reached more cheaply.
 * Most are neither, in no pattern, so this avoids branches. Terrain only makes a step cost more.
 */
SPECIALISED unsigned promising_moves(const Expansion *e)
{
    const World *world = e->search->world;
    const Label *here = &e->side->labels[e->node];
    const Label *below = here + world->grid.width;
    const Label *above = here - world->grid.width;
    const Label *around[DIRECTION_COUNT] = {here + 1,  below,     here - 1,  above,
                                            below + 1, below - 1, above - 1, above + 1};
    unsigned moves = 0;

    for (int i = DIRECTION_COUNT; i--;) {
        Cost extra = e->g + (i < STRAIGHTS ? world->straight : world->diagonal) - around[i]->g;
        int64_t age = (int64_t)around[i]->ticket - e->search->state.first_ticket;

        moves = 2 * moves + ((extra | age) < 0); /* cheaper, or unseen */
    }
    return moves;
}

/* On a wide map the frontier does not fit in the cache, so fetch what is soon to be needed. */
SPECIALISED void prefetch_ahead(const Expansion *e)
{
    const Queue *queue = &e->side->queue;
    const Grid *grid = &e->search->world->grid;
    Node row = (Node)grid->width;

    if (row < WIDE_MAP || queue->front.count < 2)
        return;

    Node soon = queue->front.items[queue->front.count - 2].node;
    if (soon < row || soon + row >= grid_size(grid))
        return;
    __builtin_prefetch(&e->search->moves[soon]);
    __builtin_prefetch(&e->side->labels[soon - row]);
    __builtin_prefetch(&e->side->labels[soon + row]);
    __builtin_prefetch(&grid->cells[soon - row]);
    __builtin_prefetch(&grid->cells[soon]);
    __builtin_prefetch(&grid->cells[soon + row]);
}

SPECIALISED void try_step(const Expansion *e, int direction)
{
    Point way = grid_directions[direction];
    Node next = e->node + grid_node(&e->search->world->grid, way.x, way.y);
    const Label *label = &e->side->labels[next];
    Cost cost = e->search->lengths[direction];

    if ((label->ticket < e->search->state.first_ticket) | (e->g + cost < label->g))
        reach(e, next, (Point){e->at.x + way.x, e->at.y + way.y}, cost, COPY_QUICK);
}

/* In the order of grid_directions. */
SPECIALISED void try_steps(const Expansion *e, int first, int second, int third)
{
    try_step(e, first);
    try_step(e, second);
    try_step(e, third);
}

/*
 * With no wall beside the cell, a shortest path through it turns by at most 45 degrees, so only
 * three steps are worth trying. False at the start, where there is no heading.
 */
SPECIALISED bool cross_open_ground(const Expansion *e)
{
    Node parent = e->side->labels[e->node].parent;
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

SPECIALISED void take_steps(const Expansion *e, Copy copy)
{
    Search *search = e->search;
    const Grid *grid = &search->world->grid;
    unsigned moves = allowed_moves(e);

    prefetch_ahead(e);
    if (copy == COPY_QUICK && moves == UINT8_MAX && cross_open_ground(e))
        return;
    for (moves &= promising_moves(e); moves; moves &= moves - 1) {
        unsigned i = bits_below(moves);
        Node next = e->node + (Node)search->offsets[i];
        Point cell = {e->at.x + grid_directions[i].x, e->at.y + grid_directions[i].y};
        Cost cost = search->lengths[i];

        /* The backward side retraces steps, so it pays for the cell that it is leaving. */
        if (copy == COPY_FULL)
            cost *= grid->kinds[grid->cells[e->side->estimate.backward ? e->node : next]].cost;
        reach(e, next, cell, cost, copy);
    }

    bool on_portal = copy == COPY_FULL && glyph_is_portal(grid->cells[e->node]);
    Node twin = on_portal ? grid_portal_exit(grid, e->node) : NO_NODE;
    if (twin != NO_NODE)
        reach(e, twin, e->at, search->world->straight, COPY_FULL);
}

SPECIALISED void take_jumps(const Expansion *e, Copy copy)
{
    Search *search = e->search;
    const Jump *jumps;
    size_t count = jumps_from(search->jumps, e->node, e->side->labels[e->node].parent, &jumps);

    if ((search->jumps->points.count > e->side->label_count || search->jumps->failed) &&
        !search_add_labels(search)) {
        e->side->queue.failed = true;
        return;
    }
    for (const Jump *jump = jumps; jump < jumps + count; jump++)
        reach(e, jump->number, (Point){jump->x, jump->y},
              jump->diagonals * search->world->diagonal + jump->straights * search->world->straight,
              copy);
}

/* The lowest f on a side's open list, or NO_COST if there is none. */
static Cost lowest_f(Side *side)
{
    const Entry *best = side->open_count ? queue_peek(&side->queue) : NULL;

    return best ? best->f : NO_COST;
}

/*
 * Whether no path through the node can beat the best so far. The rest of such a path must cross
 * the other side's open list, which bounds its cost (Pijls and Post, 2009). That takes a consistent
 * h, which a given one may not be.
 */
static bool is_hopeless(const Expansion *e)
{
    Search *search = e->search;
    Side *other = other_side(search, e->side);

    return search->state.best != NO_COST && !other->estimate.given &&
           lowest_f(other) - estimate_cost(&other->estimate, search->world, e->node) >=
               search->state.best - e->g;
}

/* The first meeting is not enough: stop only when one side has nothing that could do better. */
static void judge_both_sides(Search *search)
{
    RunState *state = &search->state;

    if (lowest_f(&search->sides[FORWARD]) >= state->best ||
        lowest_f(&search->sides[BACKWARD]) >= state->best)
        state->status = state->best == NO_COST ? SEARCH_NO_PATH : SEARCH_FOUND;
}

static void count_tie(void *context, Entry entry)
{
    const Expansion *e = context;
    Step *step = e->search->step;
    Cost h =
        estimate_cost(&e->side->estimate, e->search->world, search_node(e->search, entry.node));

    step->ties++;
    step->lowest_h &= step->events.items[0].visit.h < h;
}

static void describe_choice(Expansion *e, Cost key, bool hopeless)
{
    Step *step = e->search->step;

    search_record(e->search, e->side, EVENT_EXPAND, e->node, 0);
    if (!step->events.count)
        return;

    Entry last_tie = {.f = key, .rank = NO_COST};
    step->hopeless = hopeless;
    step->lowest_h = true;
    queue_each(&e->side->queue, &last_tie, count_tie, e);
}

SPECIALISED void reach_neighbours(Expansion *e, Copy copy)
{
    const World *world = e->search->world;

    if (copy == COPY_FULL && !world_has_cells(world)) {
        follow_edges(e);
        return;
    }
    if (copy != COPY_QUICK && e->search->jumps) {
        take_jumps(e, copy);
        return;
    }
    e->at = grid_point(&world->grid, e->node);
    take_steps(e, copy);
}

SPECIALISED void expand(Expansion *e, Slot node, Cost key, Copy copy)
{
    Search *search = e->search;
    RunState *state = &search->state;
    bool two_sided = copy == COPY_FULL && search->side_count > 1;

    search->last = e->node = node;
    e->g = e->side->labels[node].g;
    e->side->labels[node].ticket += TICKET_CLOSED;
    e->side->open_count--;
    state->expanded++;

    bool hopeless = two_sided && is_hopeless(e);
    if (copy == COPY_FULL && search->step)
        describe_choice(e, key, hopeless);

    bool is_goal = copy != COPY_FULL ? node == search->first_goal
                                     : goals_contain(search->goals, search_node(search, node));
    if (is_goal && (!two_sided || node == search->from)) {
        state->status = SEARCH_FOUND;
        state->best = e->g;
        state->meeting = node;
        return;
    }
    if (!hopeless)
        reach_neighbours(e, copy);
    if (two_sided)
        judge_both_sides(search);
    else if (!e->side->open_count)
        state->status = SEARCH_NO_PATH;
}

SPECIALISED SearchStatus run(Search *search, uint64_t budget, Copy copy)
{
    const Estimate *estimate = &search->sides[FORWARD].estimate;
    Expansion e = {.search = search};

    if (copy != COPY_FULL) {
        e.goal = (Point){(int)estimate->first.x, (int)estimate->first.y};
        e.major = (Cost)estimate->bound.metric.major;
        e.minor = (Cost)estimate->bound.metric.minor;
    }
    for (; budget && search->state.status == SEARCH_RUNNING; budget--) {
        int turn = copy == COPY_FULL ? search_turn(search, search->state.expanded) : FORWARD;

        e.side = &search->sides[turn];

        const Entry *best = queue_peek(&e.side->queue);
        if (!best)
            break;
        queue_drop(&e.side->queue);
        expand(&e, best->node, best->f, copy);
        if (copy == COPY_FULL && search->method.reopen == REOPEN_YES)
            search_after_reopening_step(search);
    }
    if (search->sides[FORWARD].queue.failed || search->sides[search->side_count - 1].queue.failed)
        search->state.status = SEARCH_NO_MEMORY;
    return search->state.status;
}

/* In a function of its own, a copy gets the processor's registers to itself. */
__attribute__((noinline)) static SearchStatus run_plain(Search *search, uint64_t budget)
{
    return run(search, budget, COPY_PLAIN);
}

#if defined(__x86_64__) && !defined(__AVX2__)
__attribute__((target("avx2,bmi,bmi2"))) static SearchStatus run_quick_avx2(Search *search)
{
    return run(search, UINT64_MAX, COPY_QUICK);
}
#endif

__attribute__((noinline)) static SearchStatus run_quick(Search *search)
{
#if defined(__x86_64__) && !defined(__AVX2__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2"))
        return run_quick_avx2(search);
#endif
    return run(search, UINT64_MAX, COPY_QUICK);
}

SearchStatus search_run(Search *search, uint64_t budget)
{
    if (search->step || search->fastest == COPY_FULL)
        return run(search, budget, COPY_FULL);
    if (search->fastest == COPY_QUICK && budget == UINT64_MAX)
        return run_quick(search);
    return run_plain(search, budget);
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
