/*
 * Sorts the rows of a graph's file into edges, values of nodes, and the rest, and puts the fields
 * of each in one standard order.
 */
#ifndef KARST_FORMATS_GRAPH_LISTING_H
#define KARST_FORMATS_GRAPH_LISTING_H

#include "formats/graph/columns.h"

typedef struct {
    GraphFile file;
    ColumnFindings columns;
    LineRange edge_rows; /* from the first row of kind ROW_EDGES to the last */
    size_t edge_row_count, value_row_count, other_row_count;
    bool has_costs;       /* if not, neighbours come with no number */
    bool has_lists;       /* some row has several neighbours */
    bool dropped_columns; /* more columns followed the cost, with no heading to explain them */
    bool guessed_degrees; /* positions were taken for degrees with no heading to say so */
} GraphListing;

/* `flags` are for graph_file_read. The file must be freed even if this fails. */
bool listing_read(GraphListing *listing, const Source *source, unsigned flags);

/* A neighbour is a name, and a cost if the file has costs. */
static inline int fields_per_neighbour(const GraphListing *listing)
{
    return listing->has_costs ? 2 : 1;
}

/* For a row that proves not to hold the edges or values that its shape suggested. */
static inline void row_set_aside(GraphRow *row)
{
    row->kind = ROW_OTHER;
    row->value_count = 0;
}

#endif
