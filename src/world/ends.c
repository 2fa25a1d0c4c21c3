#include "world/ends.h"

#include <stdlib.h>
#include <string.h>

enum { STRAIGHT_DIRECTIONS = 4 };

/* A breadth-first flood. Each node enters the queue once, so the last to enter is the farthest. */
typedef struct {
    const World *world;
    bool *seen;
    Node *queue;
    size_t count;
} Flood;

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
    const World *world = flood->world;
    int directions = world->rules.corners == CORNERS_BOTH ? DIRECTION_COUNT : STRAIGHT_DIRECTIONS;
    Point at = grid_point(&world->grid, from);

    for (int i = 0; i < directions; i++) {
        Point step = grid_directions[i];

        if (world_can_step(world, at, i))
            reach(flood, grid_node(&world->grid, at.x + step.x, at.y + step.y));
    }
    reach(flood, grid_portal_exit(&world->grid, from));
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
    const World *world = flood->world;
    Node best = NO_NODE;
    size_t largest = 0;

    for (Node node = 0; node < world_size(world); node++) {
        if (flood->seen[node] || (!world->is_graph && world->grid.cells[node] == GLYPH_WALL))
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
    memset(flood->seen, 0, world_size(flood->world) * sizeof *flood->seen);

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
    Flood flood = {world, calloc(room, sizeof(bool)), calloc(room, sizeof(Node)), 0};
    bool ok =
        flood.seen && flood.queue ? fill_ends(&flood, start, goal, error) : error_memory(error);

    free(flood.seen);
    free(flood.queue);
    return ok;
}
