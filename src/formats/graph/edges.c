#include "formats/graph/edges.h"

#include <string.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/build.h"
#include "formats/graph/csv_row.h"
#include "formats/graph/estimates.h"
#include "formats/hint.h"
#include "graph_layout/layout.h"

/* A file with fewer edges than this is a graph only if it holds next to nothing else. */
enum { FEWEST_CONVINCING_EDGES = 3 };

/* Rows such as `S,X,0`: single characters, among which the digits are 0 and 1. */
static bool is_small_maze(const GraphFile *file)
{
    bool has_zero = false;

    for (const GraphRow *row = file->rows.items; row < rows_end(file); row++) {
        if (row_width(row) < 3 || row_count_numbers(row) == row->count || row->is_exact)
            continue;
        for (const GraphField *field = row->fields; field < row->fields + row->count; field++) {
            int length_without_sign = field->length - (field->value < 0);

            if (length_without_sign > 1 || field->value > GRAPH_UNIT)
                return false;
            has_zero = has_zero || *field->text == '0';
        }
    }
    return has_zero;
}

/* Whether the rows of edges are not outnumbered by those of any other kind. */
static bool edges_are_main_content(const GraphListing *listing)
{
    enum { OTHER_ROWS_PER_EDGE = 2, EDGES_PER_DRAWN_ROW = 2 };
    size_t edges = listing->edge_row_count;
    size_t most_nodes = 2 * edges + 2; /* two for each edge, and a start and a goal with none */

    /* One drawn row is free, since it may be the rule under a heading. */
    return listing->value_row_count <= most_nodes &&
           listing->other_row_count <= OTHER_ROWS_PER_EDGE * edges &&
           listing->file.drawn_rows <= edges / EDGES_PER_DRAWN_ROW + 1;
}

/* One or two rows that look like edges may be the captions of a maze. */
static bool has_enough_edges(const GraphListing *listing)
{
    size_t edges = listing->edge_row_count;
    size_t unexplained = listing->other_row_count + listing->file.drawn_rows;

    if (edges >= FEWEST_CONVINCING_EDGES)
        return true;
    return edges > 0 && unexplained < edges + listing->columns.has_heading &&
           !listing->dropped_columns;
}

/* The rows of a narrow matrix, read as edges, mostly join a node to itself or repeat each other. */
static bool has_few_loops_and_repeats(const EdgeList *edges)
{
    enum { MOST_PERCENT = 10 };

    return 100 * (edges->loops + edges->repeats) <= MOST_PERCENT * edges->graph->roads.count;
}

/* In a graph the same names come up again and again. In prose, nearly every word is new. */
static bool names_recur(const Graph *graph, bool is_expected)
{
    enum { MOST_NODES = 5, PER_EDGES = 4 };

    /* A heading of unknown words passes for one more edge, which adds two nodes. */
    if (is_expected && graph->nodes.count <= graph->roads.count + 2)
        return true;

    /* The extra 1 lets in the shortest chain, which has 4 nodes and 3 edges. */
    return PER_EDGES * graph->nodes.count <= MOST_NODES * graph->roads.count + 1;
}

/* Three rows of three numbers, with nothing to explain them, are more likely a matrix. */
static bool may_be_square_matrix(const GraphListing *listing)
{
    return listing->edge_row_count <= 3 && listing->other_row_count == 0;
}

/* Whether each node has at most one row, and most nodes have one, as in lists of neighbours. */
static bool has_row_per_node(const GraphListing *listing, const EdgeList *edges)
{
    enum { LEAST_PERCENT_WITH_ROW = 60 };
    const ListedEdge *listed = edges->listed.items;
    size_t nodes = edges->graph->nodes.count;
    size_t runs = 0; /* of edges that leave the same node */

    for (size_t i = 0; i < edges->listed.count; i++)
        runs += i == 0 || listed[i].road.a != listed[i - 1].road.a;
    return runs == listing->edge_row_count && runs <= nodes &&
           100 * runs >= LEAST_PERCENT_WITH_ROW * nodes;
}

/*
 * Any rows of words, or of two or three numbers, could be edges. They are believed only if they
 * make the kind of graph that people write. If a graph `is_expected`, it may be small or sparse,
 * and a mistake in it is believed too.
 */
