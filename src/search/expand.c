/*
 * The expansion that every algorithm shares. It is compiled twice: in full, and with `plain`
 * true, for a Search of that kind when nobody is asking for events.
 */
#include <stdlib.h>

#include "search/machine.h"
#include "search/moves.h"

/* The node being expanded. */
typedef struct {
    Search *search;
    Side *side;
    Node node;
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

SPECIALISED Entry make_entry(const Search *search, Node node, uint32_t ticket, Cost f, Cost h)
{
    Ties ties = search->method.ties;
    Cost rank = ties == TIES_H ? h : ties == TIES_LIFO ? -(Cost)ticket : 0;

    return (Entry){f, rank, ticket, node};
}

void search_enqueue(Search *search, Side *side, Node node)
{
    const Label *label = &side->labels[node];
    Cost h = estimate_cost(&side->estimate, search->world, node);

    queue_push(&side->queue,
               make_entry(search, node, label->ticket, search_f(search, node, label->g, h), h));
}

static void record(Search *search, Side *side, EventKind kind, Node node, Cost old_g)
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
    if (cost < search->tally.best) {
        search->tally.best = cost;
        search->tally.meeting = node;
    }
}

SPECIALISED Cost plain_estimate(const Expansion *e, Point cell)
{
    int dx = abs(cell.x - e->goal.x);
    int dy = abs(cell.y - e->goal.y);

    return e->major * MAX(dx, dy) + e->minor * MIN(dx, dy);
}

/* Offers a node a path through the one being expanded. `cell` matters only if plain. */
SPECIALISED void reach(const Expansion *e, Node node, Point cell, Cost cost, bool plain)
{
    Search *search = e->search;
    Side *side = e->side;
    Label old = side->labels[node];
    Label new = {e->g + cost, e->node, search->tally.next_ticket};
    bool seen = old.ticket >= search->first_ticket;
    Cost to_beat = !seen ? NO_COST : old.ticket & TICKET_CLOSED ? 0 : old.g;

    if (new.g >= to_beat)
        return;
    if (!plain && seen && !search_weighs_g(search) && old.parent != e->node)
        return;
    side->labels[node] = new;
    side->open_count += !seen;
    search->tally.next_ticket += TICKET_STEP;
    if (plain) {
        Cost h = plain_estimate(e, cell);

        queue_push(&side->queue, make_entry(search, node, new.ticket, new.g + h, h));
        return;
    }
    if (search->depths)
        search->depths[node] = search->depths[e->node] + 1;
    search_enqueue(search, side, node);
    if (search->side_count > 1)
        try_meeting(search, side, node);
    if (search->step)
        record(search, side, seen ? EVENT_IMPROVE : EVENT_OPEN, node, seen ? old.g : 0);
}

static void follow_roads(const Expansion *e)
{
    Edges edges;

    world_edges(e->search->world, e->node, &edges);
    for (size_t i = 0; i < edges.count; i++)
        reach(e, edges.items[i].to, e->at, edges.items[i].cost, false);
}

SPECIALISED unsigned allowed_moves(const Expansion *e)
{
    uint8_t *moves = &e->search->moves[e->node];

    if (!*moves)
        *moves = moves_allowed(e->search->world, e->at);
    return *moves;
}

/*
 * A bit for each of grid_directions in which a step might be news. Most are not, unpredictably, so
 * it pays to rule them out with no branch. Terrain can only make a step dearer than this.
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
        int64_t age = (int64_t)around[i]->ticket - e->search->first_ticket;

        moves = 2 * moves + ((extra | age) < 0); /* cheaper, or unseen */
    }
    return moves;
}

/* A wide wave does not fit in the cache, so fetch what an expansion soon to come will need. */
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
    const Search *search = e->search;
    Node parent = e->side->labels[e->node].parent;
    Point behind = parent == NO_NODE ? e->at : grid_point(&search->world->grid, parent);
    unsigned moves = jump_moves(allowed_moves(e), jump_heading(behind, e->at));
    Jump jumps[DIRECTION_COUNT];
    size_t count = jump_find(search->jumps, e->at, moves, e->goal, jumps);

    for (const Jump *jump = jumps; jump < jumps + count; jump++) {
        Point step = grid_directions[jump->direction];
        Point cell = {e->at.x + jump->length * step.x, e->at.y + jump->length * step.y};
        Node node = e->node + (Node)(jump->length * search->offsets[jump->direction]);

        reach(e, node, cell, jump->length * search->lengths[jump->direction], plain);
    }
}

