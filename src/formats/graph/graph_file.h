/*
 * The first step in reading a graph: the file as rows of names and numbers. Whatever punctuation
 * stood between them is gone, so `A,B,5`, `A - B: 5 km` and `road(A, B, 5).` are the same row.
 */
#ifndef KARST_FORMATS_GRAPH_GRAPH_FILE_H
#define KARST_FORMATS_GRAPH_GRAPH_FILE_H

#include "formats/graph/field.h"

/* A node's values are the numbers that follow its name: h, or x and y, or x, y and h. */
enum { MOST_VALUES = 3 };

typedef enum {
    ROW_BLANK,  /* or a comment */
    ROW_EDGES,  /* a node, any values, and one or more neighbours, each with its cost */
    ROW_VALUES, /* a node and its values */
    ROW_OTHER,  /* a title, a count, the start and the goal, or a mistake */
} GraphRowKind;

typedef struct {
    const char *text;   /* the whole line */
    GraphField *fields; /* with a spare one before the first, so that it can be split in two */
    int count;
    int arrows;        /* one gives the edge a direction; several are only separators */
    bool is_comment;   /* a comment has fields too, because it may name the columns */
    bool is_exact;     /* a heading or a grammar has said what its fields are */
    GraphRowKind kind; /* this and `value_count` are set by listing_read */
    int value_count;
} GraphRow;

typedef struct {
    const Source *source;
    ARRAY_OF(GraphRow) rows;
    ARRAY_OF(GraphField) fields;
    size_t drawn_rows; /* how many rows look like part of a maze */
    bool has_decimal_comma;
    bool is_structured;  /* it has a grammar of its own, whose reader has set each row's kind */
    bool has_edge_table; /* it has edges under a heading, as CSV */
    Substring cost_name; /* the heading of the costs, if another column could have held them */
} GraphFile;

/* How loose lines are split. These are bits. */
enum {
    SPLIT_AT_SPACES = 1,  /* a space ends a name */
    SPLIT_AT_HYPHENS = 2, /* a hyphen ends a name */
    STOP_AT_DRAWING = 4,  /* fail as soon as it is plain that the file is a drawing */
};

/* Splits every line loosely. The file must be freed even if this fails. */
bool graph_file_read(GraphFile *file, const Source *source, unsigned flags);
void graph_file_free(GraphFile *file);

/*
 * The same in steps, for readers that split some rows themselves. A field goes to the last row. The
 * rows point to their fields only after graph_file_finish, since the array moves as it grows.
 */
bool graph_file_add_line(GraphFile *file, const char *line, unsigned flags);
bool graph_file_add_row(GraphFile *file, GraphRow row);
bool graph_file_add_field(GraphFile *file, GraphField field);
void graph_file_finish(GraphFile *file);

static inline GraphRow *rows_end(const GraphFile *file)
{
    return file->rows.items + file->rows.count;
}

/* How many fields of data the row has, which is none for a comment. */
static inline int row_width(const GraphRow *row)
{
    return row->is_comment ? 0 : row->count;
}

int row_count_numbers(const GraphRow *row);

/* The length of the mark that makes a whole line a comment, or 0. */
size_t graph_comment_mark_length(const char *line);

/* Where the text ends without any comment that follows it. */
const char *graph_text_end(Substring text);

#endif
