/*
 * The expansion that every algorithm shares. It is compiled twice: in full, and with `plain`
 * true, for a Search of that kind when nobody is asking for events.
 */
#include <stdlib.h>

#include "search/internal.h"
#include "search/search.h"
#include "world/moves.h"

/* Limits on expansions: for IDA*, and beyond one for each node for any other search that reopens.
 */
enum { MOST_DEEPENING = 1000000, MOST_REPEATS = 20000000 };

/* The node being expanded. */
typedef struct {
    Search *search;
    Side *side;
    Slot node;
    Cost g;
    Point at; /* on a grid */

    /* The plain estimate, in whole numbers. */
    Point goal;
    Cost major, minor;
} Expansion;

static Side *other_side(Search *search, const Side *side)
{
    return &search->sides[side->estimate.backward ? FORWARD : BACKWARD];
}

/* In proportion to the node's distance from the line, and fine enough to tell any two cells apart.
 */
static Cost distance_from_line(const Search *search, Node node)
{
    Position at = world_position(search->world, node);
    Position start = search->line_start;
    double dx = search->line_end.x - start.x;
    double dy = search->line_end.y - start.y;
    double cross = fabs((at.x - start.x) * dy - (at.y - start.y) * dx);

    return llround(cross * GRID_MAX_SIDE / fmax(1, fmax(fabs(dx), fabs(dy))));
}

/* A hash, so that the order is the same on every run and after rewinding. */
static Cost shuffled(Node node)
{
    const uint64_t golden_ratio = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = (node + UINT64_C(1)) * golden_ratio;

    return (Cost)((hash ^ hash >> 32) * golden_ratio >> 32);
}

SPECIALISED Entry make_entry(const Search *search, Slot slot, uint32_t ticket, Cost key, Cost h,
                             bool plain)
{
    Ties ties = search->method.ties;
    Cost rank = ties == TIES_H ? h : ties == TIES_LIFO ? -(Cost)ticket : 0;

    if (!plain && ties > TIES_LIFO) {
        Node node = search_node(search, slot);

        rank = ties == TIES_STRAIGHT ? distance_from_line(search, node) : shuffled(node);
    }
    return (Entry){key, rank, ticket, slot};
}

void search_enqueue(Search *search, Side *side, Slot slot)
{
    const Label *label = &side->labels[slot];
    Cost h = estimate_cost(&side->estimate, search->world, search_node(search, slot));
    Cost key = search_key(search, slot, label->g, h);

    queue_push(&side->queue, make_entry(search, slot, label->ticket, key, h, false));
}

void search_open_source(Search *search, Side *side, Slot source)
{
    side->labels[source] = (Label){0, NO_NODE, search->state.next_ticket};
    side->open_count++;
    search->state.next_ticket += TICKET_STEP;
    if (search->depths)
        search->depths[source] = 0;
    search_enqueue(search, side, source);
}

