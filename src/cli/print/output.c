#include "cli/print/output.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/utf8.h"

enum { MILLION = 1000000, REPLACEMENT_CHARACTER = 0xfffd };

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

static void put_character(uint32_t code)
{
    char bytes[UTF8_MAX];

    fwrite(bytes, 1, utf8_encode(code, bytes), stdout);
}

void output_safe_text(const char *text)
{
    while (*text) {
        uint32_t code = utf8_next(&text);

        put_character(utf8_is_harmless(code) ? code : '?');
    }
}

void output_json_string(const char *text)
{
    putchar('"');
    while (*text) {
        uint32_t code = utf8_next(&text);

        if (code == '"' || code == '\\')
            putchar('\\');
        if (utf8_is_harmless(code))
            put_character(code);
        else
            printf("\\u%04" PRIx32, code == UTF8_INVALID ? REPLACEMENT_CHARACTER : code);
    }
    putchar('"');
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

void output_json_node(const World *world, Node node)
{
    if (world->is_graph) {
        output_json_string(world->graph.nodes.items[node].name);
    } else {
        Point at = grid_point(&world->grid, node);

        printf("[%d,%d]", at.x, at.y);
    }
}
