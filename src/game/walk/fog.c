#include "game/walk/fog.h"

#include <stdlib.h>
#include <string.h>

static bool guess_at(const World *world, uint8_t glyph, World *guess)
{
    Error error;

    if (!grid_init(&guess->grid, world->grid.width, world->grid.height, &error))
        return false;
    memcpy(guess->grid.kinds, world->grid.kinds, sizeof guess->grid.kinds);
    grid_fill(&guess->grid, glyph);
    world_set_rules(guess, world->rules);
    return true;
}

Fog *fog_new(const World *world)
{
    Fog *fog = calloc(1, sizeof *fog);

    if (!fog)
        return NULL;
    fog->seen = calloc(world_size(world), sizeof *fog->seen);
    if (fog->seen && guess_at(world, GLYPH_FLOOR, &fog->known) &&
        guess_at(world, GLYPH_WALL, &fog->certain))
        return fog;
    fog_free(fog);
    return NULL;
}

void fog_free(Fog *fog)
{
    if (!fog)
        return;
    world_free(&fog->known);
    world_free(&fog->certain);
    free(fog->seen);
    free(fog);
}

void fog_look(Fog *fog, const World *world, Node from)
{
    const Grid *grid = &world->grid;
    Point eye = grid_point(grid, from);

    sight_cast(&fog->sight, grid, eye);
    fog->news_count = 0;
    for (int y = eye.y - SIGHT_RADIUS; y <= eye.y + SIGHT_RADIUS; y++) {
        for (int x = eye.x - SIGHT_RADIUS; x <= eye.x + SIGHT_RADIUS; x++) {
            if (!grid_contains(grid, x, y) || !sight_sees(&fog->sight, x, y))
                continue;

            Node cell = grid_node(grid, x, y);
            if (fog->seen[cell])
                continue;
            fog->seen[cell] = true;
            grid_set(&fog->known.grid, cell, grid->cells[cell]);
            grid_set(&fog->certain.grid, cell, grid->cells[cell]);
            fog->news[fog->news_count++] = cell;
        }
    }
}
