#include "formats/graph/graphviz.h"

#include "formats/lexer.h"

static const char *const edge_operators[] = {"->", "--", NULL};

static const LexerSyntax dot_syntax = {
    .separators = BLANKS ",;",
    .symbols = "=:",
    .brackets = "[]{}",
    .quotes = "\"",
    .operators = edge_operators,
    .has_escapes = true,
    .has_comments = true,
    .skips_line_ends = true,
};

typedef struct {
    GraphField cost; /* it has no text if there is none */
    Substring direction;
} EdgeAttributes;

static bool is_name(Token token)
{
    return token.kind == TOKEN_WORD || token.kind == TOKEN_STRING;
}

static bool is_keyword(Token token, const char *words)
{
    return token.kind != TOKEN_STRING && word_is_one_of(token.span, words);
}

/* Takes the next token if it is one of these. */
static bool take(Lexer *lexer, const char *words)
{
    Lexer ahead = *lexer;

    if (!is_keyword(lexer_next(&ahead), words))
        return false;
    *lexer = ahead;
    return true;
}

/* Of the weight, the label and their like, the first that is a number is the cost. */
static bool read_attributes(const Source *source, Lexer *lexer, bool of_edge, EdgeAttributes *edge)
{
    bool has_cost = false;

    while (take(lexer, "[")) {
        int depth = lexer->depth;

        for (Token key; lexer_take_inside(lexer, depth, &key);) {
            if (!of_edge || !is_name(key) || !take(lexer, "="))
                continue;

            Substring value = lexer_next(lexer).span;
            if (word_is_one_of(key.span, "dir"))
                edge->direction = value;
            if (has_cost || !word_is_one_of(key.span, COST_KEY_WORDS " len"))
                continue;
            while (value.text < value.end && *value.text == ' ')
                value.text++;
            if (!text_begins_as_number(value))
                continue;
            edge->cost = field_of_name(value);
            has_cost = field_read_number(&edge->cost, false);
            if (!has_cost)
                return source_fail(source, value.text, "expected a cost that is a plain number");
        }
    }
    return true;
}

static bool add_row(GraphFile *file, const Token *names, int count, int arrows)
{
    GraphRow row = {names[0].span.text, .arrows = arrows, .is_exact = true, .kind = ROW_EDGES};
    bool ok = graph_file_add_row(file, row);

    for (int i = 0; ok && i < count; i++)
        ok = graph_file_add_field(file, field_of_name(names[i].span));
    return ok;
}

/* Takes the rest of a name such as `a:north`, and the operator after it. False if there is none. */
static bool take_operator(Lexer *lexer, bool *is_arrow)
{
    while (take(lexer, ":"))
        lexer_next(lexer);
    *is_arrow = take(lexer, "->");
    return *is_arrow || take(lexer, "--");
}

/* Reads a node, or a chain such as `a -> b -> c`, whose attributes come at its end. */
static bool read_chain(GraphFile *file, Lexer *lexer, Token first, EdgeAttributes edge)
{
    Lexer chain = *lexer;
    bool is_arrow = false, is_edge = false;

    for (; take_operator(lexer, &is_arrow); is_edge = true) {
        if (!is_name(lexer_next(lexer)))
            return source_fail(file->source, first.span.text,
                               "expected one node at each end of an edge, as in 'a -> b'");
    }
    if (!read_attributes(file->source, lexer, is_edge, &edge) || !add_row(file, &first, 1, 0))
        return false;

    bool is_reversed = word_is_one_of(edge.direction, "back");
    for (Token from = first, to; take_operator(&chain, &is_arrow); from = to) {
        bool one_way =
            edge.direction.text ? word_is_one_of(edge.direction, "forward back") : is_arrow;

        to = lexer_next(&chain);
        if (!add_row(file, (Token[]){is_reversed ? to : from, is_reversed ? from : to}, 2,
                     one_way) ||
            (edge.cost.text && !graph_file_add_field(file, edge.cost)))
            return false;
    }
    return true;
}

/* `defaults` are what an `edge` statement has set. They hold until the end of its braces. */
static bool read_statements(GraphFile *file, Lexer *lexer, const char *open)
{
    enum { DEEPEST = 16 };
    EdgeAttributes defaults[DEEPEST + 1] = {0};
    bool ok = true;

    for (Token token; ok && lexer_take_inside(lexer, 1, &token);) {
        EdgeAttributes *edge = &defaults[CLAMP(lexer->depth, 1, DEEPEST)];

        if (is_keyword(token, "{")) {
            *edge = edge[-1];
        } else if (is_keyword(token, "node edge graph")) {
            ok = read_attributes(file->source, lexer, is_keyword(token, "edge"), edge);
        } else if (is_keyword(token, "subgraph")) {
            if (*lexer_skip(lexer) != '{')
                lexer_next(lexer);
        } else if (is_name(token) && take(lexer, "=")) {
            lexer_next(lexer);
        } else if (is_name(token)) {
            ok = read_chain(file, lexer, token, *edge);
        } else if (!is_keyword(token, "}")) {
            ok = source_fail(file->source, token.span.text,
                             "expected one node at each end of an edge, as in 'a -> b'");
        }
    }
    return ok && (lexer->depth == 0 || lexer_fail_unclosed(file->source, open));
}

bool graphviz_read_rows(GraphFile *file, const Source *source)
{
    Lexer lexer;

    *file = (GraphFile){.source = source};
    lexer_start(&lexer, &dot_syntax, (Substring){source->lines.items[0], source_end(source)});
    take(&lexer, "strict");
    if (!take(&lexer, "graph digraph"))
        return true;
    if (*lexer_skip(&lexer) != '{' && !is_name(lexer_next(&lexer)))
        return true;

    const char *open = lexer_skip(&lexer);
    file->is_structured = take(&lexer, "{");
    if (file->is_structured && !read_statements(file, &lexer, open))
        return false;
    graph_file_finish(file);
    return !file->is_structured || lexer_skip(&lexer) == lexer.end ||
           source_fail(source, lexer.at, "text after the graph; a file may hold only one");
}
