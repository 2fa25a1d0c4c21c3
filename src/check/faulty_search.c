#include "check/faulty_search.h"

#include <stdlib.h>

#include "generate/random.h"
#include "search/heuristic/estimate.h"

typedef enum { UNSEEN, OPEN, CLOSED } TrialNodeState;
typedef enum { RUNNING, SAME_PATH, OTHER_PATH, NO_MEMORY } TrialOutcome;

typedef struct {
    Cost g, f;
    Cost parent_f;  /* the f that its parent had when it was expanded */
    uint32_t place; /* its position on the path, counting from 1; 0 if it is not on the path */
    TrialNodeState state;
} TrialNode;

/* An entry in the open list. An improved node gets a new one, and the old one is skipped later. */
typedef struct {
    Cost f;
    int64_t tie; /* among entries of equal f, the lowest comes first */
    Node node;
} TrialEntry;

/* One run of a faulty search against one path. */
typedef struct {
    const FaultySearch *search;
    World world; /* a shallow copy, with the faulty moves and costs */
    Goals goals;
    const Path *path;
    Estimate estimate;
    Cost *path_g; /* the cost of the path up to each of its places */
    TrialNode *labels;
    ARRAY_OF(TrialEntry) heap;
    int64_t pushes;
} Trial;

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

/*
 * The cost that the search charges for a move. On a graph, ignoring terrain makes all edges equal.
 */
static Cost charge(const Trial *trial, Cost cost)
{
    bool even =
        trial->search->mistakes & MISTAKE_BIT(IGNORES_TERRAIN) && !world_has_cells(&trial->world);

    return even ? trial->world.straight : cost;
}

static Node last_node(const Trial *trial)
{
    return trial->path->items[trial->path->count - 1];
}

static bool comes_before(TrialEntry a, TrialEntry b)
{
    return a.f != b.f ? a.f < b.f : a.tie < b.tie;
}

static bool shuffles_ties(const Trial *trial)
{
    return trial->search->ties > TIES_LIFO;
}

/* Nodes on the path win every tie, the earliest of them first. */
static int64_t tie_rank(const Trial *trial, Node node, Cost h)
{
    uint32_t place = trial->labels[node].place;
    int ties = trial->search->ties;

    if (place)
        return INT64_MIN + place;
    if (shuffles_ties(trial))
        return (uint32_t)random_hash((uint64_t)ties, &node, sizeof node);
    if (ties == TIES_H)
        return h;
    return ties == TIES_FIFO ? trial->pushes : -trial->pushes;
}

static bool push(Trial *trial, Node node)
{
    TrialNode *label = &trial->labels[node];
    Cost h = estimate_cost(&trial->estimate, &trial->world, node);
    size_t hole = trial->heap.count;

    label->f = trial->search->mistakes & MISTAKE_BIT(GREEDY) ? h : label->g + h;
    trial->pushes++;

    TrialEntry entry = {label->f, tie_rank(trial, node, h), node};
    if (!ARRAY_PUSH(&trial->heap, entry))
        return false;
    for (; hole && comes_before(entry, trial->heap.items[(hole - 1) / 2]); hole = (hole - 1) / 2)
        trial->heap.items[hole] = trial->heap.items[(hole - 1) / 2];
    trial->heap.items[hole] = entry;
    return true;
}

