/* Reads a path given as moves from the start: `RRD`, `N NE E`, `right, down`, `3 right`, `→→↓`. */
#ifndef KARST_CHECK_READ_MOVES_H
#define KARST_CHECK_READ_MOVES_H

#include "check/answer.h"
#include "formats/source.h"

/*
 * If `text`, which lies in the source, has any moves, replaces the answer with the cells that they
 * lead through. Up and north are towards the top of the map.
 */
bool moves_read(const Source *source, const char *text, const CheckProblem *problem,
                Answer *answer);

#endif
