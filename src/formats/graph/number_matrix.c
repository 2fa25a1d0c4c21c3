#include "formats/graph/number_matrix.h"

#include <math.h>
#include <stdlib.h>

#include "formats/graph/adjacency.h"
#include "formats/graph/edges.h"
#include "formats/lexer.h"
#include "formats/remark.h"
#include "graph_layout/layout.h"

enum { EDGE_COLUMNS = 3 }; /* two nodes and a cost */

typedef struct {
    GraphFile file;
    ARRAY_OF(GraphRow) rows; /* of the matrix; one row may hold it all */
    size_t width;            /* of those rows, in cells */
    bool is_tight;           /* each row is one run of digits, as in 0110 */
    size_t size;             /* in nodes */
    bool has_labels;         /* each row begins with the number of its node */
    int first_node;
    size_t skipped;
} NumberMatrix;

/* Takes off what a program puts before its list, as in `int m[3][3] = {{0, 1, 0},`. */
static void drop_declaration(GraphRow *row)
{
    const char *equals = strchr(row->text, '=');

    while (row->count > 0 && strpbrk(row->text, OPENERS) &&
           (!row->fields[0].is_number || (equals && row->fields[0].text < equals))) {
        row->fields++;
        row->count--;
    }
}

static size_t count_cells(const NumberMatrix *matrix, const GraphRow *row)
{
    if (!matrix->is_tight)
        return row_count_numbers(row) == row->count ? (size_t)row->count : 0;
    return row_width(row) == 1 && strspn(row->text, DIGITS) == (size_t)row->fields[0].length
               ? (size_t)row->fields[0].length
               : 0;
}

static size_t widest_row(const NumberMatrix *matrix)
{
    size_t widest = 0;

    for (const GraphRow *row = matrix->file.rows.items; row < rows_end(&matrix->file); row++)
        widest = MAX(widest, count_cells(matrix, row));
    return widest;
}

/* Whether the row numbers the columns, from 0 or from 1. */
static bool is_heading(const GraphRow *row, size_t size)
{
    bool counts = row_count_numbers(row) == (int)size &&
                  row->fields[row->count - (int)size].value <= GRAPH_UNIT;

    for (int i = row->count - (int)size + 1; counts && i < row->count; i++)
        counts = row->fields[i].value == row->fields[i - 1].value + GRAPH_UNIT;
    return counts;
}

static bool rows_are_labelled(const NumberMatrix *matrix)
{
    int64_t first = matrix->rows.items[0].fields[0].value;

    for (size_t i = 0; i < matrix->rows.count; i++) {
        if (matrix->rows.items[i].fields[0].value != first + (int64_t)i * GRAPH_UNIT)
            return false;
    }
    return !matrix->is_tight && (first == 0 || first == GRAPH_UNIT);
}

/* Sets the size, if the rows make a square with or without the numbers of its nodes. */
static void measure(NumberMatrix *matrix)
{
    size_t side = (size_t)sqrt((double)matrix->width);
    size_t rows = matrix->rows.count;

    if (rows == matrix->width + 1 && is_heading(matrix->rows.items, matrix->width)) {
        matrix->first_node = (int)(matrix->rows.items[0].fields[0].value / GRAPH_UNIT) > 0;
        memmove(matrix->rows.items, matrix->rows.items + 1,
                --matrix->rows.count * sizeof(GraphRow));
        matrix->size = matrix->width;
    } else if (rows == matrix->width) {
        matrix->size = rows;
    } else if (rows == matrix->width - 1 && rows > 2 && rows_are_labelled(matrix)) {
        matrix->has_labels = true;
        matrix->first_node = matrix->rows.items[0].fields[0].value > 0;
        matrix->size = rows;
    } else if (rows == 1 && !matrix->is_tight && side * side == matrix->width &&
               strpbrk(matrix->rows.items[0].text, OPENERS)) {
        matrix->size = side;
    }
}

/* Around the matrix may be titles, its size and a heading. Anything with more numbers is a row. */
static bool check_other_rows(NumberMatrix *matrix)
{
    const char *first = matrix->rows.items[0].text;
    const char *last = matrix->rows.items[matrix->rows.count - 1].text;

    for (const GraphRow *row = matrix->file.rows.items; row < rows_end(&matrix->file); row++) {
        if (!row_width(row) || (row->text >= first && count_cells(matrix, row) == matrix->width))
            continue;

        bool is_outside = row->text < first || row->text > last;
        bool heads_matrix = row->text < first && matrix->size > 0 && is_heading(row, matrix->size);
        if (!heads_matrix && (!is_outside || row_count_numbers(row) > 2))
            return source_fail(matrix->file.source, row->text,
                               "expected %zu numbers, as in the other rows; write 0 for no edge",
                               matrix->width);
        matrix->skipped++;
    }
    return true;
}