static bool makes_plausible_graph(GraphListing *listing, bool is_expected)
{
    Level level;
    EdgeList edges;
    Reading reading = {0};

    level_init(&level);

    const Graph *graph = &level.world.graph;
    bool plausible = is_expected;
    if (build_graph_level(listing, false, &edges, &level, &reading))
        plausible = (is_expected || graph->roads.count >= FEWEST_CONVINCING_EDGES) &&
                    has_few_loops_and_repeats(&edges) &&
                    (listing->has_costs ? !may_be_square_matrix(listing)
                                        : names_recur(graph, is_expected)) &&
                    (!listing->has_lists || has_row_per_node(listing, &edges));
    edge_list_free(&edges);
    level_free(&level);
    return plausible;
}

static bool begins_like_json(const GraphFile *file)
{
    return strchr("{[", *file->rows.items[0].text) != NULL;
}

/* An end that is not X,Y can only be the name of a node. */
static bool is_node_name(const char *end)
{
    return end && !strchr(end, ',');
}

static bool looks_like_graph(GraphListing *listing, bool is_expected)
{
    const GraphFile *file = &listing->file;
    bool has_names_and_costs = listing->has_costs && !listing->columns.is_numbered;

    if (file->is_structured || adjacency_detect(file))
        return true;
    if (!has_enough_edges(listing) || !edges_are_main_content(listing) || is_small_maze(file))
        return false;
    if (listing->columns.has_heading || listing->columns.doubtful_heading || has_names_and_costs)
        return true;
    return !begins_like_json(file) && makes_plausible_graph(listing, is_expected);
}

Confidence edges_detect(const Source *source, const ReadOptions *options)
{
    bool is_expected = is_node_name(options->from) || is_node_name(options->to);
    Error ignored;
    Source quiet = *source;
    GraphListing listing;

    if (options->wall || options->floor || options->spacing)
        return CONFIDENCE_NONE;
    quiet.error = &ignored;

    /* A mistake in a table or a dictionary must be reported, and not left to another format. */
    bool likely = listing_read(&listing, &quiet, STOP_AT_DRAWING)
                      ? looks_like_graph(&listing, is_expected)
                      : listing.file.is_structured || listing.file.has_edge_table;
    graph_file_free(&listing.file);
    return !likely ? CONFIDENCE_NONE : is_expected ? CONFIDENCE_CERTAIN : CONFIDENCE_LIKELY;
}

/*
 * Records such as `name,age,city` have the form of edges. But their heading has no word for an end,
 * they are too few to join their nodes, and each begins with a name that no row above it has.
 */
static bool may_be_records(const GraphListing *listing, const EdgeList *edges)
{
    size_t first = listing->edge_rows.first;
    const char *heading = first > 0 ? listing->file.rows.items[first - 1].text : "";
    Node known = 0; /* nodes are numbered as they first appear */

    for (size_t i = 0; i < edges->listed.count; i++) {
        const Road *road = &edges->listed.items[i].road;

        if (road->a < known)
            return false;
        known = MAX(road->a, road->b) + 1;
    }
    return !listing->file.is_structured && csv_may_be_heading(heading, false) &&
           !csv_may_be_heading(heading, true) && known > edges->listed.count + 1;
}

bool edges_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    GraphListing listing;
    EdgeList edges = {0};
    bool ok = listing_read(&listing, source, 0);

    if (ok && listing.columns.is_bare_pairs && options->format == FORMAT_AUTO) {
        hints_add(source->hints, (OptionHint){.format = FORMAT_EDGES});
        ok = source_fail(source, NULL,
                         "has two bare columns of numbers, which may or may not be edges");
    }
    ok = ok && build_graph_level(&listing, options->directed, &edges, level, reading);
    if (ok && options->format == FORMAT_AUTO && !options->from && !options->to &&
        level->start == NO_NODE && may_be_records(&listing, &edges)) {
        hints_add(source->hints, (OptionHint){.format = FORMAT_EDGES});
        ok = source_fail(source, NULL, "is a table whose rows do not join up as edges do");
    }
    if (ok && listing.guessed_degrees && !listing.has_costs)
        ok = source_fail(source, NULL,
                         "has positions that may or may not be degrees, and its costs depend on "
                         "them; put a line 'name x y' or 'name lat lon' above them");
    graph_file_free(&listing.file);
    edge_list_free(&edges);
    if (ok && !options->estimates)
        estimates_finish(level, reading);
    return ok && (!level->world.graph.laid_out ||
                  layout_graph(&level->world.graph, level->start, level->goal, source->error));
}
