#include "formats/graph/columns.h"

#include <string.h>

#include "formats/graph/names.h"

/* Fewer rows of numbers than this may fit the pattern of a table by chance. */
enum { FEWEST_TABLE_ROWS = 3 };

enum { EDGE_FROM, EDGE_TO, EDGE_COST, EDGE_PARTS };

/* A row that names the columns of the edges below it. */
typedef struct {
    const GraphRow *row;
    int at[EDGE_PARTS]; /* which of its fields names each part of an edge */
    int count;          /* of parts: 2 if there is no cost, and 0 while no heading is in force */
} EdgeHeading;

/* A number with a fraction is a cost or a position, and never the name of a node. */
static bool has_fraction(const GraphField *field)
{
    return field->value % GRAPH_UNIT != 0;
}

static int find_word(const GraphRow *row, const char *words)
{
    for (int i = 0; i < row->count; i++) {
        if (field_is_one_of(&row->fields[i], words))
            return i;
    }
    return -1;
}

static bool read_heading(const GraphRow *row, EdgeHeading *heading)
{
    if (row_count_numbers(row))
        return false;

    int from = find_word(row, EDGE_FROM_WORDS);
    int to = find_word(row, EDGE_TO_WORDS);
    int cost = find_word(row, EDGE_COST_WORDS);
    if (from < 0 || to < 0)
        return false;
    /* A cost under an unknown word is taken to follow the two nodes. */
    if (cost < 0 && MAX(from, to) + 1 < row->count)
        cost = MAX(from, to) + 1;
    *heading = (EdgeHeading){row, {from, to, cost}, cost < 0 ? 2 : 3};
    return true;
}

/* A heading such as `from to km`, whose words were taken for one name or two. */
static bool is_spaced_heading(const GraphRow *row)
{
    if (row->count == 0 || row_count_numbers(row))
        return false;

    GraphField first = field_first_word(row->fields);
    GraphField others = field_other_words(row->fields);
    GraphField second = field_first_word(&others);
    if (!second.length && row->count == 2) /* the word "to" was taken for a separator */
        return field_is_one_of(&first, "from");
    return field_is_one_of(&first, EDGE_FROM_WORDS) && field_is_one_of(&second, EDGE_TO_WORDS);
}

/* An empty cell has no field, so a row that is short is matched to its heading by column. */
static const GraphField *field_under(const EdgeHeading *heading, int which, const GraphRow *row)
{
    if (row->count == heading->row->count && !heading->row->is_comment)
        return &row->fields[heading->at[which]];
    for (int i = 0; i < row->count; i++) {
        if (row->fields[i].column == heading->row->fields[heading->at[which]].column)
            return &row->fields[i];
    }
    return NULL;
}

/* Reduces the row to the parts of an edge. False, with the row unchanged, if it does not fit. */
static bool apply_heading(const EdgeHeading *heading, GraphRow *row, ColumnFindings *columns)
{
    GraphField picked[EDGE_PARTS];

    if (row->count > heading->row->count || row->count < heading->count)
        return false;
    for (int i = 0; i < heading->count; i++) {
        const GraphField *field = field_under(heading, i, row);

        if (!field || (i == EDGE_COST ? !field->is_number : has_fraction(field)))
            return false;
        picked[i] = *field;
        picked[i].is_number = i == EDGE_COST;
    }
    if (heading->count == EDGE_PARTS && row_count_numbers(row) > 1 && row->count > EDGE_PARTS)
        columns->chosen_cost = heading->row->fields[heading->at[EDGE_COST]];
    row->count = heading->count;
    memcpy(row->fields, picked, (size_t)row->count * sizeof *picked);
    return true;
}

/* A heading holds until the next one, or until a row that does not fit under it. */
static void follow_headings(GraphFile *file, ColumnFindings *columns)
{
    EdgeHeading heading = {0};

    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        bool is_spaced = is_spaced_heading(row);

        if (read_heading(row, &heading) || is_spaced) {
            columns->has_heading = row->is_comment = true;
        } else if (heading.count && row->count && !row_count_numbers(row) && row->is_comment) {
            /* A comment that lists other columns begins another section. */
            heading.count = row->count > 2 ? 0 : heading.count;
        } else if (heading.count && row_width(row) && !apply_heading(&heading, row, columns)) {
            heading.count = 0;
        }
    }
}

static bool is_all_numbers(const GraphRow *row, int count)
{
    return row_width(row) == count && row_count_numbers(row) == count;
}

static int64_t whole_at(const GraphRow *row, int index)
{
    return row->fields[index].value / GRAPH_UNIT;
}

/* Makes names of the first `count` fields, unless one of them has a fraction. */
static void mark_as_names(GraphRow *row, int count)
{
    for (int i = 0; i < count; i++) {
        if (has_fraction(&row->fields[i]))
            return;
    }
    for (int i = 0; i < count; i++)
        row->fields[i].is_number = false;
}

