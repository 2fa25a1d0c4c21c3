/* Works out which fields are nodes and costs: from a heading, or in a file of numbers alone. */
#ifndef KARST_FORMATS_GRAPH_COLUMNS_H
#define KARST_FORMATS_GRAPH_COLUMNS_H

#include "formats/graph/sheet.h"

typedef struct {
    bool has_heading;   /* one that names the two ends of an edge */
    Field chosen_cost;  /* the heading of the cost, if other columns were dropped */
    bool is_numbered;   /* nodes have numbers for names */
    bool is_bare_pairs; /* two columns of numbers with no heading, which could be anything */
} Columns;

/* Rewrites the rows of edges as name, name, cost. A heading becomes a comment. */
Columns columns_arrange(Sheet *sheet);

#endif
