#include "formats/graph/build.h"

#include <math.h>
#include <string.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/names.h"
#include "formats/graph/node_values.h"
#include "formats/remark.h"

/* What has been found in the rows that are neither edges nor values. */
typedef struct {
    const GraphListing *listing;
    Level *level;
    Node bare[2]; /* the first nodes to be named outside the edges, with no word to say why */
    size_t bare_count;
    size_t skipped;
    size_t first_skipped; /* its line number */
} OtherRows;

/* Rows such as `start: A`, `goal B` and `Start node: A`. */
static bool read_labelled_end(OtherRows *others, const GraphRow *row)
{
    Level *level = others->level;
    GraphField label = field_first_word(row->fields);
    GraphField name = row->count == 2 ? row->fields[1] : field_other_words(row->fields);
    Node node = field_node(&name, &level->world.graph);
    Node *end = field_is_one_of(&label, GRAPH_START_WORDS)  ? &level->start
                : field_is_one_of(&label, GRAPH_GOAL_WORDS) ? &level->goal
                                                            : NULL;
    if (row->count > 2 || !end || *end != NO_NODE || node == NO_NODE ||
        field_node(&label, &level->world.graph) != NO_NODE)
        return false;
    *end = node;
    return true;
}

/* A row of one node or two, and nothing else. */
static bool read_bare_nodes(OtherRows *others, const GraphRow *row)
{
    const Graph *graph = &others->level->world.graph;
    GraphField names[2] = {row->fields[0], row->fields[row->count - 1]};
    int count = row->count;

    if (count == 1 && field_node(names, graph) == NO_NODE) {
        names[0] = field_first_word(row->fields);
        names[1] = field_other_words(row->fields);
        count = 2;
    }
    if (count > 2 || field_node(&names[0], graph) == NO_NODE ||
        field_node(&names[1], graph) == NO_NODE)
        return false;
    for (int i = 0; i < count; i++, others->bare_count++) {
        if (others->bare_count < COUNT_OF(others->bare))
            others->bare[others->bare_count] = field_node(&names[i], graph);
    }
    return true;
}

/* A heading comes again where two files were joined. */
static bool repeats_first_row(const GraphListing *listing, const GraphRow *row)
{
    return strcmp(row->text, listing->file.rows.items[0].text) == 0;
}

static bool refuse_broken_edge(const GraphListing *listing, const GraphRow *row)
{
    const Source *source = listing->file.source;

    if (listing->has_lists)
        return source_fail(source, row->text,
                           "expected a node and its neighbours, as in the other lines");
    if (row->count == 2 && row->fields[1].is_number && row->fields[1].column == 0)
        return source_fail(source, row->text,
                           "cannot tell the two nodes apart; put a comma between them");
    return source_fail(source, row->text, "expected two nodes%s",
                       listing->has_costs ? " and a cost, as in 'A,B,5'" : ", as in 'A,B'");
}

/* A row such as `20 35` above the edges, or a single number anywhere. */
static bool is_count(const GraphRow *row, bool before_edges)
{
    return row_count_numbers(row) == row->count && (before_edges || row->count == 1);
}

static bool is_node_without_neighbours(const GraphListing *listing, const GraphRow *row,
                                       const Graph *graph)
{
    return listing->has_lists && row->count == 1 && !row->fields[0].is_number &&
           field_node(row->fields, graph) != NO_NODE;
}

static bool read_other_row(OtherRows *others, size_t index)
{
    const GraphListing *listing = others->listing;
    const Graph *graph = &others->level->world.graph;
    const GraphRow *row = &listing->file.rows.items[index];
    bool before_edges = index < listing->edge_rows.first;
    bool among_edges = !before_edges && index < listing->edge_rows.end;

    if (is_node_without_neighbours(listing, row, graph))
        return true;
    if (!is_count(row, before_edges)) {
        if (read_labelled_end(others, row) || (!among_edges && read_bare_nodes(others, row)))
            return true;

        bool interrupts_edges = among_edges && row->count > 1 && !repeats_first_row(listing, row);
        bool may_be_title = before_edges && row->count == 1;
        if (interrupts_edges || (row_begins_with_node(row, graph) && !may_be_title))
            return refuse_broken_edge(listing, row);
    }
    if (others->skipped++ == 0)
        others->first_skipped = listing->file.source->blank_lines + index + 1;
    return true;
}

