#include "formats/maze/table.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"

#define DELIMITERS ",;\t"
#define OPENERS "[{("
#define CLOSERS "]})"
#define PUNCTUATION " " DELIMITERS OPENERS CLOSERS
#define QUOTES "\"'"

/* The text of one cell, or of a whole row in quotes. */
typedef struct {
    const char *text, *end;
    bool quoted;
} Field;

static bool is_one_of(char c, const char *list)
{
    return c && strchr(list, c);
}

/* Reads the field at *cursor, which is no blank, delimiter or bracket, and moves past it. */
static Field take_field(const char **cursor)
{
    const char *text = *cursor;
    const char *close = is_one_of(*text, QUOTES) ? strchr(text + 1, *text) : NULL;

    *cursor = close ? close + 1 : text + strcspn(text, PUNCTUATION);
    return close ? (Field){text + 1, close, true} : (Field){text, *cursor, false};
}

static bool field_is(Field field, const char *word)
{
    size_t length = strlen(word);

    return (size_t)(field.end - field.text) == length && strncasecmp(field.text, word, length) == 0;
}

/* 1. and 1.0 are 1, and so is 1.000e+00. */
static bool is_whole_digit(Field field)
{
    if (!isdigit((uint8_t)*field.text++))
        return false;
    if (*field.text == '.')
        field.text += 1 + strspn(field.text + 1, "0");
    return field.text == field.end || field_is(field, "e+00");
}

/* The one glyph that a field stands for, or 0. */
static uint32_t glyph_of(Field field)
{
    const char *rest = field.text;

    if (field.text == field.end)
        return ' ';

    uint32_t code = utf8_next(&rest);
    if (rest == field.end || is_whole_digit(field))
        return code;
    return field_is(field, "true") ? '1' : field_is(field, "false") ? '0' : 0;
}

/* A field that is `alone` in its row may be the whole row, as in "#S.G#" or [0110]. */
static bool add_field(Drawing *drawing, Field field, bool alone)
{
    uint32_t code = glyph_of(field);

    if (code)
        return drawing_add(drawing, code, field.text);
    if (alone)
        return drawing_add_text(drawing, field.text, field.end);
    return source_fail(drawing->source, field.text,
                       "'%.*s' is not a cell; a matrix holds 0, 1 and single marks such as S",
                       (int)MIN(field.end - field.text, 40), field.text);
}

/* Where the last field of a line ends. */
static const char *end_of_fields(const char *line)
{
    const char *end = strchr(line, '\0');

    while (end > line && is_one_of(end[-1], PUNCTUATION))
        end--;
    return end;
}

static bool has_zero(const Source *source, Span rows)
{
    for (size_t i = rows.first; i < rows.end; i++) {
        if (strchr(source->lines.items[i], '0'))
            return true;
    }
    return false;
}

/* Spaces alone set cells apart only in a matrix: in a maze they may be floor. */
bool table_detect(const Source *source, Span rows)
{
    const char *line = source_skip_blanks(source->lines.items[rows.first]);
    bool punctuated = strpbrk(line, DELIMITERS OPENERS QUOTES) != NULL;
    int fields = 0;

    for (const char *end = end_of_fields(line); line < end;) {
        line += strspn(line, PUNCTUATION);

        Field field = take_field(&line);
        if (!field.quoted && !glyph_of(field) && !isdigit((uint8_t)field.text[*field.text == '-']))
            return false;
        fields++;
    }
    return punctuated ? fields > 0 : fields > 1 && has_zero(source, rows);
}

/* What a row has met so far. */
typedef struct {
    char delimiter; /* the first to follow a field, or 0 */
    bool filled;    /* whether a field has come since the last */
} Parting;

/* A second kind of delimiter is padding, unless it follows a field, as a decimal comma does. */
static bool read_delimiter(Drawing *drawing, Parting *parting, const char *at)
{
    bool filled = parting->filled;

    parting->filled = false;
    if (filled && !parting->delimiter)
        parting->delimiter = *at;
    if (!parting->delimiter || *at == parting->delimiter)
        return filled || drawing_add(drawing, ' ', at);
    return !filled || source_fail(drawing->source, at,
                                  "a second kind of separator in this row; if its commas are "
                                  "decimal points, save it with whole numbers");
}

/* YAML puts a dash before each row. */
static const char *skip_bullet(const char *line)
{
    const char *text = line + strspn(line, BLANKS);

    return strncmp(text, "- [", strlen("- [")) == 0 ? text + 1 : line;
}

