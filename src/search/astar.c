/*
 * A*: the cheapest path from a start to a goal.
 *
 * The search keeps three numbers for each node that it has reached:
 *
 *     g   the cost of the best way found so far from the start to the node
 *     h   a guess at the cost from the node to the goal: the heuristic
 *     f   g + h, which is what a path through the node promises to cost
 *
 * A node is unseen until the search reaches it. It is then open, and waits on the open list. It is
 * closed when the search takes it from that list to look at its neighbours. A* always takes the
 * open node of lowest f. If h never overestimates, no other open node can then lead to a path that
 * costs less than that f. So when the node taken is the goal, its path is a shortest one.
 *
 * This is the code that makes each step that karst shows, and the comments in quotation marks are
 * the lines of pseudocode that light up on the screen. docs/astar.md has levels to try it on.
 *
 * A Side holds the open list and a label for each node, with its g and its parent. A* has just one
 * side. The functions take it as an argument so that bidirectional.c can use them for two.
 */
#include "search/astar.h"

#include "search/open_list.h"

/* "open the start, with g = 0" */
void astar_open_start(Search *search, Side *side, Node start)
{
    astar_open(search, side, (WayIn){.node = start, .parent = NO_NODE, .g = 0});
}

/* The main loop. It pauses after closing `steps` nodes, and the next call carries on from there. */
SearchStatus astar_run(Search *search, uint64_t steps)
{
    Side *side = &search->sides[FORWARD];

    /* "while any node is open:" */
    while (!open_list_is_empty(side)) {
        if (steps-- == 0)
            return SEARCH_RUNNING;

        /* "close the one of lowest g + h" */
        Node current = open_list_close_lowest(search, side);
        if (current == NO_NODE)
            return SEARCH_NO_MEMORY;

        /* "if it is a goal: done" */
        if (goals_contain(search->goals, current))
            return search_end_at_goal(search, current);

        /* "for each neighbour:" */
        Edges edges;
        search_neighbours(search, side, current, &edges);
        for (size_t i = 0; i < edges.count; i++) {
            Edge move = edges.items[i];

            /* "new g = its g + the move" */
            Cost new_g = side->labels[current].g + move.cost;
            WayIn way = {.node = move.to, .parent = current, .g = new_g};

            if (astar_is_better_way(search, side, way))
                astar_open(search, side, way);
        }
    }

    /* "there is no path" */
    return SEARCH_NO_PATH;
}

/* Whether a way to a node should replace what the search knows of that node. */
bool astar_is_better_way(const Search *search, const Side *side, WayIn way)
{
    const NodeLabel *known = &side->labels[way.node];
    VisitState state = node_state(search, side, way.node);

    /* "unseen: open it" */
    if (state == VISIT_UNSEEN)
        return true;
    if (way.g >= known->g)
        return false;

    /*
     * "open, g lower: improve it"
     *
     * Greedy, breadth-first and depth-first search keep a node's first parent instead. Even they
     * take the cheaper of two edges from that parent.
     */
    if (state == VISIT_OPEN)
        return search->algorithm->improves || way.parent == known->parent;

    /*
     * "closed, g lower: may reopen"
     *
     * A* never gets here if h is consistent, which means that no move lowers h by more than the
     * move costs. Otherwise a node can be closed too soon, and it must be opened again if the path
     * is to be a shortest one.
     */
    return search->method.reopen == REOPEN_YES;
}

/* Remembers the way to a node, and puts the node on the open list or moves it up that list. */
void astar_open(Search *search, Side *side, WayIn way)
{
    NodeLabel *label = &side->labels[way.node];
    NodeLabel before = *label;
    Cost h = search_h(search, side, way.node);

    label->g = way.g;
    label->parent = way.parent;
    if (search->depths)
        search->depths[way.node] = way.parent == NO_NODE ? 0 : search->depths[way.parent] + 1;
    open_list_put(search, side, way.node, astar_priority(search, way.node, way.g, h), h);

    /* Tell the screen, if this step is on show. */
    if (search->step)
        open_list_report_put(search, side, way.node, before);
}

/*
 * The open node of lowest priority is closed next. Nothing else sets A* apart from its relatives,
 * except that some of them never improve a node.
 */
Cost astar_priority(const Search *search, Node node, Cost g, Cost h)
{
    OpenOrder order = search->algorithm->order;

    /* Breadth-first and depth-first search go by the number of moves from the start. */
    if (search->depths) {
        Cost depth = search->depths[node];

        return (order == ORDER_SHALLOWEST ? depth : UINT32_MAX - depth) * search->world->unit;
    }

    /* Greedy search forgets what it has paid. */
    if (order == ORDER_LOWEST_H)
        return h;

    /* A* goes by f. With an h of 0 everywhere, this is Dijkstra's algorithm. */
    return g + h;
}

/*
 * The search stores no paths, only parents. This appends a node, its parent, and so on back to the
 * start, which from the goal gives the path in reverse. It returns false if memory runs out.
 */
bool astar_follow_parents(const Side *side, Node node, Path *path)
{
    for (; node != NO_NODE; node = side->labels[node].parent) {
        if (!ARRAY_PUSH(path, node))
            return false;
    }
    return true;
}
