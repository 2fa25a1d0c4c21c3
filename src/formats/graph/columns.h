/* Works out which fields are nodes and which are costs, from a heading or from the numbers. */
#ifndef KARST_FORMATS_GRAPH_COLUMNS_H
#define KARST_FORMATS_GRAPH_COLUMNS_H

#include "formats/graph/graph_file.h"

typedef struct {
    bool has_heading;       /* one that names the two ends of an edge */
    GraphField chosen_cost; /* the heading of the cost, if other columns of numbers were dropped */
    bool is_numbered;       /* nodes have numbers for names */
    bool is_bare_pairs;     /* two columns of numbers with no heading, which could be anything */
} ColumnFindings;

/*
 * Rewrites the rows under a heading as name, name, cost, and turns the heading into a comment. Then
 * marks as names the numbers that stand for nodes.
 */
ColumnFindings columns_arrange(GraphFile *file);

#endif
