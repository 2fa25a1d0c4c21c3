#include "search/open_list.h"

/* In proportion to the node's distance from the line, and fine enough to tell cells apart. */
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

Cost open_list_position_rank(const Search *search, Node node)
{
    return search->method.ties == TIES_STRAIGHT ? distance_from_line(search, node) : shuffled(node);
}

void open_list_put_back(Search *search, Side *side, Slot node, Cost priority, Cost h)
{
    side->open_count++;
    open_list_enqueue(search, side, node, priority, h);
}

void open_list_clear(Side *side)
{
    queue_clear(&side->queue);
    side->open_count = 0;
}

static bool report(Search *search, Side *side, EventKind kind, Slot node, Cost old_g)
{
    Event event = {kind, search_side_visit(search, side, node), old_g};

    if (!ARRAY_PUSH(&search->step->events, event))
        side->queue.failed = true;
    return !side->queue.failed;
}

void open_list_report_put(Search *search, Side *side, Slot node, NodeLabel before)
{
    VisitState was = label_state(&before, search->state.first_serial);

    if (was == VISIT_UNSEEN)
        report(search, side, EVENT_OPEN, node, 0);
    else
        report(search, side, was == VISIT_OPEN ? EVENT_IMPROVE : EVENT_REOPEN, node, before.g);
}

typedef struct {
    const Search *search;
    const Side *side;
} TieCount;

static void count_tie(void *context, QueueEntry rival)
{
    const TieCount *count = context;
    Step *step = count->search->step;

    step->ties++;
    step->lowest_h &=
        step->events.items[0].visit.h < search_h(count->search, count->side, rival.node);
}

/* Reports the node that was closed, and how many others had the same priority. */
static void report_closing(Search *search, Side *side, Slot node, Cost priority)
{
    QueueEntry last_tie = {.f = priority, .rank = NO_COST};

    if (!report(search, side, EVENT_EXPAND, node, 0))
        return;
    search->step->lowest_h = true;
    queue_each(&side->queue, &last_tie, count_tie, &(TieCount){search, side});
}

Slot open_list_close_lowest(Search *search, Side *side)
{
    const QueueEntry *lowest = queue_peek(&side->queue);

    if (!lowest)
        return NO_NODE;

    Slot node = lowest->node;
    queue_drop(&side->queue);
    side->labels[node].serial += SERIAL_CLOSED;
    side->open_count--;
    search->state.expanded++;
    search->last = node;
    if (search->step)
        report_closing(search, side, node, lowest->f);
    return node;
}
