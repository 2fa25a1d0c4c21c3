/* All that decides a generated level. A recipe gives the same level in every release. */
#ifndef KARST_GENERATE_RECIPE_H
#define KARST_GENERATE_RECIPE_H

#include "base/parse.h"
#include "base/text.h"
#include "generate/style.h"

/* Seeds that karst picks are below this, so that they are short enough to read out. */
enum { RECIPE_SHORT_SEEDS = 1000000 };

enum { RECIPE_UNIT = 10000 };
enum { RECIPE_MIN_SIDE = 8, RECIPE_MIN_SCALE = RECIPE_UNIT / 1000, RECIPE_MAX_OCTAVES = 8 };

typedef struct {
    uint64_t seed;
    int width, height;
    Style style;
    int scale;     /* noise frequency per cell, in RECIPE_UNITs */
    int threshold; /* floor cut-off, in RECIPE_UNITs */
    int octaves;
} Recipe;

/* The parts of a recipe that have an option of the same name. The last three are the noise. */
typedef enum {
    RECIPE_SEED,
    RECIPE_SIZE,
    RECIPE_STYLE,
    RECIPE_SCALE,
    RECIPE_THRESHOLD,
    RECIPE_OCTAVES,
    RECIPE_PART_COUNT
} RecipePart;

extern const char *const recipe_part_names[RECIPE_PART_COUNT];

Recipe recipe_default(void); /* seed 0 */

/* Reads and writes one part as its option spells it. An error does not name the option. */
bool recipe_parse(Recipe *recipe, RecipePart part, const char *value, Error *error);
char *recipe_format(const Recipe *recipe, RecipePart part, char out[DECIMAL_SIZE]);

/* Appends "--seed N" and an option for each other part that matters and is not the default. */
void recipe_describe(const Recipe *recipe, Text *options);
void recipe_describe_shape(const Recipe *recipe, Text *options); /* the same, without the seed */

/* Whether the part makes any difference to the level. */
static inline bool recipe_uses(const Recipe *recipe, RecipePart part)
{
    return part < RECIPE_SCALE || style_uses_noise(recipe->style);
}

/* Whether the two agree in every part that makes a difference. */
static inline bool recipe_equal(const Recipe *a, const Recipe *b)
{
    bool same_noise =
        a->scale == b->scale && a->threshold == b->threshold && a->octaves == b->octaves;

    return a->seed == b->seed && a->width == b->width && a->height == b->height &&
           a->style == b->style && (same_noise || !style_uses_noise(a->style));
}

#endif
