#include "world/steer.h"

#include <math.h>

/*
 * The least alignment that a key accepts. A walker takes an edge within about 73 degrees of the
 * key's direction, and the cursor goes to a node within 60.
 */
static const double walker_alignment = 0.3;
static const double cursor_alignment = 0.5;

/* How one node lies from another, compared with a direction. */
typedef struct {
    double alignment; /* the cosine of the angle to the direction */
    double distance;
} Bearing;

static Bearing bearing(const Graph *graph, Node from, Node to, int direction)
{
    Point way = grid_directions[direction];
    double dx = (double)(graph->nodes.items[to].x - graph->nodes.items[from].x);
    double dy = (double)(graph->nodes.items[to].y - graph->nodes.items[from].y);
    double distance = hypot(dx, dy);

    if (distance == 0)
        return (Bearing){0, 0};
    return (Bearing){(dx * way.x + dy * way.y) / distance / hypot(way.x, way.y), distance};
}

static Node adjacent_cell(const Grid *grid, Node from, int direction)
{
    Point at = grid_point(grid, from);
    int x = at.x + grid_directions[direction].x;
    int y = at.y + grid_directions[direction].y;

    return grid_contains(grid, x, y) ? grid_node(grid, x, y) : from;
}

Node world_steer_walker(const World *world, Node from, int direction)
{
    if (!world->is_graph) {
        bool legal = world_can_step(world, grid_point(&world->grid, from), direction);

        return legal ? adjacent_cell(&world->grid, from, direction) : NO_NODE;
    }

    Node best = NO_NODE;
    double best_alignment = walker_alignment;
    Edges edges;

    world_edges(world, from, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        double alignment = bearing(&world->graph, from, edges.items[i].to, direction).alignment;

        if (alignment > best_alignment) {
            best = edges.items[i].to;
            best_alignment = alignment;
        }
    }
    return best;
}

Obstacle world_obstacle(const World *world, Node from, int direction)
{
    if (world->is_graph)
        return (Obstacle){.why = "No road leads that way from here"};

    const Grid *grid = &world->grid;
    Node ahead = adjacent_cell(grid, from, direction);

    if (direction >= STRAIGHTS && world->rules.moves == MOVES_4)
        return (Obstacle){.why = "The rules here allow no diagonal steps"};
    if (ahead == from)
        return (Obstacle){.why = "That is the edge of the map"};
    if (!world_is_open(world, ahead))
        return (Obstacle){"Rock is in the way", {ahead}, 1};

    /* A diagonal lies between two straight directions; see moves.h. */
    Obstacle corners = {.why = "A diagonal step may not cut the corner of that rock"};
    for (int side = direction; side <= direction + 1; side++) {
        Node beside = adjacent_cell(grid, from, side % STRAIGHTS);

        if (!world_is_open(world, beside))
            corners.rocks[corners.rock_count++] = beside;
    }
    return corners;
}

Node world_steer_cursor(const World *world, Node from, int direction)
{
    if (!world->is_graph)
        return adjacent_cell(&world->grid, from, direction);

    /* The nearest node wins, but one that is off to the side counts as further away. */
    Node best = from;
    double best_effort = HUGE_VAL;

    for (Node node = 0; node < world_size(world); node++) {
        Bearing to = bearing(&world->graph, from, node, direction);

        if (to.alignment > cursor_alignment &&
            to.distance / (to.alignment * to.alignment) < best_effort) {
            best = node;
            best_effort = to.distance / (to.alignment * to.alignment);
        }
    }
    return best;
}
