/* The best unaided result for each level, and the best descent, kept in a text file in the state
 * folder. */
#ifndef KARST_STORE_SCORES_H
#define KARST_STORE_SCORES_H

#include "base/error.h"

enum { SCORE_UNIT = 100000 };

typedef struct {
    uint64_t level;    /* a fingerprint of the map, its ends and its rules */
    int64_t cost;      /* in SCORE_UNITs */
    const char *title; /* for people who read the file */
} Score;

typedef struct {
    int64_t previous; /* the best before this one, or -1 */
    Error warning;    /* empty, or says that the file was damaged and where it was kept */
} ScoreReport;

/* Keeps the score if it is the best so far. Safe when several games end at once. */
bool scores_record(const char *folder, const Score *score, ScoreReport *report, Error *error);

/* More pearls are better, and between equals, a greater depth. Depth 0 is no descent at all. */
typedef struct {
    int pearls, depth;
} DescentScore;

/* The same for a descent. It gives the best before this one, and any warning. */
bool scores_record_descent(const char *folder, DescentScore score, DescentScore *previous,
                           Error *warning, Error *error);

#endif
