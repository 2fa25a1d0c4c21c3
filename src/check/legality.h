/*
 * Follows an answer step by step, to see whether it is a legal path from the start to a goal. It
 * can be read as if some mistakes had not been made: backwards, say, or with x and y exchanged.
 */
#ifndef KARST_CHECK_LEGALITY_H
#define KARST_CHECK_LEGALITY_H

#include "check/answer.h"
#include "check/mistake.h"

typedef struct {
    Level level; /* a shallow copy of the problem's, with the answer's ends for any that are free */
    bool legal;
    bool by_turns; /* it gives only its turning points, and the cells between were filled in */
    size_t length; /* how many places it has */
    Path path;     /* those of its places that are on the map and open */
    Cost cost;     /* of the whole path, if it is legal */

    /* If it is not legal: the index of the first wrong place, or `length` if it misses the goal. */
    size_t first_wrong;
    Error why;
} Legality;

/*
 * The answer must have a place. With any mistakes `excused`, this stops at the first wrong place.
 * Replaces what `legality` held, and reuses its path. Fails only for want of memory.
 */
bool legality_check(const CheckProblem *problem, const Answer *answer, Mistakes excused,
                    Legality *legality);

#endif
