/* The inside of a Search, for the files of this folder only. */
#ifndef KARST_SEARCH_INTERNAL_H
#define KARST_SEARCH_INTERNAL_H

#include "search/algorithm.h"
#include "search/heuristic/estimate.h"
#include "search/jump/jump.h"
#include "search/queue.h"
#include "search/step.h"

/* An entry that comes after every real one. */
#define LAST_ENTRY ((Entry){.f = NO_COST})

enum { FORWARD, BACKWARD };

/*
 * Where a node's label is. That is the node itself, except in jump point search, where it is the
 * jump point's number. The queue, labels' parents and the functions below all deal in slots.
 */
typedef Node Slot;

/* The expansion is compiled three times. Each copy leaves out more, and is faster. */
typedef enum {
    COPY_FULL,
    COPY_PLAIN, /* one side and one goal, even ground, h a whole number, nothing reopened, no events
                 */
    COPY_QUICK, /* also no jumps, the default ties, a consistent h, and no pause before the end */
} Copy;

/* One direction of the search. Only a bidirectional search has a backward one. */
typedef struct {
    Label
        *labels; /* by Slot, with a margin at each end so that any cell's neighbours can be read */
    size_t label_count;
    size_t open_count;
    Estimate estimate;
    Queue queue;
} Side;

/* All that a query changes outside its sides. */
typedef struct {
    SearchStatus status;
    uint64_t expanded, reopened;
    uint32_t first_ticket; /* a label with a lower one is unseen */
    uint32_t next_ticket;
    Cost best;       /* of the best whole path so far, or NO_COST */
    Slot meeting;    /* where that path's forward part ends */
    Cost bound;      /* no node with a higher f is opened; NO_COST unless the search deepens */
    Cost next_bound; /* the lowest f that the bound has kept out in this round, or NO_COST */
} RunState;

typedef struct Search Search;

struct Search {
    const World *world;
    Method method; /* resolved */
    const AlgorithmInfo *algorithm;
    Node from;
    Goals goals;
    Slot first_goal;
    Position line_start, line_end; /* for TIES_STRAIGHT */
    RunState state;
    Slot last;  /* the node most lately expanded */
    Step *step; /* where search_step wants the expansion described */

    size_t margin;
    uint8_t *moves; /* of a grid: a bit for each direction allowed; 0 until first needed */
    int offsets[DIRECTION_COUNT];  /* from a cell to its neighbours */
    Cost lengths[DIRECTION_COUNT]; /* the cost of those steps onto floor */
    uint32_t *depths;              /* moves from the start, if the order goes by that */
    Jumps *jumps;
    Landmarks *landmarks;
    bool outdated;    /* a cell has changed */
    bool even_ground; /* a grid with no terrain or portals */
    Copy fastest;     /* that the query allows */

    int side_count;
    Side sides[];
};

/* search_new in two parts: a quick one, and slices of work until the answer is not RUNNING. */
Search *search_new_unprepared(const World *world, Method method, Error *error);
SearchStatus search_prepare(Search *search, uint64_t budget);

/* Makes labels for the jump points that have been numbered. False for want of memory. */
bool search_add_labels(Search *search);

/* The rank of TIES_STRAIGHT and TIES_RANDOM. */
Cost search_position_rank(const Search *search, Node node);

/* Opens a node from which a side sets out. */
void search_open_source(Search *search, Side *side, Slot source);

/* Adds an event to the step that is being described. */
void search_record(Search *search, Side *side, EventKind kind, Slot slot, Cost old_g);

/* Call after each expansion of a search that may reopen nodes. */
void search_after_reopening_step(Search *search);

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

static inline bool search_has_seen(const Search *search, const Side *side, Slot slot)
{
    return side->labels[slot].ticket >= search->state.first_ticket;
}

/* What orders entries with the same key, lowest first, for the ties that need no position. */
static inline Cost search_simple_rank(Ties ties, uint32_t ticket, Cost h)
{
    return ties == TIES_H ? h : ties == TIES_LIFO ? -(Cost)ticket : 0;
}

/* What the open list is ordered by, lowest first. */
static inline Cost search_key(const Search *search, Slot slot, Cost g, Cost h)
{
    Order order = search->algorithm->order;

    if (!search->depths)
        return order == ORDER_LOWEST_F ? g + h : h;

    Cost depth = search->depths[slot];
    return (order == ORDER_DEEPEST ? UINT32_MAX - depth : depth) * search->world->unit;
}

/* Puts a node on the open list, as its label describes it. */
SPECIALISED void search_enqueue(Search *search, Side *side, Slot slot)
{
    const Label *label = &side->labels[slot];
    Node node = search_node(search, slot);
    Ties ties = search->method.ties;
    Cost h = side->estimate.weight ? estimate_cost(&side->estimate, search->world, node) : 0;
    Cost rank = ties > TIES_LIFO ? search_position_rank(search, node)
                                 : search_simple_rank(ties, label->ticket, h);

    queue_push(&side->queue,
               (Entry){search_key(search, slot, label->g, h), rank, label->ticket, slot});
}

#endif
