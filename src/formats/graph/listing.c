#include "formats/graph/listing.h"

#include <string.h>

#include "formats/graph/csv.h"
#include "formats/graph/dictionary.h"
#include "formats/graph/graphviz.h"
#include "formats/graph/names.h"

/* A shape describes the fields of a row: `#` is a number and `N` a name. */
enum { LONGEST_SHAPE = 4 }; /* of those that are put in another order */

/* Rows whose fields come in an unusual order, and the indexes that give the usual one. */
static const struct {
    const char *shape, *order;
} reorderings[] = {
    {"##N", "201"},  /* x, y and then the name */
    {"#NN#", "123"}, /* an edge after the number of its row */
    {"#N##", "123"}, /* a position after the number of its row */
};

static bool begins_with_shape(const GraphRow *row, const char *shape)
{
    for (int i = 0; shape[i]; i++) {
        if (i == row_width(row) || shape[i] != (row->fields[i].is_number ? '#' : 'N'))
            return false;
    }
    return true;
}

static bool has_shape(const GraphRow *row, const char *shape)
{
    return row->count == (int)strlen(shape) && begins_with_shape(row, shape);
}

typedef enum { NAME_FIRST, NUMBER_FIRST } PairOrder;

/* Whether names and numbers alternate from field `first` to the end, in whole pairs. */
static bool has_pairs(const GraphRow *row, int first, PairOrder order)
{
    for (int i = first; i < row->count; i++) {
        bool begins_pair = (i - first) % 2 == 0;

        if (row->fields[i].is_number != (begins_pair == (order == NUMBER_FIRST)))
            return false;
    }
    return (row->count - first) % 2 == 0;
}

static void put_in_order(GraphRow *row, const char *order)
{
    GraphField old[LONGEST_SHAPE];

    memcpy(old, row->fields, (size_t)row->count * sizeof *old);
    for (row->count = 0; *order; order++)
        row->fields[row->count++] = old[*order - '0'];
}

static void reorder(GraphRow *row)
{
    for (size_t i = 0; i < COUNT_OF(reorderings); i++) {
        if (has_shape(row, reorderings[i].shape))
            put_in_order(row, reorderings[i].order);
    }
    if (row->fields[0].is_number || !has_pairs(row, 1, NUMBER_FIRST))
        return;
    for (int i = 1; i < row->count; i += 2) { /* as in `A 1 B`, each cost came first */
        GraphField cost = row->fields[i];

        row->fields[i] = row->fields[i + 1];
        row->fields[i + 1] = cost;
    }
}

static void classify(GraphRow *row)
{
    int values = 0;

    if (!row_width(row))
        return;
    reorder(row);
    while (1 + values < row->count && row->fields[1 + values].is_number)
        values++;
    if (row->count == 1 || row->fields[0].is_number || values > MOST_VALUES ||
        !has_pairs(row, 1 + values, NAME_FIRST)) {
        row->kind = ROW_OTHER;
    } else {
        row->kind = 1 + values < row->count ? ROW_EDGES : ROW_VALUES;
        row->value_count = values;
    }
}

/* Whether the row is an edge with more columns after its cost, and not several edges. */
static bool has_extra_columns(const GraphRow *row)
{
    return row->count > 3 && begins_with_shape(row, "NN#") && !begins_with_shape(row, "NN#NN#") &&
           !has_pairs(row, 1, NAME_FIRST);
}

/*
 * Whether the edges are written as `from, to, cost, h`. The last number must be the same wherever a
 * node comes first, 0 somewhere, as at a goal, and above 1 somewhere, unlike a flag.
 */
static bool has_estimate_column(const GraphFile *file)
{
    NameTable seen = {0};
    bool fits = true, has_zero = false, exceeds_one = false;

    for (const GraphRow *row = file->rows.items; fits && row < rows_end(file); row++) {
        if (!row_count_numbers(row) || row->count < 3)
            continue;
        fits = has_shape(row, "NN##") && row->fields[3].value >= 0;
        if (!fits)
            break;

        NodeName name = field_name(row->fields);
        int64_t value = row->fields[3].value;
        fits = name_table_get(&seen, name.text, value) == value;
        name_table_set(&seen, name.text, value);
        has_zero = has_zero || value == 0;
        exceeds_one = exceeds_one || value > GRAPH_UNIT;
    }
    name_table_free(&seen);
    return fits && has_zero && exceeds_one;
}

