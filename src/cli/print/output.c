#include "cli/print/output.h"

#include <stdio.h>

#include "base/utf8.h"

enum { MOST_BYTES_HELD = 1 << 16 };

bool output_page(Text *page, Error *error)
{
    bool whole = !page->failed;

    if (whole)
        fwrite(text_string(page), 1, page->count, stdout);
    text_free(page);
    return whole || error_memory(error);
}

void output_note(const char *note)
{
    if (*note)
        fprintf(stderr, "karst: %s\n", note);
}

void output_safe_text(const char *text)
{
    while (*text) {
        const char *first = text;

        if (utf8_is_harmless(utf8_next(&text)))
            fwrite(first, 1, (size_t)(text - first), stdout);
        else
            putchar('?');
    }
}

bool output_line(Text *line)
{
    bool whole = !line->failed;

    output_safe_text(text_string(line));
    putchar('\n');
    text_free(line);
    return whole;
}

void output_node(const World *world, Node node)
{
    char name[NODE_NAME_SIZE];

    output_safe_text(world_node_name(world, node, name));
}

void output_excess(const World *world, Cost cost, Cost best)
{
    char text[DECIMAL_SIZE];

    fputs(world_format_cost(world, cost - best, OUTPUT_DECIMALS, text), stdout);
    if (best)
        printf(" (%.1f%%)", 100 * (double)(cost - best) / (double)best);
    printf(" longer than the best, %s\n", world_format_cost(world, best, OUTPUT_DECIMALS, text));
}

bool output_json_line(JsonWriter *json, Error *error)
{
    text_puts(json->out, "\n");
    return output_page(json->out, error);
}

void output_json_cost(JsonWriter *json, const char *key, const World *world, Cost cost)
{
    json_put_fraction(json, key, cost, world->unit);
}

void output_json_cost_if(JsonWriter *json, const char *key, const World *world, bool known,
                         Cost cost)
{
    if (known)
        output_json_cost(json, key, world, cost);
    else
        json_put_null(json, key);
}

void output_json_node(JsonWriter *json, const char *key, const World *world, Node node)
{
    if (world->is_graph)
        json_put_string(json, key, world->graph.nodes.items[node].name);
    else
        json_put_point(json, key, grid_point(&world->grid, node));
}

void output_json_path(JsonWriter *json, const char *key, const World *world, const Path *path)
{
    json_open_array(json, key);
    for (size_t i = 0; i < path->count; i++) {
        output_json_node(json, NULL, world, path->items[i]);
        if (json->out->count >= MOST_BYTES_HELD && !json->out->failed)
            output_page(json->out, &(Error){0});
    }
    json_close_array(json);
}
