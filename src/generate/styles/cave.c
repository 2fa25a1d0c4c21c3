#include "generate/styles/cave.h"

/* A cave is checked only if it has the default noise, and is small enough for luck to matter. */
enum { MOST_CHECKED_CELLS = 256 * 256 };

/* A smaller, narrower or finer cave may be unable to pass, so each failure lowers the minimums. */
enum { AMPLE_SIDE = 30, AMPLE_ASPECT = 3, EASING_PERCENT = 2 };

static bool is_checked(const Recipe *recipe, CaveStandard standard)
{
    Recipe usual = recipe_default();
    bool scale_fits =
        standard.finer_too ? recipe->scale >= usual.scale : recipe->scale == usual.scale;

    return scale_fits && recipe->threshold == usual.threshold && recipe->octaves == usual.octaves &&
           recipe->width * recipe->height <= MOST_CHECKED_CELLS;
}

bool cave_is_ample(const Grid *grid)
{
    int shorter = shorter_side(grid);

    return shorter >= AMPLE_SIDE && MAX(grid->width, grid->height) <= AMPLE_ASPECT * shorter;
}

bool cave_passes(const Draft *draft, CaveStandard standard)
{
    if (!is_checked(draft->recipe, standard))
        return true;

    const Grid *grid = draft->grid;
    bool in_full =
        !standard.lenient && cave_is_ample(grid) && draft->recipe->scale == recipe_default().scale;
    int64_t strictness = 100 - (in_full ? 0 : EASING_PERCENT * draft->attempt);
    int64_t walk = draft->steps[draft->goal] - 1;
    int direct_squared =
        squared_distance(grid_point(grid, draft->start), grid_point(grid, draft->goal));
    int64_t size = (int64_t)grid_size(grid);
    int64_t open = 0;

    for (int64_t cell = 0; cell < size; cell++)
        open += draft->steps[cell] != 0;

    bool cramped = 100 * open < standard.least_floor * size * strictness / 100;
    bool bare = 100 * open > standard.most_floor * size;
    bool long_walk = walk >= (grid->width + grid->height) / 2 * strictness / 100;

    /* In squares, a ratio of 4 to 3 is a walk 1.15 times as long as the straight line. */
    bool detour = 3 * walk * walk >= 4 * strictness * direct_squared / 100;
    return !cramped && !bare && long_walk && (detour || !standard.detour);
}

bool cave_accept(const Draft *draft)
{
    return cave_passes(draft, (CaveStandard){.least_floor = 35, .most_floor = 60, .detour = true});
}

const StyleInfo style_cave = {
    .title = "Cave",
    .watch_weight = 6,
    .stages = {CAVE_STAGES},
    .accept = cave_accept,
};
