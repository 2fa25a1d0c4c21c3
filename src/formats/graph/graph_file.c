#include "formats/graph/graph_file.h"

#include <stdlib.h>

#include "formats/lexer.h"

#define COLUMN_ENDS ",;\t|"
#define PUNCTUATION COLUMN_ENDS ":=" OPENERS CLOSERS

enum { MOST_FIELDS = 8 * GRAPH_MAX_EDGES };

/* What people put between two names. Those with spaces could be part of a name without them. */
static const char *const connectors[] = {"<->", "<-->", "<=>", "↔",   "-->", "->",   "=>", "→",
                                         "--",  " - ",  " – ", " — ", " > ", " to ", NULL};

/* One line, as it is being split into fields. */
typedef struct {
    GraphFile *file;
    GraphRow *row;
    const char *end; /* of the line, or where a comment begins */
    unsigned flags;
    LexerSyntax syntax;
    uint16_t column;
    bool has_semicolon;
    bool numbers_in_names; /* a number after a word belongs to the name, as in `Gate 1` */
    bool in_name;          /* the last field is a name that the next word would continue */
} RowSplitter;

int row_count_numbers(const GraphRow *row)
{
    int numbers = 0;

    for (int i = 0; i < row_width(row); i++)
        numbers += row->fields[i].is_number;
    return numbers;
}

static GraphField make_field(RowSplitter *splitter, Substring text)
{
    GraphField field = {
        .text = text.text, .length = (int)substring_length(text), .column = splitter->column};

    if (word_is_one_of(text, INFINITY_WORDS " ∞")) {
        field.is_number = true;
        field.value = -GRAPH_UNIT; /* as other matrices write -1 for "no edge" */
    } else if (field_read_number(&field, splitter->has_semicolon)) {
        splitter->file->has_decimal_comma |= memchr(text.text, ',', (size_t)field.length) != NULL;
    }
    return field;
}

static bool is_between_digits(const char *line, const char *at)
{
    return at > line && is_digit(at[-1]) && is_digit(at[1]);
}

/* Commas separate fields, unless semicolons, tabs or spaces plainly do that already. */
static bool has_decimal_commas(const char *line, const char *end)
{
    enum { SPACES_IN_AN_EDGE = 2 }; /* as in `A B 1,5` */
    int spaces = 0;
    bool all_between_digits = true;

    for (const char *c = line; c < end; c++) {
        if ((*c == ';' || *c == '\t') && c + 1 < end && c > line && c[-1] != ',')
            return true;
        spaces += *c == ' ';
        if (*c == ',')
            all_between_digits &= is_between_digits(line, c);
    }
    return all_between_digits && spaces >= SPACES_IN_AN_EDGE;
}

/* Whether the last column holds a number and nothing else, as in `Gate 1, Gate 2, 5`. */
static bool ends_in_number_column(RowSplitter *splitter)
{
    const char *line = splitter->row->text;
    const char *end = splitter->end;

    while (end > line && is_one_of(end[-1], PUNCTUATION " ."))
        end--;

    const char *start = end;
    while (start > line && is_one_of(start[-1], DIGITS ".- "))
        start--;
    if (start == end || start == line || !is_one_of(start[-1], COLUMN_ENDS))
        return false;
    if (start[-1] == ',' && splitter->syntax.has_decimal_commas &&
        is_between_digits(line, start - 1))
        return false;
    return make_field(splitter, (Substring){start + strspn(start, " "), end}).is_number;
}

/* Whether the word is neither a name nor a number, but only explains one. */
static bool is_filler(const RowSplitter *splitter, const GraphField *word)
{
    const GraphFile *file = splitter->file;
    bool is_first = splitter->row->count == 0;
    char next = word->text[word->length + word->is_quoted];

    /* The unit in `75 km`. */
    if (!is_first && file->fields.items[file->fields.count - 1].is_number &&
        field_is_one_of(word, DISTANCE_UNIT_WORDS))
        return true;
    /* Python's `dict(`, and the predicate in Prolog's `road(a, b, 75).` */
    if (next == '(')
        return field_is_one_of(word, "dict") ||
               (word->text == splitter->row->text && strncmp(splitter->end - 2, ").", 2) == 0);
    /* The key in `[weight=75]`. */
    return !is_first && is_one_of(next, "=:") && field_is_one_of(word, COST_KEY_WORDS);
}

