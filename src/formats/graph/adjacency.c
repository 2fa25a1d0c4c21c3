#include "formats/graph/adjacency.h"

#include <string.h>

#include "formats/graph/names.h"

enum { FEWEST_NODES = 3 }; /* a smaller table could be a title and two edges */

/* The rows after the heading, which is the first that is neither blank nor a comment. */
static LineRange find_body(const GraphFile *file)
{
    LineRange body = {0, file->rows.count};

    while (body.first < body.end && !row_width(&file->rows.items[body.first++]))
        continue;
    return body;
}

/* Every row must be a name and then numbers, and the heading must have those names in order. */
bool adjacency_detect(const GraphFile *file)
{
    LineRange body = find_body(file);

    if (file->is_structured || body.end - body.first < FEWEST_NODES)
        return false;

    const char *heading = file->rows.items[body.first - 1].text;
    for (size_t i = body.first; i < body.end; i++) {
        const GraphRow *row = &file->rows.items[i];

        if (!row_width(row) || row_count_numbers(row) != row->count - 1 || row->fields[0].is_number)
            return false;

        NodeName name = field_name(&row->fields[0]);
        heading = strstr(heading, name.text);
        if (!heading)
            return false;
        heading += strlen(name.text);
    }
    return strlen(heading) <= 1; /* a closing quote or separator may be left */
}

static bool read_cells(const GraphFile *file, LineRange body, EdgeList *edges)
{
    const GraphRow *rows = file->rows.items + body.first;
    size_t size = body.end - body.first;

    for (const GraphRow *row = rows; row < rows + size; row++) {
        for (int i = 1; i < row->count; i++) {
            const GraphField *cell = &row->fields[i];
            /* An empty cell has no field, so the cells of a short row are placed by column. */
            size_t column = (size_t)row->count == size + 1 ? (size_t)i : cell->column;

            if (column < 1 || column > size)
                return source_fail(file->source, row->text, "expected %zu costs, not %d", size,
                                   row->count - 1);
            if (adjacency_is_edge(cell->value) &&
                !edge_list_add(edges, row->fields, rows[column - 1].fields, cell, true))
                return false;
        }
    }
    return true;
}

/* Each cell is a one-way edge, unless only one triangle of the table is filled in. */
bool adjacency_read(const GraphFile *file, bool directed, EdgeList *edges)
{
    LineRange body = find_body(file);
    size_t forward = 0;
    Node node;

    for (size_t i = body.first; i < body.end; i++) {
        if (!edge_list_node(edges, file->rows.items[i].fields, &node))
            return false;
    }
    if (!read_cells(file, body, edges))
        return false;

    ListedEdge *listed = edges->listed.items;
    for (size_t i = 0; i < edges->listed.count; i++)
        forward += listed[i].road.a < listed[i].road.b;
    for (size_t i = 0; !directed && i < edges->listed.count; i++)
        listed[i].road.one_way = forward > 0 && forward < edges->listed.count;
    return true;
}
