#include "formats/graph/names.h"

#include <string.h>

#include "base/parse.h"

NodeName field_name(const GraphField *field)
{
    NodeName name = {""};

    if (field->has_point && field->value % GRAPH_UNIT == 0) { /* node 3 may be written 3.0 */
        format_decimal(field->value, GRAPH_UNIT, 0, name.text);
        return name;
    }
    for (int in = 0, out = 0; in < field->length && out < GRAPH_NAME_SIZE; in++) {
        name.text[out++] = field->text[in];
        in += field->is_quoted &&
              strncmp(field->text + in, "\"\"", 2) == 0; /* as CSV writes a quote */
    }
    return name;
}

Node field_node(const GraphField *field, const Graph *graph)
{
    NodeName name = field_name(field);

    return graph_find(graph, name.text);
}

GraphField field_first_word(const GraphField *field)
{
    const char *space = memchr(field->text, ' ', (size_t)field->length);
    GraphField word = *field;

    word.length = space ? (int)(space - field->text) : field->length;
    return word;
}

GraphField field_other_words(const GraphField *field)
{
    int skip = field_first_word(field).length;

    while (skip < field->length && field->text[skip] == ' ')
        skip++;
    return (GraphField){.text = field->text + skip, .length = field->length - skip};
}

bool row_begins_with_node(const GraphRow *row, const Graph *graph)
{
    GraphField word = field_first_word(row->fields);

    return field_node(row->fields, graph) != NO_NODE || field_node(&word, graph) != NO_NODE;
}

int64_t name_table_get(const NameTable *table, const char *name, int64_t otherwise)
{
    Node node = graph_find(&table->graph, name);

    return node < table->graph.nodes.count ? table->graph.nodes.items[node].x : otherwise;
}

void name_table_set(NameTable *table, const char *name, int64_t number)
{
    Graph *graph = &table->graph;
    Node node = graph_find(graph, name);
    Error ignored;

    if (node == NO_NODE && graph_add_node(graph, name, 0, 0, &ignored))
        node = (Node)graph->nodes.count - 1;
    if (node < graph->nodes.count)
        graph->nodes.items[node].x = number;
}

void name_table_free(NameTable *table)
{
    graph_free(&table->graph);
}

typedef struct {
    NameTable seen;          /* how often each phrase occurs */
    char separator;          /* the space or hyphen between the two names */
    bool splits_whole_cells; /* even a name that has a column to itself, as in `A B,1` */
} NameSplitter;

static int count_words(const GraphField *field, char separator)
{
    int words = 1;

    for (int i = 1; i < field->length; i++)
        words += field->text[i] == separator && field->text[i - 1] != separator;
    return words;
}

static bool begins_with_name_and_number(const GraphRow *row)
{
    return row_width(row) >= 2 && !row->fields[0].is_number && row->fields[1].is_number;
}

static bool may_hold_two_names(const NameSplitter *splitter, const GraphRow *row)
{
    const GraphField *first = row->fields;

    if (!begins_with_name_and_number(row) || first->is_quoted ||
        count_words(first, splitter->separator) == 1)
        return false;
    return splitter->splits_whole_cells || first->column == row->fields[1].column;
}

/* The two parts of a field around the joint at `at`. False if there is no joint there. */
static bool cut_in_two(const GraphField *field, int at, char separator, GraphField parts[2])
{
    int after = at;

    while (after < field->length && field->text[after] == separator)
        after++;
    parts[0] = parts[1] = *field;
    parts[0].length = at;
    parts[1].text += after;
    parts[1].length -= after;
    return after > at && after < field->length && field->text[at - 1] != separator;
}

static int64_t times_seen(const NameSplitter *splitter, const GraphField *phrase)
{
    NodeName name = field_name(phrase);

    return name_table_get(&splitter->seen, name.text, 0);
}

static void count_phrase(NameSplitter *splitter, const GraphField *phrase)
{
    NodeName name = field_name(phrase);

    name_table_set(&splitter->seen, name.text, times_seen(splitter, phrase) + 1);
}

/*
 * Counts each name in the row. Where the first field may hold two, it counts both parts of every
 * way to split it, except a single word cut from three or more, such as the "New" of "New York
 * Troy".
 */
static void count_names(NameSplitter *splitter, const GraphRow *row)
{
    bool doubtful = may_hold_two_names(splitter, row);
    const GraphField *first = row->fields;
    GraphField parts[2];

    for (int i = doubtful ? 1 : 0; i < row_width(row); i++) {
        if (!row->fields[i].is_number && row->count > 1)
            count_phrase(splitter, &row->fields[i]);
    }
    for (int at = 1; doubtful && at < MIN(first->length, GRAPH_NAME_SIZE); at++) {
        for (int side = 0; side < 2 && cut_in_two(first, at, splitter->separator, parts); side++) {
            if (count_words(first, splitter->separator) == 2 ||
                count_words(&parts[side], splitter->separator) > 1)
                count_phrase(splitter, &parts[side]);
        }
    }
}

