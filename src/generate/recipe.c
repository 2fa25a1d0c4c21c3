#include "generate/recipe.h"

#include <inttypes.h>

#include "base/parse.h"
#include "generate/random.h"
#include "world/grid.h"

enum { DECIMALS = 4 };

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

void recipe_describe_shape(const Recipe *recipe, Text *options)
{
    Recipe usual = recipe_default();
    char number[DECIMAL_SIZE];

    if (recipe->width != usual.width || recipe->height != usual.height)
        text_printf(options, " --size %dx%d", recipe->width, recipe->height);
    if (recipe->style != usual.style)
        text_printf(options, " --style %s", style_names[recipe->style]);
    if (!style_uses_noise(recipe->style))
        return;
    if (recipe->scale != usual.scale)
        text_printf(options, " --scale %s", format_fraction(recipe->scale, number));
    if (recipe->threshold != usual.threshold)
        text_printf(options, " --threshold %s", format_fraction(recipe->threshold, number));
    if (recipe->octaves != usual.octaves)
        text_printf(options, " --octaves %d", recipe->octaves);
}
