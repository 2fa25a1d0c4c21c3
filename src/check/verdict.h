/* Judges a path that another program found: is it legal, is it shortest, and if not, why not. */
#ifndef KARST_CHECK_VERDICT_H
#define KARST_CHECK_VERDICT_H

#include "check/legality.h"

typedef struct {
    Legality
        legality;  /* of the answer as given; its length is 0 if it says that there is no path */
    bool shortest; /* the answer is right: a shortest path, or a true "no path" */

    /*
     * A shortest path, or an empty one if there is none. If the answer is legal, this is the
     * shortest path that shares the longest beginning with it.
     */
    Path best;
    Cost best_cost;
    size_t departure; /* if the answer is too long, the index of its last place on `best` */

    Mistakes mistakes; /* those that explain a wrong answer */
    bool cut_short;    /* the level is too large for every mistake to have been tried */
    Cost excused_cost; /* what an illegal answer costs once `mistakes` are undone */
} Verdict;

/* Leaves nothing to free when it fails. */
bool verdict_judge(const Level *level, const Answer *answer, Verdict *verdict, Error *error);
void verdict_free(Verdict *verdict);

#endif
