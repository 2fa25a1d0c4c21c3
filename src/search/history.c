/*
 * So long as no closed node changes, a copy of the open list is a whole checkpoint. To go back,
 * forget every node expanded since one, put its open list back, and replay from there. If a node
 * has been reopened since, or the search runs in rounds, the only safe checkpoint is the first.
 */
#include "search/history.h"

#include <stdlib.h>

#include "search/internal.h"

/*
 * Checkpoints are SPACING expansions apart for each open node. So they take about three bytes an
 * expansion, and a step back replays at most SPACING times the length of the open list.
 */
enum { SPACING = 8, LEAST_SPACING = 64 };

enum { FORGOTTEN_PER_EXPANSION = 4 }; /* nodes that can be forgotten in the time of one */

typedef struct {
    Label label;
    Slot node;
    int side;
} Saved;

typedef struct {
    RunState state;
    size_t first, count; /* in `saved` */
} Checkpoint;

typedef enum { PHASE_PREPARING, PHASE_FIRST_RUN, PHASE_PLAYING, PHASE_REWINDING } Phase;

struct History {
    Search *search;
    Node from;
    Goals goals;
    Phase phase;
    uint64_t sought;
    Outcome outcome;
    Step step;
    bool described;       /* `step` is the search's latest */
    ARRAY_OF(Slot) order; /* every expansion of the whole search */
    ARRAY_OF(Checkpoint) checkpoints;
    ARRAY_OF(Saved) saved;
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

/* One side's open list, being gone through. */
typedef struct {
    History *history;
    int side;
} Sweep;

static void each_open_node(History *history, void (*see)(void *sweep, Entry entry))
{
    for (Sweep sweep = {history, FORWARD}; sweep.side < history->search->side_count; sweep.side++)
        queue_each(&history->search->sides[sweep.side].queue, &LAST_ENTRY, see, &sweep);
}

static void save_node(void *context, Entry entry)
{
    const Sweep *sweep = context;
    History *history = sweep->history;
    Label label = history->search->sides[sweep->side].labels[entry.node];

    history->saved.items[history->saved.count++] = (Saved){label, entry.node, sweep->side};
}

static void forget_node(void *context, Entry entry)
{
    const Sweep *sweep = context;

    sweep->history->search->sides[sweep->side].labels[entry.node].ticket = 0;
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
        history->phase = PHASE_FIRST_RUN;
    }
}

/* This and rewind_before return what is left of the budget. */
static uint64_t run_first(History *history, uint64_t budget)
{
    Search *search = history->search;
    Outcome *outcome = &history->outcome;

    for (; budget && search_status(search) == SEARCH_RUNNING; budget--) {
        if (!take_checkpoint_if_due(history) || search_run(search, 1) == SEARCH_NO_MEMORY ||
            !note_expansion(history)) {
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
    return budget;
}

static void restore(History *history, const Checkpoint *checkpoint)
{
    Search *search = history->search;

    search->state = checkpoint->state;
    for (size_t i = 0; i < checkpoint->count; i++) {
        const Saved *saved = &history->saved.items[checkpoint->first + i];
        Side *side = &search->sides[saved->side];

        side->labels[saved->node] = saved->label;
        side->open_count++;
        search_enqueue(search, side, saved->node);
    }
    history->phase = PHASE_PLAYING;
}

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
        side->labels[history->order.items[*expanded]].ticket = 0;
        budget -= *expanded % FORGOTTEN_PER_EXPANSION == 0;
    }
    restore(history, checkpoint);
    return budget;
}

static void begin_rewinding(History *history)
{
    Search *search = history->search;

    each_open_node(history, forget_node);
    for (int i = 0; i < search->side_count; i++) {
        queue_clear(&search->sides[i].queue);
        search->sides[i].open_count = 0;
    }
    history->described = false;
    history->phase = PHASE_REWINDING;
}

/* Only the last expansion needs describing, so the rest go at full speed. */
static void replay(History *history, uint64_t target, uint64_t budget)
{
    Search *search = history->search;
    uint64_t distance = target - search_expanded(search);

    if (distance && budget) {
        search_run(search, MIN(budget, distance - 1));
        history->described = budget >= distance;
        if (history->described)
            search_step(search, &history->step);
    }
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
