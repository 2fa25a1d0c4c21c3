/* Finds a place for the start, the goal or a portal: the best of a sample of floor cells. */
#ifndef KARST_GENERATE_PLACES_H
#define KARST_GENERATE_PLACES_H

#include "generate/draft.h"

typedef struct {
    Draft *draft;
    int space_bonus;           /* added to a score for each ring of plain floor around the place */
    const uint32_t *from_goal; /* for portals: the steps from the goal to each cell */
    Node twin;                 /* for portals: the other of the pair, if it has been placed */
} Placement;

enum { PLACE_UNFIT = INT32_MIN };

/* Says how good a place is, or PLACE_UNFIT. A point of score is worth about one step of walking. */
typedef int (*PlaceScore)(const Placement *placement, Node cell);

/* The place with the highest score, other than the start and goal. NO_NODE if none is fit. */
Node places_choose(const Placement *placement, PlaceScore score_of);

/* Roughly the length of the walk between two cells if nothing were in the way. */
int places_open_distance(const Grid *grid, Node from, Node to);

/* Sets *steps like Draft's own, for the caller to free. The grid must have a border of rock. */
bool places_count_steps(Draft *draft, Node from, uint32_t **steps);

#endif
