/* Divides a large map into districts: a table of rectangles, whose borders noise makes ragged. */
#ifndef KARST_GENERATE_DISTRICT_H
#define KARST_GENERATE_DISTRICT_H

#include "generate/random.h"
#include "world/grid.h"

/* A district is at least this large, and less than twice that. */
enum { DISTRICT_WIDTH = 90, DISTRICT_HEIGHT = 60 };

typedef struct {
    Point size; /* of the map */
    int columns, rows;
    int sway_x[GRID_MAX_SIDE]; /* how many cells the borders are moved sideways, in each row */
    int sway_y[GRID_MAX_SIDE]; /* and up or down, in each column */
} DistrictPlan;

typedef struct {
    const DistrictPlan *plan; /* NULL if the district is the whole map */
    Rect area;                /* in cells, before its borders are moved */
} District;

void district_plan(DistrictPlan *plan, Point size, Random *random);

/* Districts are numbered row by row. */
District district_numbered(const DistrictPlan *plan, int number);
int district_number_at(const DistrictPlan *plan, Point cell);

/* Roughly how far a cell is inside the district, in cells. Negative if it is in another. */
int district_depth(const District *district, Point cell);

#endif