static void record(Search *search, Side *side, EventKind kind, Slot node, Cost old_g)
{
    if (!ARRAY_PUSH(&search->step->events,
                    (Event){kind, search_side_visit(search, side, node), old_g}))
        side->queue.failed = true;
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

/* Offers a node a path through the one being expanded. `cell` matters only if plain. */
SPECIALISED void reach(const Expansion *e, Slot node, Point cell, Cost cost, bool plain)
{
    Search *search = e->search;
    Side *side = e->side;
    Label old = side->labels[node];
    Label new = {e->g + cost, e->node, search->state.next_ticket};
    bool seen = old.ticket >= search->state.first_ticket;
    bool closed = old.ticket & TICKET_CLOSED;
    bool reopens = !plain && search->method.reopen == REOPEN_YES;
    Cost to_beat = !seen ? NO_COST : closed && !reopens ? 0 : old.g;

    if (new.g >= to_beat)
        return;
    /* Even an algorithm that keeps a node's first parent takes the cheaper of parallel edges. */
    if (!plain && seen && !search->algorithm->improves && old.parent != e->node)
        return;
    if (!plain && search->state.bound != NO_COST && is_cut_off(e, node, new.g))
        return;
    side->labels[node] = new;
    side->open_count += !seen;
    search->state.next_ticket += TICKET_STEP;
    if (plain) {
        Cost h = plain_estimate(e, cell);

        queue_push(&side->queue, make_entry(search, node, new.ticket, new.g + h, h, true));
        return;
    }
    side->open_count += seen && closed;
    search->state.reopened += seen && closed;
    if (search->depths)
        search->depths[node] = search->depths[e->node] + 1;
    search_enqueue(search, side, node);
    if (search->side_count > 1)
        try_meeting(search, side, node);
    if (search->step)
        record(search, side,
               !seen    ? EVENT_OPEN
               : closed ? EVENT_REOPEN
                        : EVENT_IMPROVE,
               node, seen ? old.g : 0);
}

static void follow_edges(const Expansion *e)
{
    Edges edges;

    (e->side->estimate.backward ? world_arrivals : world_edges)(e->search->world, e->node, &edges);
    for (size_t i = 0; i < edges.count; i++)
        reach(e, edges.items[i].to, e->at, edges.items[i].cost, false);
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

/* A wide frontier does not fit in the cache, so fetch what an expansion soon to come will need. */
SPECIALISED void prefetch_ahead(const Expansion *e)
{
    const Queue *queue = &e->side->queue;
    int row = e->search->world->grid.width;

    if (queue->front.count < 2)
        return;

    Node soon = queue->front.items[queue->front.count - 2].node;
    __builtin_prefetch(&e->search->moves[soon]);
    __builtin_prefetch(&e->side->labels[soon] - row);
    __builtin_prefetch(&e->side->labels[soon] + row);
}

SPECIALISED void take_steps(const Expansion *e, bool plain)
{
    Search *search = e->search;
    const Grid *grid = &search->world->grid;

    prefetch_ahead(e);
    for (unsigned moves = allowed_moves(e) & promising_moves(e); moves; moves &= moves - 1) {
        unsigned i = bits_below(moves);
        Node next = e->node + (Node)search->offsets[i];
        Point cell = {e->at.x + grid_directions[i].x, e->at.y + grid_directions[i].y};
        Cost cost = search->lengths[i];

        /* The backward side retraces steps, so it pays for the cell that it is leaving. */
        if (!plain)
            cost *= grid->kinds[grid->cells[e->side->estimate.backward ? e->node : next]].cost;
        reach(e, next, cell, cost, plain);
    }

    Node twin = plain ? NO_NODE : grid_portal_exit(grid, e->node);
    if (twin != NO_NODE)
        reach(e, twin, e->at, search->world->straight, false);
}

SPECIALISED void take_jumps(const Expansion *e, bool plain)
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
              plain);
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

    record(e->search, e->side, EVENT_EXPAND, e->node, 0);
    if (!step->events.count)
        return;

    Entry last_tie = {.f = key, .rank = NO_COST};
    step->hopeless = hopeless;
    step->lowest_h = true;
    queue_each(&e->side->queue, &last_tie, count_tie, e);
}

SPECIALISED void reach_neighbours(Expansion *e, bool plain)
{
    const World *world = e->search->world;

    if (!plain && !world_has_cells(world)) {
        follow_edges(e);
        return;
    }
    if (e->search->jumps) {
        take_jumps(e, plain);
        return;
    }
    e->at = grid_point(&world->grid, e->node);
    take_steps(e, plain);
}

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
        record(search, side, EVENT_OPEN, search->from, 0);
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

/* What is left to do after an expansion, in a search that may reopen nodes. */
static void finish_reopening_step(Search *search)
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

SPECIALISED void expand(Expansion *e, Slot node, Cost key, bool plain)
{
    Search *search = e->search;
    RunState *state = &search->state;
    bool two_sided = !plain && search->side_count > 1;

    search->last = e->node = node;
    e->g = e->side->labels[node].g;
    e->side->labels[node].ticket += TICKET_CLOSED;
    e->side->open_count--;
    state->expanded++;

    bool hopeless = two_sided && is_hopeless(e);
    if (!plain && search->step)
        describe_choice(e, key, hopeless);

    bool is_goal = plain ? node == search->first_goal
                         : goals_contain(search->goals, search_node(search, node));
    if (is_goal && (!two_sided || node == search->from)) {
        state->status = SEARCH_FOUND;
        state->best = e->g;
        state->meeting = node;
        return;
    }
    if (!hopeless)
        reach_neighbours(e, plain);
    if (two_sided)
        judge_both_sides(search);
    else if (!e->side->open_count)
        state->status = SEARCH_NO_PATH;
}

SPECIALISED SearchStatus run(Search *search, uint64_t budget, bool plain)
{
    const Estimate *estimate = &search->sides[FORWARD].estimate;
    Expansion e = {.search = search};

    if (plain) {
        e.goal = (Point){(int)estimate->first.x, (int)estimate->first.y};
        e.major = (Cost)estimate->bound.metric.major;
        e.minor = (Cost)estimate->bound.metric.minor;
    }
    for (; budget && search->state.status == SEARCH_RUNNING; budget--) {
        e.side = &search->sides[plain ? FORWARD : search_turn(search, search->state.expanded)];

        const Entry *best = queue_peek(&e.side->queue);
        if (!best)
            break;
        queue_drop(&e.side->queue);
        expand(&e, best->node, best->f, plain);
        if (!plain && search->method.reopen == REOPEN_YES)
            finish_reopening_step(search);
    }
    if (search->sides[FORWARD].queue.failed || search->sides[BACKWARD].queue.failed)
        search->state.status = SEARCH_NO_MEMORY;
    return search->state.status;
}

SearchStatus search_run(Search *search, uint64_t budget)
{
    return search->plain && !search->step ? run(search, budget, true) : run(search, budget, false);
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
