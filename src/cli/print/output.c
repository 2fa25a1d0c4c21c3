#include "cli/print/output.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/utf8.h"

enum { MILLION = 1000000 };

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

void output_json_string(const char *text)
{
    Text json = {0};

    text_add_json(&json, text);
    fputs(json.failed ? "null" : text_string(&json), stdout);
    text_free(&json);
}

void output_json_flag(const char *field, bool value)
{
    printf(",\"%s\":%s", field, value ? "true" : "false");
}

void output_json_text_field(const char *field, const char *text)
{
    printf(",\"%s\":", field);
    output_json_string(text);
}

void output_json_cost(const World *world, Cost cost)
{
    Cost whole = cost / world->unit;
    Cost rest = cost % world->unit;
    Cost millionths = (rest * MILLION + world->unit / 2) / world->unit;

    if (rest)
        printf("%" PRId64 ".%06" PRId64, whole + millionths / MILLION, millionths % MILLION);
    else
        printf("%" PRId64, whole);
}

void output_json_cost_field(const char *field, const World *world, bool known, Cost cost)
{
    printf(",\"%s\":", field);
    if (known)
        output_json_cost(world, cost);
    else
        fputs("null", stdout);
}

void output_json_node(const World *world, Node node)
{
    if (world->is_graph) {
        output_json_string(world->graph.nodes.items[node].name);
    } else {
        Point at = grid_point(&world->grid, node);

        printf("[%d,%d]", at.x, at.y);
    }
}

void output_json_path(const World *world, const Path *path)
{
    putchar('[');
    for (size_t i = 0; i < path->count; i++) {
        if (i)
            putchar(',');
        output_json_node(world, path->items[i]);
    }
    putchar(']');
}
