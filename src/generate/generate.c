#include "generate/generate.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "generate/draft.h"

/* A cave with the default noise is checked, unless it is so large that its luck evens out. */
enum { MOST_CHECKED_CELLS = 256 * 256 };
enum { MIN_FLOOR = 35, MAX_FLOOR = 60 }; /* percent */

/* A smaller or narrower cave may be unable to pass, so each failure eases the check. */
enum { AMPLE_SIDE = 30, AMPLE_ASPECT = 3, EASING = 2 };

static bool is_cave(Style style)
{
    return style != STYLE_RAW && style != STYLE_MAZE;
}

static bool shape(Draft *draft)
{
    if (is_cave(draft->recipe->style))
        return chambers_hollow(draft) && passages_dig(draft) && chambers_smooth(draft);
    return draft->recipe->style == STYLE_RAW ? chambers_raw(draft) : maze_dig(draft);
}

/* Walls up what the start cannot reach. Does grid_survey's work too, so as to report progress. */
static bool take_census(Draft *draft)
{
    Grid *grid = draft->grid;

    memset(grid->census, 0, sizeof grid->census);
    for (int y = 0; y < grid->height; y++) {
        for (Node cell = grid_node(grid, 0, y); cell < grid_node(grid, 0, y + 1); cell++) {
            if (draft->steps && !draft->steps[cell])
                grid->cells[cell] = GLYPH_WALL;
            grid->census[grid->cells[cell]]++;
        }
        if (!draft_report(draft, STAGE_CENSUS, (size_t)y, (size_t)grid->height))
            return false;
    }
    return true;
}

static bool is_checked(const Recipe *recipe)
{
    Recipe usual = recipe_default();

    return is_cave(recipe->style) && recipe->scale == usual.scale &&
           recipe->threshold == usual.threshold && recipe->octaves == usual.octaves &&
           recipe->width * recipe->height <= MOST_CHECKED_CELLS;
}

static bool is_ample(const Grid *grid)
{
    int shorter = shorter_side(grid);

    return shorter >= AMPLE_SIDE && MAX(grid->width, grid->height) <= AMPLE_ASPECT * shorter;
}

/* Neither cramped nor bare, with a long walk and a detour in it. `rigour` is a percentage. */
static bool is_good(const Draft *draft, int64_t rigour)
{
    const Grid *grid = draft->grid;
    int64_t walk = draft->steps[draft->goal] - 1;
    int direct = squared_distance(grid_point(grid, draft->start), grid_point(grid, draft->goal));
    int64_t size = (int64_t)grid_size(grid);
    int64_t open = 0;

    for (int64_t cell = 0; cell < size; cell++)
        open += draft->steps[cell] != 0;
    return 100 * open >= MIN_FLOOR * size * rigour / 100 && 100 * open <= MAX_FLOOR * size &&
           walk >= (grid->width + grid->height) / 2 * rigour / 100 &&
           3 * walk * walk >= 4 * rigour * direct / 100;
}

/* Starts again, with the random numbers that follow, until the result is good enough. */
static bool excavate(Draft *draft)
{
    for (int rigour = 100;; rigour -= is_ample(draft->grid) ? 0 : EASING) {
        draft->start = draft->goal = NO_NODE;
        if (!shape(draft) || !places_choose_ends(draft))
            return false;
        if (!is_checked(draft->recipe) || is_good(draft, rigour))
            return true;
        grid_fill(draft->grid, GLYPH_WALL);
        free(draft->steps);
        draft->steps = NULL;
    }
}

/* Terrain and portals come last, so a seed is the same cave with them and without. */
static bool build(Draft *draft)
{
    bool portals = draft->recipe->style == STYLE_MAGIC;
    bool terrain = portals || draft->recipe->style == STYLE_WILD;

    return excavate(draft) && (!terrain || pools_pour(draft)) && take_census(draft) &&
           (!portals || places_add_portals(draft));
}

static bool label(const Recipe *recipe, Level *level, Error *error)
{
    static const char *const titles[STYLE_COUNT] = {"Cave", "Raw noise", "Wild cave", "Magic cave",
                                                    "Maze"};

    text_printf(&level->name, "%s %" PRIu64, titles[recipe->style], recipe->seed);
    text_puts(&level->comments, " karst generate ");
    recipe_describe(recipe, &level->comments);
    text_puts(&level->comments, "\n");
    return !(level->name.failed || level->comments.failed) || error_memory(error);
}

bool generate_level(const Recipe *recipe, const Progress *progress, Level *level, Error *error)
{
    Draft draft = {
        .recipe = recipe, .grid = &level->world.grid, .progress = progress, .error = error};

    draft.random.state = random_next(&(Random){recipe->seed});
    level_init(level);
    bool made = grid_init(draft.grid, recipe->width, recipe->height, error) && build(&draft) &&
                label(recipe, level, error);

    free(draft.steps);
    level->start = draft.start;
    level->goal = draft.goal;
    if (!made)
        level_free(level);
    return made;
}
