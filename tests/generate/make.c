#include "make.h"

#include "check.h"

Recipe make_recipe(Style style, uint64_t seed, int width, int height)
{
    Recipe recipe = recipe_default();

    recipe.style = style;
    recipe.seed = seed;
    recipe.width = width;
    recipe.height = height;
    return recipe;
}

void make_level(Recipe recipe, Level *level)
{
    Error error;

    if (!generate_level(&recipe, NULL, level, &error))
        fail_msg("%s", error.message);
}
