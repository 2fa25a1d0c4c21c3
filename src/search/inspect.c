/* Questions about a Search that leave it as it is. */
#include "search/astar.h"
#include "search/open_list.h"
#include "search/search.h"

SearchStatus search_status(const Search *search)
{
    return search->state.status;
}

uint64_t search_expanded(const Search *search)
{
    return search->state.expanded;
}

static size_t open_backward(const Search *search)
{
    return search->side_count > 1 ? search->sides[BACKWARD].open_count : 0;
}

size_t search_open_count(const Search *search)
{
    return search->sides[FORWARD].open_count + open_backward(search);
}

Cost search_cost(const Search *search)
{
    return search->state.best;
}

Cost search_bound(const Search *search)
{
    return search->state.bound;
}

Cost search_estimate(const Search *search, Node node)
{
    return estimate_cost(&search->sides[FORWARD].estimate, search->world, node);
}

Node search_landmark(const Search *search, size_t index)
{
    return search->landmarks ? landmarks_place(search->landmarks, index) : NO_NODE;
}

/* What the algorithm's `f_name` stands for. */
static Cost shown_f(const Search *search, Slot slot, Cost g, Cost h)
{
    if (search->algorithm->improves)
        return g + h;
    return search->depths ? search->depths[slot] * search->world->unit : h;
}

Visit search_side_visit(const Search *search, const Side *side, Slot slot)
{
    const NodeLabel *label = &side->labels[slot];
    Node node = search_node(search, slot);
    Cost h = estimate_cost(&side->estimate, search->world, node);

    return (Visit){.node = node,
                   .parent = search_node(search, label->parent),
                   .state = node_state(search, side, slot),
                   .backward = side->estimate.backward,
                   .g = label->g,
                   .h = h,
                   .f = shown_f(search, slot, label->g, h)};
}

/* The side that has closed the node, or failing that opened it. NULL if neither has seen it. */
static const Side *side_of(const Search *search, Slot slot)
{
    const Side *furthest = NULL;
    VisitState state = VISIT_UNSEEN;

    for (const Side *side = search->sides; side < search->sides + search->side_count; side++) {
        if (node_state(search, side, slot) > state) {
            state = node_state(search, side, slot);
            furthest = side;
        }
    }
    return furthest;
}

Visit search_visit(const Search *search, Node node)
{
    Slot slot = search_slot(search, node);
    const Side *side = side_of(search, slot);

    return side ? search_side_visit(search, side, slot) : (Visit){.node = node, .parent = NO_NODE};
}

/* Appends the way from a node back to where its side began, with every cell that a leg crosses. */
static bool add_way_back(const Search *search, const Side *side, Slot slot, Path *path)
{
    if (!search->algorithm->add_leg_reversed)
        return astar_follow_parents(side, slot, path);
    for (Slot parent; (parent = side->labels[slot].parent) != NO_NODE; slot = parent) {
        if (!search->algorithm->add_leg_reversed(search, parent, slot, path))
            return false;
    }
    return ARRAY_PUSH(path, search_node(search, slot));
}

static void reverse(Path *path)
{
    for (size_t first = 0, last = path->count - 1; first < last; first++, last--) {
        Node swapped = path->items[first];

        path->items[first] = path->items[last];
        path->items[last] = swapped;
    }
}

/* Puts the same way in an empty path, but from where the side began out to the node. */
static bool add_way_out(const Search *search, const Side *side, Slot slot, Path *path)
{
    if (!add_way_back(search, side, slot, path))
        return false;
    reverse(path);
    return true;
}

bool search_path(const Search *search, Path *path)
{
    const Side *backward = &search->sides[BACKWARD];
    Slot meeting = search->state.meeting;

    path->count = 0;
    if (search->state.status != SEARCH_FOUND)
        return true;
    return add_way_out(search, &search->sides[FORWARD], meeting, path) &&
           (search->side_count == 1 ||
            add_way_back(search, backward, backward->labels[meeting].parent, path));
}

bool search_path_to(const Search *search, Node node, Path *path)
{
    Slot slot = search_slot(search, node);
    const Side *side = side_of(search, slot);

    path->count = 0;
    return !side || add_way_out(search, side, slot, path);
}

