/* Opening nodes: the parts that are needed too seldom to be inline. */
#include "search/internal.h"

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

Cost search_position_rank(const Search *search, Node node)
{
    return search->method.ties == TIES_STRAIGHT ? distance_from_line(search, node) : shuffled(node);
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

void search_record(Search *search, Side *side, EventKind kind, Slot slot, Cost old_g)
{
    if (!ARRAY_PUSH(&search->step->events,
                    (Event){kind, search_side_visit(search, side, slot), old_g}))
        side->queue.failed = true;
}