/* Words with only spaces between them make one name, which a number ends. */
static bool add_word(RowSplitter *splitter, Token token)
{
    GraphFile *file = splitter->file;
    GraphField word = make_field(splitter, token.span);
    bool is_full_stop = word.text == splitter->end - 1 && *word.text == '.';

    word.is_quoted = token.kind == TOKEN_STRING;
    if (word.length == 0 || is_full_stop || is_filler(splitter, &word))
        return true;
    if (splitter->in_name && (!word.is_number || splitter->numbers_in_names)) {
        GraphField *name = &file->fields.items[file->fields.count - 1];

        name->length = (int)(token.span.end - name->text);
        return true;
    }
    splitter->in_name = !word.is_number && !word.is_quoted && !(splitter->flags & SPLIT_AT_SPACES);
    return graph_file_add_field(file, word);
}

static bool is_one_way_arrow(Substring symbol)
{
    return word_is_one_of(symbol, "→") ||
           (*symbol.text != '<' && memchr(symbol.text, '>', substring_length(symbol)));
}

/* Punctuation is not kept, but it ends a name, and arrows and columns are counted. */
static void pass_symbol(RowSplitter *splitter, Substring symbol)
{
    if (*symbol.text == ' ' && substring_length(symbol) == 1)
        return;
    splitter->in_name = false;
    splitter->row->arrows += is_one_way_arrow(symbol);
    if (is_one_of(*symbol.text, COLUMN_ENDS) && splitter->column < UINT16_MAX)
        splitter->column++;
}

static bool split_text(RowSplitter *splitter, Substring text)
{
    Lexer lexer;

    lexer_start(&lexer, &splitter->syntax, text);
    for (Token token; lexer_take(&lexer, &token);) {
        if (token.kind == TOKEN_STRING)
            splitter->in_name = false;
        if (token.kind == TOKEN_SYMBOL)
            pass_symbol(splitter, token.span);
        else if (!add_word(splitter, token))
            return false;
    }
    return true;
}

/* Splits the line from `text` on. An x divides a position that begins the line, as in `73x198`. */
static bool split_fields(RowSplitter *splitter, const char *text)
{
    const char *line = splitter->row->text;
    const char *cross = line + strspn(line, DIGITS);

    /* A space is a symbol, and is not skipped, because some connectors begin with one. */
    splitter->syntax = (LexerSyntax){
        .symbols = splitter->flags & SPLIT_AT_HYPHENS ? PUNCTUATION " -" : PUNCTUATION " ",
        .operators = connectors,
        .quotes = QUOTES,
        .has_decimal_commas = has_decimal_commas(line, splitter->end),
    };
    splitter->has_semicolon = strchr(line, ';');
    splitter->numbers_in_names = ends_in_number_column(splitter);
    if (*cross == 'x' && is_between_digits(line, cross)) {
        if (!split_text(splitter, (Substring){line, cross}))
            return false;
        splitter->in_name = false;
        text = cross + 1;
    }
    return split_text(splitter, (Substring){text, splitter->end});
}

size_t graph_comment_mark_length(const char *line)
{
    return strncmp(line, "//", 2) == 0 || strncmp(line, "; ", 2) == 0 ? 2 : strspn(line, "#%");
}

/* A comment after the data has a blank before its mark. `#2` begins none, as in `Gate #2`. */
const char *graph_text_end(Substring text)
{
    const char *line = text.text;
    const char *c = line;

    for (; c < text.end; c++) {
        bool is_mark =
            (c[0] == '/' && c[1] == '/') || ((*c == '#' || *c == '%') && !is_digit(c[1]));

        if (is_mark && c > line && is_one_of(c[-1], BLANKS))
            break;
    }
    while (c > line && is_one_of(c[-1], BLANKS))
        c--;
    return c;
}