/* How many nodes a row such as `4 5` promises, if they and its edges add up to `triples`; or -1. */
static int64_t stated_node_count(const GraphRow *row, size_t triples)
{
    bool states_counts = is_all_numbers(row, 2) && whole_at(row, 0) > 0 &&
                         whole_at(row, 0) + whole_at(row, 1) == (int64_t)triples;

    return states_counts ? whole_at(row, 0) : -1;
}

/*
 * Counts the rows of `id x y` from `first` on, or returns 0. They look like edges, so they are
 * taken for positions only if their ids count up and the later rows use no other id. Their list
 * ends at a line of another form, or at the length that the line before it states.
 */
static size_t count_position_rows(const GraphFile *file, const GraphRow *first, size_t triples)
{
    const GraphRow *end = rows_end(file);
    int64_t stated = first > file->rows.items ? stated_node_count(first - 1, triples) : -1;
    int64_t lowest = whole_at(first, 0);
    int64_t count = 0;

    for (; count != stated && first + count < end && is_all_numbers(first + count, 3); count++) {
        if (whole_at(first + count, 0) != lowest + count)
            return 0;
    }
    for (const GraphRow *row = first + count; row < end; row++) {
        for (int i = 0; i < 2 && is_all_numbers(row, 3); i++) {
            if (whole_at(row, i) < lowest || whole_at(row, i) >= lowest + count)
                return 0;
        }
    }
    return count >= FEWEST_TABLE_ROWS && (size_t)count < triples ? (size_t)count : 0;
}

/* Whether the second number of the first row counts the others, of `rows` with the same form. */
static bool counts_other_rows(const GraphRow *first, size_t rows)
{
    return rows > FEWEST_TABLE_ROWS && whole_at(first, 1) == (int64_t)rows - 1;
}

/* A first row such as `5 7 0` is no edge: it counts the nodes, the edges and one thing more. */
static bool is_triple_of_counts(const GraphRow *first, size_t triples)
{
    return counts_other_rows(first, triples) && whole_at(first, 0) > 2 &&
           whole_at(first, 0) > whole_at(first + 1, 0);
}

/* Rows of three numbers are edges, which may follow a table of positions. */
static void name_nodes_in_triples(GraphFile *file, size_t triples)
{
    GraphRow *end = rows_end(file);
    GraphRow *first = file->rows.items;

    while (first < end && !is_all_numbers(first, 3))
        first++;
    if (first == file->rows.items && is_triple_of_counts(first, triples)) {
        first++;
        triples--;
    }

    size_t positions =
        first < end && is_all_numbers(first, 3) ? count_position_rows(file, first, triples) : 0;
    for (GraphRow *row = first; row < end; row++) {
        if (is_all_numbers(row, 3))
            mark_as_names(row, row < first + positions ? 1 : 2);
    }
}

/* In a file of triples, a run of rows with two numbers is a table of h. */
static void name_nodes_in_estimates(GraphFile *file)
{
    for (GraphRow *row = file->rows.items; row < rows_end(file);) {
        GraphRow *run = row;

        while (row < rows_end(file) && is_all_numbers(row, 2))
            row++;
        for (GraphRow *pair = run; row - run >= FEWEST_TABLE_ROWS && pair < row; pair++)
            mark_as_names(pair, 1);
        if (row == run)
            row++;
    }
}

/* Rows of two numbers are edges with no cost, but the first may count the nodes and edges. */
static void name_nodes_in_pairs(GraphFile *file, size_t pairs)
{
    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (is_all_numbers(row, 2) && !(row == file->rows.items && counts_other_rows(row, pairs)))
            mark_as_names(row, 2);
    }
}

/* A few pairs beside the triples are counts, the two ends or a table of h. */
static bool triples_are_edges(size_t triples, size_t pairs, size_t named)
{
    enum { MOST_PAIRS_PER_TRIPLE = 2 };

    return triples > named && pairs <= MOST_PAIRS_PER_TRIPLE * triples;
}

static void name_numbered_nodes(GraphFile *file, ColumnFindings *columns)
{
    size_t pairs = 0, triples = 0; /* rows of just that many numbers */
    size_t named = 0;              /* rows with both a name and a number */
    bool is_mixed = false;         /* as in `1 G 4`, some nodes have numbers and some have names */

    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        int numbers = row_count_numbers(row);

        pairs += is_all_numbers(row, 2);
        triples += is_all_numbers(row, 3);
        named += numbers > 0 && numbers < row->count;
        is_mixed |= row_width(row) == 3 && numbers == 2 && !row->fields[1].is_number;
    }
    if (is_mixed) {
        for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
            if (row_width(row) == 3 && row->fields[2].is_number)
                mark_as_names(row, 2);
        }
    } else if (triples_are_edges(triples, pairs, named)) {
        name_nodes_in_triples(file, triples);
        name_nodes_in_estimates(file);
    } else if (pairs > named) {
        columns->is_bare_pairs = !columns->has_heading;
        name_nodes_in_pairs(file, pairs);
    } else {
        return;
    }
    columns->is_numbered = true;
}

ColumnFindings columns_arrange(GraphFile *file)
{
    ColumnFindings columns = {0};

    follow_headings(file, &columns);
    name_numbered_nodes(file, &columns);
    return columns;
}
