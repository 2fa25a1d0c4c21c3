#include "formats/native/graph.h"

#include <string.h>

#include "graph_layout/layout.h"

/* One line of a graph, read from left to right. */
typedef struct {
    const Source *source;
    Level *level;
    unsigned allowed;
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

/* A name that is too long is cut to one byte over the limit, so that graph_add_node refuses it. */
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

    if (!take_name(statement, name))
        return false;
    if (!*statement->rest || *statement->rest == NATIVE_COMMENT)
        statement->level->world.graph.laid_out = true;
    else if (!take_number(statement, "the node's X", &x) ||
             !take_number(statement, "the node's Y", &y))
        return false;
    return graph_add_node(&statement->level->world.graph, name, x, y, statement->source->error) ||
           source_blame(statement->source, at);
}

static bool read_road(Statement *statement, bool one_way)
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
    return (one_way ? graph_add_arc : graph_add_edge)(&statement->level->world.graph, a, b, cost,
                                                      statement->source->error) ||
           source_blame(statement->source, a == b ? ends_at : cost_at);
}

static bool read_edge(Statement *statement)
{
    return read_road(statement, false);
}

static bool read_arc(Statement *statement)
{
    return read_road(statement, true);
}

static bool read_estimate(Statement *statement)
{
    Graph *graph = &statement->level->world.graph;
    const char *name_at = statement->rest;
    Node node;
    Cost estimate = 0;

    if (!take_node(statement, &node))
        return false;
    if (graph->nodes.items[node].has_estimate)
        return source_fail(statement->source, name_at, "a second h for '%s'",
                           graph->nodes.items[node].name);

    const char *value_at = statement->rest;
    return take_number(statement, "the node's h", &estimate) &&
           (graph_set_estimate(graph, node, estimate, statement->source->error) ||
            source_blame(statement->source, value_at));
}

/* People also write `start: A` and `goal: B`, as in the header. */
static void skip_colon(Statement *statement)
{
    if (strncmp(statement->rest, ": ", 2) == 0)
        statement->rest = source_skip_blanks(statement->rest + 1);
}

static bool read_start(Statement *statement)
{
    skip_colon(statement);
    if (statement->level->start != NO_NODE && !(statement->allowed & ALLOW_SECOND_START))
        return source_fail(statement->source, statement->rest,
                           "a second start; choose one with --from");
    return take_node(statement, &statement->level->start);
}

static bool read_goal(Statement *statement)
{
    Node goal;

    skip_colon(statement);
    return take_node(statement, &goal) &&
           level_add_goal(statement->level, goal, statement->source->error);
}

static const struct {
    const char *keyword;
    bool (*read)(Statement *statement);
} statements[] = {
    {"node", read_node},  {"edge", read_edge},   {"arc", read_arc},
    {"h", read_estimate}, {"start", read_start}, {"goal", read_goal},
};

static bool read_statement(const Source *source, char *line, unsigned allowed, Level *level)
{
    Statement statement = {.source = source, .level = level, .allowed = allowed};
    size_t kind = 0;

    if (!*line || native_take_comment(line, level))
        return true;
    while (!(statement.rest = source_after_word(line, statements[kind].keyword))) {
        if (++kind == COUNT_OF(statements))
            return source_fail(source, source_skip_blanks(line),
                               "expected node, edge, arc, h, start or goal");
    }
    return statements[kind].read(&statement) &&
           (!*statement.rest || native_take_comment(statement.rest, level) ||
            source_fail(source, statement.rest, "unexpected '%.80s'", statement.rest));
}

/* Nodes are read first, so that an edge may come before the nodes that it joins. */
bool native_read_graph(const Source *source, LineRange lines, unsigned allowed, Level *level)
{
    Graph *graph = &level->world.graph;

    level->world.is_graph = true;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = lines.first; i < lines.end; i++) {
            char *line = source->lines.items[i];
            bool is_node = source_after_word(line, "node") != NULL;

            if (is_node == (pass == 0) && !read_statement(source, line, allowed, level))
                return false;
        }
    }
    if (graph->nodes.count == 0)
        return source_fail(source, source->lines.items[lines.end - 1], "the graph has no nodes");
    return !graph->laid_out || layout_graph(graph, level->start, level->goal, source->error);
}
