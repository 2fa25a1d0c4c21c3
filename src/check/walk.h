/* Follows an answer step by step, to see whether it is a legal path from the start to a goal. */
#ifndef KARST_CHECK_WALK_H
#define KARST_CHECK_WALK_H

#include "check/answer.h"
#include "check/mistake.h"
#include "world/level.h"

typedef struct {
    bool legal;
    size_t length; /* how many places the answer has */
    Path path;     /* its places, as far as they are on the map and open */
    Cost cost;     /* if it is legal */
    size_t bad;    /* otherwise the index of the first place that is wrong; the length if it stops
                      short */
    Error why;     /* and what is wrong there */
} Walk;

/*
 * `world` is the level's, or a copy with other rules. `excused` are mistakes in the printing to
 * undo, and one-way edges to overlook. Replaces what `walk` held; fails only for want of memory.
 */
bool walk_answer(const Level *level, const World *world, const Answer *answer, Mistakes excused,
                 Walk *walk);

/* Moves the level's start, its goal or both to the answer's, if the answer has open places there.
 */
void walk_take_ends(Level *level, const Answer *answer, bool start, bool goal);

#endif
