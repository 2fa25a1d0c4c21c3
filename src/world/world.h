/*
 * A grid or a graph under a set of rules: the one authority on which moves exist and their cost.
 * Both kinds answer the questions here. Only painters and file formats look at `is_graph`.
 */
#ifndef KARST_WORLD_WORLD_H
#define KARST_WORLD_WORLD_H

#include "base/bits.h"
#include "base/parse.h"
#include "world/graph.h"
#include "world/grid.h"
#include "world/moves.h"
#include "world/settings.h"

typedef struct {
    bool is_graph;
    Grid grid;
    Graph graph;
    Rules rules;

    /* What the player sees as 1, and the cost of each kind of step onto floor. Set by
     * world_set_rules. */
    Cost unit, straight, diagonal;
} World;

/* The moves out of one node. `items` may point at `room`, so do not copy the struct. */
typedef struct {
    const Edge *items;
    size_t count;
    Edge room[DIRECTION_COUNT + 1];
} Edges;

enum { NODE_NAME_SIZE = GRAPH_NAME_SIZE };

void world_set_rules(World *world, Rules rules);
void world_free(World *world);

/* Whether the rules allow the step from an open cell in grid_directions[direction]. */
bool world_can_step(const World *world, Point from, int direction);

/* The moves out of a node. On a grid they are in the order of grid_directions, then the portal. */
void world_edges(const World *world, Node from, Edges *edges);

/* The moves that end at a node, for searching backwards. Each edge's `to` is where it starts. */
void world_arrivals(const World *world, Node to, Edges *edges);

/* Whether every move can be made in reverse, at the same cost. */
bool world_is_symmetric(const World *world);

/* Whether some move costs nothing, so that a loop can be free. This looks at every edge. */
bool world_has_free_moves(const World *world);

/* Where a portal leads, or NO_NODE if the node is not one of a pair. */
Node world_portal_exit(const World *world, Node node);

/* The name and cost of the ground at a node, or NULL in a world that has no cells. */
const Terrain *world_terrain(const World *world, Node node);

/* Whether a start or a goal can be put on the node without wiping out what is there. */
bool world_can_hold_end(const World *world, Node node);

/* The cheapest single move from one node to the other; false if there is none. */
bool world_move_cost(const World *world, Node from, Node to, Cost *cost);

/* Bit i says whether node `word` * WORD_BITS + i exists and is not a wall. */
uint64_t world_open_bits(const World *world, size_t word);

/* "X,Y" or a node's name. Refuses a place that is off the map, in a wall or unknown. */
bool world_parse_node(const World *world, const char *text, Node *node, Error *error);
char *world_node_name(const World *world, Node node, char out[NODE_NAME_SIZE]);

/* Whether it is made of cells, in `grid`, which can be painted, hidden in fog and jumped over. */
static inline bool world_has_cells(const World *world)
{
    return !world->is_graph;
}

/* Whether `rules` has any effect. A graph's edges are its moves and their costs. */
static inline bool world_has_rules(const World *world)
{
    return !world->is_graph;
}

/* Whether positions are real. If not, they are only for drawing and steering. */
static inline bool world_has_distances(const World *world)
{
    return !world->graph.laid_out;
}

static inline Position world_position(const World *world, Node node)
{
    if (world->is_graph) {
        const GraphNode *vertex = &world->graph.nodes.items[node];

        return (Position){(double)vertex->x, (double)vertex->y};
    }

    Point cell = grid_point(&world->grid, node);
    return (Position){cell.x, cell.y};
}

static inline size_t world_size(const World *world)
{
    return world->is_graph ? world->graph.nodes.count : grid_size(&world->grid);
}

/* How many 64-bit words it takes to have a bit for each node. */
static inline size_t world_words(const World *world)
{
    return world_size(world) / WORD_BITS + 1;
}

static inline bool world_is_open(const World *world, Node node)
{
    return world->is_graph || world->grid.cells[node] != GLYPH_WALL;
}

/* The cost of a step in grid_directions[direction] onto plain floor. No terrain makes it less. */
static inline Cost world_step_length(const World *world, int direction)
{
    return direction < STRAIGHTS ? world->straight : world->diagonal;
}

/* The cost of a step into a cell. This is the one place where terrain is charged for. */
static inline Cost world_step_cost(const World *world, int direction, Node entered)
{
    Cost length = world_step_length(world, direction);
    int terrain = world->grid.kinds[world->grid.cells[entered]].cost;

    return world->rules.terrain_cost == TERRAIN_COST_ADD ? length + (terrain - 1) * world->unit
                                                         : length * terrain;
}

/*
 * The edges for some of a cell's allowed `moves` (see moves.h), and for its portal if it is one.
 * With `arriving` they are the same steps made in reverse, which enter this cell.
 */
SPECIALISED void world_cell_edges(const World *world, Node cell, unsigned moves, bool arriving,
                                  Edges *edges)
{
    const Grid *grid = &world->grid;
    size_t count = 0;

    for (; moves; moves &= moves - 1) {
        int i = (int)bits_below(moves);
        Node beside = cell + grid_node(grid, grid_directions[i].x, grid_directions[i].y);

        edges->room[count++] = (Edge){beside, world_step_cost(world, i, arriving ? cell : beside)};
    }

    Node twin = glyph_is_portal(grid->cells[cell]) ? grid_portal_exit(grid, cell) : NO_NODE;
    if (twin != NO_NODE)
        edges->room[count++] = (Edge){twin, world->straight};
    edges->items = edges->room;
    edges->count = count;
}

static inline char *world_format_cost(const World *world, Cost cost, int decimals,
                                      char out[DECIMAL_SIZE])
{
    return format_decimal(cost, world->unit, decimals, out);
}

#endif
