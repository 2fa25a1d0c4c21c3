#include "check/cells.h"

#include <stdlib.h>

#include "check/word.h"

/* Far off any map, and far from overflowing. */
enum { COORDINATE_MAX = 1000000000 };

typedef enum { TOKEN_END, TOKEN_NUMBER, TOKEN_WORD, TOKEN_OPEN, TOKEN_CLOSE, TOKEN_LINE } TokenKind;
typedef enum { AXIS_NONE, AXIS_X, AXIS_Y } Axis;

typedef struct {
    TokenKind kind;
    int value;
    Axis axis; /* that the number is labelled with, as in x=3 or "row": 4 */
} Token;

/* The numbers inside one pair of brackets, or the two of a bare cell. */
typedef struct {
    Token numbers[2];
    size_t count;
    size_t labelled;
} Tuple;

/* Drops a fraction, and a dash after the number: 0,0-1,1 is two cells. */
static bool scan_number(const char **text, int *value)
{
    const char *digits = *text + (**text == '-');
    char *end;

    if (!isdigit((unsigned char)*digits))
        return false;

    double number = strtod(*text, &end);
    end -= end[-1] == '.'; /* the point may belong to the number of a line */
    *value = (int)CLAMP(number, -COORDINATE_MAX, COORDINATE_MAX);
    *text = end + (*end == '-');
    return true;
}

/* NumPy prints a number as np.int64(3). */
static bool scan_wrapped_number(const char **text, int *value)
{
    const char *inside = *text + 1;

    if (**text != '(' || !scan_number(&inside, value) || *inside != ')')
        return false;
    *text = inside + 1;
    return true;
}

/* Tells the point in "1. 0 0" from those in NumPy's "[1. 0.]". */
static bool numbers_a_line(const char *point)
{
    return point[1] == ' ' && point[1 + strspn(point + 1, " 0123456789")] != '.';
}

static Axis axis_named(const char *word)
{
    return word_is_in(word, "x col column c ") ? AXIS_X
           : word_is_in(word, "y row r ")      ? AXIS_Y
                                               : AXIS_NONE;
}

static Token next_token(const char **text)
{
    Token token = {TOKEN_NUMBER, 0, AXIS_NONE};

    while (**text) {
        const char *at = *text;

        if (scan_number(text, &token.value)) {
            if (**text != ':' && !(**text == '.' && numbers_a_line(*text)))
                return token;
            continue; /* it numbers a list, as in "1: 0,0" */
        }
        *text = word_end(at);
        if (strchr("([{", *at))
            return (Token){.kind = TOKEN_OPEN};
        if (strchr(")]}", *at))
            return (Token){.kind = TOKEN_CLOSE};
        if (*at == '\n')
            return (Token){.kind = TOKEN_LINE};
        if (!word_continues_at(at))
            continue;
        if (scan_wrapped_number(text, &token.value))
            return token;
        if (!(token.axis = axis_named(at)))
            return (Token){.kind = TOKEN_WORD};
    }
    return (Token){.kind = TOKEN_END};
}

/* Labelled numbers take the place of the others, as in {g: 5, y: 1, x: 2}. */
static void tuple_add(Tuple *tuple, Token number)
{
    if (number.axis) {
        tuple->numbers[number.axis == AXIS_Y] = number;
        tuple->labelled++;
    } else if (tuple->count < 2 && !tuple->labelled) {
        tuple->numbers[tuple->count] = number;
    }
    tuple->count++;
}

static bool add_cell(const Source *source, const Tuple *tuple, Cells *cells)
{
    return ARRAY_PUSH(cells, ((Point){tuple->numbers[0].value, tuple->numbers[1].value})) ||
           error_memory(source->error);
}

/* Each innermost pair of brackets is a cell. A third number in it is a cost or a height. */
static bool read_bracketed(const Source *source, const char *text, Cells *cells)
{
    Tuple tuple = {0};
    bool innermost = false;

    for (Token token; (token = next_token(&text)).kind != TOKEN_END;) {
        bool is_cell = tuple.labelled ? tuple.labelled == 2 : tuple.count == 2 || tuple.count == 3;

        if (token.kind == TOKEN_NUMBER)
            tuple_add(&tuple, token);
        if (token.kind == TOKEN_CLOSE && innermost && is_cell && !add_cell(source, &tuple, cells))
            return false;
        if (token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE) {
            innermost = token.kind == TOKEN_OPEN;
            tuple = (Tuple){0};
        }
    }
    return true;
}

/* Takes the numbers of each line in pairs. Lines with words are prose, unless `words_allowed`. */
static bool read_bare(const Source *source, const char *text, bool words_allowed, Cells *cells)
{
    while (*text) {
        const char *line = text;
        size_t before = cells->count;
        Tuple tuple = {0};
        bool has_words = false;

        for (Token token;
             (token = next_token(&text)).kind != TOKEN_END && token.kind != TOKEN_LINE;) {
            has_words |= token.kind == TOKEN_WORD;
            if (token.kind == TOKEN_NUMBER)
                tuple_add(&tuple, token);
            if (tuple.count < 2)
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

bool cells_read(const Source *source, const char *text, Cells *cells)
{
    return read_bracketed(source, text, cells) &&
           (cells->count || read_bare(source, text, false, cells)) &&
           (cells->count || read_bare(source, text, true, cells));
}