/* Whether the row looks like part of a maze or a matrix. */
static bool looks_drawn(const GraphRow *row)
{
    enum {
        SHORTEST_WORD = 3,       /* of prose: a line of # with nothing so long is a row of walls */
        WIDE_ROW = 8,            /* more single characters or numbers than this are cells */
        LONGEST_PUNCTUATION = 2, /* on a line of its own, such as `},` */
        LONGEST_FIELD = 2 * GRAPH_NAME_SIZE, /* it may hold two names */
    };
    int longest = 0;

    for (int i = 0; i < row->count; i++) {
        if (!text_has_letter_or_digit(field_text(&row->fields[i])))
            return true;
        longest = MAX(longest, row->fields[i].length);
    }
    if (row->is_comment)
        return longest < SHORTEST_WORD || strchr(row->fields[0].text, '#');
    if (row->count > WIDE_ROW)
        return longest == 1 || row_count_numbers(row) == row->count;
    return row->count ? longest > LONGEST_FIELD : strlen(row->text) > LONGEST_PUNCTUATION;
}

bool graph_file_add_row(GraphFile *file, GraphRow row)
{
    if (file->fields.count > MOST_FIELDS)
        return source_fail(file->source, row.text, "a graph may have at most %d edges",
                           GRAPH_MAX_EDGES);
    return (ARRAY_PUSH(&file->fields, (GraphField){0}) && ARRAY_PUSH(&file->rows, row)) ||
           error_memory(file->source->error);
}

bool graph_file_add_field(GraphFile *file, GraphField field)
{
    if (!ARRAY_PUSH(&file->fields, field))
        return error_memory(file->source->error);
    rows_end(file)[-1].count++;
    return true;
}

/* Whether most rows so far are drawn, beyond the few that a banner or a sketch might take. */
static bool is_plainly_a_drawing(const GraphFile *file)
{
    enum { MOST_STRAY_ROWS = 32 };

    return file->drawn_rows > MOST_STRAY_ROWS + (file->rows.count - 1) / 2;
}

bool graph_file_add_line(GraphFile *file, const char *line, unsigned flags)
{
    Substring text = substring_of(line + strspn(line, " "));
    size_t mark = graph_comment_mark_length(text.text);

    if (substring_length(text) / 2 > MOST_FIELDS)
        return source_fail(file->source, line, "a graph may have at most %d edges",
                           GRAPH_MAX_EDGES);
    if (!graph_file_add_row(file, (GraphRow){text.text, .is_comment = mark > 0}))
        return false;

    RowSplitter splitter = {file, rows_end(file) - 1, mark ? text.end : graph_text_end(text),
                            .flags = flags};
    if (!split_fields(&splitter, text.text + mark))
        return false;
    splitter.row->fields = file->fields.items + file->fields.count - splitter.row->count;
    file->drawn_rows += looks_drawn(splitter.row);
    return !(flags & STOP_AT_DRAWING) || !is_plainly_a_drawing(file) ||
           source_fail(file->source, NULL, "is a drawing, not a list of edges");
}

void graph_file_finish(GraphFile *file)
{
    GraphField *next = file->fields.items;

    for (size_t i = 0; i < file->rows.count; i++) {
        file->rows.items[i].fields = next + 1;
        next += 1 + file->rows.items[i].count;
    }
}

bool graph_file_read(GraphFile *file, const Source *source, unsigned flags)
{
    *file = (GraphFile){.source = source};
    for (size_t i = 0; i < source->lines.count; i++) {
        if (!graph_file_add_line(file, source->lines.items[i], flags))
            return false;
    }
    graph_file_finish(file);
    return true;
}

void graph_file_free(GraphFile *file)
{
    free(file->rows.items);
    free(file->fields.items);
    *file = (GraphFile){0};
}
