#include "formats/graph/edges.h"

#include <math.h>
#include <string.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/captions.h"
#include "formats/graph/estimates.h"
#include "formats/graph/values.h"
#include "formats/hint.h"
#include "formats/remark.h"
#include "graph_layout/layout.h"

/* Whether a line above the edges says that they are one-way, as Graphviz's `digraph` does. */
static bool says_directed(const Records *records)
{
    for (size_t i = 0; i < records->edge_rows.first; i++) {
        const Row *row = &records->sheet.rows.items[i];

        if (row_width(row) == 1 && field_is_one_of(row->fields, "directed digraph"))
            return true;
    }
    return false;
}

static bool add_listed_edges(const Records *records, bool directed, Roads *roads)
{
    const Record *first = &records->items[records->edge_rows.first];
    int step = records->has_costs ? 2 : 1;

    directed = directed || says_directed(records);
    for (size_t i = records->edge_rows.first; i < records->edge_rows.end; i++) {
        const Row *row = &records->sheet.rows.items[i];

        if (records->items[i].kind != RECORD_EDGES)
            continue;
        if (records->items[i].values != first->values)
            return source_fail(roads->source, row->text,
                               "this line has %d numbers after its node, and the first has %d",
                               records->items[i].values, first->values);
        for (int at = 1 + first->values; at < row->count; at += step) {
            const Field *cost = records->has_costs ? &row->fields[at + 1] : NULL;

            if (!roads_add(roads, row->fields, &row->fields[at], cost,
                           directed || row->arrows == 1))
                return false;
        }
    }
    return true;
}

/* Where a file gives positions and no costs, an edge costs its length. */
static void measure_edges(Roads *roads)
{
    const GraphNode *nodes = roads->graph->nodes.items;

    for (size_t i = 0; i < roads->listed.count; i++) {
        Road *road = &roads->listed.items[i].road;

        road->cost = llround(hypot((double)(nodes[road->a].x - nodes[road->b].x),
                                   (double)(nodes[road->a].y - nodes[road->b].y)));
    }
}

static void remark_on_costs(const Records *records, const Graph *graph, Reading *reading)
{
    const Field *chosen = &records->columns.chosen_cost;

    if (!records->has_costs)
        remark_add(reading, "each costing %s", graph->laid_out ? "1" : "its length");
    else if (chosen->length)
        remark_add(reading, "costs from the column '%.*s'", MIN(chosen->length, 30), chosen->text);
    else if (records->dropped_columns)
        remark_add(reading, "costs from the third column");
    if (records->sheet.has_decimal_comma)
        remark_add(reading, "decimal commas");
}

static bool read_lists(Records *records, bool directed, Roads *roads, Level *level,
                       Reading *reading)
{
    Reading values = {0}; /* these remarks come after the one about the edges */

    if (!add_listed_edges(records, directed, roads) ||
        (roads->listed.count > 0 && !values_read(records, roads, &values)))
        return false;
    if (!records->has_costs && !roads->graph->laid_out)
        measure_edges(roads);
    if (!roads_finish(roads, reading))
        return false;
    remark_on_costs(records, roads->graph, reading);
    if (*values.remark)
        remark_add(reading, "%s", values.remark);
    return captions_read(records, level, reading);
}

/* Fills in all of the level but made-up positions. */
static bool build(Records *records, bool directed, Roads *roads, Level *level, Reading *reading)
{
    *roads = (Roads){.source = records->sheet.source, .graph = &level->world.graph};
    level->world.is_graph = true;
    world_set_rules(&level->world, level->settings.rules);
    if (!adjacency_detect(&records->sheet))
        return read_lists(records, directed, roads, level, reading);
    roads->graph->laid_out = true;
    return adjacency_read(&records->sheet, directed, roads) && roads_finish(roads, reading);
}

bool edges_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    Records records;
    Roads roads = {0};
    bool ok = records_read(&records, source, 0);

    if (ok && records.columns.is_bare_pairs && options->format == FORMAT_AUTO) {
        hints_add(source->hints, (OptionHint){.format = FORMAT_EDGES});
        ok = source_fail(source, NULL,
                         "has two bare columns of numbers, which may or may not be edges");
    }
    ok = ok && build(&records, options->directed, &roads, level, reading);
    records_free(&records);
    roads_free(&roads);
    if (ok && !options->estimates)
        estimates_finish(level, reading);
    return ok && (!level->world.graph.laid_out || layout_graph(&level->world.graph, source->error));
}

/* Rows such as `S,X,0`: single characters, of which the digits are 0 and 1. */
static bool is_small_maze(const Sheet *sheet)
{
    bool has_zero = false;

    for (const Row *row = sheet->rows.items; row < sheet->rows.items + sheet->rows.count; row++) {
        for (int i = 0; row_count_numbers(row) < row_width(row) && row->count > 2 && i < row->count;
             i++) {
            const Field *field = &row->fields[i];

            if (field->length > 1 + (field->value < 0) || field->value > GRAPH_UNIT)
                return false;
            has_zero = has_zero || *field->text == '0';
        }
    }
    return has_zero;
}

/* Whether each node has at most one row, and most nodes have one, as in lists of neighbours. */
static bool has_row_per_node(const Records *records, const Roads *roads)
{
    size_t runs = 0;

    for (size_t i = 0; i < roads->listed.count; i++)
        runs += i == 0 || roads->listed.items[i].road.a != roads->listed.items[i - 1].road.a;
    return runs == records->edge_row_count && runs <= roads->graph->nodes.count &&
           5 * runs >= 3 * roads->graph->nodes.count;
}

/*
 * Any rows of words, or of two or three numbers, could be edges. These are believed only if they
 * make a graph as people write one: joined up, and with next to no loops or repeats.
 */
static bool makes_plausible_graph(Records *records)
{
    Level level;
    Roads roads;
    Reading reading = {0};

    level_init(&level);

    bool plausible = build(records, false, &roads, &level, &reading);
    size_t edges = level.world.graph.roads.count;
    plausible = plausible && edges >= 3 && 10 * (roads.loops + roads.repeats) <= edges &&
                (records->has_costs ? records->edge_row_count > 3 || records->other_count > 0
                                    : 4 * level.world.graph.nodes.count <= 5 * edges + 1) &&
                (!records->has_lists || has_row_per_node(records, &roads));
    roads_free(&roads);
    level_free(&level);
    return plausible;
}

static bool looks_like_graph(Records *records)
{
    const Sheet *sheet = &records->sheet;
    size_t edges = records->edge_row_count;

    if (adjacency_detect(sheet))
        return true;
    if (edges == 0 || records->value_row_count > 2 * edges + 2 ||
        records->other_count > 2 * edges || 2 * sheet->drawn_rows > edges + 2 ||
        (edges < 3 &&
         records->other_count + sheet->drawn_rows >= edges + records->columns.has_heading) ||
        (edges < 3 && records->dropped_columns) || is_small_maze(sheet))
        return false;
    if (records->columns.has_heading || (records->has_costs && !records->columns.is_numbered))
        return true;
    return !strchr("{[", *sheet->rows.items[0].text) && makes_plausible_graph(records);
}

Confidence edges_detect(const Source *source, const ReadOptions *options)
{
    Error ignored;
    Source quiet = *source;
    Records records;

    if (options->wall || options->floor || options->spacing)
        return CONFIDENCE_NONE;
    quiet.error = &ignored;

    bool likely = records_read(&records, &quiet, SHEET_STOP_AT_MAZE) && looks_like_graph(&records);
    records_free(&records);
    return likely ? CONFIDENCE_LIKELY : CONFIDENCE_NONE;
}
