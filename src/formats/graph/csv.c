#include "formats/graph/csv.h"

#include <ctype.h>

#include "formats/graph/csv_table.h"

/* Trying a line as a heading means reading the whole file, so only so many are tried. */
enum { MOST_HEADINGS_TRIED = 24, MOST_QUOTED = 40 };

typedef struct {
    GraphFile *file;
    CsvTable tables[MOST_HEADINGS_TRIED];
    size_t table_count;
    bool edges_use_numbers;
    Substring unit;           /* of the first cost; `text` is NULL before there is one */
    bool has_dotted_thousand; /* some number was like 1.200, which is 1200 beside decimal commas */
} CsvReader;

static bool ends_in_digit(const char *line)
{
    return *line && is_digit(line[strlen(line) - 1]);
}

/* A title with commas in it passes for a heading, but so does the line below it. */
static bool is_title(const Source *source, const CsvTable *table)
{
    size_t next = table->lines.first + 1;
    CsvTable below;

    return !table->is_named && csv_may_be_heading(source->lines.items[next], false) &&
           csv_find_table(source, next, false, &below);
}

/* Only words that karst knows make a heading of a line among rows of numbers. */
static void find_tables(CsvReader *reader)
{
    const Source *source = reader->file->source;
    int tries = 0;

    for (size_t i = 0; i < source->lines.count && tries < MOST_HEADINGS_TRIED; i++) {
        CsvTable *table = &reader->tables[reader->table_count];
        const char *above = i > 0 ? source->lines.items[i - 1] : "";
        bool among_rows = ends_in_digit(above) && strpbrk(above, ",;\t|");

        if (!csv_may_be_heading(source->lines.items[i], among_rows))
            continue;
        tries++;
        if (csv_find_table(source, i, reader->table_count > 0, table) && !is_title(source, table)) {
            reader->table_count++;
            reader->edges_use_numbers |= table->has_numbers;
            i = table->lines.end - 1;
        }
    }
}

static bool add_name(CsvReader *reader, const CsvRow *row, int column, const char *line)
{
    if (!csv_has(row->filled, column))
        return source_fail(reader->file->source, line, "a node's name is missing");
    return graph_file_add_field(reader->file, field_of_name(row->cells[column].span));
}

/* Takes any letters off the end of a number, as in `10m` and `75 km`, and returns them. */
static Substring take_unit(Substring *number)
{
    Substring unit = {number->end, number->end};

    while (unit.text > number->text &&
           (isalpha((uint8_t)unit.text[-1]) || (uint8_t)unit.text[-1] >= 0x80))
        unit.text--;
    for (number->end = unit.text; number->end > number->text && number->end[-1] == ' ';)
        number->end--;
    return unit;
}

/* Kilometres may go without saying. Any other unit must be the same in every row. */
static bool is_same_unit(Substring a, Substring b)
{
    bool a_is_km = a.text == a.end || word_is_one_of(a, "km kms");
    bool b_is_km = b.text == b.end || word_is_one_of(b, "km kms");
    bool are_miles = word_is_one_of(a, "mi mile miles") && word_is_one_of(b, "mi mile miles");

    return (a_is_km && b_is_km) || are_miles || substring_equals(a, b);
}

static bool add_number(CsvReader *reader, const CsvTable *table, Substring cell, Substring digits)
{
    GraphFile *file = reader->file;
    GraphField field = field_of_name(digits);
    const char *point = memchr(digits.text, '.', substring_length(digits));

    if (!field_read_number(&field, table->delimiter == ';'))
        return source_fail(file->source, cell.text,
                           "expected a number such as 1200 or 2.5, not '%.*s'",
                           (int)MIN(substring_length(cell), MOST_QUOTED), cell.text);
    file->has_decimal_comma |= memchr(digits.text, ',', substring_length(digits)) != NULL;
    reader->has_dotted_thousand |= point && digits.end - point == (int)strlen(".000");
    if (reader->has_dotted_thousand && file->has_decimal_comma)
        return source_fail(
            file->source, cell.text,
            "the numbers have both commas and points; leave out the marks between thousands");
    return graph_file_add_field(file, field);
}

static bool add_cost(CsvReader *reader, const CsvTable *table, const CsvRow *row, const char *line)
{
    const Source *source = reader->file->source;

    if (!csv_has(row->filled, table->cost))
        return source_fail(source, line, "this edge has no cost; give it one, or %s",
                           row->count == 2 ? "put an empty line above it if it names the two ends"
                                           : "delete the line");

    Substring cell = row->cells[table->cost].span;
    Substring digits = cell;
    Substring unit = take_unit(&digits);
    if (!reader->unit.text)
        reader->unit = unit;
    return add_number(reader, table, cell, digits) &&
           (is_same_unit(unit, reader->unit) ||
            source_fail(source, cell.text,
                        "this cost is not in the unit of the first; write them all in one unit"));
}

