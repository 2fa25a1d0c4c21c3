#include "game/tune/slider.h"

#include "world/grid.h"

/* The mouse reaches from `low` to `high`. Keys go on from there to `least` and `most`. */
static const struct {
    RecipePart part;
    int step, low, high, least, most;
} sliders[SLIDER_COUNT] = {
    {RECIPE_THRESHOLD, 100, 0, RECIPE_UNIT, 0, RECIPE_UNIT},
    {RECIPE_SCALE, 50, 100, 3000, 50, RECIPE_UNIT},
    {RECIPE_OCTAVES, 1, 1, RECIPE_MAX_OCTAVES, 1, RECIPE_MAX_OCTAVES},
    {RECIPE_SEED, 1, 0, 0, 0, 0},
    {RECIPE_STYLE, 1, 0, STYLE_COUNT - 1, 0, STYLE_COUNT - 1},
    {RECIPE_SIZE, 8, 16, 320, RECIPE_MIN_SIDE, GRID_MAX_SIDE},
};

RecipePart slider_part(int slider)
{
    return sliders[slider].part;
}

/* The size slider goes by the width. */
static int value_of(const Recipe *recipe, int slider)
{
    const int values[RECIPE_PART_COUNT] = {[RECIPE_SIZE] = recipe->width,
                                           [RECIPE_STYLE] = (int)recipe->style,
                                           [RECIPE_SCALE] = recipe->scale,
                                           [RECIPE_THRESHOLD] = recipe->threshold,
                                           [RECIPE_OCTAVES] = recipe->octaves};

    return values[sliders[slider].part];
}

static void set_value(Recipe *recipe, int slider, int value, int largest_side)
{
    RecipePart part = sliders[slider].part;

    /* An option may have set a value below the least, and a step down must not raise that. */
    value =
        CLAMP(value, MIN(sliders[slider].least, value_of(recipe, slider)), sliders[slider].most);
    if (part == RECIPE_SIZE) {
        int growth = MIN(value, largest_side) - recipe->width;

        recipe->width += growth;
        recipe->height = CLAMP(recipe->height + growth / 2, RECIPE_MIN_SIDE, largest_side);
    } else if (part == RECIPE_STYLE) {
        recipe->style = (Style)value;
    } else if (part == RECIPE_SCALE) {
        recipe->scale = value;
    } else if (part == RECIPE_THRESHOLD) {
        recipe->threshold = value;
    } else if (part == RECIPE_OCTAVES) {
        recipe->octaves = value;
    }
}

int slider_position(const Recipe *recipe, int slider)
{
    int range = sliders[slider].high - sliders[slider].low;

    if (!range)
        return -1;
    return CLAMP(value_of(recipe, slider) - sliders[slider].low, 0, range) * SLIDER_END / range;
}

void slider_step(Recipe *recipe, int slider, int direction, int largest_side)
{
    int value = value_of(recipe, slider) + direction * sliders[slider].step;

    if (sliders[slider].part == RECIPE_STYLE)
        value = (value + STYLE_COUNT) % STYLE_COUNT;
    if (sliders[slider].part != RECIPE_SEED)
        set_value(recipe, slider, value, largest_side);
    else if (direction > 0 || recipe->seed > 0)
        recipe->seed += (uint64_t)direction;
}

void slider_move(Recipe *recipe, int slider, int position, int largest_side)
{
    int step = sliders[slider].step;
    int steps = (sliders[slider].high - sliders[slider].low) / step;

    set_value(recipe, slider,
              sliders[slider].low + (position * steps + SLIDER_END / 2) / SLIDER_END * step,
              largest_side);
}
