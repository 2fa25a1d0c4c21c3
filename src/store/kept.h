/*
 * The caves that the player has kept, in a text file in the state folder. After the line
 * `karst kept 1`, each line is a recipe: seed, size, style, scale, threshold and octaves, and then
 * the words that the seed was made from, if any.
 */
#ifndef KARST_STORE_KEPT_H
#define KARST_STORE_KEPT_H

#include "base/array.h"
#include "generate/recipe.h"

enum { KEPT_MOST = 1000, SEED_WORDS_SIZE = 40 };

/* A generated cave, as a player knows it. */
typedef struct {
    Recipe recipe;
    char words[SEED_WORDS_SIZE]; /* that the seed was made from, or empty */
} NamedCave;

/* A zeroed KeptCaves is empty. */
typedef struct {
    ARRAY_OF(NamedCave) caves; /* the latest first */
    size_t unread; /* lines that were not understood, such as those with a later release's style */
} KeptCaves;

/* Replaces what `kept` held. With no file, there are no caves. */
bool kept_load(const char *folder, KeptCaves *kept, Error *error);
void kept_free(KeptCaves *kept);

/*
 * Adds the cave to the file or removes it, and leaves every other line as it is. This is safe when
 * several games do it at once. On success, `kept` is replaced by all that the file then holds.
 */
bool kept_change(const char *folder, const NamedCave *cave, bool keep, KeptCaves *kept,
                 Error *error);

bool kept_contains(const KeptCaves *kept, const Recipe *recipe);

#endif
