#include "cli/print/map.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/print/output.h"

char map_spare_glyph(const Grid *grid, const char *wanted)
{
    for (; *wanted; wanted++) {
        if (!grid->census[(int)*wanted])
            return *wanted;
    }
    return ' ';
}

bool map_print(const Level *level, const Mark *marks, size_t count, Error *error)
{
    const Grid *grid = &level->world.grid;
    Goals goals = level_goals(level);
    char *picture = malloc(grid_size(grid));

    if (!picture)
        return error_memory(error);
    memcpy(picture, grid->cells, grid_size(grid));
    for (const Mark *mark = marks; mark < marks + count; mark++) {
        for (size_t i = 0; i < mark->count; i++) {
            if (!glyph_is_portal(picture[mark->cells[i]]))
                picture[mark->cells[i]] = mark->glyph;
        }
    }
    for (size_t i = 0; i < goals_count(goals); i++)
        picture[goals_at(goals, i)] = 'G';
    picture[level->start] = 'S';

    for (int y = 0; y < grid->height; y++) {
        fwrite(picture + grid_node(grid, 0, y), 1, (size_t)grid->width, stdout);
        putchar('\n');
    }
    free(picture);
    return true;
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
