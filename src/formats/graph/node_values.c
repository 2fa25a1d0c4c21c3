#include "formats/graph/node_values.h"

#include <math.h>
#include <stdlib.h>

#include "formats/graph/estimates.h"
#include "formats/graph/names.h"
#include "formats/lexer.h"
#include "formats/remark.h"

#define KM_PER_DEGREE 111.195

/* What the two numbers of a node's position are. */
typedef enum { POSITION_UNKNOWN, POSITION_X_Y, POSITION_LAT_LON, POSITION_LON_LAT } PositionKind;

/* The kind of position that would begin with the coordinate of this name. */
static PositionKind position_kind_of_word(Substring word)
{
    if (word_is_one_of(word, LATITUDE_WORDS))
        return POSITION_LAT_LON;
    if (word_is_one_of(word, LONGITUDE_WORDS))
        return POSITION_LON_LAT;
    return word_is_one_of(word, "x") ? POSITION_X_Y : POSITION_UNKNOWN;
}

static bool is_degrees(PositionKind kind)
{
    return kind == POSITION_LAT_LON || kind == POSITION_LON_LAT;
}

/* Looks for x and then y, or for latitude and longitude in either order. */
static PositionKind position_kind_of_heading(const char *line)
{
    static const LexerSyntax prose = {.separators = BLANKS, .words = WORDS_ARE_LETTERS};
    PositionKind first = POSITION_UNKNOWN;
    Lexer lexer;

    lexer_start(&lexer, &prose, substring_of(line));
    for (Token token; lexer_take(&lexer, &token);) {
        PositionKind kind = position_kind_of_word(token.span);

        if ((first == POSITION_X_Y && word_is_one_of(token.span, "y")) ||
            (is_degrees(first) && is_degrees(kind) && kind != first))
            return first;
        if (kind != POSITION_UNKNOWN)
            first = kind;
    }
    return POSITION_UNKNOWN;
}

static bool fit_the_globe(const Graph *graph, PositionKind kind)
{
    for (size_t i = 0; i < graph->nodes.count; i++) {
        const GraphNode *node = &graph->nodes.items[i];
        int64_t latitude = kind == POSITION_LAT_LON ? node->x : node->y;
        int64_t longitude = kind == POSITION_LAT_LON ? node->y : node->x;

        if (llabs(latitude) > 90LL * GRAPH_UNIT || llabs(longitude) > 180LL * GRAPH_UNIT)
            return false;
    }
    return true;
}

/* Most degrees have two decimals or more, and unlike points on a page, none is near 0, 0. */
static bool look_like_degrees(const Graph *graph)
{
    enum { NEAR_ORIGIN = 10 * GRAPH_UNIT, ONE_DECIMAL = GRAPH_UNIT / 10 };
    size_t precise = 0, far = 0;

    for (size_t i = 0; i < graph->nodes.count; i++) {
        const GraphNode *node = &graph->nodes.items[i];

        precise += node->x % ONE_DECIMAL || node->y % ONE_DECIMAL;
        far += llabs(node->x) + llabs(node->y) > NEAR_ORIGIN;
    }
    return 2 * precise > graph->nodes.count && far == graph->nodes.count;
}

static PositionKind choose_position_kind(GraphListing *listing, const Graph *graph)
{
    const GraphFile *file = &listing->file;
    PositionKind kind = POSITION_UNKNOWN;

    for (const GraphRow *row = file->rows.items; kind == POSITION_UNKNOWN && row < rows_end(file);
         row++) {
        if (!row_count_numbers(row))
            kind = position_kind_of_heading(row->text);
    }
    if (kind == POSITION_UNKNOWN && look_like_degrees(graph)) {
        kind = fit_the_globe(graph, POSITION_LAT_LON) ? POSITION_LAT_LON : POSITION_LON_LAT;
        listing->guessed_degrees = fit_the_globe(graph, kind);
    }
    return is_degrees(kind) && fit_the_globe(graph, kind) ? kind : POSITION_X_Y;
}

/* Turns degrees into kilometres, and says in the remark what the positions were taken to be. */
static void project_positions(GraphListing *listing, Graph *graph, Reading *reading)
{
    PositionKind kind = choose_position_kind(listing, graph);
    bool latitude_first = kind == POSITION_LAT_LON;
    GraphNode *nodes = graph->nodes.items;
    double latitudes = 0;

    remark_add(reading, "positions as %s%s",
               kind == POSITION_X_Y ? "x, y"
               : latitude_first     ? "latitude, longitude"
                                    : "longitude, latitude",
               listing->guessed_degrees ? " (if not, put 'name x y' above them)" : "");
    if (kind == POSITION_X_Y)
        return;
    for (size_t i = 0; i < graph->nodes.count; i++)
        latitudes += (double)(latitude_first ? nodes[i].x : nodes[i].y) / GRAPH_UNIT;

    /* Meridians draw together towards the poles. The scale is true at the mean latitude. */
    double narrowing = cos(latitudes / (double)graph->nodes.count * M_PI / 180);
    for (size_t i = 0; i < graph->nodes.count; i++) {
        double latitude = (double)(latitude_first ? nodes[i].x : nodes[i].y);
        double longitude = (double)(latitude_first ? nodes[i].y : nodes[i].x);

        nodes[i].x = llround(longitude * KM_PER_DEGREE * narrowing);
        nodes[i].y = llround(-latitude * KM_PER_DEGREE);
    }
}

