/* The inside of a Search, for the files of this folder only. */
#ifndef KARST_SEARCH_INTERNAL_H
#define KARST_SEARCH_INTERNAL_H

#include "search/algorithm.h"
#include "search/heuristic/estimate.h"
#include "search/jump/jump.h"
#include "search/queue.h"
#include "search/step.h"

/* An entry that comes after every real one. */
#define LAST_ENTRY ((QueueEntry){.f = NO_COST})

enum { FORWARD, BACKWARD };

/*
 * Where a node's label is. That is the node itself, except in jump point search, where it is the
 * jump point's number. The queue, labels' parents and the functions below all deal in slots.
 */
typedef Node Slot;

/* Which of the loops in grid_kernel.c can stand in for astar.c. */
typedef enum {
    KERNEL_NONE,
    KERNEL_EXACT,   /* leaves the search just as astar.c would, so it can pause anywhere */
    KERNEL_PRUNING, /* is faster, by skipping steps that no shortest path takes, and cannot pause */
} Kernel;

/* One direction of the search. Only a bidirectional search has a backward one. */
typedef struct {
    /* One for each Slot. On a grid there is a margin, so that any cell's neighbours can be read. */
    NodeLabel *labels;
    size_t label_count;
    size_t open_count;
    Estimate estimate;
    Queue queue;
} Side;

/* All that a query changes outside its sides. A History saves and restores this whole. */
typedef struct {
    SearchStatus status;
    uint64_t expanded, reopened;
    uint32_t first_serial; /* a label with a lower one is unseen */
    uint32_t next_serial;
    Cost best;       /* of the best whole path so far, or NO_COST */
    Slot meeting;    /* where that path's forward part ends */
    Cost bound;      /* no node with a higher f is opened; NO_COST unless the search deepens */
    Cost next_bound; /* the lowest f that the bound has kept out in this round, or NO_COST */
} SearchState;

struct Search {
    const World *world;
    Method method; /* as method_resolve gives it */
    const AlgorithmInfo *algorithm;
    Node from;
    Goals goals;
    Slot first_goal;
    Position line_start, line_end; /* for TIES_STRAIGHT */
    SearchState state;
    Slot last;          /* the node most lately expanded */
    Step *step;         /* during search_step, where to describe the expansion; otherwise NULL */
    uint64_t looked_at; /* edges of a graph and cells along lines, by which search_work goes */

    size_t margin;  /* spare labels before the first and after the last */
    uint8_t *moves; /* for each cell, what moves_allowed gives; 0 until first needed */
    int offsets[DIRECTION_COUNT];  /* from a cell to its neighbours */
    Cost lengths[DIRECTION_COUNT]; /* the cost of those steps onto floor */
    uint32_t *depths;              /* moves from the start, if the order goes by that */
    Jumps *jumps;
    Landmarks *landmarks;
    bool outdated;    /* a cell has changed since the search was prepared */
    bool even_ground; /* a grid with no terrain or portals */
    Kernel kernel;    /* the fastest that this query allows */

    int side_count;
    Side sides[];
};

/* search_new in two parts: a quick one, and slices of work until the answer is not RUNNING. */
Search *search_new_unprepared(const World *world, Method method, Error *error);
SearchStatus search_prepare(Search *search, uint64_t budget);

/* Makes labels for the jump points that have been numbered. False for want of memory. */
bool search_add_labels(Search *search);

/*
 * The edges out of a node, or into it for the backward side. Unless the step is on show, this may
 * leave out an edge that offers its neighbour no better way.
 */
void search_neighbours(Search *search, const Side *side, Node node, Edges *edges);

/* What one side knows of a node that it has seen. */
Visit search_side_visit(const Search *search, const Side *side, Slot slot);

/* Cells that jump point search has never met share one slot, which is never seen. */
static inline Slot search_slot(const Search *search, Node node)
{
    Slot slot = search->jumps ? jumps_number(search->jumps, node) : node;

    return slot < search->sides[FORWARD].label_count ? slot : 0;
}

static inline Node search_node(const Search *search, Slot slot)
{
    if (!search->jumps || slot == NO_NODE)
        return slot;

    Point at = jumps_point(search->jumps, slot);
    return grid_node(&search->world->grid, at.x, at.y);
}

/* The sides take turns. This is the one that makes the expansion with the given index. */
static inline int search_turn(const Search *search, uint64_t expansion)
{
    return (int)(expansion & (uint64_t)(search->side_count - 1));
}

/* The heuristic's guess, weighted, at the cost from a node to where the side is heading. */
static inline Cost search_h(const Search *search, const Side *side, Slot slot)
{
    if (!side->estimate.weight)
        return 0;
    return estimate_cost(&side->estimate, search->world, search_node(search, slot));
}

/* Notes that the path ends at a goal which the forward side has just closed. */
static inline SearchStatus search_end_at_goal(Search *search, Slot goal)
{
    search->state.best = search->sides[FORWARD].labels[goal].g;
    search->state.meeting = goal;
    return SEARCH_FOUND;
}

/* Finds the jumps from a closed node, and makes sure of a label for where each lands. */
SPECIALISED size_t search_jumps(Search *search, Slot from, const Jump **found)
{
    Side *side = &search->sides[FORWARD];
    size_t count = jumps_from(search->jumps, from, side->labels[from].parent, found);

    if ((search->jumps->points.count > side->label_count || search->jumps->failed) &&
        !search_add_labels(search)) {
        side->queue.failed = true;
        return 0;
    }
    return count;
}

#endif
