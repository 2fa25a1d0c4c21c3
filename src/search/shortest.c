/*
 * First flood from the start as far as the cheapest goal. Then go through the flooded nodes in
 * reverse, and add each one's number of ways to a goal to every node just before it on a shortest
 * path.
 */
#include "search/shortest.h"

#include <stdlib.h>

#include "search/cost_flood.h"

struct ShortestPaths {
    Node from;
    Goals goals;
    SearchStatus status;
    bool flooding;
    CostFlood flood;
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
    if (!paths->ways || !cost_flood_init(&paths->flood, world)) {
        shortest_free(paths);
        return NULL;
    }
    cost_flood_add_source(&paths->flood, from);
    return paths;
}

static void free_workspace(ShortestPaths *paths)
{
    cost_flood_free(&paths->flood);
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
    Node node = cost_flood_next(&paths->flood);

    if (paths->flood.failed)
        return SEARCH_NO_MEMORY;
    if (node == NO_NODE || cost_flood_at(&paths->flood, node) > paths->result.cost) {
        paths->flooding = false;
        return paths->result.cost == NO_COST ? SEARCH_NO_PATH : SEARCH_RUNNING;
    }
    if (goals_contain(paths->goals, node)) {
        paths->result.cost = cost_flood_at(&paths->flood, node);
        paths->ways[node] = 1;
    }
    return ARRAY_PUSH(&paths->order, node) ? SEARCH_RUNNING : SEARCH_NO_MEMORY;
}

/*
 * Adds a node's ways to those of each node that comes just before it on a shortest path.
 *
 * The flood is over, so its labels are used for two other things. A serial of 0 marks a node that
 * has already handed back its ways. `parent` is the last node to have handed ways to this one, so
 * that parallel edges count once.
 */
static void hand_back(ShortestPaths *paths, Node node)
{
    NodeLabel *labels = paths->flood.labels;
    Edges edges;

    world_arrivals(paths->flood.world, node, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        Node before = edges.items[i].to;
        NodeLabel *label = &labels[before];

        if (label->g + edges.items[i].cost != labels[node].g || goals_contain(paths->goals, before))
            continue;
        if (label->serial && label->parent != node) {
            paths->ways[before] = MIN(paths->ways[before] + paths->ways[node], SHORTEST_MOST);
            label->parent = node;
        } else if (!label->serial && !edges.items[i].cost && node != paths->from) {
            paths->result.at_least = true;
        }
    }
}

static SearchStatus count_one(ShortestPaths *paths)
{
    Node node = paths->order.items[--paths->order.count];

    if (paths->ways[node])
        hand_back(paths, node);
    paths->flood.labels[node].serial = 0;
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
