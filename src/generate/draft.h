/*
 * A level in the making. Each stage that works on it takes time in proportion to the cells, and
 * returns false, with the error set, when memory runs out or it is told to stop.
 *
 * C leaves the order of most operands open, so no expression may draw two random numbers.
 */
#ifndef KARST_GENERATE_DRAFT_H
#define KARST_GENERATE_DRAFT_H

#include "generate/progress.h"
#include "generate/recipe.h"
#include "generate/recording.h"

/* A cell where the noise is at least as high as in all the cells around it. */
typedef struct {
    Node cell;
    int height; /* how far the noise there is above the cut */
} Summit;

struct Draft {
    const Recipe *recipe;
    Grid *grid; /* change its cells through draft_set */
    Random random;
    int attempt; /* how many earlier attempts the style has rejected */
    HeightField field;
    ARRAY_OF(Summit) summits;
    Node start, goal;

    /*
     * The steps from the start to each cell, plus 1; 0 where there is no way. NULL until the ends
     * are chosen, and always in a style that may have no path.
     */
    uint32_t *steps;

    Stage stage;
    Recording *recording;     /* or NULL */
    const Progress *progress; /* or NULL */
    int percent;              /* the progress last reported */
    Error *error;
};

/* Reports that the current stage has done `done` out of `total`. False if the job is to stop. */
bool draft_report(Draft *draft, size_t done, size_t total);

/* Draws a new noise, whose scale is `percent` of the recipe's. A lower scale has larger hills. */
Noise draft_noise(Draft *draft, int percent, int octaves);

/* Draws a new height field that has just the recipe's noise, and its threshold as the cut. */
HeightField draft_field(Draft *draft);

/* Whether every cell nearer to `centre` than radius + 1/2 holds `glyph`. Outside is rock. */
bool draft_disc_is(const Draft *draft, Point centre, int radius, uint8_t glyph);

static inline const uint8_t *draft_row(const Draft *draft, int y)
{
    return draft->grid->cells + grid_node(draft->grid, 0, y);
}

static inline uint8_t draft_get(const Draft *draft, Point at)
{
    return draft_row(draft, at.y)[at.x];
}

static inline void draft_set(Draft *draft, Point at, uint8_t glyph)
{
    draft->grid->cells[grid_node(draft->grid, at.x, at.y)] = glyph;
    if (draft->recording)
        recording_add(draft->recording, draft->stage, at, glyph);
}

static inline int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static inline int shorter_side(const Grid *grid)
{
    return MIN(grid->width, grid->height);
}

/* The cells between `at` and the nearest edge of the grid: 0 on the border, negative outside. */
static inline int edge_distance(const Grid *grid, Point at)
{
    return MIN(MIN(at.x, grid->width - 1 - at.x), MIN(at.y, grid->height - 1 - at.y));
}

#endif
