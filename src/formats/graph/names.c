#include "formats/graph/names.h"

#include <string.h>

#include "formats/graph/name_table.h"

typedef struct {
    NameTable seen;  /* how often each phrase occurs */
    char joint;      /* the space or hyphen between the two names */
    bool everywhere; /* nearly every row needs splitting, so punctuation does not end a name */
} Splitter;

static int count_words(const Field *field, char joint)
{
    int words = 1;

    for (int i = 1; i < field->length; i++)
        words += field->text[i] == joint && field->text[i - 1] != joint;
    return words;
}

/* Whether the row is one run of words and then a number. */
static bool has_one_name(const Row *row)
{
    return row_width(row) >= 2 && !row->fields[0].is_number && row->fields[1].is_number;
}

static bool may_hold_two(const Splitter *splitter, const Row *row)
{
    const Field *lead = row->fields;

    if (!has_one_name(row) || lead->is_quoted || count_words(lead, splitter->joint) == 1)
        return false;
    return splitter->everywhere || lead->column == row->fields[1].column;
}

/* The two parts of a field around the joint at `at`. False if there is no joint there. */
static bool cut(const Field *field, int at, char joint, Field parts[2])
{
    int after = at;

    while (after < field->length && field->text[after] == joint)
        after++;
    parts[0] = parts[1] = *field;
    parts[0].length = at;
    parts[1].text += after;
    parts[1].length -= after;
    return after > at && after < field->length && field->text[at - 1] != joint;
}

static int64_t times_seen(const Splitter *splitter, const Field *phrase)
{
    Name name = field_name(phrase);

    return name_table_get(&splitter->seen, name.text, 0);
}

static void count_phrase(Splitter *splitter, const Field *phrase)
{
    Name name = field_name(phrase);

    name_table_set(&splitter->seen, name.text, times_seen(splitter, phrase) + 1);
}

/* Counts whatever may be a name. A lone word from a longer run, such as "New", is too doubtful. */
static void count_names(Splitter *splitter, const Row *row)
{
    bool doubtful = may_hold_two(splitter, row);
    const Field *lead = row->fields;
    Field parts[2];

    for (int i = doubtful; i < row_width(row); i++) {
        if (!row->fields[i].is_number && row->count > 1)
            count_phrase(splitter, &row->fields[i]);
    }
    for (int at = 1; doubtful && at < MIN(lead->length, GRAPH_NAME_SIZE); at++) {
        for (int side = 0; side < 2 && cut(lead, at, splitter->joint, parts); side++) {
            if (count_words(lead, splitter->joint) == 2 ||
                count_words(&parts[side], splitter->joint) > 1)
                count_phrase(splitter, &parts[side]);
        }
    }
}

/* How much other rows speak for this part. A phrase of several words has counted itself once. */
static int64_t support(const Splitter *splitter, const Field *part)
{
    int words = count_words(part, splitter->joint);

    return 1 + MAX(times_seen(splitter, part) - (words > 1), 0) * words;
}

static void split_row(const Splitter *splitter, Row *row)
{
    const Field *lead = row->fields;
    Field parts[2], best[2];
    int64_t best_score = 0;
    bool tied = false;

    if (times_seen(splitter, lead) > 0)
        return;
    for (int at = 1; at < MIN(lead->length, GRAPH_NAME_SIZE); at++) {
        if (!cut(lead, at, splitter->joint, parts))
            continue;

        int64_t score = support(splitter, &parts[0]) * support(splitter, &parts[1]);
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

/* Splits at one kind of joint, unless the rows are sentences or have their names apart already. */
static bool split_at(Sheet *sheet, char joint)
{
    Splitter splitter = {.joint = joint};
    Row *rows = sheet->rows.items;
    size_t with_number = 0, apart = 0, joined = 0, two_words = 0;

    for (const Row *row = rows; row < rows + sheet->rows.count; row++) {
        int numbers = row_count_numbers(row);
        bool is_quoted =
            numbers > 0 && row->count > 1 && (row->fields[0].is_quoted || row->fields[1].is_quoted);
        int words = has_one_name(row) && !is_quoted ? count_words(row->fields, joint) : 0;

        if (joint != ' ' && words && count_words(row->fields, ' ') > 1)
            words = 1; /* the hyphen may be inside one of two names that a space divides */
        with_number += numbers > 0 && numbers < row->count;
        apart += numbers > 0 && row->count - numbers > 1 && words <= 1 && !is_quoted;
        joined += words > 1;
        two_words += words == 2;
    }
    splitter.everywhere = 10 * joined >= 9 * with_number;
    if (joined <= apart || 4 * joined <= with_number || 4 * two_words < joined ||
        (joint != ' ' && 2 * joined < with_number))
        return false;

    /* If every row is two words, there is nothing to weigh, and counting is slow in a large file.
     */
    for (const Row *row = rows; two_words < with_number && row < rows + sheet->rows.count; row++)
        count_names(&splitter, row);
    for (Row *row = rows; row < rows + sheet->rows.count; row++) {
        if (may_hold_two(&splitter, row))
            split_row(&splitter, row);
    }
    name_table_free(&splitter.seen);
    return true;
}

void names_split(Sheet *sheet)
{
    if (!split_at(sheet, '-'))
        split_at(sheet, ' ');
}
