#include "search/flood.h"

#include <stdlib.h>

#include "base/pages.h"

bool flood_init(Flood *flood, const World *world)
{
    Label *labels = pages_allocate(world_size(world) + 1, sizeof *labels);

    *flood = (Flood){.world = world,
                     .labels = labels,
                     .queue = {.labels = labels, .shift = QUEUE_STEP_SHIFT},
                     .first_ticket = TICKET_STEP,
                     .next_ticket = TICKET_STEP};
    return labels;
}

void flood_free(Flood *flood)
{
    free(flood->labels);
    queue_free(&flood->queue);
    *flood = (Flood){0};
}

void flood_restart(Flood *flood, bool backward)
{
    flood->backward = backward;
    flood->first_ticket = flood->next_ticket;
    flood->open_count = 0;
}

SPECIALISED void offer(Flood *flood, Node node, Node parent, Cost g)
{
    Label *label = &flood->labels[node];
    bool seen = label->ticket >= flood->first_ticket;

    if (seen && (g >= label->g || label->ticket & TICKET_CLOSED))
        return;
    *label = (Label){g, parent, flood->next_ticket};
    flood->open_count += !seen;
    flood->next_ticket += TICKET_STEP;
    queue_push(&flood->queue, (Entry){g, 0, label->ticket, node});
    flood->failed |= flood->queue.failed;
}

void flood_add_source(Flood *flood, Node source)
{
    if (!flood->open_count)
        queue_clear(&flood->queue);
    offer(flood, source, NO_NODE, 0);
}

Node flood_next(Flood *flood)
{
    const Entry *best = flood->open_count && !flood->failed ? queue_peek(&flood->queue) : NULL;
    Edges edges;

    flood->failed |= flood->queue.failed;
    if (!best)
        return NO_NODE;

    Entry taken = *best;
    queue_drop(&flood->queue);
    flood->labels[taken.node].ticket += TICKET_CLOSED;
    flood->open_count--;
    (flood->backward ? world_arrivals : world_edges)(flood->world, taken.node, &edges);
    for (size_t i = 0; i < edges.count; i++)
        offer(flood, edges.items[i].to, taken.node, taken.f + edges.items[i].cost);
    return taken.node;
}
