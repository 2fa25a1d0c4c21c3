/* Reads an adjacency matrix whose nodes have no names: a square of numbers, from row to column. */
#ifndef KARST_FORMATS_GRAPH_NUMBER_MATRIX_H
#define KARST_FORMATS_GRAPH_NUMBER_MATRIX_H

#include "formats/format.h"
#include "formats/source.h"

/* Such a square could as well be a maze, so it is a graph only if an end is given as a number. */
Confidence number_matrix_detect(const Source *source, const ReadOptions *options);
bool number_matrix_read(const Source *source, const ReadOptions *options, Level *level,
                        Reading *reading);

#endif
