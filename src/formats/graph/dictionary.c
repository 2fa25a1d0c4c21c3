#include "formats/graph/dictionary.h"

#include "formats/graph/names.h"
#include "formats/lexer.h"

static const char *const arrows[] = {"->", "=>", NULL};

static const LexerSyntax dictionary_syntax = {
    .separators = BLANKS,
    .symbols = ",;:=",
    .brackets = OPENERS CLOSERS,
    .quotes = QUOTES,
    .operators = arrows,
    .has_comments = true,
    .skips_line_ends = true,
};

typedef struct {
    GraphFile *file;
    Lexer lexer;
    Token token;      /* the next that is still to be used */
    bool joins_words; /* commas part the names, so that `Old Quarry` is one */
    bool is_undirected;
    bool has_failed;           /* a row could not be added, and the error says why */
    NameTable keys;            /* those that have a list of neighbours */
    const char *fault, *cause; /* where reading stopped and why, or NULL */
} DictionaryReader;

static void advance(DictionaryReader *reader)
{
    Token *token = &reader->token;

    while (lexer_take(&reader->lexer, token) && token->kind == TOKEN_WORD &&
           *token->span.text == '#')
        reader->lexer.at = strchr(token->span.text, '\0');
}

static bool is_at(const DictionaryReader *reader, TokenKind kind, const char *characters)
{
    return reader->token.kind == kind && is_one_of(*reader->token.span.text, characters);
}

static bool take(DictionaryReader *reader, TokenKind kind, const char *characters)
{
    bool is_there = is_at(reader, kind, characters);

    if (is_there)
        advance(reader);
    return is_there;
}

/* Takes a name or a number. A number in quotes is a name. */
static bool take_leaf(DictionaryReader *reader, GraphField *leaf)
{
    Token first = reader->token;

    if (first.kind != TOKEN_WORD && first.kind != TOKEN_STRING)
        return false;
    advance(reader);
    while (reader->joins_words && first.kind == TOKEN_WORD && reader->token.kind == TOKEN_WORD &&
           reader->token.span.text == first.span.end + 1 && *first.span.end == ' ' &&
           !text_begins_as_number(reader->token.span)) {
        first.span.end = reader->token.span.end;
        advance(reader);
    }
    *leaf = field_of_name(first.span);
    if (first.kind == TOKEN_WORD)
        field_read_number(leaf, false);
    return true;
}

static void add_field(DictionaryReader *reader, GraphField field, bool is_number)
{
    field.is_number = is_number;
    reader->has_failed = reader->has_failed || !graph_file_add_field(reader->file, field);
}

static void add_row(DictionaryReader *reader, GraphRowKind kind, GraphField key)
{
    GraphRow row = {key.text, .arrows = 1, .is_exact = true, .kind = kind};

    reader->has_failed = reader->has_failed || !graph_file_add_row(reader->file, row);
    add_field(reader, key, false);
}

/* One item of a list. A part that it lacks has no text. */
typedef struct {
    GraphField name, cost;
} Neighbour;

/* Of two bare numbers the first is the node, but beside a name a number is the cost. */
static bool add_leaf(Neighbour *item, GraphField leaf, bool is_cost)
{
    if (!is_cost && !leaf.is_number && item->name.is_number && !item->cost.text) {
        *item = (Neighbour){.name = leaf, .cost = item->name};
        return true;
    }

    GraphField *part = is_cost || item->name.text ? &item->cost : &item->name;
    if (part->text || (part == &item->cost && !field_read_number(&leaf, false)))
        return false;
    *part = leaf;
    return true;
}

/* Reads the inside of `(B, 4)`, `{to: B, cost: 4}` or `{weight: 4}`, and its closing bracket. */
static bool read_group(DictionaryReader *reader, Neighbour *item)
{
    for (GraphField leaf; take_leaf(reader, &leaf); take(reader, TOKEN_SYMBOL, ",")) {
        bool is_cost = false;

        if (take(reader, TOKEN_SYMBOL, ":=")) {
            bool is_name =
                !item->name.text && (word_names_edge_end(field_text(&leaf), EDGE_TO_WORDS) ||
                                     field_is_one_of(&leaf, NODE_WORDS));

            is_cost = field_is_one_of(&leaf, EDGE_COST_WORDS);
            if ((!is_cost && !is_name) || !take_leaf(reader, &leaf))
                return false;
        }
        if (!add_leaf(item, leaf, is_cost))
            return false;
    }
    return take(reader, TOKEN_CLOSE, CLOSERS) && item->name.text;
}

