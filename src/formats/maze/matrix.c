#include "formats/maze/matrix.h"

#include <ctype.h>
#include <stdlib.h>

#include "formats/lexer.h"
#include "formats/vocabulary.h"

#define DELIMITERS ",;\t"

enum {
    LONGEST_QUOTATION = 40, /* bytes of a bad cell that an error shows */
    LIST_DEPTH = 2,         /* a list holds rows, and a row holds cells */
    POINT_WIDTH = 2,        /* a list with rows no wider than this is probably one of points */
};

/* In a table the line is the row, so any brackets around it mean nothing. */
static const LexerSyntax table_syntax = {
    .separators = " " OPENERS CLOSERS,
    .symbols = DELIMITERS,
    .quotes = QUOTES,
};

static const LexerSyntax list_syntax = {
    .separators = BLANKS,
    .symbols = ",;",
    .brackets = OPENERS CLOSERS,
    .quotes = QUOTES,
    .has_comments = true,
    .skips_line_ends = true,
};

/* Cells */

/* Programs that print floating point write the digit 1 as 1., 1.0 or 1.000e+00. */
static bool is_digit_as_float(Substring cell)
{
    Number number;

    return number_parse(cell, NUMBER_POINT | NUMBER_EXPONENT, &number) && !is_digit(cell.text[1]) &&
           !number.has_fraction &&
           (!number.exponent || word_is_one_of((Substring){number.exponent, cell.end}, "e+00"));
}

/* The one character that a cell stands for, or 0 if it stands for none. */
static uint32_t character_of(Substring cell)
{
    const char *rest = cell.text;

    if (cell.text == cell.end)
        return ' ';

    uint32_t first = utf8_next(&rest);
    if (rest == cell.end || is_digit_as_float(cell))
        return first;
    if (!isalpha((uint8_t)*cell.text))
        return 0;
    return word_is_one_of(cell, NO_VALUE_WORDS) ? ' '
           : word_is_one_of(cell, "true")       ? '1'
           : word_is_one_of(cell, "false")      ? '0'
                                                : 0;
}

/* Digits such as 0110 are a row of cells, and not the number 110. */
static bool has_leading_zero(Substring cell)
{
    cell.text += *cell.text == '-';
    return *cell.text == '0' && substring_length(cell) > strlen("00");
}

/* The glyph of a cell that is a whole number, or 0. An infinite cost is a wall, as -1 is. */
static uint32_t number_glyph_of(Substring cell)
{
    Number number;

    if (!number_parse(cell, NUMBER_MINUS | NUMBER_POINT, &number))
        return word_is_one_of(cell, INFINITY_WORDS) ? glyph_from_number(-1) : 0;
    if (has_leading_zero(cell) || number.has_fraction || abs(number.whole) > GLYPH_MAX_NUMBER)
        return 0;
    return glyph_from_number(number.whole);
}

/* A field that is `alone` in its row may be the whole row, as in "#S.G#" or [0110]. */
static bool add_field(MazeDrawing *drawing, Substring field, bool alone)
{
    uint32_t code = character_of(field);

    if (!code && (!alone || word_is_one_of(field, "-1")))
        code = number_glyph_of(field);
    if (code)
        return drawing_add(drawing, code, field.text);
    if (alone)
        return drawing_add_text(drawing, field);
    return source_fail(
        drawing->source, field.text,
        "'%.*s' is not a cell; a matrix holds small whole numbers and single marks such as S",
        (int)MIN(substring_length(field), LONGEST_QUOTATION), field.text);
}

/* A string of several characters, such as "#S.G#", is a whole row. */
static bool is_quoted_row(Token token)
{
    return token.kind == TOKEN_STRING && !character_of(token.span);
}

/* Tables */

/* Starts on a row, without the punctuation at its end, which would make empty cells. */
static void start_table_row(Lexer *lexer, const char *line)
{
    Substring row = substring_of(line);

    while (row.end > row.text && is_one_of(row.end[-1], " " DELIMITERS OPENERS CLOSERS))
        row.end--;
    lexer_start(lexer, &table_syntax, row);
}

