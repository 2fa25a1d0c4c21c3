#include "generate/finish.h"

#include <string.h>

#include "generate/places.h"

/* Prefers cells far from the middle, with some chance added so that the start's corner varies. */
static int score_start(const Placement *placement, Node cell)
{
    const Grid *grid = placement->draft->grid;
    int out = places_open_distance(grid, cell, grid_node(grid, grid->width / 2, grid->height / 2));

    return out + (int)random_below(&placement->draft->random, (uint32_t)out / 2 + 1);
}

/* Prefers a long walk from the start, above all one that is longer than it looks. */
static int score_goal(const Placement *placement, Node cell)
{
    const Draft *draft = placement->draft;
    int direct = places_open_distance(draft->grid, draft->start, cell);

    if (!draft->steps)
        return direct;
    return draft->steps[cell] ? (int)draft->steps[cell] - direct / 2 : PLACE_UNFIT;
}

static bool choose_ends(Draft *draft, int space_bonus)
{
    Placement placement = {.draft = draft, .space_bonus = space_bonus};

    draft->start = places_choose(&placement, score_start);
    if (draft->start != NO_NODE && style_always_has_path(draft->recipe->style) &&
        !places_count_steps(draft, draft->start, &draft->steps))
        return false;
    draft->goal = places_choose(&placement, score_goal);
    return draft->goal != NO_NODE ||
           error_set(draft->error, "this noise leaves no room for a start and a goal: "
                                   "try a lower threshold or a larger scale");
}

/* Open floor around a place counts for less in a tiny cave, or both ends would be in the middle. */
bool finish_choose_ends(Draft *draft)
{
    int spare = shorter_side(draft->grid) - RECIPE_MIN_SIDE;

    return choose_ends(draft, spare * spare / 16);
}

bool finish_choose_far_ends(Draft *draft)
{
    return choose_ends(draft, shorter_side(draft->grid) / 8);
}

bool finish_fill_pockets(Draft *draft)
{
    Grid *grid = draft->grid;

    memset(grid->census, 0, sizeof grid->census);
    for (int y = 0; y < grid->height; y++) {
        const uint8_t *row = draft_row(draft, y);

        for (int x = 0; x < grid->width; x++) {
            if (row[x] != GLYPH_WALL && draft->steps && !draft->steps[grid_node(grid, x, y)])
                draft_set(draft, (Point){x, y}, GLYPH_WALL);
            grid->census[row[x]]++;
        }
        if (!draft_report(draft, (size_t)y, (size_t)grid->height))
            return false;
    }
    return true;
}
