/*
 * All that sets one algorithm apart from another. To add one, add a row to EACH_ALGORITHM in
 * world/settings.h, and write a file that defines its AlgorithmInfo, as ida.c does.
 */
#ifndef KARST_SEARCH_ALGORITHM_H
#define KARST_SEARCH_ALGORITHM_H

#include "search/step.h"
#include "world/goals.h"
#include "world/world.h"

/* Which open node is taken next. */
typedef enum { ORDER_LOWEST_F, ORDER_LOWEST_H, ORDER_SHALLOWEST, ORDER_DEEPEST } OpenOrder;

/* What a step can do. A line of pseudocode is lit when the step did any of the line's `lit_by`. */
enum {
    DID_BEGIN = 1 << 0,
    DID_TAKE = 1 << 1,
    DID_OPEN = 1 << 2,
    DID_IMPROVE = 1 << 3,
    DID_REOPEN = 1 << 4,
    DID_SKIP = 1 << 5, /* left out a node that cannot win, or a neighbour above the bound */
    DID_RESTART = 1 << 6,
    DID_FIND = 1 << 7,
    DID_FAIL = 1 << 8,
};

typedef struct {
    const char *text;
    unsigned lit_by;
} CodeLine;

enum { CODE_MOST_LINES = 10, CODE_WIDTH = 34 };

typedef struct {
    const char *title;     /* "A*", "breadth-first" */
    const char *meaning;   /* one line, for a menu */
    const char *rule;      /* ends the sentence that explains the search before its first step */
    const char *f_name;    /* what a sentence calls Visit.f: "f", "g", "h" or "depth" */
    const char *f_meaning; /* "g + h; lowest goes first" */

    OpenOrder order;
    unsigned watch_share; /* how often `watch` picks it, relative to the others */
    bool uses_h;
    bool improves;  /* a cheaper way to a node replaces the old one, and f is g + h */
    bool jumps;     /* its successors are jump points, not neighbours */
    bool two_sided; /* a second search runs back from the goal */
    bool deepens;   /* it runs in rounds, under a bound on f that rises */
    bool any_angle; /* its path is straight lines from parent to parent, and costs their length */

    /*
     * Its main loop, which closes at most `steps` nodes and returns how the search then stands.
     * Without this it is astar_run.
     */
    SearchStatus (*run)(Search *search, uint64_t steps);

    /*
     * A leg is the way from a parent to its node. These two are for an algorithm whose legs can be
     * longer than one move. The second appends the leg's cells, from the node back to just before
     * the parent, and is false for want of memory. Both take slots, as in internal.h.
     */
    Cost (*leg_cost)(const Search *search, Node parent, Node node);
    bool (*add_leg_reversed)(const Search *search, Node parent, Node node, Path *path);

    /* Why it cannot search the world, or NULL. Without this it searches any world. */
    const char *(*refusal)(const World *world);

    /* Why its path may not be a shortest one, or NULL. Without this it promises nothing. */
    const char *(*caveat)(const World *world, Method method, Goals goals);

    CodeLine code[CODE_MOST_LINES + 1]; /* ends with a line that has no text */
} AlgorithmInfo;

#define DECLARE_INFO(value, name) extern const AlgorithmInfo name##_algorithm;
EACH_ALGORITHM(DECLARE_INFO)
#undef DECLARE_INFO

const AlgorithmInfo *algorithm_info(Algorithm algorithm);

#endif
