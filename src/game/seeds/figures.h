/* The figures by which caves are compared, in the browser and in its listing. */
#ifndef KARST_GAME_SEEDS_FIGURES_H
#define KARST_GAME_SEEDS_FIGURES_H

#include "world/level.h"

typedef enum {
    FIGURE_SEED,     /* is not measured: to sort by it is to leave the caves in order */
    FIGURE_COST,     /* of the shortest path */
    FIGURE_FLOOR,    /* the share of cells that are not rock */
    FIGURE_DETOUR,   /* the cost over that of the straight line from start to goal */
    FIGURE_EXPANDED, /* by A* */
    FIGURE_LOOPS,    /* masses of rock that have floor all round them */
    FIGURE_COUNT
} Figure;

extern const char *const figure_names[]; /* NULL-terminated */

/* The denominator is 0 for a figure that the cave lacks, as it has no path. */
typedef struct {
    int64_t numerator, denominator;
} Fraction;

typedef struct {
    uint32_t index; /* the cave's place among those that are compared */
    Fraction values[FIGURE_COUNT];
    double sort_key; /* for figures_sort, since qsort cannot be told which figure to compare */
} CaveFigures;

enum { SEEDS_USUAL_COUNT = 100, SEEDS_MOST_COUNT = 1000000 };

/* Fills in `values`, and `path` unless that is NULL. Fails only for want of memory. */
bool figures_measure(const Level *level, CaveFigures *figures, Path *path, Error *error);

/* Puts the largest first, and equal ones in order of `index`. */
void figures_sort(CaveFigures *caves, size_t count, Figure by);

/* For people: "86.9", "43%", or "none". Returns `out`. */
char *figures_format(const CaveFigures *figures, Figure which, char out[DECIMAL_SIZE]);

#endif