/* Anything that begins as a number counts, so that 0.5 is refused as a cell and not drawn. */
static bool could_be_cell(Token token)
{
    Number number;

    return token.kind == TOKEN_STRING || character_of(token.span) || number_glyph_of(token.span) ||
           number_scan(token.span.text, NUMBER_MINUS, &number);
}

static bool has_zero(const Source *source, LineRange rows)
{
    for (size_t i = rows.first; i < rows.end; i++) {
        if (strchr(source->lines.items[i], '0'))
            return true;
    }
    return false;
}

bool matrix_is_table(const Source *source, LineRange rows, bool of_costs)
{
    const char *line = source_skip_blanks(source->lines.items[rows.first]);
    int cells = 0;
    Lexer lexer;

    start_table_row(&lexer, line);
    for (Token token; lexer_take(&lexer, &token);) {
        if (token.kind == TOKEN_SYMBOL)
            continue;
        if (!could_be_cell(token))
            return false;
        cells++;
    }
    if (strpbrk(line, DELIMITERS OPENERS QUOTES) || (of_costs && *line == '-'))
        return cells > 0;

    /* With only spaces between them, they may be a drawing in which the spaces are floor. */
    return cells > 1 && (of_costs || has_zero(source, rows));
}

typedef struct {
    char delimiter;   /* the first that followed a cell, or 0 */
    bool after_field; /* there has been a field since the last delimiter */
} TableRow;

/*
 * Two of the row's delimiters in succession have an empty cell between them. A second kind of
 * delimiter is padding, unless it follows a field, as a decimal comma does.
 */
static bool read_delimiter(MazeDrawing *drawing, TableRow *row, const char *at)
{
    bool after_field = row->after_field;

    row->after_field = false;
    if (after_field && !row->delimiter)
        row->delimiter = *at;
    if (!row->delimiter || *at == row->delimiter)
        return after_field || drawing_add(drawing, ' ', at);
    return !after_field || source_fail(drawing->source, at,
                                       "a second kind of separator in this row; if its commas are "
                                       "decimal points, save it with whole numbers");
}

/* YAML puts a dash before each row. */
static const char *skip_bullet(const char *line)
{
    const char *text = line + strspn(line, BLANKS);

    return strncmp(text, "- [", strlen("- [")) == 0 ? text + 1 : line;
}

static bool read_table_row(MazeDrawing *drawing, const char *line, bool has_label)
{
    TableRow row = {0};
    bool first = true;
    Lexer lexer;

    start_table_row(&lexer, skip_bullet(line));
    for (Token token; lexer_take(&lexer, &token);) {
        if (token.kind == TOKEN_SYMBOL) {
            if (!read_delimiter(drawing, &row, token.span.text))
                return false;
            continue;
        }

        bool is_label = first && has_label;
        if (!is_label && !add_field(drawing, token.span, first && lexer.at == lexer.end))
            return false;
        row.after_field = true;
        first = false;
    }
    return drawing_end_row(drawing, lexer.end);
}

bool matrix_read_table(MazeDrawing *drawing, const MazeOutline *outline)
{
    for (size_t i = outline->rows.first; i < outline->rows.end; i++) {
        const char *line = drawing->source->lines.items[i];

        if (!outline_is_blank(line) && !read_table_row(drawing, line, outline->rows_are_numbered))
            return false;
    }
    return true;
}

/* Lists */

/* How likely a list is to be the maze, from least to most. */
typedef enum { LIST_OF_OTHER_THINGS, LIST_OF_ROWS, LIST_NAMED_AS_MAP } ListRank;

/* Whether the bracket that the lexer is at begins as [[1, 0, or ["#S#", or MATLAB's [1 0; does. */
static bool opens_list_of_rows(Lexer lexer)
{
    char bracket = *lexer_next(&lexer).span.text;
    Token first = lexer_next(&lexer);

    if (first.kind == TOKEN_OPEN) {
        char cell = *lexer_skip(&lexer);

        return isalnum((uint8_t)cell) || is_one_of(cell, QUOTES "-");
    }
    if (first.kind == TOKEN_STRING) {
        bool is_key = lexer.at[strspn(lexer.at, BLANKS)] == ':';

        return bracket != '(' && is_quoted_row(first) && !is_key;
    }

    const char *row = first.span.text;
    return bracket == '[' && is_digit(*row) && row[strspn(row, DIGITS " ,")] == ';';
}

