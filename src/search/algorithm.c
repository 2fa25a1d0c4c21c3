#include "search/algorithm.h"

#include "search/heuristic/heuristic.h"

static const char *jumps_refusal(const World *world)
{
    if (!world_has_cells(world))
        return "jump point search needs a grid, and this level is a graph";
    if (grid_has_terrain(&world->grid))
        return "jump point search needs even ground, and this level has terrain";
    if (grid_has_portals(&world->grid))
        return "jump point search would jump past this level's portals";
    if (world->rules.moves != MOVES_8)
        return "jump point search needs diagonals (moves 8)";
    if (world->rules.corners != CORNERS_NONE)
        return "jump point search cannot cut corners (it needs corners none)";
    return NULL;
}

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

static const AlgorithmInfo algorithms[ALGORITHM_COUNT] = {
    [ALGORITHM_ASTAR] =
        {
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
        },
    [ALGORITHM_DIJKSTRA] =
        {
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
        },
    [ALGORITHM_BFS] =
        {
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
        },
    [ALGORITHM_GREEDY] =
        {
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
        },
    [ALGORITHM_BIDIRECTIONAL] =
        {
            .title = "bidirectional",
            .meaning = "Two A* searches, one from each end, take turns",
            .rule = "each side in turn takes its lowest f",
            .f_name = "f",
            .f_meaning = "g + h; lowest goes first",
            .uses_h = true,
            .improves = true,
            .two_sided = true,
            .caveat = heuristic_caveat,
            .watch_share = 2,
            .code = {{"open the start and the goal", DID_BEGIN},
                     {"on each side in turn:", 0},
                     {"  close the one of lowest g + h", DID_TAKE},
                     {"  cannot beat the best: skip it", DID_SKIP},
                     {"  for each neighbour:", 0},
                     {"    unseen: open it", DID_OPEN},
                     {"    g lower: improve it", DID_IMPROVE | DID_REOPEN},
                     {"    seen by both: keep the best", 0},
                     {"  no f below the best: done", DID_FIND},
                     {"  nothing open: no path", DID_FAIL}},
        },
    [ALGORITHM_JPS] =
        {
            .title = "jump point",
            .meaning = "Jump point search is A* that leaps over open ground",
            .rule = "each step takes the lowest f and jumps from it",
            .f_name = "f",
            .f_meaning = "g + h; lowest goes first",
            .uses_h = true,
            .improves = true,
            .jumps = true,
            .refusal = jumps_refusal,
            .caveat = heuristic_caveat,
            .watch_share = 1,
            .code = {{"open the start, with g = 0", DID_BEGIN},
                     {"while any node is open:", 0},
                     {"  close the one of lowest g + h", DID_TAKE},
                     {"  if it is a goal: done", DID_FIND},
                     {"  for each way worth trying:", 0},
                     {"    jump to a turn or a goal", 0},
                     {"    unseen: open it", DID_OPEN},
                     {"    g lower: improve it", DID_IMPROVE | DID_REOPEN},
                     {"there is no path", DID_FAIL}},
        },
    [ALGORITHM_DFS] =
        {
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
        },
    [ALGORITHM_IDA] =
        {
            .title = "IDA*",
            .meaning = "IDA* goes depth-first under a bound on f that rises",
            .rule = "each round goes depth-first while f is within a bound",
            .f_name = "f",
            .f_meaning = "g + h; kept within the bound",
            .order = ORDER_DEEPEST,
            .uses_h = true,
            .improves = true,
            .deepens = true,
            .caveat = heuristic_caveat,
            .code = {{"bound = h of the start", DID_BEGIN},
                     {"forget all, and open the start", DID_BEGIN | DID_RESTART},
                     {"while any node is open:", 0},
                     {"  close the deepest", DID_TAKE},
                     {"  if it is a goal: done", DID_FIND},
                     {"  each neighbour, new or cheaper:", 0},
                     {"    g + h > bound: cut it off", DID_SKIP},
                     {"    otherwise: open it", DID_OPEN | DID_IMPROVE | DID_REOPEN},
                     {"none was cut off: no path", DID_FAIL},
                     {"bound = lowest f cut off; repeat", DID_RESTART}},
        },
};

const AlgorithmInfo *algorithm_info(Algorithm algorithm)
{
    return &algorithms[algorithm];
}