static bool read_direction(const CsvReader *reader, const CsvTable *table, const CsvRow *row,
                           const char *line, bool *one_way)
{
    bool is_filled = csv_has(row->filled, table->one_way);
    Substring cell = is_filled ? row->cells[table->one_way].span : (Substring){line, line};
    bool asks_two_way = table->direction == COLUMN_IS_TWO_WAY;

    *one_way = phrase_is_one_of(cell, ONE_WAY_WORDS) ||
               word_is_one_of(cell, asks_two_way ? NO_WORDS : YES_WORDS);
    if (*one_way || table->direction == COLUMN_OF_KINDS || (!is_filled && !asks_two_way))
        return true;
    return phrase_is_one_of(cell, TWO_WAY_WORDS) || word_is_one_of(cell, YES_WORDS " " NO_WORDS) ||
           source_fail(reader->file->source, cell.text,
                       "cannot tell whether this edge is %s; write yes or no",
                       asks_two_way ? "two-way" : "one-way");
}

/*
 * Whether a row's extra cells can only be part of a note after its cost. A number there may be the
 * rest of the cost, as in `1,200`, or the cost itself, moved along by a comma in a name.
 */
static bool ends_in_note(const CsvTable *table, const CsvRow *row)
{
    return table->cost > MAX(MAX(table->from, table->to), table->one_way) &&
           csv_has(row->numerals, table->cost) &&
           !((row->numerals & ~table->numeric) >> table->cost);
}

static bool add_edge(CsvReader *reader, const CsvTable *table, const CsvRow *row, const char *line)
{
    bool one_way;

    if (row->width > table->width && !ends_in_note(table, row))
        return source_fail(reader->file->source, row->cells[table->width].span.text,
                           "this row has more cells than its heading; put quotes round a cell that "
                           "has a '%c' in it",
                           table->delimiter);
    return read_direction(reader, table, row, line, &one_way) &&
           graph_file_add_row(reader->file,
                              (GraphRow){line, .arrows = one_way, .is_exact = true}) &&
           add_name(reader, row, table->from, line) && add_name(reader, row, table->to, line) &&
           (table->cost == NO_COLUMN || add_cost(reader, table, row, line));
}

static bool add_node(CsvReader *reader, const CsvTable *table, const CsvRow *row, const char *line)
{
    if (!graph_file_add_row(reader->file, (GraphRow){line, .is_exact = true}) ||
        !add_name(reader, row, reader->edges_use_numbers ? table->number : table->name, line))
        return false;
    for (int column = 0; column < table->width; column++) {
        Substring cell =
            column < row->count ? row->cells[column].span : substring_of(strchr(line, '\0'));

        if (csv_has(table->values, column) && !add_number(reader, table, cell, cell))
            return false;
    }
    return true;
}

/* As in `start,Mill` or `Total,,16`, below edges that fill more cells. */
static bool is_footnote(const CsvTable *table, const CsvRow *row)
{
    return table->width > 2 && (row->count == 2 || !csv_has(row->filled, 1)) &&
           word_is_one_of(row->cells[0].span,
                          row->count == 2 ? GRAPH_START_WORDS " " GRAPH_GOAL_WORDS : "total sum");
}

static bool has_open_quote(const char *line, char delimiter)
{
    for (Token cell; delimited_take_cell(&line, delimiter, &cell);) {
        if (cell.kind == TOKEN_WORD && *cell.span.text == '"' && !strchr(cell.span.text + 1, '"'))
            return true;
    }
    return false;
}

static bool add_table_line(CsvReader *reader, const CsvTable *table, const char *line,
                           unsigned flags)
{
    GraphFile *file = reader->file;
    CsvRow row;

    /* A heading comes again where two files were joined. */
    if (strcmp(line, file->source->lines.items[table->lines.first]) == 0)
        return graph_file_add_row(file, (GraphRow){line, .is_comment = true, .is_exact = true});
    if (has_open_quote(line, table->delimiter))
        return source_fail(file->source, line, "a quote is not closed; a cell must be on one line");
    if (!csv_split(line, table->delimiter, &row) || is_footnote(table, &row))
        return graph_file_add_line(file, line, flags);
    return (table->from == NO_COLUMN ? add_node : add_edge)(reader, table, &row, line);
}

bool csv_read_rows(GraphFile *file, const Source *source, unsigned flags)
{
    CsvReader reader = {.file = file};
    const CsvTable *table = reader.tables;

    *file = (GraphFile){.source = source};
    find_tables(&reader);
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        bool in_table = table < reader.tables + reader.table_count && i >= table->lines.first;

        if (in_table && table->from != NO_COLUMN) {
            file->has_edge_table = true;
            file->cost_name = table->cost_name.text ? table->cost_name : file->cost_name;
        }
        if (!(in_table ? add_table_line(&reader, table, line, flags)
                       : graph_file_add_line(file, line, flags)))
            return false;
        table += in_table && i + 1 == table->lines.end;
    }
    graph_file_finish(file);
    return true;
}
