/* The life of a Search: making it, fitting it to its world, and beginning a query. */
#include "search/search.h"

#include <stdlib.h>
#include <string.h>

#include "base/pages.h"
#include "search/astar.h"
#include "search/grid_kernel.h"
#include "search/method.h"
#include "search/open_list.h"

static bool allocate_side(Search *search, Side *side)
{
    side->label_count = search->algorithm->jumps ? 1 : world_size(search->world);

    /* pages_allocate asks for huge pages, most of which one side of two would never touch. */
    size_t count = side->label_count + 2 * search->margin;
    NodeLabel *labels = (search->side_count == 1 ? pages_allocate : calloc)(count, sizeof *labels);

    if (!labels)
        return false;
    side->queue.labels = side->labels = labels + search->margin;
    side->queue.shift = search->algorithm->jumps ? QUEUE_JUMP_SHIFT : QUEUE_STEP_SHIFT;
    queue_clear(&side->queue);
    return true;
}

bool search_add_labels(Search *search)
{
    Side *side = &search->sides[FORWARD];
    size_t wanted = search->jumps->points.capacity;

    if (wanted > side->label_count) {
        NodeLabel *labels = realloc(side->labels, wanted * sizeof *labels);

        if (!labels)
            return false;
        memset(labels + side->label_count, 0, (wanted - side->label_count) * sizeof *labels);
        side->queue.labels = side->labels = labels;
        side->label_count = wanted;
    }
    return !search->jumps->failed;
}

static bool allocate_moves(Search *search)
{
    const World *world = search->world;

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Point step = grid_directions[i];

        search->offsets[i] = step.y * world->grid.width + step.x;
        search->lengths[i] = world_step_length(world, i);
    }
    search->margin = (size_t)world->grid.width + 1;
    search->moves = pages_allocate(world_size(world), 1);
    return search->moves;
}

/* The big blocks come from calloc, so a short query on a huge map touches few of their pages. */
static bool allocate(Search *search)
{
    if (world_has_cells(search->world) && !search->algorithm->jumps && !allocate_moves(search))
        return false;
    for (int i = 0; i < search->side_count; i++) {
        if (!allocate_side(search, &search->sides[i]))
            return false;
    }
    if (search->algorithm->order != ORDER_SHALLOWEST && search->algorithm->order != ORDER_DEEPEST)
        return true;
    search->depths = calloc(world_size(search->world), sizeof *search->depths);
    return search->depths;
}

/* Sets up afresh all that depends on the world's cells. search_prepare does the slow part. */
static bool fit_to_world(Search *search)
{
    bool wants_jumps = search->algorithm->jumps;
    bool wants_landmarks = heuristic_info(search->method.heuristic)->landmarks;

    jumps_free(search->jumps);
    landmarks_free(search->landmarks);
    search->jumps = wants_jumps ? jumps_new(&search->world->grid) : NULL;
    search->landmarks = wants_landmarks ? landmarks_new(search->world) : NULL;
    search->sides[FORWARD].estimate =
        estimate_make(search->world, search->method, search->landmarks);
    if (search->side_count > 1)
        search->sides[BACKWARD].estimate = estimate_reversed(search->sides[FORWARD].estimate);
    search->even_ground = world_has_cells(search->world) &&
                          !grid_has_terrain(&search->world->grid) &&
                          !grid_has_portals(&search->world->grid);
    return (search->jumps || !wants_jumps) && (search->landmarks || !wants_landmarks);
}

Search *search_new_unprepared(const World *world, Method method, Error *error)
{
    if (!method_check(world, method, error))
        return NULL;

    size_t side_count = algorithm_info(method.algorithm)->two_sided ? 2 : 1;
    Search *search = calloc(1, sizeof *search + side_count * sizeof(Side));
    if (search) {
        search->world = world;
        search->method = method_resolve(world, method);
        search->algorithm = algorithm_info(method.algorithm);
        search->side_count = (int)side_count;
        search->state = (SearchState){.status = SEARCH_NO_PATH,
                                      .first_serial = SERIAL_STEP,
                                      .next_serial = SERIAL_STEP,
                                      .bound = NO_COST};
        if (allocate(search) && fit_to_world(search))
            return search;
    }
    search_free(search);
    error_memory(error);
    return NULL;
}

SearchStatus search_prepare(Search *search, uint64_t budget)
{
    if (search->jumps && !scan_prepare(search->jumps->map, budget))
        return SEARCH_RUNNING;
    return search->landmarks ? landmarks_prepare(search->landmarks, budget) : SEARCH_FOUND;
}

