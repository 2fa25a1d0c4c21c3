#include "world/ends.h"

#include <stdlib.h>

#include "base/array.h"

enum { STRAIGHT_DIRECTIONS = 4 };

typedef ARRAY_OF(Node) Ring;

/*
 * A breadth-first flood, a ring at a time. It keeps a bit for each node and only two rings, so that
 * it stays in the cache on a huge map.
 */
typedef struct {
    const World *world;
    uint64_t *seen; /* walls count as seen */
    Ring ring, next;
    size_t count;        /* of nodes in the region last flooded */
    bool along, against; /* which way it may cross one-way edges */
    bool has_portals, failed;
} Flood;

static void restart(Flood *flood, bool along, bool against)
{
    flood->along = along;
    flood->against = against;
    for (size_t word = 0; word < world_words(flood->world); word++)
        flood->seen[word] = ~world_open_bits(flood->world, word);
}

static bool is_seen(const Flood *flood, Node node)
{
    return flood->seen[node / WORD_BITS] >> node % WORD_BITS & 1;
}

static inline void reach(Flood *flood, Node node)
{
    if (node == NO_NODE || is_seen(flood, node))
        return;
    flood->seen[node / WORD_BITS] |= (uint64_t)1 << node % WORD_BITS;
    if (!ARRAY_PUSH(&flood->next, node))
        flood->failed = true;
}

static void cross_edges(Flood *flood, Node from, void (*list)(const World *, Node, Edges *))
{
    Edges edges;

    list(flood->world, from, &edges);
    for (size_t i = 0; i < edges.count; i++)
        reach(flood, edges.items[i].to);
}

static void spread_on_graph(Flood *flood, Node from)
{
    if (flood->along)
        cross_edges(flood, from, world_edges);
    if (flood->against)
        cross_edges(flood, from, world_arrivals);
}

/* Diagonal steps join no more cells than straight ones do, unless they pass between two walls. */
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

/* Returns the farthest node. */
static Node flood_from(Flood *flood, Node origin)
{
    Node last = origin;

    flood->count = 0;
    reach(flood, origin);
    while (flood->next.count > 0) {
        Ring spent = flood->ring;

        flood->ring = flood->next;
        flood->next = spent;
        flood->next.count = 0;
        flood->count += flood->ring.count;
        for (size_t i = 0; i < flood->ring.count; i++) {
            last = flood->ring.items[i];
            if (flood->world->is_graph)
                spread_on_graph(flood, last);
            else
                spread_on_grid(flood, last);
        }
    }
    return last;
}

/* A node at the far edge of the largest region not yet flooded, or NO_NODE. */
static Node edge_of_largest(Flood *flood)
{
    Node best = NO_NODE;
    size_t largest = 0;

    for (size_t node = 0, size = world_size(flood->world); node < size; node++) {
        if (is_seen(flood, (Node)node))
            continue;

        Node edge = flood_from(flood, (Node)node);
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
    restart(flood, *goal == NO_NODE, *start == NO_NODE);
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
    if (flood->world->graph.has_one_way) {
        restart(flood, false, true);
        one = flood_from(flood, one);
    }
    restart(flood, true, false);

    Node other = flood_from(flood, one);
    bool swap = other < one && !flood->world->graph.has_one_way;

    *start = swap ? other : one;
    *goal = swap ? one : other;
    return true;
}

bool ends_choose(const World *world, Node *start, Node *goal, Error *error)
{
    if (*start != NO_NODE && *goal != NO_NODE)
        return true;

    Flood flood = {.world = world,
                   .seen = calloc(world_words(world), sizeof *flood.seen),
                   .has_portals = !world->is_graph && grid_has_portals(&world->grid)};
    bool ok = flood.seen && fill_ends(&flood, start, goal, error);

    if (!flood.seen || flood.failed)
        ok = error_memory(error);
    free(flood.seen);
    free(flood.ring.items);
    free(flood.next.items);
    return ok;
}
