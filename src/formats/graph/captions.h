/* Deals with the rows of a graph's file that are neither edges nor values. */
#ifndef KARST_FORMATS_GRAPH_CAPTIONS_H
#define KARST_FORMATS_GRAPH_CAPTIONS_H

#include "formats/format.h"
#include "formats/graph/records.h"

/*
 * Takes the start and the goal from rows that name them, and skips titles, counts and closing
 * words. Refuses a row that looks like an edge with a mistake in it.
 */
bool captions_read(const Records *records, Level *level, Reading *reading);

#endif
