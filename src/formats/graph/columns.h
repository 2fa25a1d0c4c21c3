/* Works out which fields of loose rows are nodes and which are costs. */
#ifndef KARST_FORMATS_GRAPH_COLUMNS_H
#define KARST_FORMATS_GRAPH_COLUMNS_H

#include "formats/graph/graph_file.h"

typedef struct {
    bool has_heading;             /* one that names the two ends of an edge */
    const char *doubtful_heading; /* a first row such as `start end` that could be an edge too */
    bool is_numbered;             /* nodes have numbers for names */
    bool is_bare_pairs; /* two columns of numbers with no heading, which could be anything */
} ColumnFindings;

/* Turns headings into comments, and marks as names the numbers that stand for nodes. */
ColumnFindings columns_arrange(GraphFile *file);

#endif
