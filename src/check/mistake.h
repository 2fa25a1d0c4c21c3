/* The mistakes that `check` can recognise in another program's path. */
#ifndef KARST_CHECK_MISTAKE_H
#define KARST_CHECK_MISTAKE_H

#include "base/common.h"

typedef enum {
    /* The answer's pairs are in this AxisOrder, and were read in another. The values match. */
    MISTAKE_X_Y,
    MISTAKE_ROW_COLUMN,
    MISTAKE_Y_UP,

    /* These make a path illegal: it was printed wrongly, or takes steps that are not allowed. */
    MISTAKE_REVERSED,
    MISTAKE_OMITS_START,
    MISTAKE_OMITS_GOAL,
    MISTAKE_COUNTS_FROM_ONE,
    MISTAKE_SKIPS_CELLS,
    MISTAKE_CUTS_CORNERS,
    MISTAKE_IGNORES_ONE_WAY,

    /* These leave a path legal, but too long. */
    MISTAKE_NO_DIAGONALS,
    MISTAKE_IGNORES_PORTALS,
    MISTAKE_WRONG_GOAL,
    MISTAKE_MANHATTAN,
    MISTAKE_IGNORES_TERRAIN,
    MISTAKE_ADDS_TERRAIN,
    MISTAKE_MULTIPLIES_TERRAIN,
    MISTAKE_DIAGONALS_COST_ONE,
    MISTAKE_GREEDY,
    MISTAKE_OVERESTIMATES,
    MISTAKE_NEVER_IMPROVES,
    MISTAKE_NEVER_REOPENS,
    MISTAKE_STALE_PRIORITY,
    MISTAKE_G_OVERWRITTEN,
    MISTAKE_G_NOT_SUMMED,
    MISTAKE_MAX_HEAP,
    MISTAKE_STOPS_EARLY,
    MISTAKE_COUNT
} Mistake;

/* A bit for each Mistake. */
typedef unsigned Mistakes;
#define MISTAKE_BIT(name) (1U << MISTAKE_##name)
#define ORDER_MISTAKES (MISTAKE_BIT(X_Y) | MISTAKE_BIT(ROW_COLUMN) | MISTAKE_BIT(Y_UP))

typedef struct {
    const char *name;
    const char *evidence; /* why karst thinks that this mistake was made */
    const char *advice;   /* how to put it right */
    bool is_hint;         /* JSON repeats it under "hints", where scripts may look for it */
} MistakeInfo;

extern const MistakeInfo mistake_table[MISTAKE_COUNT];

#endif