static TrialEntry pop(Trial *trial)
{
    TrialEntry *heap = trial->heap.items;
    TrialEntry first = heap[0];
    size_t count = --trial->heap.count;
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

/* Once the search has stopped at `goal`, says whether it found the path. */
static TrialOutcome compare(const Trial *trial, Node goal)
{
    for (size_t i = 0; i < trial->path->count; i++) {
        const TrialNode *label = &trial->labels[trial->path->items[i]];

        if (label->state == UNSEEN || label->g != trial->path_g[i])
            return OTHER_PATH;
    }
    return goal == last_node(trial) ? SAME_PATH : OTHER_PATH;
}

/* Whether the search takes this new way to a node in place of the way that it has. */
static bool replaces(const Trial *trial, const TrialNode *label, Cost g, Cost parent_f)
{
    if (label->state == UNSEEN)
        return true;
    if (trial->search->update != UPDATE_NEVER)
        return g < label->g && (label->state == OPEN || trial->search->update == UPDATE_REOPEN);

    /*
     * If two parents had the same f, either could have been expanded first. A shuffled order takes
     * the one that gives the higher g. That favours the path, since this node is then less likely
     * to get to one of the path's nodes before the path does.
     */
    return shuffles_ties(trial) && !label->place && label->state == OPEN &&
           parent_f == label->parent_f && g > label->g;
}

static TrialOutcome reach(Trial *trial, Node node, Cost g, Cost parent_f)
{
    TrialNode *label = &trial->labels[node];

    if (!replaces(trial, label, g, parent_f))
        return RUNNING;
    if (label->place && g < trial->path_g[label->place - 1])
        return OTHER_PATH; /* it beat the path to this node, and g never rises again */
    label->g = g;
    label->parent_f = parent_f;
    label->state = OPEN;
    if (trial->search->mistakes & MISTAKE_BIT(STOPS_EARLY) && goals_contain(trial->goals, node))
        return compare(trial, node);
    return push(trial, node) ? RUNNING : NO_MEMORY;
}

static TrialOutcome expand(Trial *trial, TrialEntry entry)
{
    Node node = entry.node;
    TrialNode *label = &trial->labels[node];
    TrialOutcome outcome = RUNNING;
    Edges edges;

    if (label->state == CLOSED || entry.f != label->f)
        return RUNNING;
    if (goals_contain(trial->goals, node))
        return compare(trial, node);
    if (label->place && trial->search->update != UPDATE_REOPEN &&
        label->g != trial->path_g[label->place - 1])
        return OTHER_PATH; /* it closes a node of the path at another cost, for good */
    label->state = CLOSED;
    world_edges(&trial->world, node, &edges);
    for (size_t i = 0; i < edges.count && outcome == RUNNING; i++)
        outcome =
            reach(trial, edges.items[i].to, label->g + charge(trial, edges.items[i].cost), entry.f);
    return outcome;
}

/*
 * Records each node's place on the path, and the cost up to it. False if the search could never
 * give this path, because it has a loop or a move that the fault rules out.
 */
static bool mark_path(Trial *trial)
{
    const Node *nodes = trial->path->items;

    for (size_t i = 0; i < trial->path->count; i++) {
        Cost cost = 0;

        if (trial->labels[nodes[i]].place ||
            (i && !world_move_cost(&trial->world, nodes[i - 1], nodes[i], &cost)))
            return false;
        trial->labels[nodes[i]].place = (uint32_t)i + 1;
        trial->path_g[i] = i ? trial->path_g[i - 1] + charge(trial, cost) : 0;
    }
    return true;
}

bool faulty_search_finds(const FaultySearch *search, const World *world, Goals goals,
                         const Path *path, uint64_t *budget, bool *found)
{
    Method method = {.heuristic = search->heuristic, .weight = WEIGHT_UNIT};
    Trial trial = {
        .search = search,
        .world = faulty_world(world, search->mistakes),
        .goals = goals,
        .path = path,
        .estimate = estimate_make(world, method, NULL),
        .path_g = calloc(path->count, sizeof(Cost)),
        .labels = calloc(world_size(world), sizeof(TrialNode)),
    };
    TrialOutcome outcome = NO_MEMORY;

    if (search->mistakes & MISTAKE_BIT(WRONG_GOAL))
        trial.goals = goals_one(last_node(&trial));
    estimate_aim(&trial.estimate, world, trial.goals);
    if (trial.path_g && trial.labels)
        outcome = mark_path(&trial) ? reach(&trial, path->items[0], 0, 0) : OTHER_PATH;
    for (; outcome == RUNNING && trial.heap.count && *budget; --*budget)
        outcome = expand(&trial, pop(&trial));
    free(trial.path_g);
    free(trial.labels);
    free(trial.heap.items);
    *found = outcome == SAME_PATH;
    return outcome != NO_MEMORY;
}
