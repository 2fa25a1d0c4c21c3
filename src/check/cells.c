#include "check/cells.h"

#include <stdlib.h>

#include "formats/lexer.h"
#include "formats/vocabulary.h"

/* Far off any map, and far from overflowing. */
enum { COORDINATE_MAX = 1000000000 };

static const LexerSyntax answer_syntax = {
    .separators = BLANKS,
    .brackets = OPENERS CLOSERS,
    .words = WORDS_ARE_NAMES,
    .numbers = NUMBER_MINUS,
};

/* A token that matters to a list of cells. A number's label and wrapping are part of it. */
typedef struct {
    TokenKind kind;
    int value;
    Coordinate label; /* of a number, as in x=3 or "row": 4 */
} CellToken;

/* The numbers inside one pair of brackets, or the two of a bare cell. */
typedef struct {
    int numbers[COORDINATE_COUNT];
    size_t count;
    size_t labelled; /* how many of them had a label */
} Tuple;

/*
 * Reads the number that begins here, drops its fraction, and returns its end. This goes further
 * than the lexer, since programs also print hexadecimal: an address such as 0x7f3a is one number.
 */
static const char *read_value(const char *text, int *value)
{
    char *end;
    double number = strtod(text, &end);

    *value = (int)CLAMP(number, -COORDINATE_MAX, COORDINATE_MAX);
    return end - (end[-1] == '.'); /* a point with no digit after it is punctuation */
}

/* Takes the `(3)` of a number that NumPy printed as np.int64(3), if that comes next. */
static bool take_wrapped_number(Lexer *lexer, int *value)
{
    Number number;

    if (*lexer->at != '(' || !number_scan(lexer->at + 1, answer_syntax.numbers, &number))
        return false;

    const char *end = read_value(number.text, value);
    if (*end != ')')
        return false;
    lexer->at = end + 1;
    return true;
}

/*
 * Whether what follows a number makes it that of a line: `1: 0,0` or `1. 0 0`, but not `[1. 0.]`.
 */
static bool ends_line_number(const char *after)
{
    return *after == ':' ||
           (*after == '.' && after[1] == ' ' && after[1 + strspn(after + 1, " " DIGITS)] != '.');
}

/* Finishes taking a number. False if it only numbers a line. */
static bool take_number(Lexer *lexer, Token token, int *value)
{
    const char *end = read_value(token.span.text, value);

    lexer->at = end + (*end == '-'); /* this dash is no minus sign: 0,0-1,1 is two cells */
    return !ends_line_number(lexer->at);
}

static CellToken next_token(Lexer *lexer)
{
    CellToken number = {TOKEN_NUMBER, 0, COORDINATE_NONE};

    for (;;) {
        Token token = lexer_next(lexer);

        if (token.kind == TOKEN_NUMBER) {
            if (take_number(lexer, token, &number.value))
                return number;
        } else if (token.kind == TOKEN_WORD) {
            if (take_wrapped_number(lexer, &number.value))
                return number;
            number.label = word_coordinate(token.span);
            if (number.label == COORDINATE_NONE)
                return (CellToken){.kind = TOKEN_WORD};
        } else if (token.kind != TOKEN_SYMBOL) {
            return (CellToken){.kind = token.kind};
        }
    }
}

/* Labelled numbers take the place of the others, as in {g: 5, y: 1, x: 2}. */
static void tuple_add(Tuple *tuple, CellToken number)
{
    if (number.label != COORDINATE_NONE) {
        tuple->numbers[number.label] = number.value;
        tuple->labelled++;
    } else if (tuple->count < COORDINATE_COUNT && !tuple->labelled) {
        tuple->numbers[tuple->count] = number.value;
    }
    tuple->count++;
}

/* Without labels, a third number is taken for a cost or a height. */
static bool tuple_is_cell(const Tuple *tuple)
{
    if (tuple->labelled)
        return tuple->labelled == COORDINATE_COUNT;
    return tuple->count == COORDINATE_COUNT || tuple->count == COORDINATE_COUNT + 1;
}

static bool add_cell(const Source *source, const Tuple *tuple, Cells *cells)
{
    return ARRAY_PUSH(cells, ((Point){tuple->numbers[0], tuple->numbers[1]})) ||
           error_memory(source->error);
}

/* Each innermost pair of brackets is a cell. */
static bool read_bracketed(const Source *source, const char *text, Cells *cells)
{
    Tuple tuple = {0};
    bool innermost = false;
    Lexer lexer;

    lexer_start(&lexer, &answer_syntax, substring_of(text));
    for (CellToken token; (token = next_token(&lexer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_NUMBER)
            tuple_add(&tuple, token);
        if (token.kind == TOKEN_CLOSE && innermost && tuple_is_cell(&tuple) &&
            !add_cell(source, &tuple, cells))
            return false;
        if (token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE) {
            innermost = token.kind == TOKEN_OPEN;
            tuple = (Tuple){0};
        }
    }
    return true;
}

/*
 * Takes the numbers of each line in pairs. A line with words is prose and is skipped, unless
 * `words_allowed` is set and its numbers pair up.
 */
static bool read_bare(const Source *source, const char *text, bool words_allowed, Cells *cells)
{
    Lexer lexer;

    lexer_start(&lexer, &answer_syntax, substring_of(text));
    while (lexer.at < lexer.end) {
        const char *line = lexer.at;
        size_t before = cells->count;
        Tuple tuple = {0};
        bool has_words = false;

        for (CellToken token;
             (token = next_token(&lexer)).kind != TOKEN_END && token.kind != TOKEN_LINE_END;) {
            has_words |= token.kind == TOKEN_WORD;
            if (token.kind == TOKEN_NUMBER)
                tuple_add(&tuple, token);
            if (tuple.count < COORDINATE_COUNT)
                continue;
            if (!add_cell(source, &tuple, cells))
                return false;
            tuple = (Tuple){0};
        }
        if (has_words && (!words_allowed || tuple.count))
            cells->count = before;
        else if (tuple.count && cells->count > before)
            return source_fail(source, line, "a cell is two numbers, and here one is left over");
    }
    return true;
}

/* Each way of reading is tried only if the stricter ways before it find no cell. */
bool cells_read(const Source *source, const char *text, Cells *cells)
{
    return read_bracketed(source, text, cells) &&
           (cells->count || read_bare(source, text, false, cells)) &&
           (cells->count || read_bare(source, text, true, cells));
}
