#include "formats/graph/captions.h"

#include <string.h>

#include "formats/remark.h"

#define START_WORDS "start source from origin initial"
#define GOAL_WORDS "goal goals end target destination to"

typedef struct {
    const Records *records;
    Level *level;
    Node bare[2]; /* the first nodes to be named outside the edges, with no word to say why */
    size_t bare_count;
    size_t skipped, first_skipped;
} Captions;

/* Rows such as `start: A`, `goal B` and `Start node: A`. */
static bool read_labelled_end(Captions *captions, const Row *row)
{
    Level *level = captions->level;
    Field label = field_first_word(row->fields);
    Field name = row->count == 2 ? row->fields[1] : field_other_words(row->fields);
    Node node = field_find(&name, &level->world.graph);
    Node *end = field_is_one_of(&label, START_WORDS)  ? &level->start
                : field_is_one_of(&label, GOAL_WORDS) ? &level->goal
                                                      : NULL;
    if (row->count > 2 || !end || *end != NO_NODE || node == NO_NODE ||
        field_find(&label, &level->world.graph) != NO_NODE)
        return false;
    *end = node;
    return true;
}

/* A row of one node or two, and nothing else. */
static bool read_bare_nodes(Captions *captions, const Row *row)
{
    const Graph *graph = &captions->level->world.graph;
    Field names[2] = {row->fields[0], row->fields[row->count - 1]};
    int count = row->count;

    if (count == 1 && field_find(names, graph) == NO_NODE) {
        names[0] = field_first_word(row->fields);
        names[1] = field_other_words(row->fields);
        count = 2;
    }
    if (count > 2 || field_find(&names[0], graph) == NO_NODE ||
        field_find(&names[1], graph) == NO_NODE)
        return false;
    for (int i = 0; i < count; i++, captions->bare_count++) {
        if (captions->bare_count < COUNT_OF(captions->bare))
            captions->bare[captions->bare_count] = field_find(&names[i], graph);
    }
    return true;
}

static bool repeats_first_row(const Records *records, const Row *row)
{
    return strcmp(row->text, records->sheet.rows.items[0].text) == 0;
}

static bool refuse(const Records *records, const Row *row)
{
    const Source *source = records->sheet.source;

    if (records->has_lists)
        return source_fail(source, row->text,
                           "expected a node and its neighbours, as in the other lines");
    if (row->count == 2 && row->fields[1].is_number && row->fields[1].column == 0)
        return source_fail(source, row->text,
                           "cannot tell the two nodes apart; put a comma between them");
    return source_fail(source, row->text, "expected two nodes%s",
                       records->has_costs ? " and a cost, as in 'A,B,5'" : ", as in 'A,B'");
}

static bool read_row(Captions *captions, size_t index)
{
    const Records *records = captions->records;
    const Graph *graph = &captions->level->world.graph;
    const Row *row = &records->sheet.rows.items[index];
    bool before = index < records->edge_rows.first;
    bool among = !before && index < records->edge_rows.end;
    int numbers = row_count_numbers(row);
    bool is_count = numbers == row->count && (before || row->count == 1);

    if (records->has_lists && row->count == 1 && field_find(row->fields, graph) != NO_NODE &&
        !numbers)
        return true; /* a node with no neighbours */
    if (!is_count &&
        (read_labelled_end(captions, row) || (!among && read_bare_nodes(captions, row))))
        return true;
    if (!is_count && !repeats_first_row(records, row) && among && row->count > 1)
        return refuse(records, row);
    if (!is_count && row_begins_with_node(row, graph) && (row->count > 1 || !before))
        return refuse(records, row);
    if (captions->skipped++ == 0)
        captions->first_skipped = records->sheet.source->blank_lines + index + 1;
    return true;
}

bool captions_read(const Records *records, Level *level, Reading *reading)
{
    Captions captions = {.records = records, .level = level};
    const GraphNode *nodes = level->world.graph.nodes.items;

    for (size_t i = 0; i < records->sheet.rows.count; i++) {
        if (records->items[i].kind == RECORD_OTHER && !read_row(&captions, i))
            return false;
    }
    if (captions.bare_count == 2 && level->start == NO_NODE && level->goal == NO_NODE) {
        level->start = captions.bare[0];
        level->goal = captions.bare[1];
        remark_add(reading, "%s and %s as the ends", nodes[level->start].name,
                   nodes[level->goal].name);
    } else if (captions.bare_count > 0) {
        remark_add(reading, "lines of names with no cost skipped");
    }
    if (captions.skipped == 1)
        remark_add(reading, "line %zu skipped", captions.first_skipped);
    else if (captions.skipped > 1)
        remark_add(reading, "line %zu and %zu more skipped", captions.first_skipped,
                   captions.skipped - 1);
    return true;
}
