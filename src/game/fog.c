#include "game/fog.h"

#include <stdlib.h>
#include <string.h>

Fog *fog_new(const World *world)
{
    Fog *fog = calloc(1, sizeof *fog);
    Error error;

    if (!fog)
        return NULL;

    Grid *known = &fog->known.grid;
    fog->seen = calloc(world_size(world), sizeof *fog->seen);
    if (!fog->seen || !grid_init(known, world->grid.width, world->grid.height, &error)) {
        fog_free(fog);
        return NULL;
    }
    memcpy(known->kinds, world->grid.kinds, sizeof known->kinds);
    memset(known->cells, GLYPH_FLOOR, grid_size(known));
    grid_survey(known);
    world_set_rules(&fog->known, world->rules);
    return fog;
}

void fog_free(Fog *fog)
{
    if (!fog)
        return;
    world_free(&fog->known);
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
            fog->seen[cell] = true;
            if (fog->known.grid.cells[cell] != grid->cells[cell]) {
                grid_set(&fog->known.grid, cell, grid->cells[cell]);
                fog->news[fog->news_count++] = cell;
            }
        }
    }
}
