#include "formats/movingai/fit.h"

#include <string.h>

/* Each new cell copies the old cell that its top left corner falls in. */
static bool scale(Level *map, int width, int height, Error *error)
{
    Grid *old = &map->world.grid;
    Grid scaled;

    if (!grid_init(&scaled, width, height, error))
        return false;
    memcpy(scaled.kinds, old->kinds, sizeof scaled.kinds);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++)
            scaled.cells[grid_node(&scaled, x, y)] =
                old->cells[grid_node(old, x * old->width / width, y * old->height / height)];
    }
    grid_survey(&scaled);
    grid_free(old);
    *old = scaled;
    map->start = NO_NODE;
    level_set_goal(map, NO_NODE);
    return true;
}

bool scenario_fit_map(const Scenario *scenario, const char *name, Level *map, const char *map_name,
                      Error *error)
{
    const Grid *grid = &map->world.grid;
    bool differs = grid->width != scenario->width || grid->height != scenario->height;

    if (differs && (!world_has_cells(&map->world) || grid_has_portals(grid)))
        return error_set(error, "%s is for a map of %dx%d, which %s is not", name, scenario->width,
                         scenario->height, map_name);
    if (differs && !scale(map, scenario->width, scenario->height, error))
        return false;
    for (size_t i = 0; i < scenario->queries.count; i++) {
        const ScenarioQuery *query = &scenario->queries.items[i];

        if (query->length == 0 || (grid_is_open(grid, query->start.x, query->start.y) &&
                                   grid_is_open(grid, query->goal.x, query->goal.y)))
            continue;
        if (differs)
            return error_set(error,
                             "%s is for a map of %dx%d, which %s is not; scaled to that, it has a "
                             "wall at an end of line %zu",
                             name, grid->width, grid->height, map_name, query->line);
        return error_set(error,
                         "%s:%zu: an end is inside a wall of %s, or in water (W), which bench does "
                         "not search",
                         name, query->line, map_name);
    }
    return true;
}
