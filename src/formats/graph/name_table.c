#include "formats/graph/name_table.h"

int64_t name_table_get(const NameTable *table, const char *name, int64_t otherwise)
{
    Node node = graph_find(&table->graph, name);

    return node == NO_NODE ? otherwise : table->graph.nodes.items[node].x;
}

void name_table_set(NameTable *table, const char *name, int64_t number)
{
    Graph *graph = &table->graph;
    Node node = graph_find(graph, name);
    Error ignored;

    if (node == NO_NODE && graph_add_node(graph, name, 0, 0, &ignored))
        node = (Node)graph->nodes.count - 1;
    if (node != NO_NODE)
        graph->nodes.items[node].x = number;
}

void name_table_free(NameTable *table)
{
    graph_free(&table->graph);
}
