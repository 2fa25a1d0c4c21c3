#include "generate/generate.h"

#include <inttypes.h>
#include <stdlib.h>

#include "generate/draft.h"

static bool run_stages(Draft *draft, Stage first, Stage end)
{
    const StyleInfo *style = style_info(draft->recipe->style);

    for (Stage stage = first; stage < end; stage++) {
        draft->stage = stage;
        if (style->stages[stage].run && !style->stages[stage].run(draft))
            return false;
    }
    return true;
}

/*
 * Runs the style's stages. If the style rejects the level once its ends are chosen, starts again
 * with the random numbers that follow. Terrain and portals come after that test, so a seed gives
 * the same cave with them and without.
 */
static bool build(Draft *draft)
{
    const StyleInfo *style = style_info(draft->recipe->style);

    for (;; draft->attempt++) {
        draft->start = draft->goal = NO_NODE;
        if (draft->recording)
            recording_restart(draft->recording);
        if (!run_stages(draft, 0, STAGE_ENDS + 1))
            return false;
        if (!style->accept || style->accept(draft))
            return run_stages(draft, STAGE_ENDS + 1, STAGE_COUNT);
        grid_fill(draft->grid, GLYPH_WALL);
        free(draft->steps);
        draft->steps = NULL;
    }
}

/* Names the level, and gives it a comment with the command that makes it again. */
static bool label(const Recipe *recipe, Level *level, Error *error)
{
    text_printf(&level->name, "%s %" PRIu64, style_info(recipe->style)->title, recipe->seed);
    text_puts(&level->comments, " karst generate ");
    recipe_describe(recipe, &level->comments);
    text_puts(&level->comments, "\n");
    return !(level->name.failed || level->comments.failed) || error_memory(error);
}

bool generate_recorded(const Recipe *recipe, const Progress *progress, Level *level,
                       Recording *recording, Error *error)
{
    Point size = {recipe->width, recipe->height};
    Draft draft = {.recipe = recipe,
                   .grid = &level->world.grid,
                   .random = {random_next(&(Random){recipe->seed})},
                   .start = NO_NODE,
                   .goal = NO_NODE,
                   .recording = recording,
                   .progress = progress,
                   .error = error};

    level_init(level);
    if (recording && !recording_init(recording, recipe->style, size, error))
        return false;

    bool made = grid_init(draft.grid, size.x, size.y, error) && build(&draft) &&
                label(recipe, level, error);
    if (recording && !recording_finish(recording, &draft.field, draft.start, draft.goal, error))
        made = false;
    free(draft.steps);
    free(draft.summits.items);
    level->start = draft.start;
    level->goal = draft.goal;
    if (!made)
        level_free(level);
    return made;
}

bool generate_level(const Recipe *recipe, const Progress *progress, Level *level, Error *error)
{
    return generate_recorded(recipe, progress, level, NULL, error);
}