static bool read_row(Drawing *drawing, const char *line, bool labelled)
{
    Parting parting = {0};
    bool first = true;

    line = skip_bullet(line);
    for (const char *end = end_of_fields(line); line < end;) {
        if (is_one_of(*line, DELIMITERS) && !read_delimiter(drawing, &parting, line))
            return false;
        if (is_one_of(*line, PUNCTUATION)) {
            line++;
            continue;
        }

        Field field = take_field(&line);
        if (!(first && labelled) && !add_field(drawing, field, first && line >= end))
            return false;
        parting.filled = true;
        first = false;
    }
    return drawing_end_row(drawing, line);
}

bool table_read(const Outline *outline, Drawing *drawing)
{
    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        if (!read_row(drawing, drawing->source->lines.items[i], outline->row_labels))
            return false;
    }
    return true;
}

/* Where the comment that begins at `at` ends, or `at` itself if none does. */
static const char *skip_comment(const Source *source, const char *at)
{
    if (at[0] == '/' && at[1] == '*') {
        while (at < source_end(source) && strncmp(at, "*/", 2) != 0)
            at++;
        return *at ? at + 2 : at;
    }

    bool to_line_end =
        (at[0] == '/' && at[1] == '/') ||
        (at[0] == '#' && at[1] == ' ' && isalpha((uint8_t)at[2]) && isalpha((uint8_t)at[3]));
    return to_line_end ? strchr(at, '\0') : at;
}

/* Skips blanks, line ends and comments. What it returns is a NUL only at the end of the file. */
static const char *skip_space(const Source *source, const char *at)
{
    while (at < source_end(source)) {
        const char *next = *at && !is_one_of(*at, BLANKS) ? skip_comment(source, at) : at + 1;

        if (next == at)
            break;
        at = next;
    }
    return at;
}

static bool opens_list(const Source *source, const char *open)
{
    const char *next = skip_space(source, open + 1);

    if (is_one_of(*next, OPENERS)) {
        next = skip_space(source, next + 1);
        return isalnum((uint8_t)*next) || is_one_of(*next, QUOTES "-");
    }
    if (is_one_of(*next, QUOTES)) {
        Field field = take_field(&next);

        return *open != '(' && field.quoted && !glyph_of(field) &&
               next[strspn(next, BLANKS)] != ':';
    }
    return *open == '[' && isdigit((uint8_t)*next) && next[strspn(next, "0123456789 ,")] == ';';
}

static const char *find_list_from(const Source *source, const char *at)
{
    while (at < source_end(source)) {
        at += strcspn(at, OPENERS);
        if (*at && opens_list(source, at))
            return at;
        at = skip_space(source, at + 1);
    }
    return NULL;
}

const char *table_find_list(const Source *source)
{
    return find_list_from(source, source->lines.items[0]);
}

static bool end_row(Drawing *drawing, const char *at)
{
    return drawing->open_row == 0 || drawing_end_row(drawing, at);
}

/* Reads one thing inside a list, and keeps count of how many brackets are open. */
static bool read_item(Drawing *drawing, const char **cursor, int *depth)
{
    const char *at = *cursor;

    if (is_one_of(*at, OPENERS CLOSERS DELIMITERS)) {
        ++*cursor;
        *depth += is_one_of(*at, OPENERS) - is_one_of(*at, CLOSERS);
        if (*depth > 2)
            return source_fail(drawing->source, at,
                               "a matrix has rows of cells, and no more depth");
        return *at == ',' || end_row(drawing, at);
    }

    Field field = take_field(cursor);
    bool is_row = field.quoted && drawing->open_row == 0 && !glyph_of(field);
    return add_field(drawing, field, is_row) && (!is_row || end_row(drawing, field.end));
}

bool table_read_list(const char *open, Drawing *drawing, Outline *outline)
{
    const Source *source = drawing->source;
    const char *at = open + 1;

    for (int depth = 1; depth > 0;) {
        at = skip_space(source, at);
        if (!*at)
            return source_fail(source, open, "the file is cut off before this bracket is closed");
        if (!read_item(drawing, &at, &depth))
            return false;
    }
    outline_surround(source, (Stretch){open, at}, outline);
    at = find_list_from(source, at);
    return !at || source_fail(source, at, "a second list of rows; a file may hold only one");
}
