#include "formats/maze/number_line.h"

#include "formats/lexer.h"

#define SEPARATORS BLANKS ",;()\""

enum {
    FEWEST_HEADED_COLUMNS = 3, /* two numbers that count up, such as "4 5", are a size */
    FEWEST_UNHEADED_ROWS = 5,  /* fewer rows could begin with 0, 1, 2 by chance */
};

static const LexerSyntax number_syntax = {.separators = SEPARATORS, .words = WORDS_ARE_LETTERS};
static const LexerSyntax field_syntax = {.separators = SEPARATORS, .words = WORDS_ARE_FIELDS};

/* Whether the token that was just taken is the x of a size such as 11x7. */
static bool is_times_sign(const Lexer *lexer, Token token)
{
    return substring_length(token.span) == 1 && is_one_of(*token.span.text, "xX*") &&
           is_digit(lexer->at[strspn(lexer->at, BLANKS)]);
}

NumberLine number_line_read(const char *line)
{
    NumberLine numbers = {.counts_up = true};
    Number number;
    Lexer lexer;

    lexer_start(&lexer, &number_syntax, substring_of(line));
    for (Token token; lexer_take(&lexer, &token);) {
        if (numbers.count == 1 && is_times_sign(&lexer, token))
            continue;
        if (!number_parse(token.span, 0, &number))
            return (NumberLine){0};

        int value = MIN(number.whole, INT16_MAX); /* so that sums and products cannot overflow */
        if (numbers.count < MAX_LINE_NUMBERS)
            numbers.values[numbers.count] = value;
        numbers.counts_up = numbers.counts_up && value == numbers.values[0] + numbers.count;
        numbers.largest = MAX(numbers.largest, value);
        numbers.count++;
    }
    return numbers;
}

/* A malformed number such as 1.2.3 counts, so that its row is refused and not skipped as text. */
static bool looks_like_number(Substring field)
{
    Number number;

    return number_scan(field.text, NUMBER_MINUS, &number) &&
           strspn(field.text, DIGITS "-+.eE") == substring_length(field);
}

FieldCounts number_line_count_fields(const char *line)
{
    FieldCounts counts = {0};
    Lexer lexer;

    lexer_start(&lexer, &field_syntax, substring_of(line));
    for (Token token; lexer_take(&lexer, &token); counts.fields++) {
        counts.numbers += looks_like_number(token.span);
        counts.bits += substring_length(token.span) == 1 && is_one_of(*token.span.text, "01");
    }
    return counts;
}

bool number_line_begins_with_date(const char *text)
{
    enum { FIRST_YEAR = 1900, LAST_YEAR = 2099, DATE_PARTS = 3 };
    char separator = text[strspn(text, DIGITS)];
    bool is_time = separator == ':' && strspn(strchr(text, ':') + 1, DIGITS) == 2;
    bool has_year = false;
    int parts = 0;

    for (Number part; is_one_of(separator, "-/.:") && number_scan(text, 0, &part);) {
        has_year = has_year || (part.whole >= FIRST_YEAR && part.whole <= LAST_YEAR);
        parts++;
        text = part.end + (*part.end == separator);
    }
    if (parts == DATE_PARTS)
        return has_year || is_time || separator == '/';
    return parts == 2 && (has_year || is_time);
}

bool number_line_is_column_heading(const char *line, bool of_costs)
{
    NumberLine numbers = number_line_read(line);
    bool counts_columns = numbers.count >= FEWEST_HEADED_COLUMNS && numbers.counts_up;

    line += strspn(line, BLANKS);

    /* 1 2 3 may well be a row of costs, so there it must count from 0 or follow an empty corner. */
    if (of_costs)
        return counts_columns && (numbers.values[0] == 0 || *line == ',');

    bool is_ruler = strncmp(line + (*line == '0'), "1234", strlen("1234")) == 0;
    return is_ruler || (counts_columns && numbers.values[0] <= 1);
}

/* Reads the number that a row begins with, if a separator or a colon sets it off from the cells. */
static bool read_label(const char *row, Number *label)
{
    return number_scan(row + strspn(row, BLANKS "\""), 0, label) &&
           is_one_of(*label->end, SEPARATORS ":");
}

size_t number_line_label_length(const char *row)
{
    Number label;

    return read_label(row, &label) ? (size_t)(label.end - row) + (*label.end == ':') : 0;
}

bool number_line_rows_are_numbered(const Source *source, LineRange rows, bool of_costs)
{
    char *const *lines = source->lines.items;
    Number label;

    if (!read_label(lines[rows.first], &label) || label.whole > 1)
        return false;

    int expected = label.whole;
    for (size_t i = rows.first; i < rows.end; i++) {
        if (!read_label(lines[i], &label) || label.whole != expected++)
            return false;
    }
    if (rows.first > 0 && number_line_is_column_heading(lines[rows.first - 1], of_costs))
        return true;
    return !of_costs && rows.end - rows.first >= FEWEST_UNHEADED_ROWS;
}
