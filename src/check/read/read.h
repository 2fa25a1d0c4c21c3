/* Reads a path as another program printed it: as cells, names, moves, or a map with marks on it. */
#ifndef KARST_CHECK_READ_READ_H
#define KARST_CHECK_READ_READ_H

#include "check/answer.h"
#include "formats/source.h"

/*
 * Refuses text that is neither one path nor the claim that there is none. Overwrites parts of the
 * source, and leaves nothing to free when it fails.
 */
bool answer_read(Source *source, const CheckProblem *problem, Answer *answer);

#endif
