/* Reads a list of a grid's cells. */
#ifndef KARST_CHECK_CELLS_H
#define KARST_CHECK_CELLS_H

#include "base/geometry.h"
#include "formats/source.h"

typedef ARRAY_OF(Point) Cells;

/* Appends those in `text`, which lies in the source. Finding none is no error. */
bool cells_read(const Source *source, const char *text, Cells *cells);

#endif
