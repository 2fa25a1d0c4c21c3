/*
 * The first step in reading a graph: the file as rows of names and numbers. Whatever punctuation
 * stood between them is gone, so `A,B,5`, `A - B: 5 km` and `road(A, B, 5).` are the same row.
 */
#ifndef KARST_FORMATS_GRAPH_GRAPH_FILE_H
#define KARST_FORMATS_GRAPH_GRAPH_FILE_H

#include "formats/vocabulary.h"
#include "world/graph.h"

/* A number, or a name of one or more words. */
typedef struct {
    const char *text; /* in the source, and not terminated */
    int64_t value;    /* in GRAPH_UNITs if it was written as a number, and otherwise 0 */
    int length;
    uint16_t column; /* how many commas, semicolons, tabs and bars come before it */
    bool is_number;  /* cleared if the number turns out to be the name of a node */
    bool has_point;  /* it was written as a number with a decimal point */
    bool is_quoted;
} GraphField;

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
    GraphRowKind kind; /* this and `value_count` are set by listing_read */
    int value_count;
} GraphRow;

typedef struct {
    const Source *source;
    ARRAY_OF(GraphRow) rows; /* one for each line */
    ARRAY_OF(GraphField) fields;
    size_t drawn_rows; /* how many rows look like part of a maze */
    bool has_decimal_comma;
} GraphFile;

/* The flags of graph_file_read. */
enum {
    SPLIT_AT_SPACES = 1,  /* a space ends a name */
    SPLIT_AT_HYPHENS = 2, /* a hyphen ends a name */
    STOP_AT_DRAWING = 4,  /* fail as soon as it is plain that the file is a drawing */
};

/* The file must be freed even if this fails. */
bool graph_file_read(GraphFile *file, const Source *source, unsigned flags);
void graph_file_free(GraphFile *file);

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

/* Whether the field is a word of a list such as those in vocabulary.h. */
static inline bool field_is_one_of(const GraphField *field, const char *words)
{
    return word_is_one_of((Substring){field->text, field->text + field->length}, words);
}

#endif