bool search_is_any_angle(const Search *search)
{
    return search->algorithm->any_angle;
}

static bool goes_straight_on(const Grid *grid, Node from, Node through, Node to)
{
    Point a = grid_point(grid, from);
    Point b = grid_point(grid, through);
    Point c = grid_point(grid, to);
    Point in = {b.x - a.x, b.y - a.y};
    Point out = {c.x - b.x, c.y - b.y};

    return in.x * out.y == in.y * out.x && in.x * out.x + in.y * out.y > 0;
}

bool search_waypoints(const Search *search, Path *waypoints)
{
    const NodeLabel *labels = search->sides[FORWARD].labels;

    waypoints->count = 0;
    if (search->state.status != SEARCH_FOUND || !search_is_any_angle(search))
        return true;
    for (Node node = search->state.meeting, after = NO_NODE; node != NO_NODE;
         after = node, node = labels[node].parent) {
        bool is_end = after == NO_NODE || labels[node].parent == NO_NODE;

        if ((is_end || !goes_straight_on(&search->world->grid, labels[node].parent, node, after)) &&
            !ARRAY_PUSH(waypoints, node))
            return false;
    }
    reverse(waypoints);
    return true;
}

enum { BATCH_SIZE = 64 };

/*
 * The best `wanted` entries of a queue that come after `floor`, in order. Once there are that many,
 * `limit` is the last of them, so that queue_each need not look any further.
 */
typedef struct {
    QueueEntry entries[BATCH_SIZE];
    size_t count, wanted;
    QueueEntry floor, limit;
} EntryBatch;

static void add_to_batch(void *context, QueueEntry entry)
{
    EntryBatch *batch = context;

    if (!entry_before(&batch->floor, &entry))
        return;
    batch->count += batch->count < batch->wanted;

    size_t hole = batch->count - 1;
    for (; hole && entry_before(&entry, &batch->entries[hole - 1]); hole--)
        batch->entries[hole] = batch->entries[hole - 1];
    batch->entries[hole] = entry;
    if (batch->count == batch->wanted)
        batch->limit = batch->entries[batch->count - 1];
}

/* Reads one side's open list in order, a batch at a time, so that it needs no allocation. */
typedef struct {
    const Side *side;
    EntryBatch batch;
    size_t used;
} OpenListReader;

static Slot read_next(OpenListReader *reader, size_t still_wanted)
{
    EntryBatch *batch = &reader->batch;

    if (reader->used == batch->count) {
        batch->floor = batch->count ? batch->entries[batch->count - 1] : (QueueEntry){.f = -1};
        batch->limit = LAST_ENTRY;
        batch->wanted = MIN(still_wanted, BATCH_SIZE);
        batch->count = reader->used = 0;
        queue_each(&reader->side->queue, &batch->limit, add_to_batch, batch);
    }
    return batch->entries[reader->used++].node;
}

size_t search_open_head(const Search *search, Visit *head, size_t most)
{
    OpenListReader readers[] = {{.side = &search->sides[FORWARD]},
                                {.side = &search->sides[BACKWARD]}};
    size_t left[] = {search->sides[FORWARD].open_count, open_backward(search)};
    size_t count = MIN(most, search_open_count(search));

    if (search->state.status == SEARCH_NO_MEMORY)
        return 0;
    for (size_t i = 0; i < count; i++) {
        int turn = search_turn(search, search->state.expanded + i);

        if (!left[turn])
            turn = !turn;
        left[turn]--;
        head[i] =
            search_side_visit(search, readers[turn].side, read_next(&readers[turn], count - i));
    }
    return count;
}

bool search_could_take(const Search *search, Node node)
{
    const Side *side = &search->sides[search_turn(search, search->state.expanded)];
    Slot slot = search_slot(search, node);
    Visit next;

    if (search->state.status != SEARCH_RUNNING || node_state(search, side, slot) != VISIT_OPEN ||
        !search_open_head(search, &next, 1))
        return false;

    Visit picked = search_side_visit(search, side, slot);
    return astar_priority(search, slot, picked.g, picked.h) ==
           astar_priority(search, search_slot(search, next.node), next.g, next.h);
}
