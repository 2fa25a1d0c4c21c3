#include "world/ends.h"

#include <stdlib.h>

enum { STRAIGHT_DIRECTIONS = 4 };

/* A breadth-first flood. Each node enters the queue once, so the last to enter is the farthest. */
typedef struct {
    const World *world;
    bool *seen; /* walls count as seen */
    Node *queue;
    size_t count;
    bool has_portals;
} Flood;

static void forget(Flood *flood)
{
    const World *world = flood->world;

    for (size_t node = 0, size = world_size(world); node < size; node++)
        flood->seen[node] = !world->is_graph && world->grid.cells[node] == GLYPH_WALL;
}

static void reach(Flood *flood, Node node)
{
    if (node != NO_NODE && !flood->seen[node]) {
        flood->seen[node] = true;
        flood->queue[flood->count++] = node;
    }
}

static void spread_on_graph(Flood *flood, Node from)
{
    Edges edges;

    world_edges(flood->world, from, &edges);
    for (size_t i = 0; i < edges.count; i++)
        reach(flood, edges.items[i].to);
}

/* A diagonal step joins nothing that two straight ones do not, unless it may squeeze. */
static void spread_on_grid(Flood *flood, Node from)
{
    const Grid *grid = &flood->world->grid;
    Rules rules = flood->world->rules;
    bool squeezes = rules.moves == MOVES_8 && rules.corners == CORNERS_BOTH;
    Point at = grid_point(grid, from);

    for (int i = 0; i < (squeezes ? DIRECTION_COUNT : STRAIGHT_DIRECTIONS); i++) {
        Point to = {at.x + grid_directions[i].x, at.y + grid_directions[i].y};

        if (grid_contains(grid, to.x, to.y))
            reach(flood, grid_node(grid, to.x, to.y));
    }
    if (flood->has_portals)
        reach(flood, grid_portal_exit(grid, from));
}

/* Returns the farthest node, and leaves the region's size in `count`. */
static Node flood_from(Flood *flood, Node origin)
{
    Node last = origin;

    flood->count = 0;
    reach(flood, origin);
    for (size_t next = 0; next < flood->count; next++) {
        last = flood->queue[next];
        if (flood->world->is_graph)
            spread_on_graph(flood, last);
        else
            spread_on_grid(flood, last);
    }
    return last;
}

/* A node at the far edge of the largest region not yet flooded, or NO_NODE. */
static Node edge_of_largest(Flood *flood)
{
    Node best = NO_NODE;
    size_t largest = 0;

    for (Node node = 0; node < world_size(flood->world); node++) {
        if (flood->seen[node])
            continue;

        Node edge = flood_from(flood, node);
        if (flood->count > largest) {
            largest = flood->count;
            best = edge;
        }
    }
    return best;
}

static Node partner_of(Flood *flood, Node end)
{
    Node partner = flood_from(flood, end);

    if (partner == end)
        partner = edge_of_largest(flood);
    return partner == NO_NODE ? end : partner;
}

static bool fill_ends(Flood *flood, Node *start, Node *goal, Error *error)
{
    forget(flood);
    if (*start != NO_NODE) {
        *goal = partner_of(flood, *start);
        return true;
    }
    if (*goal != NO_NODE) {
        *start = partner_of(flood, *goal);
        return true;
    }

    Node one = edge_of_largest(flood);
    if (one == NO_NODE)
        return error_set(error, "the level has no floor to stand on");
    forget(flood);

    Node other = flood_from(flood, one);
    *start = MIN(one, other);
    *goal = MAX(one, other);
    return true;
}

bool ends_choose(const World *world, Node *start, Node *goal, Error *error)
{
    if (*start != NO_NODE && *goal != NO_NODE)
        return true;

    size_t room = world_size(world) + 1; /* never zero, for which calloc may return NULL */
    Flood flood = {world, calloc(room, sizeof(bool)), calloc(room, sizeof(Node)), 0,
                   !world->is_graph && grid_has_portals(&world->grid)};
    bool ok =
        flood.seen && flood.queue ? fill_ends(&flood, start, goal, error) : error_memory(error);

    free(flood.seen);
    free(flood.queue);
    return ok;
}
