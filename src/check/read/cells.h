/* Reads a list of a grid's cells, each a pair of numbers. */
#ifndef KARST_CHECK_READ_CELLS_H
#define KARST_CHECK_READ_CELLS_H

#include "check/answer.h"
#include "formats/source.h"

/*
 * Appends those in `text`, which lies in the source. Finding none is no error, but fractions are.
 * Numbers that are not in brackets count only if they look like a walk on this grid.
 */
bool cells_read(const Source *source, const char *text, const Grid *grid, Answer *answer);

/* Whether the text says which coordinate comes first, as "y,x" does, and never says otherwise. */
bool cells_find_heading(const char *text, AxisOrder *order);

#endif
