#include "formats/native.h"

#include <string.h>

/* One line of a graph, read from left to right. */
typedef struct {
    const Source *source;
    Level *level;
    char *rest;
} Statement;

static bool take_quoted(Statement *statement, char name[GRAPH_NAME_SIZE + 1])
{
    char *c = statement->rest + 1;
    size_t length = 0;

    for (; *c != '"'; c++) {
        c += c[0] == '\\' && (c[1] == '"' || c[1] == '\\');
        if (!*c)
            return source_fail(statement->source, statement->rest, "this quote is never closed");
        if (length < GRAPH_NAME_SIZE)
            name[length++] = *c;
    }
    name[length] = '\0';
    statement->rest = source_skip_blanks(c + 1);
    return true;
}

/* A name that is too long is kept one byte too long, for the graph to refuse. */
static bool take_name(Statement *statement, char name[GRAPH_NAME_SIZE + 1])
{
    if (!*statement->rest)
        return source_fail(statement->source, statement->rest, "a node's name is missing");
    if (*statement->rest == '"')
        return take_quoted(statement, name);
    name[0] = '\0';
    strncat(name, source_take_word(&statement->rest), GRAPH_NAME_SIZE);
    return true;
}

static bool take_node(Statement *statement, Node *node)
{
    const char *at = statement->rest;
    char name[GRAPH_NAME_SIZE + 1];

    if (!take_name(statement, name))
        return false;
    *node = graph_find(&statement->level->world.graph, name);
    return *node != NO_NODE || source_fail(statement->source, at, "unknown node '%s'", name);
}

static bool take_number(Statement *statement, const char *what, int64_t *value)
{
    const char *word = source_take_word(&statement->rest);

    if (!*word)
        return source_fail(statement->source, word, "%s is missing", what);
    return parse_decimal(word, GRAPH_UNIT, value) ||
           source_fail(statement->source, word,
                       "%s must be a number such as 2.5, at most %d, not '%.80s'", what,
                       GRAPH_MAX_VALUE, word);
}

static bool read_node(Statement *statement)
{
    const char *at = statement->rest;
    char name[GRAPH_NAME_SIZE + 1];
    int64_t x = 0;
    int64_t y = 0;

    if (!take_name(statement, name) || !take_number(statement, "the node's X", &x) ||
        !take_number(statement, "the node's Y", &y))
        return false;
    return graph_add_node(&statement->level->world.graph, name, x, y, statement->source->error) ||
           source_blame(statement->source, at);
}

static bool read_edge(Statement *statement)
{
    Node a;
    Node b;
    Cost cost = 0;
    const char *ends_at = statement->rest;

    if (!take_node(statement, &a) || !take_node(statement, &b))
        return false;

    const char *cost_at = statement->rest;
    if (!take_number(statement, "the edge's cost", &cost))
        return false;
    return graph_add_edge(&statement->level->world.graph, a, b, cost, statement->source->error) ||
           source_blame(statement->source, a == b ? ends_at : cost_at);
}

/* The colon is for those who write it as in the header. */
static bool read_end(Statement *statement, const char *what, Node *end)
{
    if (strncmp(statement->rest, ": ", 2) == 0)
        statement->rest = source_skip_blanks(statement->rest + 1);
    if (*end != NO_NODE)
        return source_fail(statement->source, statement->rest, "a second %s", what);
    return take_node(statement, end);
}

static bool read_statement(const Source *source, char *line, Level *level)
{
    Statement statement = {.source = source, .level = level};
    bool ok;

    if (!*line || native_take_comment(line, level))
        return true;
    if ((statement.rest = source_after_word(line, "node")))
        ok = read_node(&statement);
    else if ((statement.rest = source_after_word(line, "edge")))
        ok = read_edge(&statement);
    else if ((statement.rest = source_after_word(line, "start")))
        ok = read_end(&statement, "start", &level->start);
    else if ((statement.rest = source_after_word(line, "goal")))
        ok = read_end(&statement, "goal", &level->goal);
    else
        return source_fail(source, source_skip_blanks(line), "expected node, edge, start or goal");
    return ok && (!*statement.rest || native_take_comment(statement.rest, level) ||
                  source_fail(source, statement.rest, "unexpected '%.80s'", statement.rest));
}

/* Nodes are read first, so that an edge may come before the nodes that it joins. */
bool native_read_graph(const Source *source, Span lines, Level *level)
{
    level->world.is_graph = true;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = lines.first; i < lines.end; i++) {
            char *line = source->lines.items[i];
            bool is_node = source_after_word(line, "node") != NULL;

            if (is_node == (pass == 0) && !read_statement(source, line, level))
                return false;
        }
    }
    return level->world.graph.nodes.count > 0 ||
           source_fail(source, source->lines.items[lines.end - 1], "the graph has no nodes");
}