/*
 * Starts the lexer at the opening bracket of the first list of rows in the text. False if there is
 * none. It goes from bracket to bracket and not by tokens, since most files are drawings.
 */
static bool seek_list(Lexer *lexer, Substring text)
{
    lexer_start(lexer, &list_syntax, text);
    while (lexer->at < lexer->end) {
        lexer->at += strcspn(lexer->at, OPENERS);
        if (*lexer->at && opens_list_of_rows(*lexer))
            return true;
        lexer->at++;
        lexer_skip(lexer);
    }
    return false;
}

/* The key or variable whose value is the list that opens here. It is empty if the line has none. */
static Substring name_of_list(const Source *source, const char *open)
{
    const char *limit = source->lines.items[0];
    const char *end = open;

    while (end > limit && is_one_of(end[-1], BLANKS QUOTES ":="))
        end--;

    const char *text = end;
    bool is_subscript = end == open; /* as in grid[[0, 1]] */
    while (!is_subscript && text > limit && (isalnum((uint8_t)text[-1]) || text[-1] == '_'))
        text--;
    return (Substring){text, end};
}

/* Moves past the list that the lexer is at, and sets `span` to it. False for points or objects. */
static bool skip_list_of_rows(Lexer *lexer, Substring *span)
{
    size_t cells = 0;
    size_t widest = 0;
    bool has_keys = false;

    *span = lexer_next(lexer).span;
    for (Token token; lexer_take_inside(lexer, 1, &token); span->end = lexer->at) {
        if (token.kind == TOKEN_STRING) {
            cells += substring_length(token.span);
            has_keys = has_keys || *lexer->at == ':';
        } else if (token.kind == TOKEN_WORD) {
            cells++;
        } else if (*token.span.text != ',') {
            cells = 0;
        }
        widest = MAX(widest, cells);
    }
    return !has_keys && widest > POINT_WIDTH;
}

RowList matrix_find_list(const Source *source)
{
    RowList best = {0};
    ListRank highest = LIST_OF_OTHER_THINGS;
    Substring rest = {source->lines.items[0], source_end(source)};

    for (Lexer lexer; seek_list(&lexer, rest);) {
        Substring name = name_of_list(source, lexer.at);
        RowList list = {.of_costs = word_is_one_of(name, "costs")};
        bool has_rows = skip_list_of_rows(&lexer, &list.span);
        ListRank rank = has_rows ? LIST_OF_ROWS : LIST_OF_OTHER_THINGS;

        if (list.of_costs || (has_rows && word_is_one_of(name, MAP_NAME_WORDS)))
            rank = LIST_NAMED_AS_MAP;
        if (!best.span.text || rank > highest) {
            best = list;
            highest = rank;
        } else if (rank == highest && !best.rival) {
            best.rival = list.span.text;
        }
        rest.text = list.span.end;
    }
    return best;
}

static bool end_row_if_begun(MazeDrawing *drawing, const char *at)
{
    return drawing->unfinished_cells == 0 || drawing_end_row(drawing, at);
}

static bool read_list_token(MazeDrawing *drawing, Token token)
{
    if (token.kind != TOKEN_WORD && token.kind != TOKEN_STRING)
        return *token.span.text == ',' || end_row_if_begun(drawing, token.span.text);
    if (drawing->unfinished_cells == 0 && is_quoted_row(token))
        return add_field(drawing, token.span, true) && end_row_if_begun(drawing, token.span.end);
    return add_field(drawing, token.span, false);
}

bool matrix_read_list(MazeDrawing *drawing, const RowList *list)
{
    const Source *source = drawing->source;
    Lexer lexer;

    lexer_start(&lexer, &list_syntax, list->span);
    for (Token token; lexer_take(&lexer, &token);) {
        if (lexer.depth > LIST_DEPTH)
            return source_fail(source, token.span.text,
                               "a matrix has rows of cells, and no more depth");
        if (!read_list_token(drawing, token))
            return false;
    }
    if (lexer.depth > 0)
        return lexer_fail_unclosed(source, list->span.text);
    return !list->rival ||
           source_fail(source, list->rival, "a second list of rows; a file may hold only one");
}
