#include "formats/graph/columns.h"

#include <string.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/names.h"

/* Fewer rows of numbers than this may fit the pattern of a table by chance. */
enum { FEWEST_TABLE_ROWS = 3 };

/* A number with a fraction is a cost or a position, and never the name of a node. */
static bool has_fraction(const GraphField *field)
{
    return field->value % GRAPH_UNIT != 0;
}

/* The first two names of a row, which may have been taken for one. */
static void first_two_names(const GraphRow *row, GraphField names[2])
{
    GraphField others = field_other_words(row->fields);

    names[0] = field_first_word(row->fields);
    names[1] = others.length || row->count < 2 ? field_first_word(&others) : row->fields[1];
}

/* A row such as `from to km` above edges that are not in columns. */
static bool names_ends_of_edges(const GraphRow *row)
{
    GraphField names[2];

    first_two_names(row, names);
    if (field_is_one_of(&names[0], "from") && strstr(row->text, " to "))
        return true; /* the word "to" was taken for a separator */
    return word_names_edge_end(field_text(&names[0]), EDGE_FROM_WORDS) &&
           word_names_edge_end(field_text(&names[1]), EDGE_TO_WORDS);
}

/* A row such as `name x y` above a row with a position. */
static bool names_position(const GraphFile *file, const GraphRow *row)
{
    Substring text = substring_of(row->text);

    return row + 1 < rows_end(file) && row_count_numbers(row + 1) >= 2 &&
           ((text_has_word(text, "x") && text_has_word(text, "y")) ||
            (text_has_word(text, LATITUDE_WORDS) && text_has_word(text, LONGITUDE_WORDS)));
}

/* Whether an edge with no cost has one of the heading's first two words for a node. */
static bool names_nodes(const GraphFile *file, const GraphRow *heading)
{
    GraphField words[2], names[2];

    first_two_names(heading, words);
    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (!row_width(row) || row_count_numbers(row) || strcmp(row->text, heading->text) == 0)
            continue;
        first_two_names(row, names);
        for (int i = 0; i < 4 && names[1].length; i++) {
            if (substring_equals(field_text(&words[i / 2]), field_text(&names[i % 2])))
                return !strchr(row->text, ':'); /* as `start: A` is no edge */
        }
    }
    return false;
}

/* Makes comments of the headings that did not make a table of CSV. */
static void find_headings(GraphFile *file, ColumnFindings *columns)
{
    const GraphRow *edge_heading = NULL;
    bool follows_data = false;

    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        bool is_words = row->count > 0 && !row->is_exact && !row_count_numbers(row);

        if (is_words && !edge_heading && names_ends_of_edges(row)) {
            GraphField word = field_first_word(row->fields);

            edge_heading = row;
            columns->has_heading = row->is_comment || !names_nodes(file, row);
            if (!columns->has_heading && !follows_data && field_is_one_of(&word, START_WORDS))
                columns->doubtful_heading = row->text;
        }
        if (is_words && (names_position(file, row) ||
                         (columns->has_heading && strcmp(row->text, edge_heading->text) == 0)))
            row->is_comment = true;
        follows_data = follows_data || row_width(row) > 0;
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

/* Whether the first of `rows` with the same form counts the nodes of the others, and then them. */
static bool counts_other_rows(const GraphFile *file, size_t rows)
{
    const GraphRow *first = file->rows.items;

    for (const GraphRow *row = first + 1; row < rows_end(file); row++) {
        if (is_all_numbers(row, first->count) &&
            MAX(whole_at(row, 0), whole_at(row, 1)) > whole_at(first, 0))
            return false;
    }
    return rows > FEWEST_TABLE_ROWS && whole_at(first, 1) == (int64_t)rows - 1;
}

/* A first row such as `5 7 0` is no edge: it counts the nodes, the edges and one thing more. */
static bool is_triple_of_counts(const GraphFile *file, size_t triples)
{
    const GraphRow *first = file->rows.items;

    return counts_other_rows(file, triples) && whole_at(first, 0) > 2 &&
           whole_at(first, 0) > whole_at(first + 1, 0);
}

/* Rows of three numbers are edges, which may follow a table of positions. */
static void name_nodes_in_triples(GraphFile *file, size_t triples)
{
    GraphRow *end = rows_end(file);
    GraphRow *first = file->rows.items;

    while (first < end && !is_all_numbers(first, 3))
        first++;
    if (first == file->rows.items && is_triple_of_counts(file, triples)) {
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
        if (is_all_numbers(row, 2) && !(row == file->rows.items && counts_other_rows(file, pairs)))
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
            if (row_width(row) == 3 && row->fields[2].is_number && !row->is_exact)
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

    if (!adjacency_detect(file))
        find_headings(file, &columns);
    columns.has_heading |= file->has_edge_table;
    name_numbered_nodes(file, &columns);
    return columns;
}
