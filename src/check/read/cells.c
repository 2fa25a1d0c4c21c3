#include "check/read/cells.h"

#include <stdlib.h>

#include "formats/lexer.h"
#include "formats/vocabulary.h"

enum {
    COORDINATE_MAX = 1000000000, /* far off any map, and far from overflowing */
    MOST_COLUMNS = 16,
};

/* Words that may stand in a list without making its line prose. */
#define FILLER_WORDS "step to then and from move go at up down left right north south east west"

static const LexerSyntax answer_syntax = {
    .separators = BLANKS,
    .brackets = OPENERS CLOSERS,
    .words = WORDS_ARE_NAMES,
    .numbers = NUMBER_MINUS,
};

/* A token that matters to a list of cells. A number's label and wrapping are part of it. */
typedef struct {
    TokenKind kind;
    Coordinate label; /* of a number, as in x=3 or "row": 4 */
    const char *text;
    double value;
} CellToken;

/* The numbers inside one pair of brackets, or the two of a bare cell. */
typedef struct {
    CellToken numbers[COORDINATE_COUNT]; /* in the order of printing */
    size_t count;
    size_t labelled; /* how many of them had a label */
    bool is_split;   /* a word comes between its first two numbers, as in (10 steps, 20 nodes) */
} Tuple;

typedef struct {
    const Source *source;
    Answer *answer;
    Lexer lexer;

    /* The line being read. */
    const char *line;
    size_t first_on_line; /* the index of its first place */
    bool is_prose;
} CellReader;

static void start_reading(CellReader *reader, const char *text)
{
    lexer_start(&reader->lexer, &answer_syntax, substring_of(text));
    reader->line = text;
    reader->first_on_line = reader->answer->places.count = 0;
    reader->is_prose = reader->answer->order_is_stated = false;
    reader->answer->order = PAIRS_X_Y;
}

static void end_line(CellReader *reader)
{
    answer_end_line(reader->answer, reader->first_on_line, reader->line, reader->is_prose);
    reader->line = reader->lexer.at;
    reader->first_on_line = answer_length(reader->answer);
    reader->is_prose = false;
}

/* Reads the number that begins here, and returns its end. A bare point after it is punctuation. */
static const char *read_value(const char *text, double *value)
{
    char *end;

    *value = strtod(text, &end);
    return end - (end[-1] == '.');
}

/* Takes the `(3)` of a number that NumPy printed as np.int64(3), if that comes next. */
static bool take_wrapped_number(Lexer *lexer, double *value)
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

/* A word is no prose if it names a type or a field, as in Point(1, 2) and np.int64(3). */
static bool is_prose_word(Substring word)
{
    return !is_one_of(*word.end, OPENERS "=.") && !word_is_one_of(word, FILLER_WORDS);
}

/* Skips punctuation, addresses such as 0x7f3a, and the values of other fields, as in id=7. */
static CellToken next_token(CellReader *reader)
{
    Lexer *lexer = &reader->lexer;
    CellToken number = {.kind = TOKEN_NUMBER, .label = COORDINATE_NONE};

    for (;;) {
        Token token = lexer_next(lexer);

        number.text = token.span.text;
        if (token.kind == TOKEN_NUMBER) {
            const char *end = read_value(number.text, &number.value);
            bool is_field = number.text > reader->line && number.text[-1] == '=';

            lexer->at = end + (*end == '-'); /* this dash is no minus sign: 0,0-1,1 is two cells */
            if (number.label != COORDINATE_NONE ||
                (!is_field && !(strncmp(number.text, "0x", 2) == 0 && end > token.span.end)))
                return number;
        } else if (token.kind == TOKEN_WORD) {
            if (take_wrapped_number(lexer, &number.value))
                return number;
            if (*token.span.end == '.' && word_continues_at(token.span.end + 1))
                continue;
            number.label = word_coordinate(token.span);
            reader->is_prose |= number.label == COORDINATE_NONE && is_prose_word(token.span);
            if (number.label == COORDINATE_NONE)
                return (CellToken){.kind = TOKEN_WORD, .text = token.span.text};
        } else if (token.kind != TOKEN_SYMBOL) {
            return (CellToken){.kind = token.kind, .text = token.span.text};
        }
    }
}

/* Labelled numbers take the place of the others, as in {id: 5, y: 1, x: 2}. */
static void tuple_add(Tuple *tuple, CellToken token)
{
    if (token.kind == TOKEN_WORD)
        tuple->is_split |= tuple->count == 1;
    if (token.kind != TOKEN_NUMBER)
        return;
    if (token.label != COORDINATE_NONE && tuple->labelled++ < COORDINATE_COUNT)
        tuple->numbers[tuple->labelled - 1] = token;
    else if (tuple->count < COORDINATE_COUNT && !tuple->labelled)
        tuple->numbers[tuple->count] = token;
    tuple->count++;
}