/*
 * How strongly the other rows suggest that this part is a name: longer and more frequent is better.
 * A part of several words was counted once for its own row, which is no evidence.
 */
static int64_t evidence_for(const NameSplitter *splitter, const GraphField *part)
{
    int words = count_words(part, splitter->separator);

    return 1 + MAX(times_seen(splitter, part) - (words > 1), 0) * words;
}

/* Splits the first field where the evidence is best, unless it is known whole or there is a tie. */
static void split_row(const NameSplitter *splitter, GraphRow *row)
{
    const GraphField *first = row->fields;
    GraphField parts[2], best[2];
    int64_t best_score = 0;
    bool tied = false;

    if (times_seen(splitter, first) > 0)
        return;
    for (int at = 1; at < MIN(first->length, GRAPH_NAME_SIZE); at++) {
        if (!cut_in_two(first, at, splitter->separator, parts))
            continue;

        int64_t score = evidence_for(splitter, &parts[0]) * evidence_for(splitter, &parts[1]);
        tied = score == best_score || (tied && score < best_score);
        if (score > best_score) {
            best_score = score;
            memcpy(best, parts, sizeof best);
        }
    }
    if (best_score > 0 && !tied) {
        row->fields--;
        row->count++;
        memcpy(row->fields, best, sizeof best);
    }
}

/* How many rows of a file have each form. Rows with a quoted name count only in the first. */
typedef struct {
    size_t with_number; /* a name and a number, in any order */
    size_t apart;       /* several names that are in fields of their own already */
    size_t joined;      /* one name of several words, and then a number */
    size_t two_words;   /* those of the joined rows whose name has exactly two words */
} NameCounts;

static NameCounts count_row_forms(const GraphFile *file, char separator)
{
    NameCounts counts = {0};

    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        int numbers = row_count_numbers(row);

        if (numbers == 0 || numbers == row->count)
            continue;
        counts.with_number++;
        if (row->fields[0].is_quoted || row->fields[1].is_quoted)
            continue;

        int words = begins_with_name_and_number(row) ? count_words(row->fields, separator) : 0;
        if (separator != ' ' && count_words(row->fields, ' ') > 1)
            words = 1; /* the hyphen may be inside one of two names that a space divides */
        counts.apart += row->count - numbers > 1 && words <= 1;
        counts.joined += words > 1;
        counts.two_words += words == 2;
    }
    return counts;
}

/* Otherwise the few names of several words are single places, such as "Old Quarry". */
static bool many_rows_join_two_names(const NameCounts *counts)
{
    enum { OVER_PERCENT = 25 };

    return counts->joined > counts->apart &&
           100 * counts->joined > OVER_PERCENT * counts->with_number;
}

/* Most places have a name of one word, so a file with few pairs of single words is prose. */
static bool rows_are_sentences(const NameCounts *counts)
{
    enum { LEAST_PERCENT_TWO_WORDS = 25 };

    return 100 * counts->two_words < LEAST_PERCENT_TWO_WORDS * counts->joined;
}

static bool joined_rows_reach(const NameCounts *counts, size_t percent)
{
    return 100 * counts->joined >= percent * counts->with_number;
}

/* False, with the file unchanged, if it does not put this separator between its names. */
static bool split_at(GraphFile *file, char separator)
{
    /* A hyphen is common inside a name, so it takes more rows to show that it separates them. */
    enum { HYPHENATED_PERCENT = 50, NEARLY_ALL_PERCENT = 90 };
    NameCounts counts = count_row_forms(file, separator);
    NameSplitter splitter = {.separator = separator,
                             .splits_whole_cells = joined_rows_reach(&counts, NEARLY_ALL_PERCENT)};

    if (!many_rows_join_two_names(&counts) || rows_are_sentences(&counts) ||
        (separator == '-' && !joined_rows_reach(&counts, HYPHENATED_PERCENT)))
        return false;

    /* Counting is slow in a large file, and needless if every row has just one place to split. */
    if (counts.two_words < counts.with_number) {
        for (const GraphRow *row = file->rows.items; row < rows_end(file); row++)
            count_names(&splitter, row);
    }
    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (may_hold_two_names(&splitter, row))
            split_row(&splitter, row);
    }
    name_table_free(&splitter.seen);
    return true;
}

void names_split(GraphFile *file)
{
    if (!split_at(file, '-'))
        split_at(file, ' ');
}
