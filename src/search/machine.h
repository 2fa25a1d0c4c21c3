/* The inside of a Search, for the files of this folder only. */
#ifndef KARST_SEARCH_MACHINE_H
#define KARST_SEARCH_MACHINE_H

#include "search/estimate.h"
#include "search/jump.h"
#include "search/queue.h"
#include "search/search.h"

#define NO_COST INT64_MAX

/* An entry that comes after every real one. */
#define LAST_ENTRY ((Entry){.f = NO_COST})

enum { FORWARD, BACKWARD };

/* One wave of the search. Only a bidirectional search has a backward one. */
typedef struct {
    Label *labels; /* with a margin at each end, so that any cell's neighbours can be read */
    size_t open_count;
    Estimate estimate;
    Queue queue;
} Side;

/* All that a query changes outside its sides. */
typedef struct {
    SearchStatus status;
    uint64_t expanded;
    uint32_t next_ticket;
    Cost best;    /* of the best whole path so far, or NO_COST */
    Node meeting; /* where that path's forward part ends */
} Tally;

struct Search {
    const World *world;
    Method method;
    Node from, to;
    Tally tally;
    Node last;             /* the node most lately expanded */
    uint32_t first_ticket; /* a label with a lower one is unseen in this query */
    Step *step;            /* where search_step wants the expansion described */

    size_t margin;
    uint8_t *moves; /* of a grid: a bit for each direction allowed; 0 until first needed */
    int offsets[DIRECTION_COUNT];  /* from a cell to its neighbours */
    Cost lengths[DIRECTION_COUNT]; /* the cost of those steps onto floor */
    uint32_t *depths;              /* for breadth-first search: moves from the start */
    JumpMap *jumps;
    Landmarks *landmarks;
    bool outdated; /* a cell has changed */
    bool plain;    /* one side, f is g + h, no terrain or portals, and h needs no rounding */

    int side_count;
    Side sides[2];
};

/* search_new in two parts: a quick one, and slices of work until the answer is not RUNNING. */
Search *search_new_unprepared(const World *world, Method method, Error *error);
SearchStatus search_prepare(Search *search, uint64_t budget);

/* Puts a node on the open list, as its label describes it. */
void search_enqueue(Search *search, Side *side, Node node);

/* What one side knows of a node that it has seen. */
Visit search_side_visit(const Search *search, const Side *side, Node node);

/* The sides take turns. This is the one that makes the expansion with the given index. */
static inline int search_turn(const Search *search, uint64_t expansion)
{
    return (int)(expansion & (uint64_t)(search->side_count - 1));
}

static inline bool search_has_seen(const Search *search, const Side *side, Node node)
{
    return side->labels[node].ticket >= search->first_ticket;
}

/* Whether g counts towards f. If not, a node keeps the first parent that it gets. */
static inline bool search_weighs_g(const Search *search)
{
    return search->method.algorithm != ALGORITHM_BFS &&
           search->method.algorithm != ALGORITHM_GREEDY;
}

static inline Cost search_f(const Search *search, Node node, Cost g, Cost h)
{
    if (search_weighs_g(search))
        return g + h;
    return search->depths ? search->depths[node] * search->world->unit : h;
}

#endif