Search *search_new(const World *world, Method method, Error *error)
{
    Search *search = search_new_unprepared(world, method, error);

    if (!search || search_prepare(search, UINT64_MAX) == SEARCH_FOUND)
        return search;
    search_free(search);
    error_memory(error);
    return NULL;
}

void search_free(Search *search)
{
    if (!search)
        return;
    for (int i = 0; i < search->side_count && search->sides[i].labels; i++) {
        free(search->sides[i].labels - search->margin);
        queue_free(&search->sides[i].queue);
    }
    free(search->moves);
    free(search->depths);
    jumps_free(search->jumps);
    landmarks_free(search->landmarks);
    free(search);
}

void search_cell_changed(Search *search, Node cell)
{
    const Grid *grid = &search->world->grid;
    Point at = grid_point(grid, cell);

    for (int i = 0; search->moves && i < DIRECTION_COUNT; i++) {
        Point beside = {at.x + grid_directions[i].x, at.y + grid_directions[i].y};

        if (grid_contains(grid, beside.x, beside.y))
            search->moves[grid_node(grid, beside.x, beside.y)] = 0;
    }
    search->outdated = true;
}

/*
 * Labels are cleared only when serial numbers have to start again. That is done when half of them
 * are gone, which leaves enough for any query.
 */
static void forget_last_query(Search *search)
{
    bool running_out = search->state.next_serial > UINT32_MAX / 2;

    for (int i = 0; i < search->side_count; i++) {
        Side *side = &search->sides[i];

        if (running_out)
            memset(side->labels, 0, side->label_count * sizeof *side->labels);
        open_list_clear(side);
    }

    uint32_t serial = running_out ? SERIAL_STEP : search->state.next_serial;
    search->state = (SearchState){.first_serial = serial,
                                  .next_serial = serial,
                                  .best = NO_COST,
                                  .bound = NO_COST,
                                  .next_bound = NO_COST};
}

/* TIES_STRAIGHT keeps to the line from the start to the goal that looks nearest. */
static void choose_line(Search *search)
{
    const Metric ruler = {.line = 1};
    double least = INFINITY;

    search->line_start = search->line_end = world_position(search->world, search->from);
    for (size_t i = 0; i < goals_count(search->goals); i++) {
        Position goal = world_position(search->world, goals_at(search->goals, i));
        double distance = metric_distance(&ruler, search->line_start, goal);

        if (distance < least) {
            least = distance;
            search->line_end = goal;
        }
    }
}

static void open_sources(Search *search, Side *side, Goals sources)
{
    for (size_t i = 0; i < goals_count(sources); i++) {
        Slot source = search_slot(search, goals_at(sources, i));

        if (node_state(search, side, source) == VISIT_UNSEEN)
            astar_open_start(search, side, source);
    }
    if (side->queue.failed)
        search->state.status = SEARCH_NO_MEMORY;
}

static bool bring_up_to_date(Search *search)
{
    if (search->outdated && fit_to_world(search) &&
        search_prepare(search, UINT64_MAX) == SEARCH_FOUND)
        search->outdated = false;
    return !search->outdated;
}

static bool begin_jumps(Search *search)
{
    Jumps *jumps = search->jumps;

    return jumps_aim(jumps, search->goals) && jumps_add(jumps, search->from) &&
           (!goals_count(search->goals) || jumps_add(jumps, search->goals.first)) &&
           search_add_labels(search);
}

/* Sets all that depends on where the goals are, except the order of nodes already open. */
static bool aim_at(Search *search, Goals goals)
{
    search->goals = goals;
    if (search->jumps && !begin_jumps(search))
        return false;
    search->first_goal = goals_count(goals) ? search_slot(search, goals.first) : NO_NODE;
    search->kernel = grid_kernel_choose(search);
    if (search->method.ties == TIES_STRAIGHT)
        choose_line(search);
    estimate_aim(&search->sides[FORWARD].estimate, search->world, goals);
    return true;
}

void search_start_any(Search *search, Node from, Goals goals)
{
    forget_last_query(search);
    search->from = from;
    if (!bring_up_to_date(search) || !aim_at(search, goals)) {
        search->state.status = SEARCH_NO_MEMORY;
        return;
    }
    open_sources(search, &search->sides[FORWARD], goals_one(from));
    if (search->side_count > 1) {
        estimate_aim(&search->sides[BACKWARD].estimate, search->world, goals_one(from));
        open_sources(search, &search->sides[BACKWARD], goals);
    }
    if (search->algorithm->deepens)
        search->state.bound = estimate_cost(&search->sides[FORWARD].estimate, search->world, from);
}

void search_start(Search *search, Node from, Node to)
{
    search_start_any(search, from, goals_one(to));
}
