/* The open spaces: where the noise stands above the threshold. */
#include "generate/draft.h"

_Static_assert(2 * NOISE_PEAK == RECIPE_UNIT, "a threshold is compared with samples");

/* Rock thickens over this many cells towards the edge, so that chambers curve away from it. */
enum { RIM = 5, RIM_WEIGHT = 110 };

/* Passages add floor, so a cave's chambers are cut a little higher than the raw style's. */
enum { CAVE_BIAS = 100 };

bool chambers_raw(Draft *draft)
{
    const Recipe *recipe = draft->recipe;
    Noise noise = draft_noise(draft, 100, recipe->octaves);
    int samples[GRID_MAX_SIDE];

    for (int y = 0; y < recipe->height; y++) {
        uint8_t *row = draft_row(draft, y);

        noise_row(&noise, 0, y, recipe->width, samples);
        for (int x = 0; x < recipe->width; x++)
            row[x] = samples[x] + NOISE_PEAK >= recipe->threshold ? GLYPH_FLOOR : GLYPH_WALL;
        if (!draft_report(draft, STAGE_SHAPE, (size_t)y, (size_t)recipe->height))
            return false;
    }
    return true;
}

static int rim(int at, int side)
{
    int depth = MAX(0, RIM - MIN(at, side - 1 - at));

    return depth * depth * RIM_WEIGHT;
}

/* Each cell of a row becomes what most of the nine around it are. */
static void vote(const uint8_t *above, const uint8_t *level, const uint8_t *below, int width,
                 uint8_t *row)
{
    for (int x = 1; x < width - 1; x++) {
        int open = above[x - 1] + above[x] + above[x + 1] + level[x - 1] + level[x] + level[x + 1] +
                   below[x - 1] + below[x] + below[x + 1];

        row[x] = open >= 5 ? GLYPH_FLOOR : GLYPH_WALL;
    }
}

/* A slow swell under the noise opens halls with pillars in one place and leaves rock in another. */
bool chambers_hollow(Draft *draft)
{
    int width = draft->grid->width;
    int height = draft->grid->height;
    int cut = draft->recipe->threshold - NOISE_PEAK + CAVE_BIAS;
    Noise noise = draft_noise(draft, 100, draft->recipe->octaves);
    Noise swell = draft_noise(draft, 45, 1);
    int samples[GRID_MAX_SIDE];
    int swells[GRID_MAX_SIDE];
    uint8_t open[3][GRID_MAX_SIDE];

    for (int y = 0; y < height; y++) {
        int row_cut = cut + rim(y, height);

        noise_row(&noise, 0, y, width, samples);
        noise_row(&swell, 0, y, width, swells);
        for (int x = 0; x < width; x++)
            open[y % 3][x] = samples[x] + swells[x] * 2 / 3 >= row_cut + rim(x, width);
        if (y >= 2)
            vote(open[0], open[1], open[2], width, draft_row(draft, y - 1));
        if (!draft_report(draft, STAGE_SHAPE, (size_t)y, (size_t)height))
            return false;
    }
    return true;
}

/* Wears away a spike of rock or fills a notch, and then any that this leaves behind it. */
static void smooth_from(Grid *grid, Point at)
{
    while (at.x > 0 && at.y > 0 && at.x < grid->width - 1 && at.y < grid->height - 1) {
        uint8_t *cell = &grid->cells[grid_node(grid, at.x, at.y)];
        Point root = {0, 0};
        int alike = 0;

        for (int i = 0; i < 4; i++) {
            Point step = grid_directions[i];

            if (cell[step.y * grid->width + step.x] == *cell) {
                root = (Point){at.x + step.x, at.y + step.y};
                alike++;
            }
        }
        if (alike > 1)
            return;
        *cell = *cell == GLYPH_WALL ? GLYPH_FLOOR : GLYPH_WALL;
        at = root;
    }
}

bool chambers_smooth(Draft *draft)
{
    Grid *grid = draft->grid;

    for (int y = 1; y < grid->height - 1; y++) {
        for (int x = 1; x < grid->width - 1; x++)
            smooth_from(grid, (Point){x, y});
        if (!draft_report(draft, STAGE_SMOOTH, (size_t)y, (size_t)grid->height))
            return false;
    }
    return true;
}
