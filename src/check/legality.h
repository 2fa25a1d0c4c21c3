/* Follows an answer step by step, to see whether it is a legal path from the start to a goal. */
#ifndef KARST_CHECK_LEGALITY_H
#define KARST_CHECK_LEGALITY_H

#include "check/answer.h"
#include "check/mistake.h"
#include "world/level.h"

typedef struct {
    bool legal;
    size_t length; /* how many places the answer has */
    Path path;     /* those of its places that are on the map and open */
    Cost cost;     /* of the whole path, if it is legal */

    /* If it is not legal: the index of the first wrong place, or `length` if it misses the goal. */
    size_t first_wrong;
    Error why;
} Legality;

/*
 * `world` is the level's, or a copy with other rules. The answer is read as if the mistakes in
 * `excused` had not been made: backwards, say, or with x and y exchanged. Replaces what `legality`
 * held, and reuses its path. Fails only for want of memory.
 */
bool legality_check(const Level *level, const World *world, const Answer *answer, Mistakes excused,
                    Legality *legality);

/*
 * Moves the level's start to the answer's first place if `start`, and its goal to the last place if
 * `goal`. An end stays where it is if that place is in a wall or off the map.
 */
void legality_adopt_ends(Level *level, const Answer *answer, bool start, bool goal);

#endif
