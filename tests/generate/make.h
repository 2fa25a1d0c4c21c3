/* Levels for the tests of the generator. */
#ifndef KARST_TESTS_GENERATE_MAKE_H
#define KARST_TESTS_GENERATE_MAKE_H

#include "generate/generate.h"

Recipe make_recipe(Style style, uint64_t seed, int width, int height);

/* Fails the test if the recipe is refused. */
void make_level(Recipe recipe, Level *level);

size_t reached_by_straight_steps(const Grid *grid, Node from);

#endif
