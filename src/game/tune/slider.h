/* The parts of a recipe as sliders, in the order that tune lists them. */
#ifndef KARST_GAME_TUNE_SLIDER_H
#define KARST_GAME_TUNE_SLIDER_H

#include "generate/recipe.h"

enum { SLIDER_COUNT = RECIPE_PART_COUNT, SLIDER_END = 1000 };

RecipePart slider_part(int slider);

/* From 0 to SLIDER_END; -1 for the seed, which has no ends and can only be stepped. */
int slider_position(const Recipe *recipe, int slider);

/* `direction` is 1 or -1. Neither takes a side of the level above `largest_side`. */
void slider_step(Recipe *recipe, int slider, int direction, int largest_side);
void slider_move(Recipe *recipe, int slider, int position, int largest_side);

#endif
