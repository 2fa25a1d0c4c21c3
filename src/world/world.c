#include "world/world.h"

#include <stdio.h>

#include "base/spelling.h"

/*
 * The ratio of these is the square root of 2 to within 2e-12. Two paths are ranked as their
 * true lengths are unless they differ by EXACT_STRAIGHT diagonals or more.
 */
enum { EXACT_STRAIGHT = 470832, EXACT_DIAGONAL = 665857 };

/* 10-14 costs are whole, but weights and Euclidean estimates still need a fraction. */
enum { CLASSROOM_UNIT = 50000 };

void world_set_rules(World *world, Rules rules)
{
    world->rules = rules;
    if (world->is_graph) {
        world->unit = world->straight = world->diagonal = GRAPH_UNIT;
    } else if (rules.costs == COSTS_10_14) {
        world->unit = CLASSROOM_UNIT;
        world->straight = 10 * world->unit;
        world->diagonal = 14 * world->unit;
    } else {
        world->unit = world->straight = EXACT_STRAIGHT;
        world->diagonal = EXACT_DIAGONAL;
    }
}

void world_free(World *world)
{
    grid_free(&world->grid);
    graph_free(&world->graph);
}

bool world_can_step(const World *world, Point from, int direction)
{
    const Grid *grid = &world->grid;
    Point step = grid_directions[direction];

    if (!grid_is_open(grid, from.x + step.x, from.y + step.y))
        return false;
    if (!step.x || !step.y)
        return true;

    int walls =
        !grid_is_open(grid, from.x + step.x, from.y) + !grid_is_open(grid, from.x, from.y + step.y);
    return world->rules.moves == MOVES_8 && walls <= (int)world->rules.corners;
}

static void cell_edges(const World *world, Node cell, bool arriving, Edges *edges)
{
    const Grid *grid = &world->grid;

    world_cell_edges(world, cell, moves_allowed(grid, world->rules, grid_point(grid, cell)),
                     arriving, edges);
}

void world_edges(const World *world, Node from, Edges *edges)
{
    if (world->is_graph) {
        edges->items = world->graph.nodes.items[from].edges.items;
        edges->count = world->graph.nodes.items[from].edges.count;
    } else {
        cell_edges(world, from, false, edges);
    }
}

void world_arrivals(const World *world, Node to, Edges *edges)
{
    if (world->is_graph) {
        edges->items = world->graph.nodes.items[to].arrivals.items;
        edges->count = world->graph.nodes.items[to].arrivals.count;
    } else {
        cell_edges(world, to, true, edges);
    }
}

bool world_is_symmetric(const World *world)
{
    return world->is_graph ? !world->graph.has_one_way : !grid_has_terrain(&world->grid);
}

bool world_has_free_moves(const World *world)
{
    for (size_t i = 0; i < world->graph.roads.count; i++) {
        if (!world->graph.roads.items[i].cost)
            return true;
    }
    return false;
}

Node world_portal_exit(const World *world, Node node)
{
    return world->is_graph ? NO_NODE : grid_portal_exit(&world->grid, node);
}

const Terrain *world_terrain(const World *world, Node node)
{
    return world->is_graph ? NULL : &world->grid.kinds[world->grid.cells[node]];
}

bool world_can_hold_end(const World *world, Node node)
{
    return world->is_graph || world->grid.cells[node] == GLYPH_FLOOR;
}

bool world_move_cost(const World *world, Node from, Node to, Cost *cost)
{
    Edges edges;
    bool found = false;

    world_edges(world, from, &edges);
    for (size_t i = 0; i < edges.count; i++) {
        if (edges.items[i].to == to && (!found || edges.items[i].cost < *cost)) {
            *cost = edges.items[i].cost;
            found = true;
        }
    }
    return found;
}

static bool refuse_name(const Graph *graph, const char *text, Error *error)
{
    Spelling spelling = {.typed = text};

    for (size_t i = 0; i < graph->nodes.count; i++)
        spelling_try(&spelling, graph->nodes.items[i].name);
    error_set(error, "there is no node named '%.80s'", text);
    return spelling_suggest(&spelling, "", error);
}

bool world_parse_node(const World *world, const char *text, Node *node, Error *error)
{
    const Grid *grid = &world->grid;
    Point at;

    if (world->is_graph) {
        *node = graph_find(&world->graph, text);
        return *node != NO_NODE || refuse_name(&world->graph, text, error);
    }
    if (!parse_pair(text, ",", &at.x, &at.y))
        return error_set(error, "'%.80s' is not X,Y (0,0 is top left)", text);
    if (!grid_contains(grid, at.x, at.y))
        return error_set(error, "%d,%d is off the map, which runs from 0,0 to %d,%d", at.x, at.y,
                         grid->width - 1, grid->height - 1);
    if (!grid_is_open(grid, at.x, at.y))
        return error_set(error, "%d,%d is inside a wall", at.x, at.y);
    *node = grid_node(grid, at.x, at.y);
    return true;
}

char *world_node_name(const World *world, Node node, char out[NODE_NAME_SIZE])
{
    if (world->is_graph) {
        snprintf(out, NODE_NAME_SIZE, "%s", world->graph.nodes.items[node].name);
    } else {
        Point at = grid_point(&world->grid, node);

        snprintf(out, NODE_NAME_SIZE, "%d,%d", at.x, at.y);
    }
    return out;
}

uint64_t world_open_bits(const World *world, size_t word)
{
    size_t first = word * WORD_BITS;
    size_t length = MIN(world_size(world) - first, WORD_BITS);
    uint64_t open = 0;

    for (size_t i = 0; i < length; i++)
        open |= (uint64_t)world_is_open(world, (Node)(first + i)) << i;
    return open;
}
