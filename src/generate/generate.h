/* From a recipe to a level. A recipe gives the same level for ever: a change is a new style. */
#ifndef KARST_GENERATE_GENERATE_H
#define KARST_GENERATE_GENERATE_H

#include "world/level.h"

typedef enum { STYLE_CAVE, STYLE_RAW, STYLE_WILD, STYLE_MAGIC, STYLE_MAZE, STYLE_COUNT } Style;
extern const char *const style_names[]; /* NULL-terminated */

/* Seeds that karst picks are below this, so that they are short enough to read out. */
enum { RECIPE_SHORT_SEEDS = 1000000 };

enum { RECIPE_MIN_SIDE = 8, RECIPE_UNIT = 10000 };

typedef struct {
    uint64_t seed;
    int width, height;
    Style style;
    int scale;     /* noise frequency per cell, in RECIPE_UNITs */
    int threshold; /* floor cut-off, in RECIPE_UNITs */
    int octaves;
} Recipe;

/* The parts of a recipe that have an option of the same name. */
typedef enum {
    RECIPE_SEED,
    RECIPE_SIZE,
    RECIPE_STYLE,
    RECIPE_SCALE,
    RECIPE_THRESHOLD,
    RECIPE_OCTAVES,
    RECIPE_PART_COUNT
} RecipePart;

Recipe recipe_default(void); /* seed 0 */

/* The error says what is allowed, but not which option it was. */
bool recipe_parse(Recipe *recipe, RecipePart part, const char *value, Error *error);

/* Appends "--seed N" and an option for each other part that is not the default. */
void recipe_describe(const Recipe *recipe, Text *options);
void recipe_describe_shape(const Recipe *recipe, Text *options); /* all but the seed */

/* Told how far a long job is, every few milliseconds. Returning false stops the job. */
typedef struct {
    bool (*report)(void *context, int percent);
    void *context;
} Progress;

/* `progress` may be NULL. Initialises `level`, and leaves nothing to free when it fails. */
bool generate_level(const Recipe *recipe, const Progress *progress, Level *level, Error *error);

#endif
