#include "generate/generate.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "generate/draft.h"

/* What a cave must be, if its sides are in this range and its noise is the default. */
enum { VETTED_MIN_SIDE = 24, VETTED_MAX_SIDE = 256, MIN_FLOOR = 35, MAX_FLOOR = 60 };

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

static bool is_vetted(const Recipe *recipe)
{
    Recipe usual = recipe_default();

    return is_cave(recipe->style) && recipe->scale == usual.scale &&
           recipe->threshold == usual.threshold && recipe->octaves == usual.octaves &&
           MIN(recipe->width, recipe->height) >= VETTED_MIN_SIDE &&
           MAX(recipe->width, recipe->height) <= VETTED_MAX_SIDE;
}

static bool is_good(const Draft *draft)
{
    const Grid *grid = draft->grid;
    size_t size = grid_size(grid);
    size_t open = size - grid->census[GLYPH_WALL];
    int walk = (int)draft->steps[draft->goal] - 1;
    int direct = squared_distance(grid_point(grid, draft->start), grid_point(grid, draft->goal));

    return 100 * open >= MIN_FLOOR * size && 100 * open <= MAX_FLOOR * size &&
           walk >= (grid->width + grid->height) / 2 && 3 * walk * walk >= 4 * direct;
}

/* Terrain comes last, so a seed is the same cave with it and without. */
static bool attempt(Draft *draft)
{
    Style style = draft->recipe->style;

    draft->start = draft->goal = NO_NODE;
    return shape(draft) && places_choose_ends(draft) &&
           ((style != STYLE_WILD && style != STYLE_MAGIC) || pools_pour(draft)) &&
           take_census(draft);
}

static bool build(Draft *draft)
{
    for (;;) {
        if (!attempt(draft))
            return false;
        if (!is_vetted(draft->recipe) || is_good(draft))
            break;
        memset(draft->grid->cells, GLYPH_WALL, grid_size(draft->grid));
        free(draft->steps);
        draft->steps = NULL;
    }
    return draft->recipe->style != STYLE_MAGIC || places_add_portals(draft);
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