static bool find_matrix(NumberMatrix *matrix)
{
    const Source *source = matrix->file.source;

    for (GraphRow *row = matrix->file.rows.items; row < rows_end(&matrix->file); row++)
        drop_declaration(row);
    matrix->width = widest_row(matrix);
    if (matrix->width <= 2) {
        size_t spaced = matrix->width;

        matrix->is_tight = true;
        matrix->is_tight = widest_row(matrix) > spaced;
        matrix->width = widest_row(matrix);
    }
    if (matrix->width < 2)
        return source_fail(source, NULL, "has no adjacency matrix; expected a square of numbers");
    for (const GraphRow *row = matrix->file.rows.items; row < rows_end(&matrix->file); row++) {
        if (count_cells(matrix, row) == matrix->width && !ARRAY_PUSH(&matrix->rows, *row))
            return error_memory(source->error);
    }
    measure(matrix);
    return check_other_rows(matrix) &&
           (matrix->size > 0 ||
            source_fail(source, NULL,
                        "has %zu rows of %zu numbers, and an adjacency matrix is square",
                        matrix->rows.count, matrix->width));
}

static GraphField cell_at(const NumberMatrix *matrix, size_t from, size_t to)
{
    if (matrix->rows.count == 1)
        return matrix->rows.items[0].fields[from * matrix->size + to];

    const GraphRow *row = &matrix->rows.items[from];
    if (!matrix->is_tight)
        return row->fields[to + matrix->has_labels];
    return (GraphField){row->text + to, (int64_t)(row->text[to] - '0') * GRAPH_UNIT, .length = 1};
}

static void free_matrix(NumberMatrix *matrix)
{
    graph_file_free(&matrix->file);
    free(matrix->rows.items);
}

static bool is_node_number(const char *end)
{
    return end && *end && !end[strspn(end, DIGITS)];
}

Confidence number_matrix_detect(const Source *source, const ReadOptions *options)
{
    NumberMatrix matrix = {0};
    Source quiet = *source;
    Error ignored;

    if (!is_node_number(options->from) && !is_node_number(options->to))
        return CONFIDENCE_NONE;
    quiet.error = &ignored;

    bool found = graph_file_read(&matrix.file, &quiet, 0) && find_matrix(&matrix);
    bool has_loop = false;
    for (size_t node = 0; found && node < matrix.size; node++)
        has_loop = has_loop || adjacency_is_edge(cell_at(&matrix, node, node).value);

    /* A few edges make a small square too, but not one with zeros all down its diagonal. */
    bool is_sure = found && !has_loop;
    bool is_nearly_square = matrix.width > EDGE_COLUMNS && matrix.rows.count + 2 >= matrix.width &&
                            matrix.rows.count <= matrix.width + 1;
    free_matrix(&matrix);
    return is_sure || (is_nearly_square && !edges_detect(source, options)) ? CONFIDENCE_CERTAIN
                                                                           : CONFIDENCE_NONE;
}

static bool add_edges(const NumberMatrix *matrix, EdgeList *edges)
{
    for (size_t node = 0; node < matrix->size; node++) {
        char name[GRAPH_NAME_SIZE];

        snprintf(name, sizeof name, "%zu", node + (size_t)matrix->first_node);
        if (!graph_add_node(edges->graph, name, 0, 0, edges->source->error))
            return source_blame(edges->source, NULL);
    }
    for (Node from = 0; from < matrix->size; from++) {
        for (Node to = 0; to < matrix->size; to++) {
            GraphField cell = cell_at(matrix, from, to);

            if (adjacency_is_edge(cell.value) && !edge_list_join(edges, from, to, &cell, true))
                return false;
        }
    }
    return true;
}

bool number_matrix_read(const Source *source, const ReadOptions *options, Level *level,
                        Reading *reading)
{
    NumberMatrix matrix = {0};
    EdgeList edges = edge_list_begin(source, level);
    bool ok = graph_file_read(&matrix.file, source, 0);

    if (ok && adjacency_detect(&matrix.file)) {
        free_matrix(&matrix);
        return edges_read(source, options, level, reading);
    }
    ok = ok && find_matrix(&matrix) && add_edges(&matrix, &edges) &&
         edge_list_finish(&edges, reading);
    if (ok)
        remark_add(reading, "an adjacency matrix from row to column, with nodes %d to %zu",
                   matrix.first_node, matrix.size - 1 + (size_t)matrix.first_node);
    if (ok && matrix.skipped)
        remark_add(reading, "%zu line%s skipped", matrix.skipped, matrix.skipped > 1 ? "s" : "");
    free_matrix(&matrix);
    edge_list_free(&edges);
    return ok && layout_graph(&level->world.graph, level->start, level->goal, source->error);
}
