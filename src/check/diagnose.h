/* Works out which mistake would make a program give a path that is legal but too long. */
#ifndef KARST_CHECK_DIAGNOSE_H
#define KARST_CHECK_DIAGNOSE_H

#include "check/mistake.h"
#include "generate/progress.h"
#include "world/level.h"

enum { MOST_CANDIDATES = 24 };

/* An explanation is one mistake, or two that are needed together. */
typedef struct {
    Mistakes candidates[MOST_CANDIDATES]; /* each that would give the path, likeliest first */
    size_t count;
    Mistakes suspect; /* the first of them if the evidence singles it out, and otherwise 0 */
    bool cut_short;   /* the level is too large for every mistake to have been tried */
} Diagnosis;

/* `progress` may be NULL, and cannot stop the job. Fails only for want of memory. */
bool diagnose_long_path(const Level *level, const Path *path, const Progress *progress,
                        Diagnosis *diagnosis);

#endif
