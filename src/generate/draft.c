#include "generate/draft.h"

bool draft_report(Draft *draft, Stage stage, size_t done, size_t total)
{
    static const int begins[STAGE_COUNT + 1] = {0, 15, 65, 70, 85, 92, 95, 100};
    size_t span = (size_t)(begins[stage + 1] - begins[stage]);
    int percent = begins[stage] + (int)((uint64_t)span * done / total);

    /* A second attempt does not take the figure back. */
    draft->percent = MAX(draft->percent, percent);
    return !draft->progress || draft->progress->report(draft->progress->context, draft->percent) ||
           error_set(draft->error, "cancelled");
}

Noise draft_noise(Draft *draft, int percent, int octaves)
{
    return (Noise){random_next(&draft->random), draft->recipe->scale * percent / 100, octaves};
}

bool draft_disc_is(const Draft *draft, Point centre, int radius, uint8_t glyph)
{
    for (int y = centre.y - radius; y <= centre.y + radius; y++) {
        for (int x = centre.x - radius; x <= centre.x + radius; x++) {
            uint8_t found = grid_contains(draft->grid, x, y) ? draft_row(draft, y)[x] : GLYPH_WALL;

            if (found != glyph && squared_distance(centre, (Point){x, y}) <= radius * (radius + 1))
                return false;
        }
    }
    return true;
}
