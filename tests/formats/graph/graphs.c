#include "graphs.h"

static void describe(const Level *level, const Reading *reading, Text *out)
{
    const Graph *graph = &level->world.graph;
    const GraphNode *nodes = graph->nodes.items;
    char number[DECIMAL_SIZE];

    text_puts(out, "^");
    for (const Road *road = graph->roads.items; road < graph->roads.items + graph->roads.count;
         road++)
        text_printf(out, "%s%c%s %s|", nodes[road->a].name, road->one_way ? '>' : '-',
                    nodes[road->b].name, format_decimal(road->cost, GRAPH_UNIT, 6, number));
    for (const GraphNode *node = nodes; node < nodes + graph->nodes.count; node++) {
        if (node->has_estimate)
            text_printf(out, "%s=%s|", node->name,
                        format_decimal(node->estimate, GRAPH_UNIT, 6, number));
    }
    if (level->start != NO_NODE)
        text_printf(out, "from %s|", nodes[level->start].name);
    if (level->goal != NO_NODE)
        text_printf(out, "to %s|", nodes[level->goal].name);
    text_printf(out, "$ %s", reading->remark);
}

void assert_graphs(const Example *examples, size_t count)
{
    for (const Example *example = examples; example < examples + count; example++) {
        size_t length = strcspn(example->expected, "$");
        Level level;
        Reading reading;
        Error error;
        Text found = {0};

        if (!read_level_bytes("f", example->text, strlen(example->text), &example->options, &level,
                              &reading, &error))
            fail_msg("%s\n%s", error.message, example->text);
        describe(&level, &reading, &found);
        if (strncmp(found.items + 1, example->expected, length) != 0 ||
            found.items[length + 1] != '$')
            fail_msg("\n%s\nwas read as %s", example->text, found.items);
        if (example->expected[length])
            assert_contains(reading.remark, example->expected + length + 1);
        text_free(&found);
        level_free(&level);
    }
}
