#include "formats/graph/sheet.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/parse.h"
#include "base/utf8.h"

#define COLUMN_ENDS ",;\t|"
#define PUNCTUATION COLUMN_ENDS ":=()[]{}"

enum { MOST_FIELDS = 8 * GRAPH_MAX_EDGES, MOST_STRAY_DRAWN_ROWS = 32, WIDE_ROW = 8 };

/* What people put between two names. Those with spaces could be part of a name without them. */
static const struct {
    const char *text;
    bool is_arrow;
} connectors[] = {
    {"<->", false}, {"<-->", false}, {"<=>", false}, {"↔", false},    {"-->", true},
    {"->", true},   {"=>", true},    {"→", true},    {"--", false},   {" - ", false},
    {" – ", false}, {" — ", false},  {" > ", true},  {" to ", false},
};

/* One line, as it is being split. */
typedef struct {
    Sheet *sheet;
    Row row;
    const char *end;       /* of the line, or where a comment begins */
    bool comma_is_decimal; /* between two digits */
    unsigned flags;
    uint16_t column;
} Scanner;

bool field_is_one_of(const Field *field, const char *words)
{
    while (*words) {
        size_t length = strcspn(words, " ");

        if (length == (size_t)field->length && strncasecmp(field->text, words, length) == 0)
            return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

Name field_name(const Field *field)
{
    Name name = {""};

    /* Tools that write every number alike call node 3 `3.0`. */
    if (field->has_point)
        format_decimal(field->value, GRAPH_UNIT, 6, name.text);
    else
        memcpy(name.text, field->text, (size_t)MIN(field->length, GRAPH_NAME_SIZE));
    return name;
}

Node field_find(const Field *field, const Graph *graph)
{
    Name name = field_name(field);

    return graph_find(graph, name.text);
}

Field field_first_word(const Field *field)
{
    const char *space = memchr(field->text, ' ', (size_t)field->length);
    Field word = *field;

    word.length = space ? (int)(space - field->text) : field->length;
    return word;
}

Field field_other_words(const Field *field)
{
    int skip = field_first_word(field).length;

    while (skip < field->length && field->text[skip] == ' ')
        skip++;
    return (Field){.text = field->text + skip, .length = field->length - skip};
}

bool row_begins_with_node(const Row *row, const Graph *graph)
{
    Field word = field_first_word(row->fields);

    return field_find(row->fields, graph) != NO_NODE || field_find(&word, graph) != NO_NODE;
}

int row_count_numbers(const Row *row)
{
    int numbers = 0;

    for (int i = 0; i < row_width(row); i++)
        numbers += row->fields[i].is_number;
    return numbers;
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A decimal that may have an exponent, as in 7.5e+01. This overwrites the text. */
static bool parse_scientific(char *text, int64_t *value)
{
    char *mark = strpbrk(text, "eE");
    uint64_t exponent = 0;
    int64_t unit = GRAPH_UNIT;

    if (!mark)
        return parse_decimal(text, unit, value);
    *mark = '\0';
    if ((mark[1] != '+' && mark[1] != '-') || !parse_unsigned(mark + 2, &exponent) || exponent > 9)
        return false;
    for (; exponent > 0; exponent--)
        unit = mark[1] == '+' ? unit * 10 : MAX(unit / 10, 1);
    return parse_decimal(text, unit, value);
}

/* Sets `is_number` and `value`. Infinity is -1, which is how other matrices say "no edge". */
static void read_number(Scanner *scanner, Field *field)
{
    char text[40] = "";
    int64_t value = -GRAPH_UNIT;

    if (!field_is_one_of(field, "inf infinity ∞")) {
        if (field->length >= (int)sizeof text || isalpha((uint8_t)field->text[0]))
            return;
        memcpy(text, field->text, (size_t)field->length);
        if (field->length > 2 && strcasecmp(text + field->length - 2, "km") == 0)
            text[field->length - 2] = '\0';

        /* Outside a file with semicolons, 1,234 may as well be a thousand. */
        char *comma = strchr(text, ',');
        if (comma && (strlen(comma + 1) != 3 || strchr(scanner->row.text, ';')))
            *comma = '.';
        if (!parse_scientific(text, &value))
            return;
        field->has_point = strchr(text, '.') != NULL;
        scanner->sheet->has_decimal_comma |= comma != NULL;
    }
    field->is_number = true;
    field->value = value;
}

static Field make_field(Scanner *scanner, const char *text, const char *end)
{
    Field field = {.text = text, .length = (int)(end - text), .column = scanner->column};

    read_number(scanner, &field);
    return field;
}

static bool add_field(Scanner *scanner, Field field)
{
    scanner->row.count++;
    return ARRAY_PUSH(&scanner->sheet->fields, field);
}

/* The length of the separator at `at`, or 0 if there is none. */
static size_t separator_length(Scanner *scanner, const char *at)
{
    if (isalnum((uint8_t)*at)) /* but for a position at the start of a line, as in 73x198 */
        return *at == 'x' && is_digit(at[1]) && at > scanner->row.text && is_digit(at[-1]) &&
               at == scanner->row.text + strspn(scanner->row.text, "0123456789");
    for (size_t i = 0; i < COUNT_OF(connectors); i++) {
        const char *text = connectors[i].text;

        if (*at == *text && strncmp(at, text, strlen(text)) == 0) {
            scanner->row.arrows += connectors[i].is_arrow;
            return strlen(text);
        }
    }
    if (*at == ',' && scanner->comma_is_decimal && at > scanner->row.text && is_digit(at[-1]) &&
        is_digit(at[1]))
        return 0;
    return strchr(PUNCTUATION, *at) || (*at == '-' && (scanner->flags & SHEET_NO_HYPHENS));
}

/* Commas separate fields, unless semicolons, tabs or spaces plainly do that already. */
static bool has_decimal_commas(const char *line, const char *end)
{
    int spaces = 0;
    bool all_between_digits = true;

    for (const char *c = line; c < end; c++) {
        if ((*c == ';' || *c == '\t') && c + 1 < end && c > line && c[-1] != ',')
            return true;
        spaces += *c == ' ';
        if (*c == ',')
            all_between_digits &= c > line && is_digit(c[-1]) && is_digit(c[1]);
    }
    return all_between_digits && spaces >= 2;
}

/* Whether a bare number follows the line's last separator, as in `Gate 1, Gate 2, 5`. */
static bool ends_in_number_cell(Scanner *scanner)
{
    const char *end = scanner->end;

    while (end > scanner->row.text && strchr(PUNCTUATION " .", end[-1]))
        end--;

    const char *start = end;
    while (start > scanner->row.text && (is_digit(start[-1]) || strchr(".- ", start[-1])))
        start--;
    return start < end && start > scanner->row.text && strchr(COLUMN_ENDS, start[-1]) &&
           separator_length(scanner, start - 1) &&
           make_field(scanner, start + strspn(start, " "), end).is_number;
}

/* Words that explain a number, as in `75 km` and `[weight=75]`. */
static bool is_filler(const Scanner *scanner, const Field *word)
{
    const Sheet *sheet = scanner->sheet;
    const char *after = word->text + word->length + word->is_quoted;

    if (scanner->row.count > 0 && sheet->fields.items[sheet->fields.count - 1].is_number &&
        field_is_one_of(word, "km kms mi miles"))
        return true;
    if (*after == '(')
        return field_is_one_of(word, "dict") ||
               (word->text == scanner->row.text && scanner->end[-1] == '.' &&
                scanner->end[-2] == ')');
    return (*after == '=' || *after == ':') && scanner->row.count > 0 &&
           field_is_one_of(word, "weight cost label distance");
}

/* Splits the text between two separators. Words in a row are one name, and a number ends it. */
static bool add_cell(Scanner *scanner, const char *text, const char *end, bool numbers_in_names)
{
    Sheet *sheet = scanner->sheet;
    bool in_name = false;

    while ((text += strspn(text, " ")) < end) {
        const char *space = memchr(text, ' ', (size_t)(end - text));
        Field word = make_field(scanner, text, space ? space : end);

        text += word.length;
        if (is_filler(scanner, &word) || (word.text == scanner->end - 1 && *word.text == '.'))
            continue;
        if (in_name && (!word.is_number || numbers_in_names)) {
            Field *name = &sheet->fields.items[sheet->fields.count - 1];

            name->length = (int)(text - name->text);
            continue;
        }
        in_name = !word.is_number && !(scanner->flags & SHEET_SINGLE_WORDS);
        if (!add_field(scanner, word))
            return false;
    }
    return true;
}

static bool scan_fields(Scanner *scanner, const char *at)
{
    bool numbers_in_names = ends_in_number_cell(scanner);

    for (const char *cell = at;;) {
        bool at_end = at >= scanner->end;
        bool opens_quote = !at_end && (*at == '"' || *at == '\'') && (at == cell || at[-1] == ' ');
        const char *close =
            opens_quote ? memchr(at + 1, *at, (size_t)(scanner->end - at - 1)) : NULL;
        size_t skip = at_end ? 0 : close ? (size_t)(close + 1 - at) : separator_length(scanner, at);

        if (!at_end && !skip) {
            at++;
            continue;
        }
        if (!add_cell(scanner, cell, MIN(at, scanner->end), numbers_in_names))
            return false;
        if (at_end)
            return true;
        if (close && close > at + 1) {
            Field field = make_field(scanner, at + 1, close);

            field.is_quoted = true;
            if (!is_filler(scanner, &field) && !add_field(scanner, field))
                return false;
        }
        if (strchr(COLUMN_ENDS, *at) && scanner->column < UINT16_MAX)
            scanner->column++;
        cell = at += skip;
    }
}

/* A comment at the end of a line has a space on each side of its mark, unlike `Gate #2`. */
static const char *end_of_data(const char *line)
{
    const char *c = line;

    for (; *c; c++) {
        bool after_blank = c > line && strchr(BLANKS, c[-1]);

        if (after_blank && (strncmp(c, "//", 2) == 0 || (strchr("#%", *c) && !is_digit(c[1]))))
            break;
    }
    while (c > line && strchr(BLANKS, c[-1]))
        c--;
    return c;
}

static bool has_letter_or_digit(const Field *field)
{
    for (const char *c = field->text; c < field->text + field->length;) {
        uint32_t code = utf8_next(&c);

        /* Arrows, box drawing, blocks and other symbols lie between the two ranges of letters. */
        if (code < 0x80 ? isalnum((int)code) : (code >= 0xc0 && code < 0x2000) || code >= 0x3040)
            return true;
    }
    return false;
}

static bool looks_drawn(const Row *row)
{
    int longest = 0;

    for (int i = 0; i < row->count; i++) {
        if (!has_letter_or_digit(&row->fields[i]))
            return true;
        longest = MAX(longest, row->fields[i].length);
    }
    if (row->is_comment)
        return longest < 3 || strchr(row->fields[0].text, '#');
    if (row->count > WIDE_ROW)
        return longest == 1 || row_count_numbers(row) == row->count;
    return row->count ? longest > 2 * GRAPH_NAME_SIZE : strlen(row->text) > 2;
}

static bool add_row(Sheet *sheet, const char *line, unsigned flags)
{
    const char *text = line + strspn(line, " ");
    size_t mark =
        strncmp(text, "//", 2) == 0 || strncmp(text, "; ", 2) == 0 ? 2 : strspn(text, "#%");
    size_t first = sheet->fields.count + 1;
    Scanner scanner = {
        .sheet = sheet,
        .row = {.text = text, .is_comment = mark > 0},
        .end = mark ? strchr(text, '\0') : end_of_data(text),
        .flags = flags,
    };

    scanner.comma_is_decimal = has_decimal_commas(text, scanner.end);
    if (!ARRAY_PUSH(&sheet->fields, (Field){0}) || !scan_fields(&scanner, text + mark))
        return false;
    scanner.row.fields = sheet->fields.items + first;
    sheet->drawn_rows += looks_drawn(&scanner.row);
    return ARRAY_PUSH(&sheet->rows, scanner.row);
}

bool sheet_read(Sheet *sheet, const Source *source, unsigned flags)
{
    *sheet = (Sheet){.source = source};
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];

        if (sheet->fields.count + strlen(line) / 2 > MOST_FIELDS)
            return source_fail(source, line, "a graph may have at most %d edges", GRAPH_MAX_EDGES);
        if (!add_row(sheet, line, flags))
            return error_memory(source->error);
        if ((flags & SHEET_STOP_AT_MAZE) && sheet->drawn_rows > MOST_STRAY_DRAWN_ROWS + i / 2)
            return source_fail(source, NULL, "is a drawing, not a list of edges");
    }

    /* The array of fields moved as it grew. */
    Field *next = sheet->fields.items;
    for (size_t i = 0; i < sheet->rows.count; i++) {
        sheet->rows.items[i].fields = next + 1;
        next += 1 + sheet->rows.items[i].count;
    }
    return true;
}

void sheet_free(Sheet *sheet)
{
    free(sheet->rows.items);
    free(sheet->fields.items);
    *sheet = (Sheet){0};
}
