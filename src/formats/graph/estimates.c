#include "formats/graph/estimates.h"

#include "base/spelling.h"
#include "formats/remark.h"

bool estimates_set(const Source *source, Graph *graph, Node node, const Field *value)
{
    const GraphNode *old = &graph->nodes.items[node];

    if (old->has_estimate && old->estimate != value->value)
        return source_fail(source, value->text, "a second h for '%s'", old->name);
    return graph_set_estimate(graph, node, value->value, source->error) ||
           source_blame(source, value->text);
}

void estimates_finish(Level *level, Reading *reading)
{
    const Graph *graph = &level->world.graph;
    size_t missing = 0, zeros = 0;
    Node example = NO_NODE, zero = NO_NODE;

    for (Node node = 0; graph->has_estimates && node < graph->nodes.count; node++) {
        if (!graph->nodes.items[node].has_estimate && missing++ == 0)
            example = node;
        if (graph->nodes.items[node].has_estimate && !graph->nodes.items[node].estimate && !zeros++)
            zero = node;
    }
    if (zeros == 1 && level->goal == NO_NODE && zero != level->start)
        level->goal = zero;
    if (missing > 1)
        remark_add(reading, "h is 0 for %s and %zu more that have none",
                   graph->nodes.items[example].name, missing - 1);
    else if (missing)
        remark_add(reading, "h is 0 for %s, which has none", graph->nodes.items[example].name);
}

static bool refuse_unknown(const Source *source, const Graph *graph, const Field *field)
{
    Name name = field_name(field);
    Spelling spelling = {.typed = name.text};

    for (Node node = 0; node < graph->nodes.count; node++)
        spelling_try(&spelling, graph->nodes.items[node].name);
    error_set(source->error, "the graph has no node '%s'", name.text);
    spelling_suggest(&spelling, "", source->error);
    return source_blame(source, field->text);
}

/* A row may hold several pairs, as a dictionary does, and a label before them. */
static bool read_row(const Source *source, Graph *graph, const Row *row)
{
    int first = row->count > 1 && row->count % 2 && field_find(row->fields, graph) == NO_NODE;

    for (int i = first; i < row->count; i += 2) {
        const Field *name = &row->fields[i];

        if (i + 1 == row->count || !name[1].is_number)
            return source_fail(source, name->text, "expected a node and its h, as in 'Mill 7'");

        Node node = field_find(name, graph);
        if (node == NO_NODE)
            return refuse_unknown(source, graph, name);
        if (!estimates_set(source, graph, node, name + 1))
            return false;
    }
    return true;
}

/* A count, or text without a number. After the first value, text that begins with a node is not. */
static bool is_caption(const Graph *graph, const Row *row)
{
    if (!row_width(row) || (row->count == 1 && row->fields[0].is_number && !graph->has_estimates))
        return true;
    return !row_count_numbers(row) && (!graph->has_estimates || !row_begins_with_node(row, graph));
}

static bool read_table(const Source *source, Graph *graph)
{
    Sheet sheet;
    bool ok = sheet_read(&sheet, source, 0);

    graph->has_estimates = false;
    for (Node node = 0; node < graph->nodes.count; node++) {
        graph->nodes.items[node].estimate = 0;
        graph->nodes.items[node].has_estimate = false;
    }
    for (size_t i = 0; ok && i < sheet.rows.count; i++) {
        const Row *row = &sheet.rows.items[i];

        ok = is_caption(graph, row) || read_row(source, graph, row);
    }
    sheet_free(&sheet);
    return ok && (graph->has_estimates ||
                  source_fail(source, NULL, "has no estimates; expected lines such as 'Mill 7'"));
}

bool estimates_read_file(const char *path, Level *level, Reading *reading, Error *error)
{
    Source source;

    if (!level->world.is_graph)
        return error_set(error, "--estimates is for a graph, and this level is a grid");
    if (!source_from_file(&source, path, error))
        return false;

    bool ok = read_table(&source, &level->world.graph);
    source_free(&source);
    reading->native = false; /* the level is no longer what its file holds */
    if (ok)
        estimates_finish(level, reading);
    return ok;
}
