/* Judges a path that another program found: is it legal, is it shortest, and if not, why not. */
#ifndef KARST_CHECK_VERDICT_H
#define KARST_CHECK_VERDICT_H

#include "check/walk.h"

typedef struct {
    Walk walk;     /* the answer as it stands; with no places if it says that there is no path */
    bool shortest; /* it is right: a shortest path, or a true "no path" */

    /* A shortest path, empty if there is none. It keeps to a legal answer for as long as any does.
     */
    Path best;
    Cost best_cost;
    size_t departure; /* of a long answer: the index of its last place on a shortest path */

    Mistakes mistakes; /* those that explain a wrong answer */
    bool cut_short;    /* the level is too large for every mistake to have been tried */
    Cost excused_cost; /* of an illegal answer, if excusing them makes it legal */
} Verdict;

/* Leaves nothing to free when it fails. */
bool verdict_judge(const Level *level, const Answer *answer, Verdict *verdict, Error *error);
void verdict_free(Verdict *verdict);

#endif
