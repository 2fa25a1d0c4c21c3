/*
 * How the other program broke ties is unknown. So a search is first run with ties broken in the
 * path's favour, and counts as finding the path if it reaches each of the path's nodes at the same
 * cost as the path does. That can itself lead a search astray, so if it fails, the search is tried
 * with its own order of ties. Most faults are ruled out within a few steps of where they part from
 * it.
 */
#include "check/faulty_search.h"

#include <stdlib.h>

#include "generate/random.h"
#include "search/heuristic/estimate.h"

typedef enum { UNSEEN, OPEN, CLOSED } TrialNodeState;
typedef enum { RUNNING, AT_GOAL, OTHER_PATH, NO_MEMORY } TrialOutcome;

/* What notice a run takes of the path. */
typedef enum {
    PATH_IGNORED,
    PATH_WATCHED,  /* the run ends as soon as it cannot find the path */
    PATH_FAVOURED, /* the same, and the path wins every tie */
} PathRegard;

typedef struct {
    Cost g;        /* the sum of the charges along its parents, whatever the search takes g to be */
    Cost f;        /* its priority in the open list */
    Cost parent_f; /* the f that its parent had when it was expanded */
    Node parent;
    uint32_t place; /* its position on the path, counting from 1; 0 if it is not on the path */
    uint32_t run;   /* the node is unseen unless this is the present run */
    TrialNodeState state;
} TrialNode;

/* An entry in the open list. An improved node gets a new one, and the old one is skipped later. */
typedef struct {
    Cost f;
    int64_t tie; /* among entries of equal f, the lowest comes first */
    Node node;
} TrialEntry;

struct Trial {
    const Level *level;
    const Path *path;
    Cost path_cost;
    bool path_has_loop; /* so that no search could have found it */
    TrialNode *labels;
    Estimate estimates[HEURISTIC_COUNT]; /* each is made when it is first needed */
    unsigned estimates_made;

    /* The present run. */
    uint32_t run;
    const FaultySearch *search;
    PathRegard regard;
    World world; /* a shallow copy, with the faulty moves and costs */
    Goals goals;
    Node last;    /* the node reached or taken last, which at the end is a goal */
    Cost *path_g; /* what the path is charged up to each of its places */
    ARRAY_OF(TrialEntry) heap;
    int64_t pushes;
};

Trial *trial_new(const Level *level, const Path *path)
{
    Trial *trial = calloc(1, sizeof *trial);

    if (!trial)
        return NULL;
    trial->level = level;
    trial->path = path;
    trial->path_g = calloc(path->count, sizeof(Cost));
    trial->labels = calloc(world_size(&level->world), sizeof(TrialNode));
    if (!trial->path_g || !trial->labels) {
        trial_free(trial);
        return NULL;
    }
    for (size_t i = 0; i < path->count && !trial->path_has_loop; i++) {
        Cost cost = 0;

        if (i)
            world_move_cost(&level->world, path->items[i - 1], path->items[i], &cost);
        trial->path_cost += cost;
        trial->path_has_loop = trial->labels[path->items[i]].place;
        trial->labels[path->items[i]].place = (uint32_t)i + 1;
    }
    return trial;
}

void trial_free(Trial *trial)
{
    if (!trial)
        return;
    free(trial->path_g);
    free(trial->labels);
    free(trial->heap.items);
    free(trial);
}

static World faulty_world(const World *world, Mistakes mistakes)
{
    World copy = *world;

    if (mistakes & MISTAKE_BIT(NO_DIAGONALS))
        copy.rules.moves = MOVES_4;
    if (mistakes & MISTAKE_BIT(DIAGONALS_COST_ONE))
        copy.diagonal = copy.straight;
    if (mistakes & MISTAKE_BIT(ADDS_TERRAIN))
        copy.rules.terrain_cost = TERRAIN_COST_ADD;
    if (mistakes & MISTAKE_BIT(MULTIPLIES_TERRAIN))
        copy.rules.terrain_cost = TERRAIN_COST_MULTIPLY;
    for (int i = 0; mistakes & MISTAKE_BIT(IGNORES_PORTALS) && i < PORTAL_COUNT; i++)
        copy.grid.portals[i][0] = copy.grid.portals[i][1] = NO_NODE;
    for (int i = 0; mistakes & MISTAKE_BIT(IGNORES_TERRAIN) && i < GLYPH_COUNT; i++)
        copy.grid.kinds[i].cost = MIN(copy.grid.kinds[i].cost, 1);
    return copy;
}

static bool makes(const Trial *trial, Mistakes mistake)
{
    return trial->search->mistakes & mistake;
}

/* What the search charges for a move. On a graph, ignoring terrain makes all edges equal. */
static Cost charge(const Trial *trial, Cost cost)
{
    if (makes(trial, MISTAKE_BIT(IGNORES_TERRAIN)) && !world_has_cells(&trial->world))
        return trial->world.straight;
    return trial->search->floor_is_added ? cost + trial->world.unit : cost;
}

