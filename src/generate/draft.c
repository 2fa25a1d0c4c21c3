#include "generate/draft.h"

_Static_assert((int)NOISE_SCALE_UNIT == RECIPE_UNIT, "a recipe's scale is given to the noise");
_Static_assert(2 * NOISE_PEAK == RECIPE_UNIT, "a threshold is compared with samples");

/* Roughly how long each stage takes compared with the others, so that progress looks steady. */
static const int efforts[STAGE_COUNT] = {
    [STAGE_THRESHOLD] = 12, [STAGE_CHAMBERS] = 3, [STAGE_PASSAGES] = 50, [STAGE_DETAIL] = 5,
    [STAGE_ENDS] = 15,      [STAGE_TERRAIN] = 15, [STAGE_POCKETS] = 3,   [STAGE_PORTALS] = 15,
};

bool draft_report(Draft *draft, size_t done, size_t total)
{
    double behind = efforts[draft->stage] * (double)done / (double)total;
    int whole = 0;

    if (!draft->progress || !draft->progress->report)
        return true;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        int effort = style_info(draft->recipe->style)->stages[stage].run ? efforts[stage] : 0;

        behind += stage < draft->stage ? effort : 0;
        whole += effort;
    }

    /* The figure does not go back when a second attempt begins. */
    draft->percent = MAX(draft->percent, (int)(100 * behind / whole));
    return draft->progress->report(draft->progress->context, draft->percent) ||
           error_set(draft->error, "cancelled");
}

Noise draft_noise(Draft *draft, int percent, int octaves)
{
    return (Noise){.key = random_next(&draft->random),
                   .scale = draft->recipe->scale * percent / 100,
                   .octaves = octaves};
}

HeightField draft_field(Draft *draft)
{
    return (HeightField){.size = {draft->grid->width, draft->grid->height},
                         .noise = draft_noise(draft, 100, draft->recipe->octaves),
                         .cut = draft->recipe->threshold - NOISE_PEAK};
}

static uint8_t glyph_at(const Draft *draft, int x, int y)
{
    return grid_contains(draft->grid, x, y) ? draft_row(draft, y)[x] : GLYPH_WALL;
}

bool draft_disc_is(const Draft *draft, Point centre, int radius, uint8_t glyph)
{
    /* Most places that are tried fail, and the four furthest cells are quickest to show that. */
    for (int way = EAST; way <= NORTH; way++) {
        if (glyph_at(draft, centre.x + radius * grid_directions[way].x,
                     centre.y + radius * grid_directions[way].y) != glyph)
            return false;
    }
    for (int y = centre.y - radius; y <= centre.y + radius; y++) {
        for (int x = centre.x - radius; x <= centre.x + radius; x++) {
            if (glyph_at(draft, x, y) != glyph &&
                squared_distance(centre, (Point){x, y}) <= radius * (radius + 1))
                return false;
        }
    }
    return true;
}
