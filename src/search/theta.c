/*
 * Theta* finds paths at any angle. It is A* with one change: when a neighbour can see the parent of
 * the node that was closed, it takes that parent as its own. A path is then a few straight lines
 * between the centres of cells. It is usually shorter than any path from cell to cell, but it need
 * not be the shortest of its kind.
 */
#include <math.h>

#include "search/astar.h"
#include "search/open_list.h"
#include "world/line.h"

static const char *theta_refusal(const World *world)
{
    if (!world_has_cells(world))
        return "Theta* draws lines across a grid, and this level is a graph";
    if (grid_has_terrain(&world->grid))
        return "Theta* needs even ground, and this level has terrain";
    if (grid_has_portals(&world->grid))
        return "Theta* follows straight lines, and this level has portals";
    if (world->rules.moves != MOVES_8)
        return "Theta* needs diagonals (moves 8)";
    if (world->rules.corners == CORNERS_BOTH)
        return "Theta* cannot pass between rocks that touch (it needs corners none or one)";
    return NULL;
}

static const char *theta_caveat(const World *world, Method method, Goals goals)
{
    (void)world, (void)method, (void)goals;
    return "Theta* tries only some straight lines";
}

/*
 * Whether the line between the centres of two open cells passes through no rock. Where it goes
 * exactly through a corner, it may touch as many rocks as a diagonal step may.
 */
static bool can_see(Search *search, Node from, Node to)
{
    const World *world = search->world;
    const uint8_t *cells = world->grid.cells;
    Point a = grid_point(&world->grid, from);
    Point b = grid_point(&world->grid, to);
    int width = abs(b.x - a.x);
    int height = abs(b.y - a.y);
    Node across = grid_node(&world->grid, b.x < a.x ? -1 : 1, 0);
    Node down = grid_node(&world->grid, 0, b.y < a.y ? -1 : 1);

    /*
     * After i columns and j rows, the line reaches the next column at (2i + 1) / 2 width of its
     * length, and the next row at (2j + 1) / 2 height. `lead` is the first less the second, times
     * 2 width height, which makes it a whole number.
     */
    int lead = height - width;

    search->looked_at += (uint64_t)(width + height);
    for (Node cell = from; cell != to;) {
        if (lead < 0) {
            cell += across;
            lead += 2 * height;
        } else if (lead > 0) {
            cell += down;
            lead -= 2 * width;
        } else {
            int touched = (cells[cell + across] == GLYPH_WALL) + (cells[cell + down] == GLYPH_WALL);

            if (touched > (int)world->rules.corners)
                return false;
            cell += across + down;
            lead += 2 * (height - width);
        }
        if (cells[cell] == GLYPH_WALL)
            return false;
    }
    return true;
}

static Cost line_cost(const Search *search, Node from, Node to)
{
    const Metric ruler = {.line = (double)search->world->straight};

    return llround(metric_distance(&ruler, world_position(search->world, from),
                                   world_position(search->world, to)));
}

static WayIn way_by_line(const Search *search, const Side *side, Node parent, Node node)
{
    return (WayIn){node, parent, side->labels[parent].g + line_cost(search, parent, node)};
}

static void try_neighbour(Search *search, Side *side, Node current, Node neighbour)
{
    Node parent = side->labels[current].parent;
    WayIn way = way_by_line(search, side, parent == NO_NODE ? current : parent, neighbour);

    /*
     * A bend is never shorter than the line, so if the line is no better there is no need to look.
     */
    if (!astar_is_better_way(search, side, way))
        return;
    if (!can_see(search, way.parent, neighbour))
        way = way_by_line(search, side, current, neighbour);
    if (astar_is_better_way(search, side, way))
        astar_open(search, side, way);
}

static SearchStatus theta_run(Search *search, uint64_t steps)
{
    Side *side = &search->sides[FORWARD];

    while (!open_list_is_empty(side)) {
        if (steps-- == 0)
            return SEARCH_RUNNING;

        Node current = open_list_close_lowest(search, side);
        if (current == NO_NODE)
            return SEARCH_NO_MEMORY;
        if (goals_contain(search->goals, current))
            return search_end_at_goal(search, current);

        /* search_neighbours would leave out those that only a line can improve. */
        Edges edges;
        world_edges(search->world, current, &edges);
        for (size_t i = 0; i < edges.count; i++)
            try_neighbour(search, side, current, edges.items[i].to);
    }
    return SEARCH_NO_PATH;
}

/* Walks a line by cells that it crosses. A diagonal step that would cut a corner goes round it. */
static bool add_line_reversed(const Search *search, Node parent, Node node, Path *path)
{
    const Grid *grid = &search->world->grid;
    Point from = grid_point(grid, parent);
    Point to = grid_point(grid, node);

    for (int step = line_steps(from, to); step > 0; step--) {
        Point at = line_point(from, to, step);
        Point next = line_point(from, to, step - 1);
        bool across = grid_is_open(grid, next.x, at.y);
        bool down = grid_is_open(grid, at.x, next.y);
        Node round = across ? grid_node(grid, next.x, at.y) : grid_node(grid, at.x, next.y);

        if (!ARRAY_PUSH(path, grid_node(grid, at.x, at.y)))
            return false;
        if (across != down && search->world->rules.corners == CORNERS_NONE &&
            !ARRAY_PUSH(path, round))
            return false;
    }
    return true;
}

const AlgorithmInfo theta_algorithm = {
    .title = "Theta*",
    .meaning = "Theta* is A* that joins cells by lines at any angle",
    .rule = "each step takes the lowest f, and looks for straight lines",
    .f_name = "f",
    .f_meaning = "g + h; lowest goes first",
    .uses_h = true,
    .improves = true,
    .any_angle = true,
    .run = theta_run,
    .leg_cost = line_cost,
    .add_leg_reversed = add_line_reversed,
    .refusal = theta_refusal,
    .caveat = theta_caveat,
    .code = {{"open the start, with g = 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the one of lowest g + h", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each neighbour:", 0},
             {"    if it sees this one's parent:", 0},
             {"      come straight from there", 0},
             {"    unseen: open it", DID_OPEN},
             {"    g lower: improve it", DID_IMPROVE | DID_REOPEN},
             {"there is no path", DID_FAIL}},
};
