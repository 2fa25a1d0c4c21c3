#include "cli/print/map.h"

#include <stdio.h>

#include "cli/print/output.h"
#include "export/text_map.h"

char map_spare_glyph(const Grid *grid, const char *wanted)
{
    for (; *wanted; wanted++) {
        if (!grid->census[(int)*wanted])
            return *wanted;
    }
    return ' ';
}

bool map_print(const Level *level, const MapMark *marks, size_t count, Error *error)
{
    Text page = {0};
    TextMap map = text_map_begin(level, &page);

    for (size_t i = 0; i < count; i++)
        text_map_mark(&map, marks[i].cells, marks[i].count, marks[i].glyph);
    text_map_mark_goals(&map);
    text_map_mark_start(&map);
    return output_page(&page, error);
}

void map_print_route(const World *world, const Path *path)
{
    char leg_text[DECIMAL_SIZE];
    char total_text[DECIMAL_SIZE];
    Cost total = 0;

    for (size_t i = 0; i < path->count; i++) {
        Cost leg = 0;

        if (i == 0)
            printf("%10s %10s  %s\n", "edge", "total", "node");
        else
            world_move_cost(world, path->items[i - 1], path->items[i], &leg);
        total += leg;
        printf("%10s %10s  ", i ? world_format_cost(world, leg, OUTPUT_DECIMALS, leg_text) : "",
               world_format_cost(world, total, OUTPUT_DECIMALS, total_text));
        output_safe_text(world->graph.nodes.items[path->items[i]].name);
        putchar('\n');
    }
}
