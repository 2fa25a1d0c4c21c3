#include "formats/graph/columns.h"

#include <string.h>

#define FROM_WORDS                                                                        \
    "from source src origin start node1 city1 town1 vertex1 node_1 city_1 node_a city_a " \
    "from_node "                                                                          \
    "from_city from_id source_id origem origen von"
#define TO_WORDS                                                                                \
    "to target dst dest destination end node2 city2 town2 vertex2 node_2 city_2 node_b city_b " \
    "to_node to_city to_id target_id neighbor neighbour destino nach"
#define COST_WORDS "cost weight distance dist length km miles distance_km peso custo distancia"

/* Where a heading has each of the three, as indexes of its fields. */
typedef struct {
    const Row *row;
    int at[3];
    int count; /* 2 if there is no cost, and 0 while no heading is in force */
} Heading;

static int find_word(const Row *row, const char *words)
{
    for (int i = 0; i < row->count; i++) {
        if (field_is_one_of(&row->fields[i], words))
            return i;
    }
    return -1;
}

static bool read_heading(const Row *row, Heading *heading)
{
    if (row_count_numbers(row))
        return false;

    int from = find_word(row, FROM_WORDS);
    int to = find_word(row, TO_WORDS);
    int cost = find_word(row, COST_WORDS);
    if (from < 0 || to < 0)
        return false;
    if (cost < 0 && MAX(from, to) + 1 < row->count)
        cost = MAX(from, to) + 1;
    *heading = (Heading){row, {from, to, cost}, cost < 0 ? 2 : 3};
    return true;
}

/* A heading such as `from to km`, which the sheet holds as one name or two. */
static bool is_spaced_heading(const Row *row)
{
    if (row->count == 0 || row_count_numbers(row))
        return false;

    Field first = field_first_word(row->fields);
    Field others = field_other_words(row->fields);
    Field second = field_first_word(&others);
    if (!second.length && row->count == 2) /* the sheet takes the word "to" for a separator */
        return field_is_one_of(&first, "from");
    return field_is_one_of(&first, FROM_WORDS) && field_is_one_of(&second, TO_WORDS);
}

/* An empty cell has no field, so a row that is short is matched to its heading by column. */
static const Field *field_under(const Heading *heading, int which, const Row *row)
{
    if (row->count == heading->row->count && !heading->row->is_comment)
        return &row->fields[heading->at[which]];
    for (int i = 0; i < row->count; i++) {
        if (row->fields[i].column == heading->row->fields[heading->at[which]].column)
            return &row->fields[i];
    }
    return NULL;
}

/* False, with the row unchanged, if it does not fit under the heading. */
static bool apply_heading(const Heading *heading, Row *row, Columns *columns)
{
    Field picked[3];

    if (row->count > heading->row->count || row->count < heading->count)
        return false;
    for (int i = 0; i < heading->count; i++) {
        const Field *field = field_under(heading, i, row);

        if (!field || (i == 2 ? !field->is_number : field->value % GRAPH_UNIT != 0))
            return false;
        picked[i] = *field;
        picked[i].is_number = i == 2;
    }
    if (heading->count == 3 && row_count_numbers(row) > 1 && row->count > 3)
        columns->chosen_cost = heading->row->fields[heading->at[2]];
    row->count = heading->count;
    memcpy(row->fields, picked, (size_t)row->count * sizeof *picked);
    return true;
}

