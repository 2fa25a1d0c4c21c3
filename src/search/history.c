/*
 * So long as no closed node changes, a copy of the open list is a whole checkpoint. To go back,
 * forget every node expanded since one, put its open list back, and replay from there. If a node
 * has been reopened since, or the search runs in rounds, the only safe checkpoint is the first.
 */
#include "search/history.h"

#include <stdlib.h>

#include "search/astar.h"
#include "search/open_list.h"

/*
 * Checkpoints are SPACING expansions apart for each open node. So they take about three bytes an
 * expansion, and a step back replays at most SPACING times the length of the open list.
 */
enum { SPACING = 8, LEAST_SPACING = 64 };

/*
 * On any map that a window can show whole, every step is made by astar.c, so whoever changes that
 * file sees the animation change. On a larger one the grid kernel makes the steps between frames.
 */
enum { MOST_NODES_WITHOUT_KERNEL = 256 * 256 };

/* This many nodes can be forgotten in the time that one expansion takes. */
enum { FORGOTTEN_PER_EXPANSION = 4 };

typedef struct {
    NodeLabel label;
    Slot node;
    int side;
} SavedNode;

typedef struct {
    SearchState state;
    size_t first, count; /* where its open nodes are in History.saved */
} Checkpoint;

typedef enum { PHASE_PREPARING, PHASE_FIRST_RUN, PHASE_PLAYING, PHASE_REWINDING } HistoryPhase;

struct History {
    Search *search;
    Node from;
    Goals goals;
    HistoryPhase phase;
    uint64_t sought;
    Outcome outcome;
    Step step;
    bool described;       /* `step` describes the search's latest expansion */
    ARRAY_OF(Slot) order; /* every expansion of the whole search */
    ARRAY_OF(Checkpoint) checkpoints;
    ARRAY_OF(SavedNode) saved;
};

History *history_start(const World *world, Method method, Node from, Goals goals, Error *error)
{
    History *history = malloc(sizeof *history);

    if (!history) {
        error_memory(error);
        return NULL;
    }
    *history = (History){
        .search = search_new_unprepared(world, method, error), .from = from, .goals = goals};
    if (history->search)
        return history;
    free(history);
    return NULL;
}

void history_free(History *history)
{
    if (!history)
        return;
    search_free(history->search);
    free(history->outcome.path.items);
    free(history->step.events.items);
    free(history->order.items);
    free(history->checkpoints.items);
    free(history->saved.items);
    free(history);
}

/* What each_open_node passes to its function: the history, and whose open list the node is on. */
typedef struct {
    History *history;
    int side;
} SideSweep;

static void each_open_node(History *history, void (*see)(void *sweep, QueueEntry entry))
{
    for (SideSweep sweep = {history, FORWARD}; sweep.side < history->search->side_count;
         sweep.side++)
        queue_each(&history->search->sides[sweep.side].queue, &LAST_ENTRY, see, &sweep);
}

static void save_node(void *context, QueueEntry entry)
{
    const SideSweep *sweep = context;
    History *history = sweep->history;
    NodeLabel label = history->search->sides[sweep->side].labels[entry.node];

    history->saved.items[history->saved.count++] = (SavedNode){label, entry.node, sweep->side};
}

static void forget_node(void *context, QueueEntry entry)
{
    const SideSweep *sweep = context;

    sweep->history->search->sides[sweep->side].labels[entry.node].serial = 0;
}

static bool take_checkpoint_if_due(History *history)
{
    const Search *search = history->search;
    Checkpoint new = {search->state, history->saved.count, search_open_count(search)};
    size_t count = history->checkpoints.count;

    if (count && new.state.expanded - history->checkpoints.items[count - 1].state.expanded <
                     SPACING *new.count + LEAST_SPACING)
        return true;
    if (!ARRAY_RESERVE(&history->saved, new.first + new.count) ||
        !ARRAY_PUSH(&history->checkpoints, new))
        return false;
    each_open_node(history, save_node);
    return true;
}

static bool note_expansion(History *history)
{
    const Search *search = history->search;
    const Side *side = &search->sides[search_turn(search, history->order.count)];
    Visit visit = search_side_visit(search, side, search->last);
    Cost values[SHADE_COUNT] = {[SHADE_G] = visit.g, [SHADE_H] = visit.h, [SHADE_F] = visit.f};
    Outcome *outcome = &history->outcome;

    for (int i = 0; i < SHADE_COUNT; i++) {
        outcome->low[i] = history->order.count ? MIN(outcome->low[i], values[i]) : values[i];
        outcome->high[i] = MAX(outcome->high[i], values[i]);
    }
    return ARRAY_PUSH(&history->order, search->last);
}

static void fail_for_memory(History *history)
{
    history->outcome.status = history->search->state.status = SEARCH_NO_MEMORY;
    history->described = false;
    history->phase = PHASE_PLAYING;
}

static void prepare(History *history, uint64_t budget)
{
    SearchStatus status = search_prepare(history->search, budget);

    if (status == SEARCH_NO_MEMORY) {
        fail_for_memory(history);
    } else if (status == SEARCH_FOUND) {
        search_start_any(history->search, history->from, history->goals);
        if (world_size(history->search->world) <= MOST_NODES_WITHOUT_KERNEL)
            history->search->kernel = KERNEL_NONE;
        history->phase = PHASE_FIRST_RUN;
    }
}

