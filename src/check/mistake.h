/* The mistakes that `check` can recognise in another program's path. */
#ifndef KARST_CHECK_MISTAKE_H
#define KARST_CHECK_MISTAKE_H

#include "base/common.h"

/* Where several explain one path, the earlier is the likelier. */
typedef enum {
    /* These make a path illegal: it was printed wrongly, or takes steps that are not allowed. */
    MISTAKE_ROW_COLUMN,
    MISTAKE_REVERSED,
    MISTAKE_OMITS_START,
    MISTAKE_COUNTS_FROM_ONE,
    MISTAKE_CUTS_CORNERS,
    MISTAKE_IGNORES_ONE_WAY,

    /* These leave a path legal, but too long. */
    MISTAKE_NO_DIAGONALS,
    MISTAKE_IGNORES_PORTALS,
    MISTAKE_WRONG_GOAL,
    MISTAKE_MANHATTAN,
    MISTAKE_IGNORES_TERRAIN,
    MISTAKE_NEVER_IMPROVES,
    MISTAKE_DIAGONALS_COST_ONE,
    MISTAKE_GREEDY,
    MISTAKE_STOPS_EARLY,
    MISTAKE_OVERESTIMATES,
    MISTAKE_NEVER_REOPENS,
    MISTAKE_COUNT
} Mistake;

/* A bit for each Mistake. */
typedef unsigned Mistakes;
#define MISTAKE_BIT(name) (1U << MISTAKE_##name)

typedef struct {
    const char *name;
    bool is_suspect;      /* JSON lists it under "suspects", a fixed set, and not under "hints" */
    const char *evidence; /* why karst thinks that this mistake was made */
    const char *advice;   /* how to put it right */
} MistakeInfo;

extern const MistakeInfo mistake_table[MISTAKE_COUNT];

#endif
