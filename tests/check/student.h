/*
 * A* as students write it, with a bug: floating point, a binary heap of their own, and an order of
 * neighbours and of ties that the checker is not told. It shares no code with the checker.
 */
#ifndef KARST_TESTS_CHECK_STUDENT_H
#define KARST_TESTS_CHECK_STUDENT_H

#include "check/answer.h"
#include "generate/random.h"

typedef enum {
    BUG_NONE,

    /* The checker knows these, though not in every form that they take here. */
    BUG_ROWS_FIRST,
    BUG_CUTS_CORNERS,
    BUG_NO_DIAGONALS,
    BUG_DIAGONALS_COST_ONE,
    BUG_IGNORES_TERRAIN,
    BUG_ADDS_TERRAIN,
    BUG_MANHATTAN,
    BUG_GREEDY,
    BUG_INFLATES_H,
    BUG_NEVER_IMPROVES,
    BUG_STALE_PRIORITY,
    BUG_OVERWRITES_G,
    BUG_G_IS_THE_STEP,
    BUG_MAX_HEAP,
    BUG_STOPS_EARLY,

    /* It does not know these. */
    BUG_H_TO_THE_START,
    BUG_H_SWAPS_AXES,
    BUG_H_OF_THE_PARENT,
    BUG_G_FROM_PARENTS_F,
    BUG_G_IS_WHOLE,
    BUG_KEEPS_OLD_PARENT,
    BUG_PAYS_FOR_CELL_LEFT,
    BUG_MISSES_A_DIAGONAL,
    BUG_DEPTH_FIRST,
    BUG_SORTS_AS_TEXT,
    BUG_COUNT
} Bug;

/*
 * Solves a grid with no portals, or a graph whose h is the straight line. `random` picks the habits
 * that are not bugs. The answer is empty if the student finds no path.
 */
Answer student_solve(const Level *level, Bug bug, Random *random);

#endif
