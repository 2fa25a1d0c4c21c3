/*
 * First flood from the start as far as the cheapest goal. Then go through the flooded nodes in
 * reverse, and hand each one's number of ways to a goal back along every move that wastes nothing.
 */
#include "search/shortest.h"

#include <stdlib.h>

#include "search/flood.h"

struct ShortestPaths {
    Node from;
    Goals goals;
    SearchStatus status;
    bool flooding;
    Flood flood;
    Path order;     /* the flooded nodes that have not yet handed back their ways, nearest first */
    uint32_t *ways; /* from each node to a goal */
    ShortestCount result;
};

ShortestPaths *shortest_new(const World *world, Node from, Goals goals)
{
    ShortestPaths *paths = malloc(sizeof *paths);

    if (!paths)
        return NULL;
    *paths = (ShortestPaths){.from = from,
                             .goals = goals,
                             .flooding = true,
                             .ways = calloc(world_size(world), sizeof *paths->ways),
                             .result.cost = NO_COST};
    if (!paths->ways || !flood_init(&paths->flood, world)) {
        shortest_free(paths);
        return NULL;
    }
    flood_add_source(&paths->flood, from);
    return paths;
}

static void free_workspace(ShortestPaths *paths)
{
    flood_free(&paths->flood);
    free(paths->order.items);
    paths->order = (Path){0};
}

void shortest_free(ShortestPaths *paths)
{
    if (!paths)
        return;
    free_workspace(paths);
    free(paths->ways);
    free(paths);
}

static SearchStatus flood_one(ShortestPaths *paths)
{
    Node node = flood_next(&paths->flood);

    if (paths->flood.failed)
        return SEARCH_NO_MEMORY;
    if (node == NO_NODE || flood_cost(&paths->flood, node) > paths->result.cost) {
        paths->flooding = false;
        return paths->result.cost == NO_COST ? SEARCH_NO_PATH : SEARCH_RUNNING;
    }
    if (goals_contain(paths->goals, node)) {
        paths->result.cost = flood_cost(&paths->flood, node);
        paths->ways[node] = 1;
    }
    return ARRAY_PUSH(&paths->order, node) ? SEARCH_RUNNING : SEARCH_NO_MEMORY;
}

/*
 * The flood is over, so its labels are reused. A node that has been counted loses its ticket. One
 * that has been handed ways has the giver as its parent, so that parallel edges count once.
 */
static void hand_back(ShortestPaths *paths, Node node)
{
    Label *labels = paths->flood.labels;
    Edges edges;

    world_arrivals(paths->flood.world, node, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        Node before = edges.items[i].to;
        Label *label = &labels[before];

        if (label->g + edges.items[i].cost != labels[node].g || goals_contain(paths->goals, before))
            continue;
        if (label->ticket && label->parent != node) {
            paths->ways[before] = MIN(paths->ways[before] + paths->ways[node], SHORTEST_MOST);
            label->parent = node;
        } else if (!label->ticket && !edges.items[i].cost && node != paths->from) {
            paths->result.at_least = true;
        }
    }
}

static SearchStatus count_one(ShortestPaths *paths)
{
    Node node = paths->order.items[--paths->order.count];

    if (paths->ways[node])
        hand_back(paths, node);
    paths->flood.labels[node].ticket = 0;
    if (paths->order.count)
        return SEARCH_RUNNING;
    paths->result.count = paths->ways[paths->from];
    paths->result.at_least |= paths->result.count == SHORTEST_MOST;
    return SEARCH_FOUND;
}

SearchStatus shortest_work(ShortestPaths *paths, uint64_t budget)
{
    for (; budget && paths->status == SEARCH_RUNNING; budget--)
        paths->status = paths->flooding ? flood_one(paths) : count_one(paths);
    if (paths->status != SEARCH_RUNNING)
        free_workspace(paths);
    return paths->status;
}

ShortestCount shortest_count(const ShortestPaths *paths)
{
    return paths->result;
}

bool shortest_contains(const ShortestPaths *paths, Node node)
{
    return paths->ways[node];
}
