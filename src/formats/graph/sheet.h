/*
 * A text file as rows of names and numbers. Whatever punctuation stood between them is gone, so
 * `A,B,5`, `A - B: 5 km` and `road(A, B, 5).` are the same row.
 */
#ifndef KARST_FORMATS_GRAPH_SHEET_H
#define KARST_FORMATS_GRAPH_SHEET_H

#include "formats/source.h"
#include "world/graph.h"

typedef struct {
    const char *text; /* in the source, and not terminated */
    int64_t value;    /* of a number, in GRAPH_UNITs */
    int length;
    uint16_t column; /* how many commas, semicolons, tabs and bars come before it */
    bool is_number;
    bool has_point; /* it was written as a number with a decimal point */
    bool is_quoted;
} Field;

typedef struct {
    const char *text; /* the whole line */
    Field *fields;    /* there is room for one more before the first */
    int count;
    bool is_comment; /* it has fields all the same, because it may name the columns */
    int arrows;      /* one gives a direction, and more are only separators */
} Row;

typedef struct {
    const Source *source;
    ARRAY_OF(Row) rows; /* one for each line */
    ARRAY_OF(Field) fields;
    size_t drawn_rows; /* how many look more like part of a maze */
    bool has_decimal_comma;
} Sheet;

/* Bits for sheet_read. */
enum {
    SHEET_SINGLE_WORDS = 1, /* a space ends a name */
    SHEET_NO_HYPHENS = 2,   /* and so does a hyphen */
    SHEET_STOP_AT_MAZE = 4, /* fail as soon as it is plain that the file is a drawing */
};

/* The sheet must be freed even if this fails. */
bool sheet_read(Sheet *sheet, const Source *source, unsigned flags);
void sheet_free(Sheet *sheet);

/* The row's fields if it is not a comment. */
static inline int row_width(const Row *row)
{
    return row->is_comment ? 0 : row->count;
}

int row_count_numbers(const Row *row);

/* Whether the field is one of these words, which are separated by spaces, in any letter case. */
bool field_is_one_of(const Field *field, const char *words);

/* The field as a node's name. One that is too long is left one byte over the limit. */
typedef struct {
    char text[GRAPH_NAME_SIZE + 1];
} Name;
Name field_name(const Field *field);

/* The node of that name, or NO_NODE. */
Node field_find(const Field *field, const Graph *graph);

/* The first word of a field, and all the others. The second has no length if there are none. */
Field field_first_word(const Field *field);
Field field_other_words(const Field *field);

/* Whether the row's first field, or the first word of that, is a node. */
bool row_begins_with_node(const Row *row, const Graph *graph);

#endif
