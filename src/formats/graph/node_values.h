/* Reads what a graph's file says about single nodes: their positions and their h. */
#ifndef KARST_FORMATS_GRAPH_NODE_VALUES_H
#define KARST_FORMATS_GRAPH_NODE_VALUES_H

#include "formats/graph/edge_list.h"
#include "formats/graph/listing.h"

/*
 * Call this after adding the edges, because rows about names that are in no edge may be captions,
 * which become ROW_OTHER. Sets the graph's `laid_out` if some node is left with no position.
 * Latitude and longitude become kilometres east and south, so that north is up.
 */
bool node_values_read(GraphListing *listing, EdgeList *edges, Reading *reading);

#endif
