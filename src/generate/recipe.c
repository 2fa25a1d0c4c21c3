#include "generate/recipe.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "generate/random.h"
#include "world/grid.h"

enum { DECIMALS = 4 };

const char *const recipe_part_names[RECIPE_PART_COUNT] = {"seed",  "size",      "style",
                                                          "scale", "threshold", "octaves"};

Recipe recipe_default(void)
{
    return (Recipe){.width = 80, .height = 40, .scale = 1000, .threshold = 5000, .octaves = 2};
}

static char *format_fraction(int value, char out[DECIMAL_SIZE])
{
    return format_decimal(value, RECIPE_UNIT, DECIMALS, out);
}

static bool parse_fraction(const char *text, int least, int *fraction, Error *error)
{
    char shown[DECIMAL_SIZE];
    int64_t value;

    if (!parse_decimal(text, RECIPE_UNIT, &value) || value < least || value > RECIPE_UNIT)
        return error_set(error, "'%.80s' is not a number from %s to 1", text,
                         format_fraction(least, shown));
    *fraction = (int)value;
    return true;
}

static bool parse_size(const char *text, Recipe *recipe, Error *error)
{
    int width;
    int height;

    if (!parse_pair(text, "xX", &width, &height) || MIN(width, height) < RECIPE_MIN_SIDE ||
        MAX(width, height) > GRID_MAX_SIDE)
        return error_set(error, "'%.80s' is not WxH from %dx%d to %dx%d", text, RECIPE_MIN_SIDE,
                         RECIPE_MIN_SIDE, GRID_MAX_SIDE, GRID_MAX_SIDE);
    recipe->width = width;
    recipe->height = height;
    return true;
}

static bool parse_style(const char *text, Style *style, Error *error)
{
    int index;

    if (!parse_choice(text, style_names, &index, error))
        return false;
    *style = (Style)index;
    return true;
}

bool recipe_parse(Recipe *recipe, RecipePart part, const char *value, Error *error)
{
    switch (part) {
    case RECIPE_SIZE:
        return parse_size(value, recipe, error);
    case RECIPE_STYLE:
        return parse_style(value, &recipe->style, error);
    case RECIPE_SCALE:
        return parse_fraction(value, RECIPE_MIN_SCALE, &recipe->scale, error);
    case RECIPE_THRESHOLD:
        return parse_fraction(value, 0, &recipe->threshold, error);
    case RECIPE_OCTAVES:
        return parse_whole(value, 1, RECIPE_MAX_OCTAVES, &recipe->octaves, error);
    default:
        if (!*value)
            return error_set(error, "a seed is a number or any text, but cannot be empty");
        recipe->seed = random_seed_from_text(value);
        return true;
    }
}

void recipe_describe(const Recipe *recipe, Text *options)
{
    text_printf(options, "--seed %" PRIu64, recipe->seed);
    recipe_describe_shape(recipe, options);
}

char *recipe_format(const Recipe *recipe, RecipePart part, char out[DECIMAL_SIZE])
{
    if (part == RECIPE_SEED)
        snprintf(out, DECIMAL_SIZE, "%" PRIu64, recipe->seed);
    else if (part == RECIPE_SIZE)
        snprintf(out, DECIMAL_SIZE, "%dx%d", recipe->width, recipe->height);
    else if (part == RECIPE_STYLE)
        snprintf(out, DECIMAL_SIZE, "%s", style_names[recipe->style]);
    else if (part == RECIPE_OCTAVES)
        snprintf(out, DECIMAL_SIZE, "%d", recipe->octaves);
    else
        format_fraction(part == RECIPE_SCALE ? recipe->scale : recipe->threshold, out);
    return out;
}

void recipe_describe_shape(const Recipe *recipe, Text *options)
{
    Recipe usual = recipe_default();
    char value[DECIMAL_SIZE];
    char usual_value[DECIMAL_SIZE];

    for (RecipePart part = RECIPE_SIZE; part < RECIPE_PART_COUNT; part++) {
        recipe_format(recipe, part, value);
        if (recipe_uses(recipe, part) &&
            strcmp(value, recipe_format(&usual, part, usual_value)) != 0)
            text_printf(options, " --%s %s", recipe_part_names[part], value);
    }
}