static Cost weighted_h(const Trial *trial, Node node)
{
    const World *world = &trial->level->world;
    int weight = trial->search->weight;
    Cost h = estimate_cost(&trial->estimates[trial->search->heuristic], world, node);
    double factor = weight == WEIGHT_SQUARED ? (double)h / (double)world->straight
                                             : (double)weight / WEIGHT_UNIT;

    return weight == WEIGHT_UNIT ? h : (Cost)MIN((double)h * factor, (double)ESTIMATE_CAP);
}

/* The priority of a node that has this h, and is reached by `step` at a total of `g`. */
static Cost priority(const Trial *trial, Cost g, Cost step, Cost h)
{
    if (makes(trial, MISTAKE_BIT(GREEDY)))
        return h;
    if (makes(trial, MISTAKE_BIT(G_NOT_SUMMED)))
        return step + h;
    return makes(trial, MISTAKE_BIT(MAX_HEAP)) ? -(g + h) : g + h;
}

static TrialNodeState state_of(const Trial *trial, const TrialNode *label)
{
    return label->run == trial->run ? label->state : UNSEEN;
}

/* The node's place on the path, or 0 if this run takes no notice of the path. */
static uint32_t watched_place(const Trial *trial, const TrialNode *label)
{
    return trial->regard == PATH_IGNORED ? 0 : label->place;
}

static bool comes_before(TrialEntry a, TrialEntry b)
{
    return a.f != b.f ? a.f < b.f : a.tie < b.tie;
}

static bool shuffles_ties(const Trial *trial)
{
    return trial->search->ties > TIES_LIFO;
}

/* Favoured nodes win every tie, the earliest of them first. */
static int64_t tie_rank(const Trial *trial, Node node, Cost h)
{
    uint32_t place = trial->labels[node].place;
    int ties = trial->search->ties;

    if (place && trial->regard == PATH_FAVOURED)
        return INT64_MIN + place;
    if (shuffles_ties(trial))
        return (uint32_t)random_hash((uint64_t)ties, &node, sizeof node);
    if (ties == TIES_H)
        return h;
    return ties == TIES_FIFO ? trial->pushes : -trial->pushes;
}

