#include "generate/field.h"

#include "world/grid.h"

enum { RIM_CELLS = 5, RIM_WEIGHT = 110, SWELL_PERCENT = 45 };

/* How far the ground is lowered at coordinate `at`, on an axis that is `side` cells long. */
static int rim_drop(int at, int side)
{
    int depth = MAX(0, MIN(RIM_CELLS, side / 4) - MIN(at, side - 1 - at));

    return depth * depth * RIM_WEIGHT;
}

void field_row(const HeightField *field, int y, int *heights)
{
    int width = field->size.x;
    int row_drop = rim_drop(y, field->size.y);
    int swells[GRID_MAX_SIDE];

    noise_row(&field->noise, 0, y, width, heights);
    if (field->swell.octaves) {
        noise_row(&field->swell, 0, y, width, swells);
        for (int x = 0; x < width; x++)
            heights[x] += swells[x] * SWELL_PERCENT / 100;
    }
    for (int x = 0; field->rim && x < width; x++)
        heights[x] -= row_drop + rim_drop(x, width);
}

HeightField field_octave(const HeightField *field, int octave)
{
    HeightField alone = {.size = field->size, .noise = field->noise};

    alone.noise.only_octave = octave;
    return alone;
}
