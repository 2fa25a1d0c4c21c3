/* Reads a path as another program printed it: JSON, tuples with arrows, one place a line... */
#ifndef KARST_CHECK_ANSWER_H
#define KARST_CHECK_ANSWER_H

#include "check/cells.h"
#include "world/world.h"

/* One of the two lists is used. Both are empty if the answer is that there is no path. */
typedef struct {
    Cells cells;                  /* on a grid, as printed: they may lie anywhere */
    Path nodes;                   /* on a graph; NO_NODE for a name that it does not have */
    char unknown[NODE_NAME_SIZE]; /* the first such name */
} Answer;

/* Overwrites parts of the source. Leaves nothing to free when it fails. */
bool answer_read(Source *source, const World *world, Answer *answer);
void answer_free(Answer *answer);

static inline size_t answer_length(const Answer *answer)
{
    return answer->cells.count + answer->nodes.count;
}

#endif
