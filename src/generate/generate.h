/* From a recipe to a level. Old seeds must keep their levels, so a change is a new style. */
#ifndef KARST_GENERATE_GENERATE_H
#define KARST_GENERATE_GENERATE_H

#include "generate/progress.h"
#include "generate/recipe.h"
#include "generate/recording.h"
#include "world/level.h"

/* `progress` may be NULL. Initialises `level`, and leaves nothing to free when it fails. */
bool generate_level(const Recipe *recipe, const Progress *progress, Level *level, Error *error);

/*
 * The same, and records how the level was made. The caller frees the recording either way: when
 * the noise leaves no room for a level, it still holds that noise.
 */
bool generate_recorded(const Recipe *recipe, const Progress *progress, Level *level,
                       Recording *recording, Error *error);

#endif
