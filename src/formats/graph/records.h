/* What each row of a graph's file says, whichever order it says it in. */
#ifndef KARST_FORMATS_GRAPH_RECORDS_H
#define KARST_FORMATS_GRAPH_RECORDS_H

#include "formats/graph/columns.h"

typedef enum {
    RECORD_BLANK, /* or a comment */
    RECORD_EDGES, /* a node, any values, then each neighbour with its cost; an edge is a list of one
                   */
    RECORD_VALUES, /* a node and its values */
    RECORD_OTHER,  /* a heading, a count, the ends or a mistake */
} RecordKind;

/* A node's values are h, or x and y, or all three. */
enum { MOST_VALUES = 3 };

typedef struct {
    RecordKind kind;
    int values; /* how many numbers follow the first name */
} Record;

typedef struct {
    Sheet sheet;
    Columns columns;
    Record *items;       /* one for each row */
    LineRange edge_rows; /* from the first RECORD_EDGES to the last */
    size_t edge_row_count, value_row_count, other_count;
    bool has_costs;       /* if not, neighbours come with no number */
    bool has_lists;       /* some row has several neighbours */
    bool dropped_columns; /* which had no heading that was understood */
} Records;

/* `flags` are for sheet_read. The records must be freed even if this fails. */
bool records_read(Records *records, const Source *source, unsigned flags);
void records_free(Records *records);

#endif