/* Reads `B`, `B: 4`, `B 4`, `B(4)`, `B: {weight: 4}` or a group. */
static bool read_item(DictionaryReader *reader, bool nodes_are_numbers, Neighbour *item)
{
    GraphField cost;

    *item = (Neighbour){0};
    if (take(reader, TOKEN_OPEN, OPENERS))
        return read_group(reader, item) && (nodes_are_numbers || !item->name.is_number);
    if (!take_leaf(reader, &item->name))
        return false;
    if (take(reader, TOKEN_SYMBOL, ":=")) {
        if (take(reader, TOKEN_OPEN, "{"))
            return read_group(reader, item);
        return take_leaf(reader, &cost) && add_leaf(item, cost, true);
    }
    if (take(reader, TOKEN_OPEN, "("))
        return read_group(reader, item);

    /* Among named nodes, a number after a name is its cost, as in `[B, 4, C, 2]`. */
    take(reader, TOKEN_SYMBOL, ",");
    bool cost_follows = !nodes_are_numbers && !item->name.is_number &&
                        reader->token.kind == TOKEN_WORD &&
                        text_begins_as_number(reader->token.span);
    GraphField next = field_of_name(reader->token.span);
    return !cost_follows || !field_read_number(&next, false) ||
           (take_leaf(reader, &cost) && add_leaf(item, cost, true));
}

/* Bare numbers after a named node are its position, as in `A: (3, 4)`. */
static bool read_position(DictionaryReader *reader, GraphField key)
{
    int count = 0;

    add_row(reader, ROW_VALUES, key);
    for (GraphField value; take_leaf(reader, &value); take(reader, TOKEN_SYMBOL, ",")) {
        if (!value.is_number || ++count > MOST_VALUES)
            return false;
        add_field(reader, value, true);
    }
    return count > 1 && take(reader, TOKEN_CLOSE, CLOSERS);
}

/* Reads what follows the opening bracket. A row with the key alone keeps a node with no edges. */
static bool read_list(DictionaryReader *reader, GraphField key)
{
    bool nodes_are_numbers = field_read_number(&key, false);
    GraphField first = field_of_name(reader->token.span);

    if (!nodes_are_numbers && reader->token.kind == TOKEN_WORD && field_read_number(&first, false))
        return read_position(reader, key);
    add_row(reader, ROW_EDGES, key);
    for (Neighbour item; !take(reader, TOKEN_CLOSE, CLOSERS); take(reader, TOKEN_SYMBOL, ",")) {
        if (!read_item(reader, nodes_are_numbers, &item))
            return false;
        add_row(reader, ROW_EDGES, key);
        add_field(reader, item.name, false);
        if (item.cost.text)
            add_field(reader, item.cost, true);
    }
    return true;
}

static void stop(DictionaryReader *reader, GraphField key, const char *cause)
{
    reader->fault = key.text;
    reader->cause = cause;
}

/* Braces that hold no neighbours may hold the dictionary itself, as in `"graph": {`. */
static void read_entry(DictionaryReader *reader, GraphField key)
{
    GraphFile *file = reader->file;
    char bracket = *reader->token.span.text;
    size_t rows = file->rows.count, fields = file->fields.count;
    NodeName name = field_name(&key);

    advance(reader);

    DictionaryReader inside = *reader;
    bool holds_estimates = key.length > 1 && field_is_one_of(&key, ESTIMATE_WORDS);
    bool is_read = !holds_estimates && read_list(reader, key);
    if (reader->has_failed)
        return;
    if (!is_read || field_is_one_of(&key, "nodes vertices")) {
        file->rows.count = rows;
        file->fields.count = fields;
        if (!is_read && bracket == '{')
            *reader = inside;
        else if (!is_read)
            stop(reader, key, "expected this node's neighbours, as in [B, C] or [(B, 4), (C, 2)]");
    } else if (file->rows.items[rows].kind == ROW_EDGES) {
        if (name_table_get(&reader->keys, name.text, 0))
            stop(reader, key, "a second list for this node; a file may hold only one graph");
        name_table_set(&reader->keys, name.text, 1);
    }
}

/* `A: 7` is an h. `start: A` and the like are left for whoever reads the other rows. */
static void read_setting(DictionaryReader *reader, GraphField key, GraphField value, bool is_entry)
{
    NodeName name = field_name(&key);
    bool labels_end = field_is_one_of(&key, GRAPH_START_WORDS " " GRAPH_GOAL_WORDS) &&
                      !name_table_get(&reader->keys, name.text, 0);
    bool is_estimate = is_entry && value.is_number && !labels_end;

    if (field_is_one_of(&key, "directed")) {
        reader->is_undirected = field_is_one_of(&value, "false no 0");
        return;
    }
    if (is_entry && field_is_one_of(&value, NO_VALUE_WORDS)) {
        add_row(reader, ROW_EDGES, key);
        return;
    }
    add_row(reader, is_estimate ? ROW_VALUES : ROW_OTHER, key);
    add_field(reader, value, is_estimate);
}

/* What comes before a brace declares the dictionary. Any other text is a row of its own. */
static void read_other_text(DictionaryReader *reader, const char *text)
{
    GraphFile *file = reader->file;
    const char *end = text + strcspn(text, "{");

    if (!*end && graph_file_add_line(file, text, 0)) {
        GraphRow *row = rows_end(file) - 1;

        row->kind = row_width(row) ? ROW_OTHER : ROW_BLANK;
    } else if (!*end) {
        reader->has_failed = true;
    }
    reader->lexer.at = end;
    advance(reader);
}

