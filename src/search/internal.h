/* The inside of a Search, for the files of this folder only. */
#ifndef KARST_SEARCH_INTERNAL_H
#define KARST_SEARCH_INTERNAL_H

#include "search/algorithm.h"
#include "search/heuristic/estimate.h"
#include "search/jump.h"
#include "search/queue.h"
#include "search/step.h"

/* An entry that comes after every real one. */
#define LAST_ENTRY ((Entry){.f = NO_COST})

enum { FORWARD, BACKWARD };

/* One direction of the search. Only a bidirectional search has a backward one. */
typedef struct {
    Label *labels; /* with a margin at each end, so that any cell's neighbours can be read */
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
    Node meeting;    /* where that path's forward part ends */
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
    Position line_start, line_end; /* for TIES_STRAIGHT */
    RunState state;
    Node last;  /* the node most lately expanded */
    Step *step; /* where search_step wants the expansion described */

    size_t margin;
    uint8_t *moves; /* of a grid: a bit for each direction allowed; 0 until first needed */
    int offsets[DIRECTION_COUNT];  /* from a cell to its neighbours */
    Cost lengths[DIRECTION_COUNT]; /* the cost of those steps onto floor */
    uint32_t *depths;              /* moves from the start, if the order goes by that */
    JumpMap *jumps;
    Landmarks *landmarks;
    bool outdated;    /* a cell has changed */
    bool even_ground; /* a grid with no terrain or portals */
    bool plain;       /* the query needs nothing that the fast copy of the expansion leaves out */

    int side_count;
    Side sides[2];
};

/* search_new in two parts: a quick one, and slices of work until the answer is not RUNNING. */
Search *search_new_unprepared(const World *world, Method method, Error *error);
SearchStatus search_prepare(Search *search, uint64_t budget);

/* Puts a node on the open list, as its label describes it. */
void search_enqueue(Search *search, Side *side, Node node);

/* Opens a node from which a side sets out. */
void search_open_source(Search *search, Side *side, Node source);

/* What one side knows of a node that it has seen. */
Visit search_side_visit(const Search *search, const Side *side, Node node);

/* The sides take turns. This is the one that makes the expansion with the given index. */
static inline int search_turn(const Search *search, uint64_t expansion)
{
    return (int)(expansion & (uint64_t)(search->side_count - 1));
}

static inline bool search_has_seen(const Search *search, const Side *side, Node node)
{
    return side->labels[node].ticket >= search->state.first_ticket;
}

/* What the open list is ordered by, lowest first. */
static inline Cost search_key(const Search *search, Node node, Cost g, Cost h)
{
    Order order = search->algorithm->order;

    if (order == ORDER_LOWEST_F || order == ORDER_LOWEST_H)
        return order == ORDER_LOWEST_F ? g + h : h;

    Cost depth = search->depths[node];
    return (order == ORDER_DEEPEST ? UINT32_MAX - depth : depth) * search->world->unit;
}

#endif
