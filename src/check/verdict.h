/* Judges a path that another program found: is it legal, is it shortest, and if not, why not. */
#ifndef KARST_CHECK_VERDICT_H
#define KARST_CHECK_VERDICT_H

#include "check/diagnose.h"
#include "check/legality.h"

/* What is worth saying about reading the answer's pairs in another order. */
typedef enum {
    OTHER_ORDER_NONE,
    OTHER_ORDER_RIGHT,    /* it makes a wrong answer right */
    OTHER_ORDER_TOO_LONG, /* the answer is legal in both, and did not say which is meant */
} OtherOrder;

typedef struct {
    /* Of the answer as given. Its length is 0 if the answer is that there is no path. */
    Legality legality;
    bool shortest; /* the answer is right: a shortest path, or a true "no path" */

    /*
     * A shortest path, or an empty one if there is none. If the answer is legal, this is the
     * shortest path that shares the longest beginning with it.
     */
    Path best;
    Cost best_cost;
    size_t departure; /* if the answer is too long, the index of its last place on `best` */

    OtherOrder in_other_order;
    AxisOrder other_order;
    Node other_start, other_goal; /* the answer's ends in an order that makes it right */

    Mistakes excused;    /* the fewest that, once undone, make a wrong answer legal or right */
    Cost excused_cost;   /* what it costs then */
    Diagnosis diagnosis; /* of a path that is too long, with `excused` undone */
} Verdict;

/* The verdict borrows from the problem's level. Leaves nothing to free when it fails. */
bool verdict_judge(const CheckProblem *problem, const Answer *answer, const Progress *progress,
                   Verdict *verdict, Error *error);
void verdict_free(Verdict *verdict);

/* The one explanation that karst gives, which may take several mistakes; or 0. */
static inline Mistakes verdict_suspects(const Verdict *verdict)
{
    return verdict->excused | verdict->diagnosis.suspect;
}

#endif