/* Without labels, a third number is taken for a cost or a height. */
static bool tuple_is_cell(const Tuple *tuple)
{
    if (tuple->labelled)
        return tuple->labelled == COORDINATE_COUNT &&
               tuple->numbers[0].label != tuple->numbers[1].label;
    return !tuple->is_split &&
           (tuple->count == COORDINATE_COUNT || tuple->count == COORDINATE_COUNT + 1);
}

/* The first labelled cell settles the answer's order, and later ones are put in that order. */
static bool add_cell(CellReader *reader, const CellToken numbers[COORDINATE_COUNT])
{
    Answer *answer = reader->answer;
    AxisOrder order = numbers[0].label == COORDINATE_Y ? PAIRS_ROW_COLUMN : PAIRS_X_Y;
    int values[COORDINATE_COUNT];

    for (int i = 0; i < COORDINATE_COUNT; i++) {
        double value = CLAMP(numbers[i].value, -COORDINATE_MAX, COORDINATE_MAX);

        values[i] = (int)value;
        if (values[i] != value)
            return source_fail(reader->source, numbers[i].text,
                               "a cell is two whole numbers, and %g is not one", value);
    }
    if (numbers[0].label != COORDINATE_NONE && !answer->order_is_stated) {
        answer->order = order;
        answer->order_is_stated = true;
    }

    int swapped = numbers[0].label != COORDINATE_NONE && order != answer->order;
    AnswerPlace place = {.cell = {values[swapped], values[!swapped]}, .text = numbers[0].text};
    return ARRAY_PUSH(&answer->places, place) || error_memory(reader->source->error);
}

/* Each innermost pair of brackets is a cell. */
static bool read_bracketed(CellReader *reader)
{
    Tuple tuple = {0};
    bool innermost = false;

    for (CellToken token; (token = next_token(reader)).kind != TOKEN_END;) {
        tuple_add(&tuple, token);
        if (token.kind == TOKEN_LINE_END)
            end_line(reader);
        if (token.kind == TOKEN_CLOSE && innermost && tuple_is_cell(&tuple) &&
            !add_cell(reader, tuple.numbers))
            return false;
        if (token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE) {
            innermost = token.kind == TOKEN_OPEN;
            tuple = (Tuple){0};
        }
    }
    end_line(reader);
    return true;
}

static bool next_on_line(CellReader *reader, CellToken *token)
{
    *token = next_token(reader);
    return token->kind != TOKEN_END && token->kind != TOKEN_LINE_END;
}

/* Takes the numbers of a line in pairs. If one is left over on a line of prose, none is a cell. */
static bool read_bare_line(CellReader *reader)
{
    Tuple tuple = {0};
    bool has_words = false;
    bool pairs_up = true;

    for (CellToken token; next_on_line(reader, &token);) {
        has_words |= token.kind == TOKEN_WORD;
        tuple_add(&tuple, token);
        if (tuple.count < COORDINATE_COUNT)
            continue;
        pairs_up = pairs_up && tuple_is_cell(&tuple);
        if (pairs_up && !add_cell(reader, tuple.numbers))
            return false;
        tuple = (Tuple){0};
    }
    if (tuple.count && !has_words && answer_length(reader->answer) > reader->first_on_line)
        return source_fail(reader->source, reader->line,
                           "a cell is two numbers, and here one is left over");
    if (tuple.count || !pairs_up)
        reader->answer->places.count = reader->first_on_line;
    return true;
}

/* The heading of a table, such as "step,x,y,cost". */
typedef struct {
    size_t count;                         /* of columns; 0 if there is no heading */
    size_t coordinates[COORDINATE_COUNT]; /* which columns hold the cell, from the left */
} CellColumns;

static CellColumns read_columns(const char *line)
{
    CellColumns columns = {0};
    size_t found = 0;

    for (; *line && *line != '\n'; line = word_end(line)) {
        if (is_digit(*line) || *line == ':')
            return (CellColumns){0};
        if (!word_continues_at(line))
            continue;
        if (word_coordinate(word_at(line)) != COORDINATE_NONE && found++ < COORDINATE_COUNT)
            columns.coordinates[found - 1] = columns.count;
        columns.count++;
    }
    return found == COORDINATE_COUNT && columns.count < MOST_COLUMNS ? columns : (CellColumns){0};
}

/*
 * Reads a line if it is a row of the table, and otherwise leaves it. A row may have a number before
 * the heading's columns, as pandas prints it.
 */
static bool read_row(CellReader *reader, const CellColumns *columns, bool *is_row)
{
    CellToken fields[MOST_COLUMNS];
    size_t count = 0;

    for (CellToken token; next_on_line(reader, &token);) {
        if ((token.kind == TOKEN_NUMBER || token.kind == TOKEN_WORD) && count++ < MOST_COLUMNS)
            fields[count - 1] = token;
    }
    *is_row = count == columns->count || count == columns->count + 1;
    for (int i = 0; i < COORDINATE_COUNT; i++)
        *is_row = *is_row &&
                  fields[count - columns->count + columns->coordinates[i]].kind == TOKEN_NUMBER;
    reader->is_prose = false;
    if (!*is_row) {
        reader->lexer.at = reader->line;
        return true;
    }

    const CellToken *row = fields + (count - columns->count);
    return add_cell(reader,
                    (CellToken[]){row[columns->coordinates[0]], row[columns->coordinates[1]]});
}

