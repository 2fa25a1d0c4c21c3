/* Finds a heading and the rows under it in delimited text, and works out what its columns hold. */
#ifndef KARST_FORMATS_GRAPH_CSV_TABLE_H
#define KARST_FORMATS_GRAPH_CSV_TABLE_H

#include "formats/graph/csv_row.h"

typedef enum {
    COLUMN_OF_KINDS,   /* such as `type`, which may say other things than a direction */
    COLUMN_IS_ONE_WAY, /* yes or no, under a word such as `oneway` */
    COLUMN_IS_TWO_WAY, /* yes or no, under a word such as `bidirectional` */
} DirectionColumn;

/* A table lists either edges or nodes. Each part is the index of a column, or NO_COLUMN. */
typedef struct {
    LineRange lines; /* the first is the heading */
    char delimiter;
    int width;

    int from, to, cost, one_way;
    DirectionColumn direction; /* what the column `one_way` says */
    uint64_t numeric;          /* a bit for each column of numbers */
    bool is_named;             /* the heading's own words say which columns are the ends */
    bool has_numbers;          /* for names */
    Substring cost_name;       /* the heading of the cost if another column could have been it */

    int name, number; /* two ways to identify a node, which may be one column */
    uint64_t values;  /* a bit for each column of a node's position or h */
} CsvTable;

/* False unless line `index` is the heading of a table of edges or nodes. Reads the whole file. */
bool csv_find_table(const Source *source, size_t index, bool follows_table, CsvTable *table);

#endif
