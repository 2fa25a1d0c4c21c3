#include "search/cost_flood.h"

#include <stdlib.h>

#include "base/pages.h"

bool cost_flood_init(CostFlood *flood, const World *world)
{
    NodeLabel *labels = pages_allocate(world_size(world) + 1, sizeof *labels);

    *flood = (CostFlood){.world = world,
                         .labels = labels,
                         .queue = {.labels = labels, .shift = QUEUE_STEP_SHIFT},
                         .first_serial = SERIAL_STEP,
                         .next_serial = SERIAL_STEP};
    return labels;
}

void cost_flood_free(CostFlood *flood)
{
    free(flood->labels);
    queue_free(&flood->queue);
    *flood = (CostFlood){0};
}

void cost_flood_restart(CostFlood *flood, bool backward)
{
    flood->backward = backward;
    flood->first_serial = flood->next_serial;
    flood->open_count = 0;
}

SPECIALISED void offer(CostFlood *flood, Node node, Node parent, Cost g)
{
    NodeLabel *label = &flood->labels[node];
    bool seen = label->serial >= flood->first_serial;

    if (seen && (g >= label->g || label->serial & SERIAL_CLOSED))
        return;
    *label = (NodeLabel){g, parent, flood->next_serial};
    flood->open_count += !seen;
    flood->next_serial += SERIAL_STEP;
    queue_push(&flood->queue, (QueueEntry){g, 0, label->serial, node});
    flood->failed |= flood->queue.failed;
}

void cost_flood_add_source(CostFlood *flood, Node source)
{
    if (!flood->open_count)
        queue_clear(&flood->queue);
    offer(flood, source, NO_NODE, 0);
}

Node cost_flood_next(CostFlood *flood)
{
    const QueueEntry *best = flood->open_count && !flood->failed ? queue_peek(&flood->queue) : NULL;
    Edges edges;

    flood->failed |= flood->queue.failed;
    if (!best)
        return NO_NODE;

    QueueEntry taken = *best;
    queue_drop(&flood->queue);
    flood->labels[taken.node].serial += SERIAL_CLOSED;
    flood->open_count--;
    (flood->backward ? world_arrivals : world_edges)(flood->world, taken.node, &edges);
    for (size_t i = 0; i < edges.count; i++)
        offer(flood, edges.items[i].to, taken.node, taken.f + edges.items[i].cost);
    return taken.node;
}
