/* Floor wherever the noise reaches the threshold, and nothing more. */
#include "generate/finish.h"

static bool choose_noise(Draft *draft)
{
    draft->field = draft_field(draft);
    return true;
}

static bool cut(Draft *draft)
{
    const Grid *grid = draft->grid;
    int heights[GRID_MAX_SIDE];

    for (int y = 0; y < grid->height; y++) {
        field_row(&draft->field, y, heights);
        for (int x = 0; x < grid->width; x++) {
            if (heights[x] >= draft->field.cut)
                draft_set(draft, (Point){x, y}, GLYPH_FLOOR);
        }
        if (!draft_report(draft, (size_t)y, (size_t)grid->height))
            return false;
    }
    return true;
}

const StyleInfo style_raw = {
    .title = "Raw noise",
    .may_have_no_path = true,
    .stages = {[STAGE_NOISE] = {choose_noise, "Perlin noise gives every cell a height"},
               [STAGE_THRESHOLD] = {cut, "Whatever stands above the threshold becomes floor"},
               FINISH_STAGES},
};
