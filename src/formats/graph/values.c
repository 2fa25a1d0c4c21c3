#include "formats/graph/values.h"

#include <stdlib.h>

#include "formats/graph/estimates.h"
#include "formats/graph/positions.h"
#include "formats/remark.h"

typedef struct {
    Records *records;
    Roads *roads;
    bool *placed;                               /* by node */
    const Row *first_position, *first_estimate; /* NULL while there is none */
    bool last_is_estimate[MOST_VALUES + 1];     /* in rows with that many values */
} Values;

static const Row *row_at(const Records *records, size_t index)
{
    return &records->sheet.rows.items[index];
}

/* Rows such as `Nodes: 20` come in a run of their own, in which no name is a node. */
static void set_captions_aside(Records *records, const Graph *graph)
{
    for (size_t first = 0, end = 0; first < records->sheet.rows.count; first = end) {
        int values = records->items[first].values;
        bool has_node = values == 0;

        for (; end < records->sheet.rows.count && records->items[end].values == values; end++)
            has_node = has_node || field_find(row_at(records, end)->fields, graph) != NO_NODE;
        for (size_t i = first; !has_node && i < end; i++)
            records->items[i] = (Record){RECORD_OTHER, 0};
    }
    /* An unknown name that begins with a known one is an edge whose names were not told apart. */
    for (size_t i = 0; i < records->sheet.rows.count; i++) {
        const Row *row = row_at(records, i);

        if (records->items[i].kind == RECORD_VALUES && field_find(row->fields, graph) == NO_NODE &&
            row_begins_with_node(row, graph))
            records->items[i] = (Record){RECORD_OTHER, 0};
    }
}

/*
 * One number after the name is h, unless it always counts the neighbours that follow. A number
 * after a position could be anything, so it is h only if it is 0 somewhere, as at a goal.
 */
static void find_estimates(Values *values)
{
    const Records *records = values->records;
    bool counts_neighbours = true, has_neighbours = false;

    for (size_t i = 0; i < records->sheet.rows.count; i++) {
        const Row *row = row_at(records, i);
        Record record = records->items[i];

        if (record.values == 1 && record.kind == RECORD_EDGES) {
            has_neighbours = true;
            counts_neighbours &= row->fields[1].value == (Cost)(row->count - 2) / 2 * GRAPH_UNIT;
        }
        if (record.values == 3 && row->fields[3].value == 0)
            values->last_is_estimate[3] = true;
    }
    values->last_is_estimate[1] = !has_neighbours || !counts_neighbours;
}

static bool read_position(Values *values, const Row *row, Node node)
{
    const Source *source = values->roads->source;
    Graph *graph = values->roads->graph;
    const GraphNode *old = &graph->nodes.items[node];
    int64_t x = row->fields[1].value;
    int64_t y = row->fields[2].value;

    if (values->placed[node] && (old->x != x || old->y != y))
        return source_fail(source, row->text, "a second position for '%s'", old->name);
    values->placed[node] = true;
    values->first_position = values->first_position ? values->first_position : row;
    return graph_move_node(graph, node, x, y, source->error) || source_blame(source, row->text);
}

static bool read_row(Values *values, const Row *row, int count)
{
    Node node;

    if (!roads_node(values->roads, row->fields, &node) ||
        (count >= 2 && !read_position(values, row, node)))
        return false;
    if (!values->last_is_estimate[count])
        return true;
    values->first_estimate = values->first_estimate ? values->first_estimate : row;
    return estimates_set(values->roads->source, values->roads->graph, node, &row->fields[count]);
}

/* A value that few nodes have is more likely an edge with a name missing. */
static bool check_coverage(const Values *values, const Row *first, size_t count)
{
    const Records *records = values->records;

    return !first || 2 * count >= values->roads->graph->nodes.count ||
           records->items[first - records->sheet.rows.items].kind == RECORD_EDGES ||
           source_fail(records->sheet.source, first->text,
                       "expected two nodes and a cost, as in 'A,B,5'");
}

static bool finish(const Values *values, Reading *reading)
{
    Graph *graph = values->roads->graph;
    size_t placed = 0, estimated = 0;
    Node unplaced = NO_NODE;

    for (Node node = 0; node < graph->nodes.count; node++) {
        placed += values->placed[node];
        estimated += graph->nodes.items[node].has_estimate;
        unplaced = values->placed[node] ? unplaced : node;
    }
    if (!check_coverage(values, values->first_position, placed) ||
        !check_coverage(values, values->first_estimate, estimated))
        return false;
    graph->laid_out = unplaced != NO_NODE;
    if (estimated)
        remark_add(reading, "each node's %s number as h",
                   values->last_is_estimate[3] ? "third" : "own");
    if (!graph->laid_out)
        positions_project(&values->records->sheet, graph, reading);
    else if (placed)
        remark_add(reading, "positions unused, as %s has none", graph->nodes.items[unplaced].name);
    return true;
}

bool values_read(Records *records, Roads *roads, Reading *reading)
{
    Values values = {.records = records, .roads = roads};
    bool ok = true;

    values.placed = calloc(GRAPH_MAX_NODES, sizeof *values.placed);
    if (!values.placed)
        return error_memory(roads->source->error);
    set_captions_aside(records, roads->graph);
    find_estimates(&values);
    for (size_t i = 0; ok && i < records->sheet.rows.count; i++) {
        if (records->items[i].values > 0)
            ok = read_row(&values, row_at(records, i), records->items[i].values);
    }
    ok = ok && finish(&values, reading);
    free(values.placed);
    return ok;
}
