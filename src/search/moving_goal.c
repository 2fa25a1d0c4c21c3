/*
 * A search whose goal moves while it runs.
 *
 * Nothing that it has learned goes out of date, because g is measured from the start. Only h
 * depends on the goal, and h only decides the order of the open list. So the search can carry on
 * once that list has been ordered again. With a consistent h, every closed node still has its true
 * distance from the start.
 */
#include <stdlib.h>
#include <string.h>

#include "search/astar.h"
#include "search/open_list.h"
#include "search/search.h"

typedef struct {
    Path nodes;
    bool failed;
} OpenNodes;

static void note_open_node(void *context, QueueEntry entry)
{
    OpenNodes *open = context;

    open->failed |= !ARRAY_PUSH(&open->nodes, entry.node);
}

/* Refills the open list with the nodes that are open in `source`, each under its present h. */
static void order_open_list(Search *search, const Search *source)
{
    Side *side = &search->sides[FORWARD];
    OpenNodes open = {0};

    queue_each(&source->sides[FORWARD].queue, &LAST_ENTRY, note_open_node, &open);
    open_list_clear(side);
    for (size_t i = 0; i < open.nodes.count; i++) {
        Node node = open.nodes.items[i];
        Cost h = search_h(search, side, node);

        open_list_put_back(search, side, node,
                           astar_priority(search, node, side->labels[node].g, h), h);
    }
    side->queue.failed |= open.failed;
    free(open.nodes.items);
}

/*
 * A search stops at its goal without looking at the neighbours, which it needs in order to go on.
 */
static void go_on_past_goal(Search *search)
{
    Side *side = &search->sides[FORWARD];
    Node goal = search->state.meeting;
    Edges edges;

    world_edges(search->world, goal, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        WayIn way = {edges.items[i].to, goal, side->labels[goal].g + edges.items[i].cost};

        if (astar_is_better_way(search, side, way))
            astar_open(search, side, way);
    }
    search->state.status = SEARCH_RUNNING;
    search->state.best = NO_COST;
}

static void aim_at_one(Search *search, Node goal)
{
    search->goals = goals_one(goal);
    search->first_goal = goal;
    search->kernel = KERNEL_NONE;
    estimate_aim(&search->sides[FORWARD].estimate, search->world, search->goals);
}

void search_move_goal(Search *search, Node goal)
{
    if (search->state.status == SEARCH_FOUND)
        go_on_past_goal(search);
    if (goal == search->goals.first || search->state.status != SEARCH_RUNNING)
        return;
    aim_at_one(search, goal);
    if (search->algorithm->uses_h)
        order_open_list(search, search);
}

void search_copy(Search *to, const Search *from)
{
    const Side *side = &from->sides[FORWARD];

    memcpy(to->sides[FORWARD].labels, side->labels, side->label_count * sizeof *side->labels);
    to->from = from->from;
    to->state = from->state;
    aim_at_one(to, from->goals.first);
    order_open_list(to, from);
}

VisitState search_state_of(const Search *search, Node node)
{
    return node_state(search, &search->sides[FORWARD], node);
}
