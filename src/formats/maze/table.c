#include "formats/maze/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"

TableField table_take_field(const char **cursor)
{
    const char *text = *cursor;
    const char *close = is_one_of(*text, QUOTES) ? strchr(text + 1, *text) : NULL;

    *cursor = close ? close + 1 : text + strcspn(text, PUNCTUATION);
    return close ? (TableField){text + 1, close, true} : (TableField){text, *cursor, false};
}

static bool field_is(TableField field, const char *word)
{
    size_t length = strlen(word);

    return (size_t)(field.end - field.text) == length && strncasecmp(field.text, word, length) == 0;
}

/* 1. and 1.0 are 1, and so is 1.000e+00. */
static bool is_whole_digit(TableField field)
{
    if (!isdigit((uint8_t)*field.text++))
        return false;
    if (*field.text == '.')
        field.text += 1 + strspn(field.text + 1, "0");
    return field.text == field.end || field_is(field, "e+00");
}

uint32_t table_glyph_of(TableField field)
{
    const char *rest = field.text;

    if (field.text == field.end || field_is(field, "null") || field_is(field, "none"))
        return ' ';

    uint32_t code = utf8_next(&rest);
    if (rest == field.end || is_whole_digit(field))
        return code;
    return field_is(field, "true") ? '1' : field_is(field, "false") ? '0' : 0;
}

/* A whole number, or infinity, which as a cost means a wall. 0 for anything else. */
static uint32_t number_of(TableField field)
{
    const char *digits = field.text + (*field.text == '-');
    char *end;

    if (field_is(field, "inf") || field_is(field, "infinity"))
        return glyph_from_number(-1);
    if (!isdigit((uint8_t)*digits) || (*digits == '0' && field.end - digits > 2))
        return 0;

    long number = strtol(field.text, &end, 10);
    if (*end == '.')
        end += 1 + strspn(end + 1, "0");
    return end == field.end && number >= -GLYPH_MAX_NUMBER && number <= GLYPH_MAX_NUMBER
               ? glyph_from_number((int)number)
               : 0;
}

bool table_add_field(MazeDrawing *drawing, TableField field, bool alone)
{
    uint32_t code = table_glyph_of(field);

    if (!code && (!alone || field_is(field, "-1")))
        code = number_of(field);
    if (code)
        return drawing_add(drawing, code, field.text);
    if (alone)
        return drawing_add_text(drawing, field.text, field.end);
    return source_fail(
        drawing->source, field.text,
        "'%.*s' is not a cell; a matrix holds small whole numbers and single marks such as S",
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

static bool has_zero(const Source *source, LineRange rows)
{
    for (size_t i = rows.first; i < rows.end; i++) {
        if (strchr(source->lines.items[i], '0'))
            return true;
    }
    return false;
}

bool table_detect(const Source *source, LineRange rows, bool costs)
{
    const char *line = source_skip_blanks(source->lines.items[rows.first]);
    const char *first = line;
    bool punctuated = strpbrk(line, DELIMITERS OPENERS QUOTES) != NULL;
    int fields = 0;

    for (const char *end = end_of_fields(line); line < end;) {
        line += strspn(line, PUNCTUATION);

        TableField field = table_take_field(&line);
        if (!field.quoted && !table_glyph_of(field) && !number_of(field) &&
            !isdigit((uint8_t)field.text[*field.text == '-']))
            return false;
        fields++;
    }
    return punctuated || (costs && *first == '-') ? fields > 0
                                                  : fields > 1 && (costs || has_zero(source, rows));
}

/* What a row has met so far. */
typedef struct {
    char delimiter; /* the first to follow a field, or 0 */
    bool filled;    /* whether a field has come since the last */
} RowState;

/* A second kind of delimiter is padding, unless it follows a field, as a decimal comma does. */
static bool read_delimiter(MazeDrawing *drawing, RowState *state, const char *at)
{
    bool filled = state->filled;

    state->filled = false;
    if (filled && !state->delimiter)
        state->delimiter = *at;
    if (!state->delimiter || *at == state->delimiter)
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

static bool read_row(MazeDrawing *drawing, const char *line, bool labelled)
{
    RowState state = {0};
    bool first = true;

    line = skip_bullet(line);
    for (const char *end = end_of_fields(line); line < end;) {
        if (is_one_of(*line, DELIMITERS) && !read_delimiter(drawing, &state, line))
            return false;
        if (is_one_of(*line, PUNCTUATION)) {
            line++;
            continue;
        }

        TableField field = table_take_field(&line);
        if (!(first && labelled) && !table_add_field(drawing, field, first && line >= end))
            return false;
        state.filled = true;
        first = false;
    }
    return drawing_end_row(drawing, line);
}

bool table_read(MazeDrawing *drawing, const MazeOutline *outline)
{
    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        const char *line = drawing->source->lines.items[i];

        if (!outline_is_blank(line) && !read_row(drawing, line, outline->row_labels))
            return false;
    }
    return true;
}
