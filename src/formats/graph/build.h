/* Makes a level from the sorted rows of a graph's file. */
#ifndef KARST_FORMATS_GRAPH_BUILD_H
#define KARST_FORMATS_GRAPH_BUILD_H

#include "formats/graph/edge_list.h"
#include "formats/graph/listing.h"

/*
 * Fills in the edges, positions, h, start and goal that the file gives. Titles and counts are
 * skipped, but a row that looks like an edge with a mistake in it is refused. `edges` is left with
 * the edges as they were listed, and must be freed even if this fails.
 */
bool build_graph_level(GraphListing *listing, bool directed, EdgeList *edges, Level *level,
                       Reading *reading);

#endif
