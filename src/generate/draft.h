/*
 * A level in the making, and the stages that work on it. Each stage takes time in proportion to
 * the cells, and returns false, with the error set, when memory runs out or it is told to stop.
 *
 * C leaves the order of most operands open, so no expression may draw two random numbers.
 */
#ifndef KARST_GENERATE_DRAFT_H
#define KARST_GENERATE_DRAFT_H

#include "generate/generate.h"
#include "generate/noise.h"

typedef struct {
    const Recipe *recipe;
    Grid *grid;
    Random random;
    Node start, goal;
    uint32_t *steps; /* to each cell, counting the start as 1; 0 if there is no way; NULL if raw */
    const Progress *progress;
    int percent;
    Error *error;
} Draft;

/* In the order they run. */
typedef enum {
    STAGE_SHAPE,
    STAGE_PASSAGES,
    STAGE_SMOOTH,
    STAGE_FLOOD,
    STAGE_TERRAIN,
    STAGE_CENSUS,
    STAGE_PORTALS,
    STAGE_COUNT
} Stage;

/* Says that `done` of a stage's `total` is done. False if the job is to stop. */
bool draft_report(Draft *draft, Stage stage, size_t done, size_t total);

/* A new field of noise, at a percentage of the recipe's scale. */
Noise draft_noise(Draft *draft, int percent, int octaves);

static inline uint8_t *draft_row(const Draft *draft, int y)
{
    return draft->grid->cells + grid_node(draft->grid, 0, y);
}

static inline int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static inline int shorter_side(const Grid *grid)
{
    return MIN(grid->width, grid->height);
}

static inline int edge_distance(const Grid *grid, Point at)
{
    return MIN(MIN(at.x, grid->width - 1 - at.x), MIN(at.y, grid->height - 1 - at.y));
}

/* Whether every cell nearer to `centre` than radius + 1/2 holds `glyph`. Outside is rock. */
bool draft_disc_is(const Draft *draft, Point centre, int radius, uint8_t glyph);

/* chambers.c */
bool chambers_raw(Draft *draft);
bool chambers_hollow(Draft *draft);
bool chambers_smooth(Draft *draft); /* never parts floor that was joined */

/* passages.c */
bool passages_dig(Draft *draft);

/* maze.c */
bool maze_dig(Draft *draft);

/* pools.c */
bool pools_pour(Draft *draft);

/* places.c */
bool places_choose_ends(Draft *draft);
bool places_add_portals(Draft *draft);

#endif
