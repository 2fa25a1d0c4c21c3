#include "formats/graph/estimates.h"

#include "base/spelling.h"
#include "formats/graph/csv.h"
#include "formats/graph/names.h"
#include "formats/remark.h"

bool estimates_set(const Source *source, Graph *graph, Node node, const GraphField *value)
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
        const GraphNode *item = &graph->nodes.items[node];

        if (!item->has_estimate && missing++ == 0)
            example = node;
        if (item->has_estimate && item->estimate == 0 && zeros++ == 0)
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

static bool refuse_unknown(const Source *source, const Graph *graph, const GraphField *field)
{
    NodeName name = field_name(field);
    Spelling spelling = {.typed = name.text};

    for (Node node = 0; node < graph->nodes.count; node++)
        spelling_try(&spelling, graph->nodes.items[node].name);
    error_set(source->error, "the graph has no node '%s'", name.text);
    spelling_suggest(&spelling, "", source->error);
    return source_blame(source, field->text);
}

/* A row may hold several pairs, as a dictionary does, and a label before them. */
static bool read_row(const Source *source, Graph *graph, const GraphRow *row)
{
    bool has_label = row->count > 1 && row->count % 2 && field_node(row->fields, graph) == NO_NODE;

    for (int i = has_label ? 1 : 0; i < row->count; i += 2) {
        const GraphField *name = &row->fields[i];

        if (i + 1 == row->count || !name[1].is_number)
            return source_fail(source, name->text, "expected a node and its h, as in 'Mill 7'");

        Node node = field_node(name, graph);
        if (node == NO_NODE)
            return refuse_unknown(source, graph, name);
        if (!estimates_set(source, graph, node, name + 1))
            return false;
    }
    return true;
}

/*
 * Whether the row can be skipped: a count before the table, or text with no number. Once the table
 * has begun, text that starts with a node is a mistake instead.
 */
static bool is_caption(const Graph *graph, const GraphRow *row)
{
    if (!row_width(row) || (row->count == 1 && row->fields[0].is_number && !graph->has_estimates))
        return true;
    return !row_count_numbers(row) && (!graph->has_estimates || !row_begins_with_node(row, graph));
}

static bool read_table(const Source *source, Graph *graph)
{
    GraphFile file;
    bool ok = csv_read_rows(&file, source, 0);

    graph->has_estimates = false;
    for (Node node = 0; node < graph->nodes.count; node++) {
        graph->nodes.items[node].estimate = 0;
        graph->nodes.items[node].has_estimate = false;
    }
    for (size_t i = 0; ok && i < file.rows.count; i++) {
        const GraphRow *row = &file.rows.items[i];

        ok = is_caption(graph, row) || read_row(source, graph, row);
    }
    graph_file_free(&file);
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
