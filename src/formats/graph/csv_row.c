#include "formats/graph/csv_row.h"

#include "formats/graph/graph_file.h"

/* In order of preference, since a heading that has tabs may have commas in its names. */
#define DELIMITERS "\t;|, "

/* Cuts off a comment, a last semicolon and single quotes. Returns whether there was a comment. */
static bool trim_cell(Token *cell)
{
    Substring *text = &cell->span;
    const char *end = cell->kind == TOKEN_WORD ? graph_text_end(*text) : text->end;
    bool has_comment = end < text->end;

    if (end > text->text && end[-1] == ';' && !*end)
        end--;
    text->end = end;
    if (substring_length(*text) >= 2 && *text->text == '\'' && end[-1] == '\'')
        *text = (Substring){text->text + 1, end - 1};
    while (text->text < text->end && *text->text == ' ')
        text->text++;
    while (text->end > text->text && text->end[-1] == ' ')
        text->end--;
    return has_comment;
}

/* True of `12`, `10m` and `75 km`, but not of a name such as `5th Avenue`. */
static bool is_numeral(Substring cell)
{
    const char *space = memchr(cell.text, ' ', substring_length(cell));

    return text_begins_as_number(cell) && (!space || is_digit(space[-1]));
}

/* As in `(A, B, 5),`. */
static bool is_tuple(const char *line)
{
    const char *close =
        is_one_of(line[strspn(line, BLANKS)], OPENERS) ? strpbrk(line, CLOSERS) : NULL;

    return close && !close[strspn(close, CLOSERS ",;")];
}

bool csv_split(const char *line, char delimiter, CsvRow *row)
{
    bool has_name = false;

    row->count = row->width = 0;
    row->filled = row->numerals = 0;
    if (graph_comment_mark_length(line + strspn(line, " ")) > 0 || is_tuple(line))
        return false;
    for (Token cell;
         row->count < CSV_MOST_COLUMNS && delimited_take_cell(&line, delimiter, &cell);) {
        if (trim_cell(&cell))
            line = NULL;
        if (substring_length(cell.span) > 0) {
            row->width = row->count + 1;
            row->filled |= column_bit(row->count);
            row->numerals |= is_numeral(cell.span) ? column_bit(row->count) : 0;
            has_name = has_name || text_has_letter_or_digit(cell.span);
        } else if (delimiter == ' ') {
            continue;
        }
        row->cells[row->count++] = cell;
    }
    return row->count > 1 && has_name;
}

/* A heading may be in a comment, and follow a label, as in `# roads: from, to, km`. */
static const char *heading_text(const char *line)
{
    size_t mark = graph_comment_mark_length(line);
    const char *colon = strchr(line, ':');

    return !mark ? line : colon ? colon + 1 : line + mark;
}

static char delimiter_of(const char *heading)
{
    const char *delimiter = DELIMITERS;

    while (delimiter[1] && !strchr(heading, *delimiter))
        delimiter++;
    return *delimiter;
}

bool csv_split_heading(const char *line, char *delimiter, CsvRow *heading)
{
    line = heading_text(line);
    *delimiter = delimiter_of(line);
    if (is_one_of(line[strspn(line, BLANKS)], OPENERS) || !csv_split(line, *delimiter, heading) ||
        heading->numerals || !has_several(heading->filled) || heading->count == CSV_MOST_COLUMNS)
        return false;
    for (int column = 0; column < heading->width; column++) {
        if (csv_has(heading->filled, column) && *delimiter == ' ' &&
            !text_has_letter_or_digit(heading->cells[column].span))
            return false;
    }
    return !substring_equals(heading->cells[0].span, heading->cells[1].span);
}

uint64_t columns_named(const CsvRow *heading, HeadingTest *test, const char *words)
{
    uint64_t columns = 0;

    for (int column = 0; column < heading->width; column++)
        columns |= test(heading->cells[column].span, words) ? column_bit(column) : 0;
    return columns;
}

bool csv_names_ends(const CsvRow *heading)
{
    return columns_named(heading, word_names_edge_end, EDGE_FROM_WORDS) &&
           columns_named(heading, word_names_edge_end, EDGE_TO_WORDS);
}

uint64_t position_columns(const CsvRow *heading)
{
    uint64_t plane = columns_named(heading, word_is_one_of, "x y");
    uint64_t globe = columns_named(heading, text_has_word, LATITUDE_WORDS " " LONGITUDE_WORDS);

    return heading->width < 3 ? 0 : has_several(plane) ? plane : has_several(globe) ? globe : 0;
}

bool csv_may_be_heading(const char *line, bool needs_known_words)
{
    CsvRow heading;
    char delimiter;

    if (!csv_split_heading(line, &delimiter, &heading))
        return false;

    /* Prose has spaces, and a comment may have anything. */
    needs_known_words = needs_known_words || delimiter == ' ' || heading_text(line) != line;
    return !needs_known_words || csv_names_ends(&heading) || position_columns(&heading);
}