static bool push(Trial *trial, Node node, Cost h)
{
    size_t hole = trial->heap.count;

    trial->pushes++;

    TrialEntry entry = {trial->labels[node].f, tie_rank(trial, node, h), node};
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

static bool overwrites(const Trial *trial)
{
    return trial->search->update == UPDATE_ALWAYS || trial->search->update == UPDATE_PUSH_ALL;
}

/* Whether the search takes a new way to a node, from `parent`, in place of the way that it has. */
static bool replaces(const Trial *trial, const TrialNode *label, const TrialNode *parent, Cost step)
{
    TrialNodeState state = state_of(trial, label);
    UpdateRule update = trial->search->update;
    Cost g = parent->g + step;

    if (state == UNSEEN || (state == CLOSED && update != UPDATE_REOPEN))
        return state == UNSEEN;

    /* If two parents have the same f, either could have been expanded first. */
    bool is_tie = trial->regard == PATH_FAVOURED && parent->f == label->parent_f;
    if (overwrites(trial))
        return !(is_tie && label->place && label->g == trial->path_g[label->place - 1]);

    /*
     * A shuffled order takes the parent that gives the higher g. That favours the path, since this
     * node is then less likely to get to one of the path's nodes before the path does.
     */
    if (update == UPDATE_NEVER)
        return is_tie && shuffles_ties(trial) && !label->place && g > label->g;
    if (makes(trial, MISTAKE_BIT(G_NOT_SUMMED)))
        return step < label->g - trial->labels[label->parent].g;
    return g < label->g;
}

static TrialOutcome reach(Trial *trial, Node node, Node from, Cost step)
{
    TrialNode *label = &trial->labels[node];
    const TrialNode *parent = &trial->labels[from];
    uint32_t place = watched_place(trial, label);
    UpdateRule update = trial->search->update;
    bool is_new = state_of(trial, label) == UNSEEN;

    if (!replaces(trial, label, parent, step))
        return RUNNING;

    Cost g = parent->g + step;
    bool g_can_rise = overwrites(trial) || makes(trial, MISTAKE_BIT(G_NOT_SUMMED));
    if (place && g < trial->path_g[place - 1] && !g_can_rise)
        return OTHER_PATH; /* it has beaten the path to this node for good */

    Cost h = weighted_h(trial, node);
    Cost f = priority(trial, g, step, h);
    bool keeps_entry =
        !is_new && (update == UPDATE_STALE || (update == UPDATE_PUSH_ALL && f >= label->f));
    *label =
        (TrialNode){g, keeps_entry ? label->f : f, parent->f, from, label->place, trial->run, OPEN};
    trial->last = node;
    if (makes(trial, MISTAKE_BIT(STOPS_EARLY)) && goals_contain(trial->goals, node))
        return AT_GOAL;
    return keeps_entry || push(trial, node, h) ? RUNNING : NO_MEMORY;
}

static TrialOutcome expand(Trial *trial, TrialEntry entry, int64_t *budget)
{
    TrialNode *label = &trial->labels[entry.node];
    uint32_t place = watched_place(trial, label);
    TrialOutcome outcome = RUNNING;
    Edges edges;

    if (label->state == CLOSED || entry.f != label->f)
        return RUNNING;
    trial->last = entry.node;
    if (goals_contain(trial->goals, entry.node))
        return AT_GOAL;
    if (place && trial->search->update != UPDATE_REOPEN && label->g != trial->path_g[place - 1])
        return OTHER_PATH; /* it closes a node of the path at another cost, for good */
    label->state = CLOSED;
    world_edges(&trial->world, entry.node, &edges);
    *budget -= MAX((int64_t)edges.count, DIRECTION_COUNT); /* the heap is most of the work */
    for (size_t i = 0; i < edges.count && outcome == RUNNING; i++)
        outcome = reach(trial, edges.items[i].to, entry.node, charge(trial, edges.items[i].cost));
    return outcome;
}

/* Returns RUNNING if the budget runs out. */
static TrialOutcome run(Trial *trial, PathRegard regard, int64_t *budget)
{
    Node start = trial->path->items[0];

    trial->regard = regard;
    trial->heap.count = 0;
    trial->labels[start] =
        (TrialNode){.parent = NO_NODE, .place = 1, .run = ++trial->run, .state = OPEN};

    TrialOutcome outcome = push(trial, start, 0) ? RUNNING : NO_MEMORY;
    while (outcome == RUNNING && *budget > 0)
        outcome = trial->heap.count ? expand(trial, pop(trial), budget) : OTHER_PATH;
    return outcome;
}

/* Works out `path_g`. False if the fault rules out one of the path's moves. */
static bool charge_path(Trial *trial, int64_t *budget)
{
    const Node *nodes = trial->path->items;

    for (size_t i = 1; i < trial->path->count; i++) {
        Cost cost = 0;

        if (!world_move_cost(&trial->world, nodes[i - 1], nodes[i], &cost))
            return false;
        trial->path_g[i] = trial->path_g[i - 1] + charge(trial, cost);
        *budget -= DIRECTION_COUNT;
    }
    return true;
}

static bool reached_path_at_its_costs(const Trial *trial)
{
    for (size_t i = 0; i < trial->path->count; i++) {
        const TrialNode *label = &trial->labels[trial->path->items[i]];

        if (state_of(trial, label) == UNSEEN || label->g != trial->path_g[i])
            return false;
    }
    return trial->last == trial->path->items[trial->path->count - 1];
}

static Cost true_cost_found(const Trial *trial)
{
    Cost total = 0;

    for (Node node = trial->last; node != trial->path->items[0];
         node = trial->labels[node].parent) {
        Cost cost = 0;

        world_move_cost(&trial->level->world, trial->labels[node].parent, node, &cost);
        total += cost;
    }
    return total;
}

static void set_up(Trial *trial, const FaultySearch *search)
{
    const World *world = &trial->level->world;
    Estimate *estimate = &trial->estimates[search->heuristic];
    Method method = {.heuristic = search->heuristic, .weight = WEIGHT_UNIT};

    trial->search = search;
    trial->world = faulty_world(world, search->mistakes);
    trial->goals = makes(trial, MISTAKE_BIT(WRONG_GOAL))
                       ? goals_one(trial->path->items[trial->path->count - 1])
                       : level_goals(trial->level);
    if (!(trial->estimates_made >> search->heuristic & 1))
        *estimate = estimate_make(world, method, NULL);
    trial->estimates_made |= 1U << search->heuristic;
    estimate_aim(estimate, world, trial->goals);
}

PathMatch trial_run(Trial *trial, const FaultySearch *search, int64_t *budget)
{
    set_up(trial, search);
    if (trial->path_has_loop || !charge_path(trial, budget))
        return MATCH_NONE;

    TrialOutcome outcome = run(trial, PATH_FAVOURED, budget);
    if (outcome == AT_GOAL && reached_path_at_its_costs(trial)) {
        outcome = run(trial, PATH_IGNORED, budget);
        if (outcome != NO_MEMORY)
            return outcome == AT_GOAL && true_cost_found(trial) == trial->path_cost
                       ? MATCH_LIKELY
                       : MATCH_POSSIBLE;
    } else if (outcome == AT_GOAL || outcome == OTHER_PATH) {
        outcome = run(trial, PATH_WATCHED, budget);
        if (outcome == AT_GOAL && reached_path_at_its_costs(trial))
            return MATCH_LIKELY;
    }
    if (outcome == NO_MEMORY)
        return MATCH_NO_MEMORY;
    return outcome == RUNNING ? MATCH_UNKNOWN : MATCH_NONE;
}
