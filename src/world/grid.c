#include "world/grid.h"

#include <stdlib.h>
#include <string.h>

static void clear_survey(Grid *grid)
{
    memset(grid->census, 0, sizeof grid->census);
    for (int i = 0; i < PORTAL_COUNT; i++)
        grid->portals[i][0] = grid->portals[i][1] = NO_NODE;
}

static void count_cell(Grid *grid, Node cell)
{
    uint8_t glyph = grid->cells[cell];

    grid->census[glyph]++;
    if (glyph_is_portal(glyph)) {
        Node *ends = grid->portals[glyph - '1'];

        ends[ends[0] != NO_NODE] = cell;
    }
}

bool grid_init(Grid *grid, int width, int height, Error *error)
{
    if (width < 1 || height < 1 || width > GRID_MAX_SIDE || height > GRID_MAX_SIDE)
        return error_set(error, "a map's sides must be from 1 to %d, not %dx%d", GRID_MAX_SIDE,
                         width, height);
    grid->width = width;
    grid->height = height;
    grid->cells = malloc(grid_size(grid));
    if (!grid->cells)
        return error_memory(error);
    terrain_defaults(grid->kinds);
    grid_fill(grid, GLYPH_WALL);
    return true;
}

void grid_fill(Grid *grid, uint8_t glyph)
{
    memset(grid->cells, glyph, grid_size(grid));
    clear_survey(grid);
    grid->census[glyph] = (uint32_t)grid_size(grid);
}

void grid_free(Grid *grid)
{
    free(grid->cells);
    grid->cells = NULL;
}

enum { SURVEY_BLOCK = 128 }; /* cells; a count of them fits in a byte */

/*
 * Counts a block that is all wall and floor, as most are, in a loop that the compiler vectorises.
 */
static bool count_plain_block(Grid *grid, const uint8_t *cells)
{
    uint8_t walls = 0, floors = 0;

    for (int i = 0; i < SURVEY_BLOCK; i++) {
        walls = (uint8_t)(walls + (cells[i] == GLYPH_WALL));
        floors = (uint8_t)(floors + (cells[i] == GLYPH_FLOOR));
    }
    if (walls + floors < SURVEY_BLOCK)
        return false;
    grid->census[GLYPH_WALL] += walls;
    grid->census[GLYPH_FLOOR] += floors;
    return true;
}

void grid_survey(Grid *grid)
{
    clear_survey(grid);
    for (Node first = 0, size = (Node)grid_size(grid); first < size; first += SURVEY_BLOCK) {
        Node end = MIN(first + SURVEY_BLOCK, size);

        if (end - first == SURVEY_BLOCK && count_plain_block(grid, grid->cells + first))
            continue;
        for (Node cell = first; cell < end; cell++)
            count_cell(grid, cell);
    }
}

void grid_set(Grid *grid, Node cell, uint8_t glyph)
{
    uint8_t old = grid->cells[cell];

    grid->census[old]--;
    if (glyph_is_portal(old)) {
        Node *ends = grid->portals[old - '1'];

        ends[ends[0] != cell] = NO_NODE;
    }
    grid->cells[cell] = glyph;
    count_cell(grid, cell);
}

void grid_set_run(Grid *grid, Node first, int count, uint8_t glyph)
{
    uint32_t rest = (uint32_t)count - 1;

    grid->census[grid->cells[first]] -= rest;
    grid->census[glyph] += rest;
    memset(&grid->cells[first] + 1, glyph, rest);
    grid_set(grid, first, glyph);
}

Node grid_portal_exit(const Grid *grid, Node cell)
{
    if (!glyph_is_portal(grid->cells[cell]))
        return NO_NODE;

    const Node *ends = grid->portals[grid->cells[cell] - '1'];
    return ends[ends[0] == cell];
}

bool grid_has_portals(const Grid *grid)
{
    for (int i = 0; i < PORTAL_COUNT; i++) {
        if (grid->census['1' + i] == 2)
            return true;
    }
    return false;
}

bool grid_has_terrain(const Grid *grid)
{
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        if (grid->census[glyph] && grid->kinds[glyph].cost > 1)
            return true;
    }
    return false;
}
