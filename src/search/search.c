/* The life of a Search: making it, fitting it to its world, and beginning a query. */
#include "search/search.h"

#include <stdlib.h>
#include <string.h>

#include "base/pages.h"
#include "search/machine.h"
#include "search/method.h"

/* A band of the queue is about 1/64 of a step wide; jumps raise f by more, and get half a step. */
enum { STEP_SHIFT = 13, JUMP_SHIFT = 18 };

static bool allocate_side(Search *search, Side *side)
{
    /* Huge pages would be mostly wasted on scattered jump points, or on half of a search. */
    bool dense = search->side_count == 1 && search->method.algorithm != ALGORITHM_JPS;
    size_t count = world_size(search->world) + 2 * search->margin;
    Label *labels = dense ? pages_allocate(count, sizeof *labels) : calloc(count, sizeof *labels);

    if (!labels)
        return false;
    side->queue.labels = side->labels = labels + search->margin;
    side->queue.shift = search->method.algorithm == ALGORITHM_JPS ? JUMP_SHIFT : STEP_SHIFT;
    queue_clear(&side->queue);
    return true;
}

static bool allocate_moves(Search *search)
{
    const World *world = search->world;

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Point step = grid_directions[i];

        search->offsets[i] = step.y * world->grid.width + step.x;
        search->lengths[i] = step.x && step.y ? world->diagonal : world->straight;
    }
    search->margin = (size_t)world->grid.width + 1;
    search->moves = pages_allocate(world_size(world), 1);
    return search->moves;
}

/* The big blocks come from calloc, so a short query on a huge map touches few of their pages. */
static bool allocate(Search *search)
{
    if (!search->world->is_graph && !allocate_moves(search))
        return false;
    for (int i = 0; i < search->side_count; i++) {
        if (!allocate_side(search, &search->sides[i]))
            return false;
    }
    if (search->method.algorithm != ALGORITHM_BFS)
        return true;
    search->depths = calloc(world_size(search->world), sizeof *search->depths);
    return search->depths;
}

static Heuristic heuristic_in_use(Method method)
{
    return method_uses_heuristic(method.algorithm) ? method.heuristic : HEURISTIC_ZERO;
}

static void choose_estimates(Search *search)
{
    Heuristic heuristic = heuristic_in_use(search->method);
    Estimate estimate = {.bound.metric = metric_named(search->world, heuristic),
                         .landmarks = search->landmarks};

    if (heuristic == HEURISTIC_AUTO || heuristic == HEURISTIC_LANDMARKS)
        estimate.bound = metric_bound(search->world);
    if (heuristic != HEURISTIC_ZERO)
        estimate.weight = (double)search->method.weight / WEIGHT_UNIT;
    search->sides[FORWARD].estimate = estimate;
    estimate.backward = true;
    search->sides[BACKWARD].estimate = estimate;
}

static bool is_plain(const Search *search)
{
    const World *world = search->world;
    Heuristic heuristic = heuristic_in_use(search->method);

    return !world->is_graph && !grid_has_terrain(&world->grid) && !grid_has_portals(&world->grid) &&
           search->side_count == 1 && search_weighs_g(search) && heuristic != HEURISTIC_EUCLIDEAN &&
           heuristic != HEURISTIC_LANDMARKS &&
           (heuristic == HEURISTIC_ZERO || search->method.weight == WEIGHT_UNIT);
}

/* Sets up afresh all that depends on the world's cells. search_prepare does the slow part. */
static bool fit_to_world(Search *search)
{
    bool wants_jumps = search->method.algorithm == ALGORITHM_JPS;
    bool wants_landmarks = heuristic_in_use(search->method) == HEURISTIC_LANDMARKS;

    jump_map_free(search->jumps);
    landmarks_free(search->landmarks);
    search->jumps = wants_jumps ? jump_map_new(&search->world->grid) : NULL;
    search->landmarks = wants_landmarks ? landmarks_new(search->world) : NULL;
    choose_estimates(search);
    search->plain = is_plain(search);
    return (search->jumps || !wants_jumps) && (search->landmarks || !wants_landmarks);
}

Search *search_new_unprepared(const World *world, Method method, Error *error)
{
    if (!method_check(world, method, error))
        return NULL;

    Search *search = calloc(1, sizeof *search);
    if (search) {
        search->world = world;
        search->method = method;
        search->side_count = method.algorithm == ALGORITHM_BIDIRECTIONAL ? 2 : 1;
        search->first_ticket = TICKET_STEP;
        search->tally = (Tally){.status = SEARCH_NO_PATH, .next_ticket = TICKET_STEP};
        if (allocate(search) && fit_to_world(search))
            return search;
    }
    search_free(search);
    error_memory(error);
    return NULL;
}

SearchStatus search_prepare(Search *search, uint64_t budget)
{
    if (search->jumps && !jump_map_prepare(search->jumps, budget))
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
    jump_map_free(search->jumps);
    landmarks_free(search->landmarks);
    free(search);
}

void search_cell_changed(Search *search, Node cell)
{
    const Grid *grid = &search->world->grid;
    Point at = grid_point(grid, cell);

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Point beside = {at.x + grid_directions[i].x, at.y + grid_directions[i].y};

        if (grid_contains(grid, beside.x, beside.y))
            search->moves[grid_node(grid, beside.x, beside.y)] = 0;
    }
    search->outdated = true;
}

/* No query can use half of all tickets, so they are taken back only between queries. */
static void forget_last_query(Search *search)
{
    bool running_out = search->tally.next_ticket > UINT32_MAX / 2;

    for (int i = 0; i < search->side_count; i++) {
        Side *side = &search->sides[i];

        if (running_out)
            memset(side->labels, 0, world_size(search->world) * sizeof *side->labels);
        queue_clear(&side->queue);
        side->open_count = 0;
    }
    search->first_ticket = running_out ? TICKET_STEP : search->tally.next_ticket;
    search->tally = (Tally){.next_ticket = search->first_ticket, .best = NO_COST};
}

static void begin_side(Search *search, Side *side, Node source, Node target)
{
    estimate_aim(&side->estimate, search->world, target);
    side->labels[source] = (Label){0, NO_NODE, search->tally.next_ticket};
    side->open_count = 1;
    search->tally.next_ticket += TICKET_STEP;
    if (search->depths)
        search->depths[source] = 0;
    search_enqueue(search, side, source);
    if (side->queue.failed)
        search->tally.status = SEARCH_NO_MEMORY;
}

void search_start(Search *search, Node from, Node to)
{
    forget_last_query(search);
    search->from = from;
    search->to = to;
    if (search->outdated &&
        !(fit_to_world(search) && search_prepare(search, UINT64_MAX) == SEARCH_FOUND)) {
        search->tally.status = SEARCH_NO_MEMORY;
        return;
    }
    search->outdated = false;
    begin_side(search, &search->sides[FORWARD], from, to);
    if (search->side_count > 1)
        begin_side(search, &search->sides[BACKWARD], to, from);
}