typedef struct {
    const GraphFile *file;
    EdgeList *edges;
    bool *placed;                                    /* for each node, whether it has a position */
    const GraphRow *first_position, *first_estimate; /* NULL while there is none */
    bool last_is_estimate[MOST_VALUES + 1];          /* indexed by a row's value_count */
} NodeValueReader;

/* Rows such as `Nodes: 20` look like values. They come in a run in which no name is a node. */
static void set_captions_aside(GraphFile *file, const Graph *graph)
{
    for (GraphRow *first = file->rows.items, *end = first; first < rows_end(file); first = end) {
        bool is_caption = first->value_count > 0;

        for (; end < rows_end(file) && end->value_count == first->value_count; end++)
            is_caption = is_caption && field_node(end->fields, graph) == NO_NODE;
        for (GraphRow *row = first; is_caption && row < end; row++)
            row_set_aside(row);
    }
}

/* An unknown name that begins with a known one is an edge whose two names were not told apart. */
static void set_unsplit_edges_aside(GraphFile *file, const Graph *graph)
{
    for (GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (row->kind == ROW_VALUES && field_node(row->fields, graph) == NO_NODE &&
            row_begins_with_node(row, graph))
            row_set_aside(row);
    }
}

/*
 * One number after the name is h, unless it always counts the neighbours that follow. A number
 * after a position could be anything, so it is h only if it is 0 somewhere, as at a goal.
 */
static void find_estimates(NodeValueReader *reader)
{
    bool counts_neighbours = true, has_neighbours = false;

    for (const GraphRow *row = reader->file->rows.items; row < rows_end(reader->file); row++) {
        if (row->value_count == 1 && row->kind == ROW_EDGES) {
            has_neighbours = true;
            counts_neighbours &= row->fields[1].value == (Cost)(row->count - 2) / 2 * GRAPH_UNIT;
        }
        if (row->value_count == 3 && row->fields[3].value == 0)
            reader->last_is_estimate[3] = true;
    }
    reader->last_is_estimate[1] = !has_neighbours || !counts_neighbours;
}

static bool read_position(NodeValueReader *reader, const GraphRow *row, Node node)
{
    const Source *source = reader->file->source;
    Graph *graph = reader->edges->graph;
    const GraphNode *old = &graph->nodes.items[node];
    int64_t x = row->fields[1].value;
    int64_t y = row->fields[2].value;

    if (reader->placed[node] && (old->x != x || old->y != y))
        return source_fail(source, row->text, "a second position for '%s'", old->name);
    reader->placed[node] = true;
    if (!reader->first_position)
        reader->first_position = row;
    return graph_move_node(graph, node, x, y, source->error) || source_blame(source, row->text);
}

static bool read_values(NodeValueReader *reader, const GraphRow *row)
{
    Node node;

    if (!edge_list_node(reader->edges, row->fields, &node) ||
        (row->value_count >= 2 && !read_position(reader, row, node)))
        return false;
    if (!reader->last_is_estimate[row->value_count])
        return true;
    if (!reader->first_estimate)
        reader->first_estimate = row;
    return estimates_set(reader->file->source, reader->edges->graph, node,
                         &row->fields[row->value_count]);
}

/*
 * Refuses a kind of value that fewer than half of the nodes have, since its `first` row is then
 * more likely an edge with a name missing.
 */
static bool check_most_nodes_have(const NodeValueReader *reader, const GraphRow *first,
                                  size_t count)
{
    if (!first || first->kind == ROW_EDGES || 2 * count >= reader->edges->graph->nodes.count)
        return true;
    return source_fail(reader->file->source, first->text,
                       "expected two nodes and a cost, as in 'A,B,5'");
}

static bool finish(const NodeValueReader *reader, GraphListing *listing, Reading *reading)
{
    Graph *graph = reader->edges->graph;
    size_t placed = 0, estimated = 0;
    Node unplaced = NO_NODE;

    for (Node node = 0; node < graph->nodes.count; node++) {
        placed += reader->placed[node];
        estimated += graph->nodes.items[node].has_estimate;
        unplaced = reader->placed[node] ? unplaced : node;
    }
    if (!check_most_nodes_have(reader, reader->first_position, placed) ||
        !check_most_nodes_have(reader, reader->first_estimate, estimated))
        return false;
    graph->laid_out = unplaced != NO_NODE;
    if (estimated)
        remark_add(reading, "each node's %s number as h",
                   reader->last_is_estimate[3] ? "third" : "own");
    if (!graph->laid_out)
        project_positions(listing, graph, reading);
    else if (placed)
        remark_add(reading, "positions unused, as %s has none", graph->nodes.items[unplaced].name);
    return true;
}

bool node_values_read(GraphListing *listing, EdgeList *edges, Reading *reading)
{
    GraphFile *file = &listing->file;
    NodeValueReader reader = {.file = file, .edges = edges};
    bool ok = true;

    reader.placed = calloc(GRAPH_MAX_NODES, sizeof *reader.placed);
    if (!reader.placed)
        return error_memory(file->source->error);
    set_captions_aside(file, edges->graph);
    set_unsplit_edges_aside(file, edges->graph);
    find_estimates(&reader);
    for (const GraphRow *row = file->rows.items; ok && row < rows_end(file); row++)
        ok = row->value_count == 0 || read_values(&reader, row);
    ok = ok && finish(&reader, listing, reading);
    free(reader.placed);
    return ok;
}