static bool read_bare(CellReader *reader)
{
    CellColumns columns = {0};

    while (reader->lexer.at < reader->lexer.end) {
        bool is_row = false;

        if (columns.count && !read_row(reader, &columns, &is_row))
            return false;
        if (!is_row && !read_bare_line(reader))
            return false;
        if (!columns.count)
            columns = read_columns(reader->line);
        end_line(reader);
    }
    return true;
}

/*
 * Any numbers can be taken two at a time, so bare ones must show that they are a path: at least
 * half of its steps go to a neighbour, or each is a run along a line of the map and written as x,y.
 */
static bool looks_like_walk(const Answer *answer, const Grid *grid)
{
    const AnswerPlace *places = answer->places.items;
    int side = MAX(grid->width, grid->height);
    size_t steps = 0, near = 0, runs = 0;

    for (size_t i = 1; i < answer_length(answer); i++) {
        int dx = abs(places[i].cell.x - places[i - 1].cell.x);
        int dy = abs(places[i].cell.y - places[i - 1].cell.y);
        bool stands_apart = places[i].line != places[i - 1].line ||
                            places[i].text[strspn(places[i].text, DIGITS)] == ',';

        if (!dx && !dy && places[i].line != places[i - 1].line && i % 2 == 0)
            continue; /* one leg ends where the next begins */
        steps++;
        near += MAX(dx, dy) == 1;
        runs += stands_apart && (!dx != !dy || (dx && dx == dy)) &&
                MAX(places[i].cell.x, places[i].cell.y) <= side;
    }
    return steps && (2 * near >= steps || runs == steps);
}

/* Several lines of many numbers each, spaced evenly, are a matrix and not a list of pairs. */
static bool looks_like_matrix(const Answer *answer)
{
    const AnswerPlace *places = answer->places.items;
    size_t rows = 0;

    for (size_t i = 0; i + 2 < answer_length(answer); i++) {
        if ((i && places[i].line == places[i - 1].line) || places[i + 2].line != places[i].line)
            continue;

        const char *gap = places[i].text + strspn(places[i].text, "-." DIGITS);
        const char *second = gap + strcspn(gap, "-" DIGITS);
        rows += *gap == second[strspn(second, "-." DIGITS)];
    }
    return rows > 1;
}

/* As in (1, 0), (1, 0), (0, 1), where each pair says how to move and not where to. */
static bool looks_like_offsets(const Answer *answer)
{
    bool repeats = false;

    for (size_t i = 0; i < answer_length(answer); i++) {
        Point cell = answer->places.items[i].cell;
        Point before = answer->places.items[i ? i - 1 : 0].cell;

        if (MAX(abs(cell.x), abs(cell.y)) != 1)
            return false;
        repeats |= i && cell.x == before.x && cell.y == before.y;
    }
    return repeats;
}

bool cells_read(const Source *source, const char *text, const Grid *grid, Answer *answer)
{
    CellReader reader = {.source = source, .answer = answer};

    answer->form = ANSWER_PAIRS;
    start_reading(&reader, text);
    if (!read_bracketed(&reader))
        return false;

    /* A cell or two in brackets may be only a remark beside a bare list. */
    size_t listed = 0;
    for (size_t i = 0; i < answer_length(answer); i++)
        listed += !answer->places.items[i].in_prose;
    if (!listed && answer_length(answer) <= 2) {
        size_t mentioned = answer_length(answer);

        start_reading(&reader, text);
        if (!read_bare(&reader))
            return false;
        if (answer_length(answer) <= mentioned || !looks_like_walk(answer, grid) ||
            looks_like_matrix(answer)) {
            start_reading(&reader, text);
            return read_bracketed(&reader);
        }
    }
    return !looks_like_offsets(answer) ||
           source_fail(source, answer->places.items[0].text,
                       "these pairs look like steps: print the cells, or moves such as RRD");
}

bool cells_find_heading(const char *text, AxisOrder *order)
{
    Coordinate previous = COORDINATE_NONE;
    bool comes_first[COORDINATE_COUNT] = {false};

    for (; *text; text = word_end(text)) {
        if (is_one_of(*text, BLANKS ",;/|" QUOTES))
            continue;

        Coordinate coordinate = word_coordinate(word_at(text));
        bool ends_pair =
            previous != COORDINATE_NONE && coordinate != COORDINATE_NONE && coordinate != previous;
        if (ends_pair)
            comes_first[previous] = true;
        previous = ends_pair ? COORDINATE_NONE : coordinate;
    }
    *order = comes_first[COORDINATE_Y] ? PAIRS_ROW_COLUMN : PAIRS_X_Y;
    return comes_first[COORDINATE_X] != comes_first[COORDINATE_Y];
}
