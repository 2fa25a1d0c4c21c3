/* The five algorithms that are the loop of astar.c, each with its open list in another order. */
#include "search/algorithm.h"

#include "search/heuristic/heuristic.h"

static const char *breadth_first_caveat(const World *world, Method method, Goals goals)
{
    const Graph *graph = &world->graph;

    (void)method, (void)goals;
    for (size_t i = 1; i < graph->roads.count; i++) {
        if (graph->roads.items[i].cost != graph->roads.items[0].cost)
            return "it counts edges, and their costs differ";
    }
    if (!world_has_cells(world))
        return NULL;
    if (grid_has_terrain(&world->grid))
        return "it counts steps, and terrain costs more";
    return world->rules.moves == MOVES_8 ? "it counts steps, and diagonals cost more" : NULL;
}

static const char *greedy_caveat(const World *world, Method method, Goals goals)
{
    (void)world, (void)method, (void)goals;
    return "greedy search ignores the cost so far";
}

const AlgorithmInfo astar_algorithm = {
    .title = "A*",
    .meaning = "A* takes the open cell with the lowest g + h",
    .rule = "each step takes the lowest f = g + h",
    .f_name = "f",
    .f_meaning = "g + h; lowest goes first",
    .uses_h = true,
    .improves = true,
    .caveat = heuristic_caveat,
    .watch_share = 3,
    .code = {{"open the start, with g = 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the one of lowest g + h", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each neighbour:", 0},
             {"    new g = its g + the move", 0},
             {"    unseen: open it", DID_OPEN},
             {"    open, g lower: improve it", DID_IMPROVE},
             {"    closed, g lower: may reopen", DID_REOPEN},
             {"there is no path", DID_FAIL}},
};

const AlgorithmInfo dijkstra_algorithm = {
    .title = "Dijkstra",
    .meaning = "Dijkstra takes the lowest g, and makes no guess",
    .rule = "each step takes the lowest cost so far, g",
    .f_name = "g",
    .f_meaning = "just g; lowest goes first",
    .improves = true,
    .caveat = heuristic_caveat,
    .watch_share = 1,
    .code = {{"open the start, with g = 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the one of lowest g", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each neighbour:", 0},
             {"    new g = its g + the move", 0},
             {"    unseen: open it", DID_OPEN},
             {"    open, g lower: improve it", DID_IMPROVE},
             {"there is no path", DID_FAIL}},
};

const AlgorithmInfo bfs_algorithm = {
    .title = "breadth-first",
    .meaning = "Breadth-first takes the fewest moves, whatever they cost",
    .rule = "each step takes the fewest moves from it",
    .f_name = "depth",
    .f_meaning = "moves made; lowest goes first",
    .order = ORDER_SHALLOWEST,
    .caveat = breadth_first_caveat,
    .watch_share = 1,
    .code = {{"open the start, at depth 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the shallowest", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each unseen neighbour:", 0},
             {"    open it, one move deeper", DID_OPEN},
             {"there is no path", DID_FAIL}},
};

const AlgorithmInfo greedy_algorithm = {
    .title = "greedy",
    .meaning = "Greedy takes the lowest h, and forgets what it has paid",
    .rule = "each step takes the lowest estimate, h",
    .f_name = "h",
    .f_meaning = "just h; lowest goes first",
    .order = ORDER_LOWEST_H,
    .uses_h = true,
    .caveat = greedy_caveat,
    .watch_share = 1,
    .code = {{"open the start", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the one of lowest h", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each unseen neighbour:", 0},
             {"    open it", DID_OPEN},
             {"there is no path", DID_FAIL}},
};

const AlgorithmInfo dfs_algorithm = {
    .title = "depth-first",
    .meaning = "Depth-first goes on until it is stuck, then backs up",
    .rule = "each step takes the most moves from it",
    .f_name = "depth",
    .f_meaning = "moves made; highest goes first",
    .order = ORDER_DEEPEST,
    .code = {{"open the start, at depth 0", DID_BEGIN},
             {"while any node is open:", 0},
             {"  close the deepest", DID_TAKE},
             {"  if it is a goal: done", DID_FIND},
             {"  for each unseen neighbour:", 0},
             {"    open it, one move deeper", DID_OPEN},
             {"there is no path", DID_FAIL}},
};

const AlgorithmInfo *algorithm_info(Algorithm algorithm)
{
#define INFO_OF(value, name) [value] = &name##_algorithm,
    static const AlgorithmInfo *const algorithms[ALGORITHM_COUNT] = {EACH_ALGORITHM(INFO_OF)};
#undef INFO_OF

    return algorithms[algorithm];
}
