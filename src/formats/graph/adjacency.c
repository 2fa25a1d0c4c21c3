#include "formats/graph/adjacency.h"

#include <string.h>

/* The rows after the heading, which is the first that is neither blank nor a comment. */
static LineRange find_body(const Sheet *sheet)
{
    LineRange body = {0, sheet->rows.count};

    while (body.first < body.end && !row_width(&sheet->rows.items[body.first++]))
        continue;
    return body;
}

bool adjacency_detect(const Sheet *sheet)
{
    LineRange body = find_body(sheet);

    if (body.end - body.first < 3)
        return false;

    const char *heading = sheet->rows.items[body.first - 1].text;
    for (size_t i = body.first; i < body.end; i++) {
        const Row *row = &sheet->rows.items[i];

        if (!row_width(row) || row_count_numbers(row) != row->count - 1 || row->fields[0].is_number)
            return false;

        Name name = field_name(&row->fields[0]);
        heading = strstr(heading, name.text);
        if (!heading)
            return false;
        heading += strlen(name.text);
    }
    return strlen(heading) <= 1;
}

static bool read_cells(const Sheet *sheet, LineRange body, Roads *roads)
{
    const Row *rows = sheet->rows.items + body.first;
    size_t size = body.end - body.first;

    for (const Row *row = rows; row < rows + size; row++) {
        for (int i = 1; i < row->count; i++) {
            const Field *cell = &row->fields[i];
            size_t column = (size_t)row->count == size + 1 ? (size_t)i : cell->column;

            if (column < 1 || column > size)
                return source_fail(sheet->source, row->text, "expected %zu costs, not %d", size,
                                   row->count - 1);
            if (cell->value != 0 && cell->value != -GRAPH_UNIT &&
                !roads_add(roads, row->fields, rows[column - 1].fields, cell, true))
                return false;
        }
    }
    return true;
}

/* Each cell is a one-way edge, unless only one triangle of the table is filled in. */
bool adjacency_read(const Sheet *sheet, bool directed, Roads *roads)
{
    LineRange body = find_body(sheet);
    size_t forward = 0;
    Node node;

    for (size_t i = body.first; i < body.end; i++) {
        if (!roads_node(roads, sheet->rows.items[i].fields, &node))
            return false;
    }
    if (!read_cells(sheet, body, roads))
        return false;

    ListedRoad *listed = roads->listed.items;
    for (size_t i = 0; i < roads->listed.count; i++)
        forward += listed[i].road.a < listed[i].road.b;
    for (size_t i = 0; !directed && i < roads->listed.count; i++)
        listed[i].road.one_way = forward > 0 && forward < roads->listed.count;
    return true;
}
