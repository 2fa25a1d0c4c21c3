#include "formats/graph/records.h"

#include <stdlib.h>
#include <string.h>

#include "formats/graph/name_table.h"
#include "formats/graph/names.h"

enum { LONGEST_SHAPE = 8 };

/* Rows that give their fields in another order. `#` is a number and `N` a name. */
static const struct {
    const char *shape, *order;
} reorderings[] = {
    {"##N", "201"},  /* the position first */
    {"#NN#", "123"}, /* numbered rows */
    {"#N##", "123"},
};

static bool has_shape(const Row *row, const char *shape)
{
    for (int i = 0; i < row->count; i++) {
        if (shape[i] != (row->fields[i].is_number ? '#' : 'N'))
            return false;
    }
    return !shape[row->count];
}

/* Whether names and numbers alternate from field `first` to the end, in whole pairs. */
static bool has_pairs(const Row *row, int first, bool number_first)
{
    for (int i = first; i < row->count; i++) {
        if (row->fields[i].is_number != ((i - first) % 2 != number_first))
            return false;
    }
    return (row->count - first) % 2 == 0;
}

static void put_in_order(Row *row, const char *order)
{
    Field old[LONGEST_SHAPE];

    memcpy(old, row->fields, (size_t)row->count * sizeof *old);
    for (row->count = 0; *order; order++)
        row->fields[row->count++] = old[*order - '0'];
}

static void reorder(Row *row)
{
    for (size_t i = 0; i < COUNT_OF(reorderings); i++) {
        if (has_shape(row, reorderings[i].shape))
            put_in_order(row, reorderings[i].order);
    }
    if (row->fields[0].is_number || !has_pairs(row, 1, true))
        return;
    for (int i = 1; i < row->count; i += 2) { /* each cost comes before its neighbour */
        Field cost = row->fields[i];

        row->fields[i] = row->fields[i + 1];
        row->fields[i + 1] = cost;
    }
}

static Record classify(Row *row)
{
    int values = 0;

    if (!row_width(row))
        return (Record){RECORD_BLANK, 0};
    reorder(row);
    while (1 + values < row->count && row->fields[1 + values].is_number)
        values++;
    if (row->count == 1 || row->fields[0].is_number || values > MOST_VALUES ||
        !has_pairs(row, 1 + values, false))
        return (Record){RECORD_OTHER, 0};
    return (Record){1 + values < row->count ? RECORD_EDGES : RECORD_VALUES, values};
}

/* An edge with more columns after its cost, which are not further neighbours or edges. */
static bool has_extra_columns(const Row *row)
{
    const Field *fields = row->fields;

    if (row_width(row) >= 6 && !fields[3].is_number && !fields[4].is_number && fields[5].is_number)
        return false;
    return row_width(row) > 3 && !fields[0].is_number && !fields[1].is_number &&
           fields[2].is_number && !has_pairs(row, 1, false);
}

/* Whether every edge ends in a second number that belongs to its first node, and is 0 for one. */
static bool has_estimate_column(const Sheet *sheet)
{
    NameTable seen = {0};
    bool fits = true, has_zero = false, has_positive = false;

    for (size_t i = 0; fits && i < sheet->rows.count; i++) {
        const Row *row = &sheet->rows.items[i];

        if (!row_count_numbers(row) || row->count < 3)
            continue;
        fits = has_shape(row, "NN##") && row->fields[3].value >= 0;
        if (!fits)
            break;

        Name name = field_name(row->fields);
        int64_t value = row->fields[3].value;
        fits = name_table_get(&seen, name.text, value) == value;
        name_table_set(&seen, name.text, value);
        has_zero = has_zero || value == 0;
        has_positive = has_positive || value > GRAPH_UNIT; /* or the column is a flag */
    }
    name_table_free(&seen);
    return fits && has_zero && has_positive;
}