static Cost cost_of_moves(const World *world, const Path *path)
{
    Cost total = 0;

    for (size_t i = 1; i < path->count; i++) {
        Cost move = 0;

        world_move_cost(world, path->items[i - 1], path->items[i], &move);
        total += move;
    }
    return total;
}

/* Runs the search unseen, to learn its outcome and take checkpoints. Returns the budget left. */
static uint64_t run_first(History *history, uint64_t budget)
{
    Search *search = history->search;
    Outcome *outcome = &history->outcome;

    while (budget && search_status(search) == SEARCH_RUNNING) {
        bool saved = take_checkpoint_if_due(history);

        budget = search_work(search, 1, budget);
        if (!saved || search_status(search) == SEARCH_NO_MEMORY || !note_expansion(history)) {
            fail_for_memory(history);
            return 0;
        }
    }
    if (search_status(search) == SEARCH_RUNNING)
        return 0;
    outcome->status = search_status(search);
    outcome->steps = search_expanded(search);
    outcome->cost = outcome->status == SEARCH_FOUND ? search_cost(search) : 0;
    history->phase = PHASE_PLAYING;
    if (!search_path(search, &outcome->path))
        fail_for_memory(history);
    outcome->walk_cost =
        search_is_any_angle(search) ? cost_of_moves(search->world, &outcome->path) : outcome->cost;
    return budget;
}

static void restore(History *history, const Checkpoint *checkpoint)
{
    Search *search = history->search;

    search->state = checkpoint->state;
    for (size_t i = 0; i < checkpoint->count; i++) {
        const SavedNode *saved = &history->saved.items[checkpoint->first + i];
        Side *side = &search->sides[saved->side];
        Cost h = search_h(search, side, saved->node);
        Cost priority = astar_priority(search, saved->node, saved->label.g, h);

        side->labels[saved->node] = saved->label;
        open_list_put_back(search, side, saved->node, priority, h);
    }
    history->phase = PHASE_PLAYING;
}

/*
 * Goes back to a checkpoint before the target, so that the target's own step can be made again and
 * described. Returns the budget left.
 */
static uint64_t rewind_before(History *history, uint64_t target, uint64_t budget)
{
    Search *search = history->search;
    uint64_t *expanded = &search->state.expanded;
    uint64_t latest = MIN(*expanded, target ? target - 1 : 0);
    const Checkpoint *checkpoint = &history->checkpoints.items[history->checkpoints.count - 1];

    while (checkpoint->state.expanded > latest)
        checkpoint--;
    if (checkpoint->state.reopened != search->state.reopened || search->algorithm->deepens)
        checkpoint = history->checkpoints.items;
    while (*expanded > checkpoint->state.expanded) {
        if (!budget)
            return 0;

        Side *side = &search->sides[search_turn(search, --*expanded)];
        side->labels[history->order.items[*expanded]].serial = 0;
        budget -= *expanded % FORGOTTEN_PER_EXPANSION == 0;
    }
    restore(history, checkpoint);
    return budget;
}

static void begin_rewinding(History *history)
{
    Search *search = history->search;

    each_open_node(history, forget_node);
    for (int i = 0; i < search->side_count; i++)
        open_list_clear(&search->sides[i]);
    history->described = false;
    history->phase = PHASE_REWINDING;
}

/* The step to be shown is made by the plain algorithm. Any before it may go to the grid kernel. */
static void replay(History *history, uint64_t target, uint64_t budget)
{
    Search *search = history->search;
    uint64_t distance = target - search_expanded(search);

    if (distance && budget) {
        history->described = search_work(search, distance - 1, budget) > 0;
        if (history->described)
            search_step(search, &history->step);
    }
    /* A run of no steps notices if restoring a checkpoint ran out of memory. */
    if (search_run(search, 0) == SEARCH_NO_MEMORY)
        fail_for_memory(history);
}

static bool is_showing(const History *history, uint64_t step)
{
    return history->phase == PHASE_PLAYING && search_expanded(history->search) == step &&
           (history->described || !step);
}

static bool has_failed(const History *history)
{
    return history->outcome.status == SEARCH_NO_MEMORY;
}

void history_seek(History *history, uint64_t step)
{
    history->sought = step;
}

bool history_work(History *history, uint64_t budget)
{
    if (history->phase == PHASE_PREPARING)
        prepare(history, budget);
    if (history->phase == PHASE_FIRST_RUN)
        budget = run_first(history, budget);
    if (history->phase < PHASE_PLAYING || has_failed(history))
        return has_failed(history);

    uint64_t target = MIN(history->sought, history->outcome.steps);
    if (is_showing(history, target))
        return true;
    if (history->phase == PHASE_PLAYING && search_expanded(history->search) >= target)
        begin_rewinding(history);
    if (history->phase == PHASE_REWINDING)
        budget = rewind_before(history, target, budget);
    if (history->phase == PHASE_PLAYING)
        replay(history, target, budget);
    return is_showing(history, target) || has_failed(history);
}

const Outcome *history_outcome(const History *history)
{
    return history->phase < PHASE_PLAYING ? NULL : &history->outcome;
}

const Search *history_search(const History *history)
{
    return history->search;
}

const Step *history_last_step(const History *history)
{
    return history->described ? &history->step : NULL;
}

Node history_recent(const History *history, size_t age)
{
    uint64_t expanded = MIN(search_expanded(history->search), history->order.count);

    return age < MIN(expanded, HISTORY_RECENT)
               ? search_node(history->search, history->order.items[expanded - 1 - age])
               : NO_NODE;
}