/* Extra columns in a minority of the rows are more likely a mistake, and are left to be refused. */
static bool drop_extra_columns(GraphFile *file)
{
    size_t extra = 0, plain = 0;

    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        extra += has_extra_columns(row);
        plain += row_width(row) >= 3 && has_pairs(row, 1, NAME_FIRST);
    }
    if (extra <= plain)
        return false;
    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (has_extra_columns(row))
            row->count = 3;
    }
    return true;
}

static void count_rows(GraphListing *listing)
{
    listing->edge_row_count = listing->value_row_count = listing->other_row_count = 0;
    listing->has_lists = false;
    for (size_t i = 0; i < listing->file.rows.count; i++) {
        const GraphRow *row = &listing->file.rows.items[i];

        listing->value_row_count += row->kind == ROW_VALUES;
        listing->other_row_count += row->kind == ROW_OTHER;
        if (row->kind != ROW_EDGES)
            continue;
        if (listing->edge_row_count++ == 0)
            listing->edge_rows.first = i;
        listing->edge_rows.end = i + 1;
        listing->has_lists |= row->count - 1 - row->value_count > fields_per_neighbour(listing);
    }
}

static bool read_with_costs(GraphListing *listing, const Source *source, unsigned flags)
{
    GraphFile *file = &listing->file;

    *listing = (GraphListing){.has_costs = true};
    if (!csv_read_rows(file, source, flags))
        return false;
    listing->columns = columns_arrange(file);
    if (!listing->columns.is_numbered)
        names_split(file);
    if (has_estimate_column(file)) {
        for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
            if (has_shape(row, "NN##"))
                put_in_order(row, "0312");
        }
    }
    listing->dropped_columns = drop_extra_columns(file);
    for (GraphRow *row = file->rows.items; row < rows_end(file); row++)
        classify(row);
    count_rows(listing);
    return true;
}

/*
 * In a file with no costs, no number shows where a name ends. Returns the flag that splits its
 * names, or 0 if columns or quotes do that already.
 */
static unsigned choose_separator(const GraphFile *file)
{
    enum { HYPHENATED_OVER_PERCENT = 80 };
    size_t rows = 0, hyphenated = 0;

    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (!row_width(row) || row_count_numbers(row))
            continue;
        if (row->count > 1 && (row->fields[row->count - 1].column > 0 || row->fields[0].is_quoted))
            return 0;
        rows++;
        hyphenated += row->count == 1 && strchr(row->text, '-');
    }
    return 100 * hyphenated > HYPHENATED_OVER_PERCENT * rows ? SPLIT_AT_HYPHENS : SPLIT_AT_SPACES;
}

/* In a file with no costs, a row of names alone is a node and its neighbours. */
static void classify_without_costs(GraphListing *listing)
{
    listing->has_costs = false;
    for (GraphRow *row = listing->file.rows.items; row < rows_end(&listing->file); row++) {
        if (row_width(row) > 1 && !row_count_numbers(row))
            row->kind = ROW_EDGES;
        else if (row->kind == ROW_EDGES)
            row_set_aside(row);
    }
    count_rows(listing);
}

/* Each row of edges is a node alone, or one edge. Either all edges have a cost or none has. */
static bool sort_structured_rows(GraphListing *listing)
{
    GraphFile *file = &listing->file;
    const GraphRow *without_cost = NULL;

    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        row->value_count = row->kind == ROW_VALUES ? row->count - 1 : 0;
        listing->has_costs |= row->kind == ROW_EDGES && row->count == 3;
        if (row->kind == ROW_EDGES && row->count == 2 && !without_cost)
            without_cost = row;
    }
    count_rows(listing);
    return !listing->has_costs || !without_cost ||
           source_fail(file->source, without_cost->fields[1].text,
                       "this edge has no cost, and others have; give it one");
}

bool listing_read(GraphListing *listing, const Source *source, unsigned flags)
{
    static bool (*const grammars[])(GraphFile *, const Source *) = {graphviz_read_rows,
                                                                    dictionary_read_rows};

    *listing = (GraphListing){0};
    for (size_t i = 0; i < COUNT_OF(grammars); i++) {
        if (!grammars[i](&listing->file, source))
            return false;
        if (listing->file.is_structured)
            return sort_structured_rows(listing);
        graph_file_free(&listing->file);
    }
    if (!read_with_costs(listing, source, flags))
        return false;
    if (listing->edge_row_count > 0)
        return true;

    unsigned separator = choose_separator(&listing->file);
    if (separator) {
        graph_file_free(&listing->file);
        if (!read_with_costs(listing, source, flags | separator))
            return false;
    }
    classify_without_costs(listing);
    return true;
}
