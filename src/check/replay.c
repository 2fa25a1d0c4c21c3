#include "check/replay.h"

#include <stdlib.h>

#include "generate/random.h"
#include "search/heuristic/estimate.h"

typedef enum { UNSEEN, OPEN, CLOSED } State;
typedef enum { RUNNING, SAME_PATH, OTHER_PATH, NO_MEMORY } Outcome;

typedef struct {
    Cost g, f;
    Cost parent_f;  /* when the parent was expanded */
    uint32_t place; /* on the path, counting from 1; 0 off it */
    State state;
} Label;

/* The open list keeps stale entries, which are skipped when they come up. */
typedef struct {
    Cost f;
    int64_t tie;
    Node node;
} Entry;

typedef struct {
    const Replay *replay;
    World world; /* a shallow copy, with the faulty moves and costs */
    Goals goals;
    const Path *path;
    Estimate estimate;
    Cost *path_g; /* the cost of the path up to each of its places */
    Label *labels;
    ARRAY_OF(Entry) heap;
    int64_t pushes;
} Run;

static World faulty_world(const World *world, Mistakes mistakes)
{
    World copy = *world;

    if (mistakes & MISTAKE_BIT(NO_DIAGONALS))
        copy.rules.moves = MOVES_4;
    if (mistakes & MISTAKE_BIT(DIAGONALS_COST_ONE))
        copy.diagonal = copy.straight;
    for (int i = 0; mistakes & MISTAKE_BIT(IGNORES_PORTALS) && i < PORTAL_COUNT; i++)
        copy.grid.portals[i][0] = copy.grid.portals[i][1] = NO_NODE;
    for (int i = 0; mistakes & MISTAKE_BIT(IGNORES_TERRAIN) && i < GLYPH_COUNT; i++)
        copy.grid.kinds[i].cost = MIN(copy.grid.kinds[i].cost, 1);
    return copy;
}

/* A graph has no terrain to flatten, so its edges are evened out here. */
static Cost charge(const Run *run, Cost cost)
{
    bool even =
        run->replay->mistakes & MISTAKE_BIT(IGNORES_TERRAIN) && !world_has_cells(&run->world);

    return even ? run->world.straight : cost;
}

static Node last_node(const Run *run)
{
    return run->path->items[run->path->count - 1];
}

static bool comes_before(Entry a, Entry b)
{
    return a.f != b.f ? a.f < b.f : a.tie < b.tie;
}

static bool push(Run *run, Node node)
{
    Label *label = &run->labels[node];
    Cost h = estimate_cost(&run->estimate, &run->world, node);
    Entry entry = {h + (run->replay->mistakes & MISTAKE_BIT(GREEDY) ? 0 : label->g), h, node};
    size_t hole = run->heap.count;

    label->f = entry.f;
    run->pushes++;
    if (label->place)
        entry.tie = INT64_MIN + label->place;
    else if (run->replay->ties > TIES_LIFO)
        entry.tie = (uint32_t)random_hash((uint64_t)run->replay->ties, &node, sizeof node);
    else if (run->replay->ties != TIES_H)
        entry.tie = run->replay->ties == TIES_FIFO ? run->pushes : -run->pushes;
    if (!ARRAY_PUSH(&run->heap, entry))
        return false;
    for (; hole && comes_before(entry, run->heap.items[(hole - 1) / 2]); hole = (hole - 1) / 2)
        run->heap.items[hole] = run->heap.items[(hole - 1) / 2];
    run->heap.items[hole] = entry;
    return true;
}