/* Takes the start and the goal from the rows that name them, and says which rows were skipped. */
static bool read_other_rows(const GraphListing *listing, Level *level, Reading *reading)
{
    OtherRows others = {.listing = listing, .level = level};
    const GraphNode *nodes = level->world.graph.nodes.items;

    for (size_t i = 0; i < listing->file.rows.count; i++) {
        if (listing->file.rows.items[i].kind == ROW_OTHER && !read_other_row(&others, i))
            return false;
    }
    if (others.bare_count == 2 && level->start == NO_NODE && level->goal == NO_NODE) {
        level->start = others.bare[0];
        level->goal = others.bare[1];
        remark_add(reading, "%s and %s as the ends", nodes[level->start].name,
                   nodes[level->goal].name);
    } else if (others.bare_count > 0) {
        remark_add(reading, "lines of names with no cost skipped");
    }
    if (others.skipped == 1)
        remark_add(reading, "line %zu skipped", others.first_skipped);
    else if (others.skipped > 1)
        remark_add(reading, "line %zu and %zu more skipped", others.first_skipped,
                   others.skipped - 1);
    return true;
}

/* Whether a line above the edges says that they are one-way, as Graphviz's `digraph` does. */
static bool says_directed(const GraphListing *listing)
{
    for (size_t i = 0; i < listing->edge_rows.first; i++) {
        const GraphRow *row = &listing->file.rows.items[i];

        if (row_width(row) == 1 && field_is_one_of(row->fields, DIRECTED_WORDS))
            return true;
    }
    return false;
}

static bool add_listed_edges(const GraphListing *listing, bool directed, EdgeList *edges)
{
    const GraphRow *first = &listing->file.rows.items[listing->edge_rows.first];
    int step = fields_per_neighbour(listing);

    directed = directed || says_directed(listing);
    for (size_t i = listing->edge_rows.first; i < listing->edge_rows.end; i++) {
        const GraphRow *row = &listing->file.rows.items[i];

        if (row->kind != ROW_EDGES)
            continue;
        if (row->value_count != first->value_count)
            return source_fail(edges->source, row->text,
                               "this line has %d numbers after its node, and the first has %d",
                               row->value_count, first->value_count);
        for (int at = 1 + first->value_count; at < row->count; at += step) {
            const GraphField *cost = listing->has_costs ? &row->fields[at + 1] : NULL;

            if (!edge_list_add(edges, row->fields, &row->fields[at], cost,
                               directed || row->arrows == 1))
                return false;
        }
    }
    return true;
}

/* Where a file gives positions and no costs, an edge costs its length. */
static void measure_edges(EdgeList *edges)
{
    const GraphNode *nodes = edges->graph->nodes.items;

    for (size_t i = 0; i < edges->listed.count; i++) {
        Road *road = &edges->listed.items[i].road;

        road->cost = llround(hypot((double)(nodes[road->a].x - nodes[road->b].x),
                                   (double)(nodes[road->a].y - nodes[road->b].y)));
    }
}

static void remark_on_costs(const GraphListing *listing, const Graph *graph, Reading *reading)
{
    enum { MOST_QUOTED = 30 };
    const GraphField *chosen = &listing->columns.chosen_cost;

    if (!listing->has_costs)
        remark_add(reading, "each costing %s", graph->laid_out ? "1" : "its length");
    else if (chosen->length)
        remark_add(reading, "costs from the column '%.*s'", MIN(chosen->length, MOST_QUOTED),
                   chosen->text);
    else if (listing->dropped_columns)
        remark_add(reading, "costs from the third column");
    if (listing->file.has_decimal_comma)
        remark_add(reading, "decimal commas");
}

static bool read_lists(GraphListing *listing, bool directed, EdgeList *edges, Level *level,
                       Reading *reading)
{
    Reading values = {0}; /* kept apart, because its remarks come after those about the edges */

    if (!add_listed_edges(listing, directed, edges) ||
        (edges->listed.count > 0 && !node_values_read(listing, edges, &values)))
        return false;
    if (!listing->has_costs && !edges->graph->laid_out)
        measure_edges(edges);
    if (!edge_list_finish(edges, reading))
        return false;
    remark_on_costs(listing, edges->graph, reading);
    if (*values.remark)
        remark_add(reading, "%s", values.remark);
    return read_other_rows(listing, level, reading);
}

bool build_graph_level(GraphListing *listing, bool directed, EdgeList *edges, Level *level,
                       Reading *reading)
{
    *edges = (EdgeList){.source = listing->file.source, .graph = &level->world.graph};
    level->world.is_graph = true;
    world_set_rules(&level->world, level->settings.rules);
    if (!adjacency_detect(&listing->file))
        return read_lists(listing, directed, edges, level, reading);
    edges->graph->laid_out = true;
    return adjacency_read(&listing->file, directed, edges) && edge_list_finish(edges, reading);
}
