#include "formats/graph/build.h"

#include <math.h>
#include <string.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/names.h"
#include "formats/graph/node_values.h"
#include "formats/lexer.h"
#include "formats/remark.h"

/* What has been found in the rows that are neither edges nor values. */
typedef struct {
    const GraphListing *listing;
    Level *level;
    Node bare[2]; /* the first nodes to be named outside the edges, with no word to say why */
    size_t bare_count;
    const GraphRow *pair_beside_edges; /* if it is not the ends, it is an edge with no cost */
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
static bool read_bare_nodes(OtherRows *others, size_t index)
{
    const GraphRow *row = &others->listing->file.rows.items[index];
    LineRange edges = others->listing->edge_rows;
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
    if (count == 2 && (index + 1 == edges.first || index == edges.end))
        others->pair_beside_edges = row;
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

/* How many cells a spreadsheet would find in the line, less one. */
static int count_delimiters(const GraphRow *row)
{
    int count = 0;

    for (const char *c = row->text; *c; c++)
        count += is_one_of(*c, ",;\t|");
    return count;
}

/* Whether the row is laid out as the first edge is, even if a cell is empty. */
static bool has_cells_of_an_edge(const GraphListing *listing, const GraphRow *row)
{
    int delimiters = count_delimiters(&listing->file.rows.items[listing->edge_rows.first]);

    return row->count > 1 && delimiters > 0 && count_delimiters(row) >= delimiters;
}

/* A single number anywhere, or a row such as `20 35` above the edges, unless it could be one. */
static bool is_count(const GraphListing *listing, const GraphRow *row, bool before_edges)
{
    if (row_count_numbers(row) < row->count || row->count == 1 || !before_edges)
        return row_count_numbers(row) == 1 && row->count == 1;

    Cost edges = (Cost)listing->edge_row_count * GRAPH_UNIT;
    bool could_be_edge = row->count > 2 || has_cells_of_an_edge(listing, row);
    return !listing->columns.is_numbered || !could_be_edge || row->fields[0].value == edges ||
           row->fields[1].value == edges || row->fields[1].value == 2 * edges;
}

/* Whether a row above or below the edges could be one of them, with a mistake in it. */
static bool could_be_edge(const GraphListing *listing, const GraphRow *row, const Graph *graph)
{
    int nodes = 0;
    bool has_number = false;

    for (const GraphField *field = row->fields; field < row->fields + row->count; field++) {
        GraphField last_word = field_other_words(field);

        nodes += field_node(field, graph) != NO_NODE || field_node(&last_word, graph) != NO_NODE;
        has_number = has_number || text_begins_as_number(field_text(field));
    }
    if (nodes > 2 && !listing->has_lists) /* it lists the nodes, as in `Towns: A, B, C` */
        return false;

    bool lacks_last_cell =
        row->count == 2 && count_delimiters(row) > 1 && !has_number && listing->has_costs;
    bool is_below_edges = row >= listing->file.rows.items + listing->edge_rows.end;
    if (has_cells_of_an_edge(listing, row))
        return nodes > 0 || lacks_last_cell || (has_number && row->count > 2) ||
               (is_below_edges && row->count > 2);
    return nodes > 0 && has_number && row->count > 2 && !listing->columns.is_numbered;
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
    if (!is_count(listing, row, before_edges)) {
        bool may_be_ends = !among_edges && !has_cells_of_an_edge(listing, row);

        if (read_labelled_end(others, row) || (may_be_ends && read_bare_nodes(others, index)))
            return true;

        bool interrupts_edges = among_edges && row->count > 1 && !repeats_first_row(listing, row);
        bool may_be_title = before_edges && row->count == 1;
        if (interrupts_edges || could_be_edge(listing, row, graph) ||
            (row_begins_with_node(row, graph) && !may_be_title))
            return refuse_broken_edge(listing, row);
    }
    if (others->skipped++ == 0)
        others->first_skipped = source_line_number(listing->file.source, row->text);
    return true;
}

/* A name may begin with the mark of a comment, as `#1` does. Its edges must not vanish. */
static bool check_comment(const Source *source, const GraphRow *row, const Graph *graph)
{
    GraphField cell = {row->text, .length = (int)strcspn(row->text, ",;\t|")};

    return field_node(&cell, graph) == NO_NODE || !graph_comment_mark_length(row->text) ||
           source_fail(source, row->text,
                       "this could be a comment or an edge; put quotes round the node's name");
}

/* Takes the start and the goal from the rows that name them, and says which rows were skipped. */
static bool read_other_rows(const GraphListing *listing, Level *level, Reading *reading)
{
    OtherRows others = {.listing = listing, .level = level};
    const GraphNode *nodes = level->world.graph.nodes.items;

    for (size_t i = 0; i < listing->file.rows.count; i++) {
        const GraphRow *row = &listing->file.rows.items[i];

        if ((row->kind == ROW_OTHER && !read_other_row(&others, i)) ||
            (row->is_comment && !check_comment(listing->file.source, row, &level->world.graph)))
            return false;
    }
    if (others.bare_count == 2 && level->start == NO_NODE && level->goal == NO_NODE) {
        level->start = others.bare[0];
        level->goal = others.bare[1];
        remark_add(reading, "%s and %s as the ends", nodes[level->start].name,
                   nodes[level->goal].name);
    } else if (others.pair_beside_edges) {
        return refuse_broken_edge(listing, others.pair_beside_edges);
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

/* Whether a line above the edges says that they are one-way, by a word such as `directed`. */
static bool says_directed(const GraphListing *listing)
{
    for (size_t i = 0; i < listing->edge_rows.first; i++) {
        const GraphRow *row = &listing->file.rows.items[i];

        if (row_width(row) == 1 && field_is_one_of(row->fields, DIRECTED_WORDS))
            return true;
    }
    return false;
}

/* Refuses a row that has the form of an edge or of neighbours, but likely means something else. */
static bool check_loose_edges(const GraphListing *listing, const GraphRow *row)
{
    const Source *source = listing->file.source;
    const GraphField *first = row->fields, *last = &row->fields[row->count - 1];

    if (row->is_exact)
        return true;
    if (listing->columns.is_numbered && listing->has_costs && first->text[first->length] == ':' &&
        !strchr(row->fields[1].text, ':'))
        return source_fail(
            source, row->text,
            "this could be an edge and its cost, or two neighbours; write '1 2 3' or '1: [2, 3]'");

    bool ends_in_cost = row->count > 2 && text_begins_as_number(field_text(last)) &&
                        !text_begins_as_number(field_text(first));
    return listing->has_costs || !ends_in_cost ||
           source_fail(source, last->text, "expected a cost that is a plain number, with no unit");
}

static bool add_listed_edges(const GraphListing *listing, bool directed, EdgeList *edges)
{
    const GraphRow *first = &listing->file.rows.items[listing->edge_rows.first];
    int step = fields_per_neighbour(listing);

    directed = directed || says_directed(listing);
    for (size_t i = listing->edge_rows.first; i < listing->edge_rows.end; i++) {
        const GraphRow *row = &listing->file.rows.items[i];
        Node node;

        if (row->kind != ROW_EDGES)
            continue;
        if (!edge_list_node(edges, row->fields, &node) || !check_loose_edges(listing, row))
            return false;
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
    Substring column = listing->file.cost_name;

    if (!listing->has_costs)
        remark_add(reading, "each costing %s", graph->laid_out ? "1" : "its length");
    else if (column.text)
        remark_add(reading, "costs from the column '%.*s'", (int)substring_length(column),
                   column.text);
    else if (listing->dropped_columns)
        remark_add(reading, "costs from the third column");
    if (listing->file.has_decimal_comma)
        remark_add(reading, "decimal commas");
}

/* A first edge such as `de,para`, which has no cost and meets no other, may be a heading. */
static void remark_on_lone_first_edge(const GraphListing *listing, const EdgeList *edges,
                                      Reading *reading)
{
    const GraphRow *row = &listing->file.rows.items[listing->edge_rows.first];
    size_t touching = 0; /* edges at either of the first two nodes */

    for (size_t i = 0; i < edges->listed.count; i++)
        touching += MIN(edges->listed.items[i].road.a, edges->listed.items[i].road.b) < 2;
    if (touching == 1 && edges->listed.count > 1 && row->count == 2 && !row->is_exact &&
        !listing->columns.has_heading)
        remark_add(reading, "line %zu read as an edge (if it is a heading, write 'from,to')",
                   source_line_number(listing->file.source, row->text));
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
    remark_on_lone_first_edge(listing, edges, reading);
    remark_on_costs(listing, edges->graph, reading);
    if (*values.remark)
        remark_add(reading, "%s", values.remark);
    return read_other_rows(listing, level, reading);
}

bool build_graph_level(GraphListing *listing, bool directed, EdgeList *edges, Level *level,
                       Reading *reading)
{
    *edges = edge_list_begin(listing->file.source, level);
    if (listing->columns.doubtful_heading)
        return source_fail(
            edges->source, listing->columns.doubtful_heading,
            "this could be a heading or an edge; put a line 'from,to' above it, or in its place");
    if (!adjacency_detect(&listing->file))
        return read_lists(listing, directed, edges, level, reading);
    edges->graph->laid_out = true;
    return adjacency_read(&listing->file, directed, edges) && edge_list_finish(edges, reading);
}