static Entry pop(Run *run)
{
    Entry *heap = run->heap.items;
    Entry first = heap[0];
    size_t count = --run->heap.count;
    size_t hole = 0;

    for (size_t child; (child = 2 * hole + 1) < count; hole = child) {
        child += child + 1 < count && comes_before(heap[child + 1], heap[child]);
        if (!comes_before(heap[child], heap[count]))
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = heap[count];
    return first;
}

/* The search has stopped at `goal`. */
static Outcome compare(const Run *run, Node goal)
{
    for (size_t i = 0; i < run->path->count; i++) {
        const Label *label = &run->labels[run->path->items[i]];

        if (label->state == UNSEEN || label->g != run->path_g[i])
            return OTHER_PATH;
    }
    return goal == last_node(run) ? SAME_PATH : OTHER_PATH;
}

static bool replaces(const Run *run, const Label *label, Cost g, Cost parent_f)
{
    if (label->state == UNSEEN)
        return true;
    if (run->replay->update != UPDATE_NEVER)
        return g < label->g && (label->state == OPEN || run->replay->update == UPDATE_REOPEN);

    /* Of two tied parents either could have come first. A shuffle picks the dearer, which
     * makes this node less likely to reach the path ahead of the path itself. */
    return run->replay->ties > TIES_LIFO && !label->place && label->state == OPEN &&
           parent_f == label->parent_f && g > label->g;
}

static Outcome reach(Run *run, Node node, Cost g, Cost parent_f)
{
    Label *label = &run->labels[node];

    if (!replaces(run, label, g, parent_f))
        return RUNNING;
    if (label->place && g < run->path_g[label->place - 1])
        return OTHER_PATH; /* no need to go on: g never rises again */
    label->g = g;
    label->parent_f = parent_f;
    label->state = OPEN;
    if (run->replay->mistakes & MISTAKE_BIT(STOPS_EARLY) && goals_contain(run->goals, node))
        return compare(run, node);
    return push(run, node) ? RUNNING : NO_MEMORY;
}

static Outcome expand(Run *run, Entry entry)
{
    Node node = entry.node;
    Label *label = &run->labels[node];
    Outcome outcome = RUNNING;
    Edges edges;

    if (label->state == CLOSED || entry.f != label->f)
        return RUNNING;
    if (goals_contain(run->goals, node))
        return compare(run, node);
    if (label->place && run->replay->update != UPDATE_REOPEN &&
        label->g != run->path_g[label->place - 1])
        return OTHER_PATH;
    label->state = CLOSED;
    world_edges(&run->world, node, &edges);
    for (size_t i = 0; i < edges.count && outcome == RUNNING; i++)
        outcome =
            reach(run, edges.items[i].to, label->g + charge(run, edges.items[i].cost), entry.f);
    return outcome;
}

/* False if no search could give this path: it has a loop, or a move that the fault rules out. */
static bool mark_path(Run *run)
{
    const Node *nodes = run->path->items;

    for (size_t i = 0; i < run->path->count; i++) {
        Cost cost = 0;

        if (run->labels[nodes[i]].place ||
            (i && !world_move_cost(&run->world, nodes[i - 1], nodes[i], &cost)))
            return false;
        run->labels[nodes[i]].place = (uint32_t)i + 1;
        run->path_g[i] = i ? run->path_g[i - 1] + charge(run, cost) : 0;
    }
    return true;
}

bool replay_finds(const Replay *replay, const World *world, Goals goals, const Path *path,
                  uint64_t *budget, bool *found)
{
    Method method = {.heuristic = replay->heuristic, .weight = WEIGHT_UNIT};
    Run run = {
        .replay = replay,
        .world = faulty_world(world, replay->mistakes),
        .goals = goals,
        .path = path,
        .estimate = estimate_make(world, method, NULL),
        .path_g = calloc(path->count, sizeof(Cost)),
        .labels = calloc(world_size(world), sizeof(Label)),
    };
    Outcome outcome = NO_MEMORY;

    if (replay->mistakes & MISTAKE_BIT(WRONG_GOAL))
        run.goals = goals_one(last_node(&run));
    estimate_aim(&run.estimate, world, run.goals);
    if (run.path_g && run.labels)
        outcome = mark_path(&run) ? reach(&run, path->items[0], 0, 0) : OTHER_PATH;
    for (; outcome == RUNNING && run.heap.count && *budget; --*budget)
        outcome = expand(&run, pop(&run));
    free(run.path_g);
    free(run.labels);
    free(run.heap.items);
    *found = outcome == SAME_PATH;
    return outcome != NO_MEMORY;
}
