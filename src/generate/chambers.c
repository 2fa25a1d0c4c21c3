/* The open spaces: where the noise stands above the threshold. */
#include "generate/drill.h"

_Static_assert(2 * NOISE_PEAK == RECIPE_UNIT, "a threshold is compared with samples");

/* Rock thickens over this many cells towards the edge, so that chambers curve away from it. */
enum { RIM = 5, RIM_WEIGHT = 110 };

/* Domes and passages add floor, so a cave is cut higher up the noise than the raw style is. */
enum { CAVE_BIAS = 1450, SWELL_PERCENT = 45 };

/* A dome's radius, in DRILL_UNITs, grows with the height of its summit above the cut. */
enum { LEAST_DOME = 150, GREATEST_DOME = 450, HEIGHT_PER_UNIT = 6 };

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
    int depth = MAX(0, MIN(RIM, side / 4) - MIN(at, side - 1 - at));

    return depth * depth * RIM_WEIGHT;
}

static bool is_summit(const int *above, const int *level, const int *below, int x)
{
    for (int i = x - 1; i <= x + 1; i++) {
        if (above[i] > level[x] || level[i] > level[x] || below[i] > level[x])
            return false;
    }
    return true;
}

/* Opens what stands above the cut, and a dome on each summit, which rounds the chambers out. */
static void hollow_row(Draft *draft, int y, const int *above, const int *level, const int *below)
{
    uint8_t *row = draft_row(draft, y);

    for (int x = 1; x < draft->grid->width - 1; x++) {
        if (level[x] < 0)
            continue;
        row[x] = GLYPH_FLOOR;
        if (is_summit(above, level, below, x)) {
            Point at = {x, y};
            int radius = MIN(LEAST_DOME + level[x] / HEIGHT_PER_UNIT, GREATEST_DOME);
            int room = edge_distance(draft->grid, at) * DRILL_UNIT - DRILL_UNIT / 2;

            drill_disc(draft, at, MIN(radius, room), GLYPH_FLOOR);
        }
    }
}

/* A slow swell under the noise opens great halls in one place and leaves thick rock in another. */
bool chambers_hollow(Draft *draft)
{
    int width = draft->grid->width;
    int height = draft->grid->height;
    int cut = draft->recipe->threshold - NOISE_PEAK + CAVE_BIAS;
    Noise noise = draft_noise(draft, 100, draft->recipe->octaves);
    Noise swell = draft_noise(draft, 45, 1);
    int swells[GRID_MAX_SIDE];
    int rows[3][GRID_MAX_SIDE]; /* the last three, as heights above the cut */

    for (int y = 0; y < height; y++) {
        int *row = rows[y % 3];
        int row_cut = cut + rim(y, height);

        noise_row(&noise, 0, y, width, row);
        noise_row(&swell, 0, y, width, swells);
        for (int x = 0; x < width; x++)
            row[x] += swells[x] * SWELL_PERCENT / 100 - row_cut - rim(x, width);
        if (y >= 2)
            hollow_row(draft, y - 1, rows[(y - 2) % 3], rows[(y - 1) % 3], row);
        if (!draft_report(draft, STAGE_SHAPE, (size_t)y, (size_t)height))
            return false;
    }
    return true;
}

/* A spike of rock or a notch in it: a cell with at most one like it on its four sides. */
static bool is_nub(const uint8_t *cell, int width)
{
    int alike =
        (cell[-1] == *cell) + (cell[1] == *cell) + (cell[-width] == *cell) + (cell[width] == *cell);

    return alike <= 1;
}

/* Removes a nub, and then the cell it grew from for as long as that is left as one. */
static void wear_away(Grid *grid, Point at)
{
    uint8_t *cell = &grid->cells[grid_node(grid, at.x, at.y)];
    uint8_t glyph = *cell;

    while (edge_distance(grid, at) > 0 && is_nub(cell, grid->width)) {
        int side = 0;

        *cell = glyph == GLYPH_WALL ? GLYPH_FLOOR : GLYPH_WALL;
        while (cell[grid_directions[side].y * grid->width + grid_directions[side].x] != glyph) {
            if (++side == 4)
                return;
        }
        at = (Point){at.x + grid_directions[side].x, at.y + grid_directions[side].y};
        cell = &grid->cells[grid_node(grid, at.x, at.y)];
    }
}

bool chambers_smooth(Draft *draft)
{
    int width = draft->grid->width;
    int height = draft->grid->height;

    for (int y = 1; y < height - 1; y++) {
        const uint8_t *row = draft_row(draft, y);

        for (int x = 1; x < width - 1; x++) {
            if (is_nub(row + x, width))
                wear_away(draft->grid, (Point){x, y});
        }
        if (!draft_report(draft, STAGE_SMOOTH, (size_t)y, (size_t)height))
            return false;
    }
    return true;
}
