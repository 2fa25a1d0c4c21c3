#include "generate/styles/wild.h"

#include <stdlib.h>

/* Terrain thins out within this squared distance of the start and the goal. */
enum { CLEARING = 40, CLEARING_WEIGHT = 110 };

/*
 * Levels of the wetness noise (DAMP, POOL, DEEP) and of the heat noise (COLD, COOL, MOLTEN). Swamp
 * borders water where it is cool, and replaces all but deep water where it is cold.
 */
enum { DAMP = 500, POOL = 1000, DEEP = 1900, COLD = -700, COOL = 0, MOLTEN = -300 };
/*
 * Lava flows where the channel noise is near zero, between banks of rubble. These are in its units.
 */
enum { WIDEST_FLOW = 600, BANK = 300 };

static uint8_t terrain_for(int wet, int heat, int channel)
{
    /* A flow is widest where it is hottest, and ends before it reaches water. */
    int flow = MIN(MIN(heat - MOLTEN, DAMP - wet) / 2, WIDEST_FLOW) - abs(channel);

    if (wet > POOL)
        return heat < COLD && wet < DEEP ? GLYPH_SWAMP : GLYPH_WATER;
    if (wet > DAMP && heat < COOL)
        return GLYPH_SWAMP;
    if (flow > 0)
        return GLYPH_LAVA;
    return flow > -BANK ? GLYPH_RUBBLE : GLYPH_FLOOR;
}

static bool is_by_rock(const Grid *grid, Point at)
{
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        if (!grid_is_open(grid, at.x + grid_directions[i].x, at.y + grid_directions[i].y))
            return true;
    }
    return false;
}

/*
 * In row y, a cell of terrain with none of its kind beside it becomes like a neighbour, or floor.
 */
static void despeckle(Draft *draft, int y)
{
    int width = draft->grid->width;
    const uint8_t *row = draft_row(draft, y);

    for (int x = 1; x < width - 1; x++) {
        uint8_t other = GLYPH_FLOOR;
        bool alone = glyph_is_terrain(row[x]);

        for (int i = 0; alone && i < 4; i++) {
            uint8_t beside = row[x + grid_directions[i].y * width + grid_directions[i].x];

            alone = beside != row[x];
            if (beside != GLYPH_WALL && beside != GLYPH_LAVA)
                other = beside;
        }
        if (alone)
            draft_set(draft, (Point){x, y}, other);
    }
}

bool wild_pour(Draft *draft, Climate climate)
{
    const Grid *grid = draft->grid;
    Point start = grid_point(grid, draft->start);
    Point goal = grid_point(grid, draft->goal);
    Noise wetness = draft_noise(draft, 55, 2);
    Noise warmth = draft_noise(draft, 30, 1);
    Noise channels = draft_noise(draft, 60, 1);
    int wet[GRID_MAX_SIDE];
    int heat[GRID_MAX_SIDE];
    int channel[GRID_MAX_SIDE];

    for (int y = 1; y < grid->height; y++) {
        const uint8_t *row = draft_row(draft, y);

        noise_row(&wetness, 0, y, grid->width, wet);
        noise_row(&warmth, 0, y, grid->width, heat);
        noise_row(&channels, 0, y, grid->width, channel);
        for (int x = 0; x < grid->width; x++) {
            Point at = {x, y};
            int near = MIN(squared_distance(at, start), squared_distance(at, goal));
            int thinning = MAX(0, CLEARING - near) * CLEARING_WEIGHT;

            if (row[x] != GLYPH_FLOOR || near <= 2)
                continue;

            uint8_t glyph = climate.terrain_for(wet[x] - thinning, heat[x] - thinning, channel[x]);
            bool ledge = climate.ledges && glyph == GLYPH_LAVA && is_by_rock(grid, at);
            draft_set(draft, at, ledge ? GLYPH_RUBBLE : glyph);
        }
        if (y > 1)
            despeckle(draft, y - 1);
        if (!draft_report(draft, (size_t)y, (size_t)grid->height))
            return false;
    }
    return true;
}

bool wild_add_terrain(Draft *draft)
{
    return wild_pour(draft, (Climate){terrain_for, .ledges = true});
}

const StyleInfo style_wild = {
    .title = "Wild cave",
    .watch_weight = 4,
    .stages = {WILD_STAGES},
    .accept = cave_accept,
};
