#include "export/text_map.h"

TextMap text_map_begin(const Level *level, Text *out)
{
    const Grid *grid = &level->world.grid;
    TextMap map = {level, out, out->count};

    for (int y = 0; y < grid->height; y++) {
        text_add(out, (const char *)grid->cells + grid_node(grid, 0, y), (size_t)grid->width);
        text_puts(out, "\n");
    }
    return map;
}

static void put_glyph(const TextMap *map, Node cell, char glyph)
{
    size_t newlines_before = cell / (Node)map->level->world.grid.width;

    if (!map->out->failed)
        map->out->items[map->origin + cell + newlines_before] = glyph;
}

void text_map_mark(const TextMap *map, const Node *cells, size_t count, char glyph)
{
    for (size_t i = 0; i < count; i++) {
        if (!glyph_is_portal(map->level->world.grid.cells[cells[i]]))
            put_glyph(map, cells[i], glyph);
    }
}

void text_map_mark_start(const TextMap *map)
{
    put_glyph(map, map->level->start, 'S');
}

void text_map_mark_goals(const TextMap *map)
{
    Goals goals = level_goals(map->level);

    for (size_t i = 0; i < goals_count(goals); i++)
        put_glyph(map, goals_at(goals, i), 'G');
}