static void read_statement(DictionaryReader *reader)
{
    const char *text = reader->token.span.text - (reader->token.kind == TOKEN_STRING);
    GraphField key, value;

    if (!take_leaf(reader, &key)) {
        advance(reader);
        return;
    }

    bool is_assignment = word_is_one_of(reader->token.span, "=");
    if (!take(reader, TOKEN_SYMBOL, ":=-")) {
        read_other_text(reader, text);
        return;
    }
    if (!is_assignment && word_is_one_of(reader->token.span, "set") && *reader->lexer.at == '(') {
        advance(reader); /* Python writes `set(['B', 'C'])`, or `set()` */
        if (*reader->lexer.at == '[')
            advance(reader);
        read_entry(reader, key);
    } else if (!is_assignment && reader->token.kind == TOKEN_OPEN) {
        read_entry(reader, key);
    } else if (!memchr(text, '\0', (size_t)(reader->token.span.text - text)) &&
               take_leaf(reader, &value) && reader->token.kind != TOKEN_OPEN) {
        read_setting(reader, key, value, !is_assignment);
    } else {
        read_other_text(reader, text);
    }
}

/* Spares most other files from being read through. */
static bool has_two_lists(const Source *source, bool *has_comma)
{
    int lists = 0;

    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];

        *has_comma = *has_comma || strchr(line, ',');
        for (const char *c = line; (c = strpbrk(c, ":>")); c++) {
            const char *next = c + 1 + strspn(c + 1, BLANKS);

            lists += is_one_of(*next, "[{") ||
                     (*c == ':' && (*next == '(' || strncmp(next, "set(", 4) == 0));
        }
    }
    return lists >= 2;
}

/* In a graph some neighbour has a list of its own. In a matrix the same numbers fill each row. */
static bool lists_make_graph(const DictionaryReader *reader)
{
    enum { EDGES_PER_REPEAT = 5 };
    NameTable last_list = {0}; /* for each neighbour, the last list that had it */
    size_t edges = 0, repeats = 0;
    int64_t list = 0;
    bool links_lists = false;

    for (const GraphRow *row = reader->file->rows.items; row < rows_end(reader->file); row++) {
        list += row->count == 1;
        if (row->kind != ROW_EDGES || row->count == 1)
            continue;

        NodeName name = field_name(&row->fields[1]);
        edges++;
        repeats += row->count == 2 && name_table_get(&last_list, name.text, 0) == list;
        name_table_set(&last_list, name.text, list);
        links_lists = links_lists || name_table_get(&reader->keys, name.text, 0);
    }
    name_table_free(&last_list);
    return links_lists && EDGES_PER_REPEAT * repeats <= edges;
}

/*
 * In a pair of numbers the node comes first. But if every second number has a list of its own, and
 * some first number has none, the pairs may be the other way round, and are refused.
 */
static void check_pair_order(DictionaryReader *reader)
{
    const GraphField *stranger = NULL;

    for (const GraphRow *row = reader->file->rows.items; row < rows_end(reader->file); row++) {
        if (row->kind != ROW_EDGES || row->count < 3)
            continue;

        const GraphField *node = &row->fields[1];
        NodeName first = field_name(node), second = field_name(node + 1);
        if (!name_table_get(&reader->keys, second.text, 0) || node->text[node->length] != ',')
            return;
        if (!name_table_get(&reader->keys, first.text, 0))
            stranger = node;
    }
    if (stranger && !reader->fault)
        stop(reader, *stranger,
             "this could be a cost or a node with no list; put each node before its cost, and give "
             "it a list");
}

/* Rows such as `A: (B, 4) (C, 2)` have no bracket round the whole list, and are loose text. */
static bool has_bare_groups(const Source *source)
{
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        const char *close = strchr(line, ')');

        if (close && strchr(line, ':') && !strpbrk(line, "[{") &&
            close[1 + strspn(close + 1, BLANKS ",")] == '(')
            return true;
    }
    return false;
}

bool dictionary_read_rows(GraphFile *file, const Source *source)
{
    DictionaryReader reader = {.file = file};

    *file = (GraphFile){.source = source};
    if (!has_two_lists(source, &reader.joins_words) || has_bare_groups(source))
        return true;
    lexer_start(&reader.lexer, &dictionary_syntax,
                (Substring){source->lines.items[0], source_end(source)});
    advance(&reader);
    while (reader.token.kind != TOKEN_END && !reader.fault && !reader.has_failed)
        read_statement(&reader);
    graph_file_finish(file);
    file->is_structured = !reader.has_failed && lists_make_graph(&reader);
    check_pair_order(&reader);
    name_table_free(&reader.keys);
    for (GraphRow *row = file->rows.items; reader.is_undirected && row < rows_end(file); row++)
        row->arrows = 0;
    if (!file->is_structured)
        return !reader.has_failed;
    return !reader.fault || source_fail(source, reader.fault, "%s", reader.cause);
}
