/* Puts the marked cells of a drawing in order, from the start to a goal. */
#ifndef KARST_CHECK_READ_MARKS_H
#define KARST_CHECK_READ_MARKS_H

#include "check/answer.h"

typedef struct {
    const uint8_t *cells; /* a symbol for each of the grid's; never the mark at an end */
    uint8_t mark;
    bool only_rooms;   /* a gap between two rooms of a maze may be crossed without a mark */
    bool may_be_wrong; /* also accept steps that are not legal, and a line that misses the goal */
} MarkedCells;

/*
 * Appends to an empty answer a line that takes in every marked cell once, if it finds one. Portals
 * need no mark. Fails only for want of memory, and then leaves nothing to free.
 */
bool marks_join(const Level *level, const MarkedCells *marked, Answer *answer);

#endif
