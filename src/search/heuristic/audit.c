#include "search/heuristic/audit.h"

#include "search/cost_flood.h"

enum { DECIMALS = 6 }; /* as many as a graph's costs have, so that no excess is shown as 0 */

static Cost h_of(const World *world, Node node)
{
    return world->graph.nodes.items[node].estimate;
}

static void find_worst_move(const World *world, Audit *audit)
{
    Edges edges;

    for (Node node = 0; node < world_size(world); node++) {
        world_edges(world, node, &edges);
        for (size_t i = 0; i < edges.count; i++) {
            Edge edge = edges.items[i];
            Cost excess = h_of(world, node) - h_of(world, edge.to) - edge.cost;

            if (excess > audit->move_excess) {
                audit->move = (Road){node, edge.to, edge.cost, true};
                audit->move_excess = excess;
            }
        }
    }
}

static bool find_worst_node(const World *world, Goals goals, Audit *audit)
{
    CostFlood flood;

    if (!cost_flood_init(&flood, world))
        return false;
    cost_flood_restart(&flood, true);
    for (size_t i = 0; i < goals_count(goals); i++)
        cost_flood_add_source(&flood, goals_at(goals, i));
    for (Node node = cost_flood_next(&flood); node != NO_NODE; node = cost_flood_next(&flood)) {
        Cost excess = h_of(world, node) - cost_flood_at(&flood, node);

        if (excess > audit->node_excess) {
            audit->node = node;
            audit->node_excess = excess;
        }
    }

    bool complete = !flood.failed;
    cost_flood_free(&flood);
    return complete;
}

bool audit_estimates(const World *world, Goals goals, Audit *audit)
{
    *audit = (Audit){.node = NO_NODE};
    find_worst_move(world, audit);
    if (!find_worst_node(world, goals, audit))
        return false;
    audit->admissible = !audit->node_excess;
    audit->consistent = !audit->move_excess;
    return true;
}

static void say_cost(const World *world, const char *before, Cost cost, Text *sentence)
{
    char figure[DECIMAL_SIZE];

    text_printf(sentence, "%s%s", before, world_format_cost(world, cost, DECIMALS, figure));
}

void audit_say_admissible(const World *world, const Audit *audit, Text *sentence)
{
    char name[NODE_NAME_SIZE];

    if (audit->admissible) {
        text_puts(sentence, "h is admissible: it never overestimates");
        return;
    }
    text_printf(sentence, "h is not admissible: at %s", world_node_name(world, audit->node, name));
    say_cost(world, " it is ", h_of(world, audit->node), sentence);
    say_cost(world, " and the true cost is ", h_of(world, audit->node) - audit->node_excess,
             sentence);
    say_cost(world, ", too high by ", audit->node_excess, sentence);
}

void audit_say_consistent(const World *world, const Audit *audit, Text *sentence)
{
    char from[NODE_NAME_SIZE];
    char to[NODE_NAME_SIZE];

    if (audit->consistent) {
        text_puts(sentence, "h is consistent: no edge lowers it by more than the edge costs");
        return;
    }
    text_printf(sentence, "h is not consistent: from %s to %s",
                world_node_name(world, audit->move.a, from),
                world_node_name(world, audit->move.b, to));
    say_cost(world, " it falls by ", audit->move.cost + audit->move_excess, sentence);
    say_cost(world, " and the edge costs ", audit->move.cost, sentence);
    say_cost(world, ", too much by ", audit->move_excess, sentence);
}