/* In only a few rows, extra columns are more likely a mistake, and are left to be refused. */
static bool drop_extra_columns(Sheet *sheet)
{
    size_t extra = 0, plain = 0;

    for (size_t i = 0; i < sheet->rows.count; i++) {
        const Row *row = &sheet->rows.items[i];

        extra += has_extra_columns(row);
        plain += row_width(row) >= 3 && has_pairs(row, 1, false);
    }
    for (size_t i = 0; extra > plain && i < sheet->rows.count; i++) {
        if (has_extra_columns(&sheet->rows.items[i]))
            sheet->rows.items[i].count = 3;
    }
    return extra > plain;
}

static void tally(Records *records)
{
    records->edge_row_count = records->value_row_count = records->other_count = 0;
    for (size_t i = 0; i < records->sheet.rows.count; i++) {
        const Record *record = &records->items[i];
        int neighbour_fields = records->sheet.rows.items[i].count - 1 - record->values;

        records->value_row_count += record->kind == RECORD_VALUES;
        records->other_count += record->kind == RECORD_OTHER;
        if (record->kind != RECORD_EDGES)
            continue;
        if (records->edge_row_count++ == 0)
            records->edge_rows.first = i;
        records->edge_rows.end = i + 1;
        records->has_lists |= neighbour_fields > 1 + records->has_costs;
    }
}

static bool read_with_costs(Records *records, const Source *source, unsigned flags)
{
    Sheet *sheet = &records->sheet;

    *records = (Records){.has_costs = true};
    if (!sheet_read(sheet, source, flags))
        return false;
    records->columns = columns_arrange(sheet);
    if (!records->columns.is_numbered)
        names_split(sheet);
    if (has_estimate_column(sheet)) {
        for (Row *row = sheet->rows.items; row < sheet->rows.items + sheet->rows.count; row++) {
            if (has_shape(row, "NN##"))
                put_in_order(row, "0312");
        }
    }
    records->dropped_columns = drop_extra_columns(sheet);
    records->items = calloc(sheet->rows.count + 1, sizeof *records->items);
    if (!records->items)
        return error_memory(source->error);
    for (size_t i = 0; i < sheet->rows.count; i++)
        records->items[i] = classify(&sheet->rows.items[i]);
    tally(records);
    return true;
}

/* What else must end a name in a file with no costs, where no number does: a space or a hyphen. */
static unsigned choose_separators(const Sheet *sheet)
{
    size_t hyphenated = 0, others = 0;

    for (size_t i = 0; i < sheet->rows.count; i++) {
        const Row *row = &sheet->rows.items[i];

        if (!row_width(row) || row_count_numbers(row))
            continue;
        if (row->count > 1 && (row->fields[row->count - 1].column > 0 || row->fields[0].is_quoted))
            return 0;
        if (row->count == 1 && strchr(row->text, '-'))
            hyphenated++;
        else
            others++;
    }
    return hyphenated > 4 * others ? SHEET_NO_HYPHENS : SHEET_SINGLE_WORDS;
}

/* In a file with no costs, a row of names alone is a node and its neighbours. */
bool records_read(Records *records, const Source *source, unsigned flags)
{
    if (!read_with_costs(records, source, flags))
        return false;
    if (records->edge_row_count > 0)
        return true;

    unsigned separators = choose_separators(&records->sheet);
    if (separators) {
        records_free(records);
        if (!read_with_costs(records, source, flags | separators))
            return false;
    }
    records->has_costs = records->has_lists = false;
    for (size_t i = 0; i < records->sheet.rows.count; i++) {
        const Row *row = &records->sheet.rows.items[i];

        if (row_width(row) > 1 && !row_count_numbers(row))
            records->items[i] = (Record){RECORD_EDGES, 0};
        else if (records->items[i].kind == RECORD_EDGES)
            records->items[i] = (Record){RECORD_OTHER, 0};
    }
    tally(records);
    return true;
}

void records_free(Records *records)
{
    sheet_free(&records->sheet);
    free(records->items);
    records->items = NULL;
}