/* The lowest f on a side's open list, or NO_COST if there is none. */
static Cost lowest_f(Side *side)
{
    const Entry *best = side->open_count ? queue_peek(&side->queue) : NULL;

    return best ? best->f : NO_COST;
}

/*
 * Whether no path through the node can beat the best so far. The rest of such a path must cross
 * the other side's open list, which bounds its cost (Pijls and Post, 2009).
 */
static bool is_hopeless(const Expansion *e)
{
    Search *search = e->search;
    Side *other = other_side(search, e->side);

    return search->tally.best != NO_COST &&
           lowest_f(other) - estimate_cost(&other->estimate, search->world, e->node) >=
               search->tally.best - e->g;
}

/* The first meeting is not enough: stop only when one side has nothing that could do better. */
static void judge_both_sides(Search *search)
{
    Tally *tally = &search->tally;

    if (lowest_f(&search->sides[FORWARD]) >= tally->best ||
        lowest_f(&search->sides[BACKWARD]) >= tally->best)
        tally->status = tally->best == NO_COST ? SEARCH_NO_PATH : SEARCH_FOUND;
}

static void count_tie(void *context, Entry entry)
{
    const Expansion *e = context;
    Step *step = e->search->step;
    Cost h = estimate_cost(&e->side->estimate, e->search->world, entry.node);

    step->ties++;
    step->lowest_h &= step->events.items[0].visit.h < h;
}

static void describe_choice(Expansion *e, bool hopeless)
{
    Step *step = e->search->step;

    record(e->search, e->side, EVENT_EXPAND, e->node, 0);
    if (!step->events.count)
        return;

    Entry last_tie = {.f = step->events.items[0].visit.f, .rank = NO_COST};
    step->hopeless = hopeless;
    step->lowest_h = true;
    queue_each(&e->side->queue, &last_tie, count_tie, e);
}

SPECIALISED void reach_neighbours(Expansion *e, bool plain)
{
    const World *world = e->search->world;

    if (!plain && world->is_graph) {
        follow_roads(e);
        return;
    }
    e->at = grid_point(&world->grid, e->node);
    if (e->search->jumps)
        take_jumps(e, plain);
    else
        take_steps(e, plain);
}

SPECIALISED void expand(Expansion *e, Node node, bool plain)
{
    Search *search = e->search;
    Tally *tally = &search->tally;
    bool two_sided = !plain && search->side_count > 1;

    search->last = e->node = node;
    e->g = e->side->labels[node].g;
    e->side->labels[node].ticket += TICKET_CLOSED;
    e->side->open_count--;
    tally->expanded++;

    bool hopeless = two_sided && is_hopeless(e);
    if (!plain && search->step)
        describe_choice(e, hopeless);
    if (node == search->to && (!two_sided || node == search->from)) {
        tally->status = SEARCH_FOUND;
        tally->best = e->g;
        tally->meeting = node;
        return;
    }
    if (!hopeless)
        reach_neighbours(e, plain);
    if (two_sided)
        judge_both_sides(search);
    else if (!e->side->open_count)
        tally->status = SEARCH_NO_PATH;
}

SPECIALISED SearchStatus run(Search *search, uint64_t budget, bool plain)
{
    const Estimate *estimate = &search->sides[FORWARD].estimate;
    Expansion e = {.search = search};

    if (plain || search->jumps) {
        e.goal = (Point){(int)estimate->place.x, (int)estimate->place.y};
        e.major = (Cost)estimate->bound.metric.major;
        e.minor = (Cost)estimate->bound.metric.minor;
    }
    for (; budget && search->tally.status == SEARCH_RUNNING; budget--) {
        e.side = &search->sides[plain ? FORWARD : search_turn(search, search->tally.expanded)];

        const Entry *best = queue_peek(&e.side->queue);
        if (!best)
            break;
        queue_drop(&e.side->queue);
        expand(&e, best->node, plain);
    }
    if (search->sides[FORWARD].queue.failed || search->sides[BACKWARD].queue.failed)
        search->tally.status = SEARCH_NO_MEMORY;
    return search->tally.status;
}

SearchStatus search_run(Search *search, uint64_t budget)
{
    return search->plain && !search->step ? run(search, budget, true) : run(search, budget, false);
}

SearchStatus search_step(Search *search, Step *step)
{
    step->events.count = step->ties = 0;
    step->lowest_h = step->hopeless = false;
    search->step = step;
    search_run(search, 1);
    search->step = NULL;
    return search->tally.status;
}