static void follow_headings(Sheet *sheet, Columns *columns)
{
    Heading heading = {0};

    for (Row *row = sheet->rows.items; row < sheet->rows.items + sheet->rows.count; row++) {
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

static bool is_numbers(const Row *row, int count)
{
    return row_width(row) == count && row_count_numbers(row) == count;
}

static int64_t whole_at(const Row *row, int index)
{
    return row->fields[index].value / GRAPH_UNIT;
}

/* Makes names of the first few fields, unless one of them is a number with a fraction. */
static void make_names(Row *row, int count)
{
    for (int i = 0; i < count; i++) {
        if (row->fields[i].value % GRAPH_UNIT != 0)
            return;
    }
    for (int i = 0; i < count; i++)
        row->fields[i].is_number = false;
}

/*
 * Counts the rows of `id x y` from `first` on. They look like edges, but their ids count up, later
 * rows use no other, and either a line divides the two lists or the one before gives the length.
 */
static size_t count_position_rows(const Sheet *sheet, const Row *first, size_t triples)
{
    const Row *end = sheet->rows.items + sheet->rows.count;
    const Row *before = first > sheet->rows.items ? first - 1 : NULL;
    int64_t lowest = whole_at(first, 0);
    int64_t count = 0;
    int64_t stated = -1;

    if (before && is_numbers(before, 2) && whole_at(before, 0) > 0 &&
        whole_at(before, 0) + whole_at(before, 1) == (int64_t)triples)
        stated = whole_at(before, 0);
    for (; count != stated && first + count < end && is_numbers(first + count, 3); count++) {
        if (whole_at(first + count, 0) != lowest + count)
            return 0;
    }
    for (const Row *row = first + count; row < end; row++) {
        for (int i = 0; i < 2 && is_numbers(row, 3); i++) {
            if (whole_at(row, i) < lowest || whole_at(row, i) >= lowest + count)
                return 0;
        }
    }
    return count >= 3 && (size_t)count < triples ? (size_t)count : 0;
}

/* Rows of three are edges or positions, and several rows of two in a run are a table of h. */
static void name_triples(Sheet *sheet, size_t triples)
{
    Row *end = sheet->rows.items + sheet->rows.count;
    Row *first = sheet->rows.items;

    while (first < end && !is_numbers(first, 3))
        first++;
    /* A first row such as `5 7 0` gives the numbers of nodes and edges, and one thing more. */
    if (first == sheet->rows.items && triples > 3 && whole_at(first, 1) == (int64_t)triples - 1 &&
        whole_at(first, 0) > 2 && whole_at(first, 0) > whole_at(first + 1, 0)) {
        first++;
        triples--;
    }

    size_t positions =
        first < end && is_numbers(first, 3) ? count_position_rows(sheet, first, triples) : 0;
    for (Row *row = first; row < end; row++) {
        if (is_numbers(row, 3))
            make_names(row, row < first + positions ? 1 : 2);
    }
    for (Row *row = sheet->rows.items; row < end;) {
        Row *run = row;

        while (row < end && is_numbers(row, 2))
            row++;
        for (Row *pair = run; row - run >= 3 && pair < row; pair++)
            make_names(pair, 1);
        row += row == run;
    }
}

static void name_numbered_nodes(Sheet *sheet, Columns *columns)
{
    Row *rows = sheet->rows.items;
    size_t pairs = 0, triples = 0, named = 0;
    bool is_mixed = false; /* as in `1 G 4`, some nodes have numbers and some have names */

    for (const Row *row = rows; row < rows + sheet->rows.count; row++) {
        int numbers = row_count_numbers(row);

        pairs += is_numbers(row, 2);
        triples += is_numbers(row, 3);
        named += numbers > 0 && numbers < row->count;
        is_mixed |= row_width(row) == 3 && numbers == 2 && !row->fields[1].is_number;
    }
    if (is_mixed) {
        for (Row *row = rows; row < rows + sheet->rows.count; row++) {
            if (row_width(row) == 3 && row->fields[2].is_number)
                make_names(row, 2);
        }
    } else if (triples > named && 2 * triples >= pairs) {
        name_triples(sheet, triples);
    } else if (pairs > named) {
        columns->is_bare_pairs = !columns->has_heading;
        for (Row *row = rows; row < rows + sheet->rows.count; row++) {
            bool is_counts = row == rows && row->count == 2 && pairs > 3 &&
                             whole_at(row, 1) == (int64_t)pairs - 1;

            if (is_numbers(row, 2) && !is_counts)
                make_names(row, 2);
        }
    } else {
        return;
    }
    columns->is_numbered = true;
}

Columns columns_arrange(Sheet *sheet)
{
    Columns columns = {0};

    follow_headings(sheet, &columns);
    name_numbered_nodes(sheet, &columns);
    return columns;
}
