/*
 * Splits a graph's file into rows. A line under a heading is read as CSV and nothing else: each
 * cell is what its column says, and a row that does not fit is refused. Other lines are split
 * loosely.
 */
#ifndef KARST_FORMATS_GRAPH_CSV_H
#define KARST_FORMATS_GRAPH_CSV_H

#include "formats/graph/graph_file.h"

/* `flags` are for the loose lines. The file must be freed even if this fails. */
bool csv_read_rows(GraphFile *file, const Source *source, unsigned flags);

#endif
