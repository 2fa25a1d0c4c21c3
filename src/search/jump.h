/*
 * The moves of jump point search (Harabor and Grastien, 2011), for eight moves that cut no corner.
 * A jump runs past every cell that some other path reaches as cheaply, 64 cells at a time.
 */
#ifndef KARST_SEARCH_JUMP_H
#define KARST_SEARCH_JUMP_H

#include "world/goals.h"
#include "world/moves.h"
#include "world/world.h"

typedef struct JumpMap JumpMap;

typedef struct {
    int direction; /* in grid_directions */
    int length;    /* in steps */
} Jump;

JumpMap *jump_map_new(const Grid *grid); /* NULL for want of memory */
void jump_map_free(JumpMap *map);

/* Works for about as long as `budget` expansions take. True once the map is ready. */
bool jump_map_prepare(JumpMap *map, uint64_t budget);

/* Once it is ready: makes jumps stop at these goals, and no longer at the last. False for memory.
 */
bool jump_map_aim(JumpMap *map, Goals goals);

/* The cost of the jump between two cells. */
Cost jump_cost(const World *world, Node from, Node to);

/* Tries each of a set of allowed moves, and returns how many led to a jump point or a goal. */
size_t jump_find(const JumpMap *map, Point from, unsigned moves, Jump jumps[DIRECTION_COUNT]);

/* The step that leads from one end of a jump towards the other. */
static inline Point jump_heading(Point from, Point to)
{
    return (Point){(to.x > from.x) - (to.x < from.x), (to.y > from.y) - (to.y < from.y)};
}

/*
 * Which of the allowed moves are worth trying after a jump; with no heading, all are. A straight
 * run turns only round the end of a wall, which shows as a diagonal step back being barred.
 */
static inline unsigned jump_moves(unsigned allowed, Point heading)
{
    unsigned ahead = (unsigned)((heading.x > 0) | (heading.y > 0) << 1 | (heading.x < 0) << 2 |
                                (heading.y < 0) << 3);
    unsigned diagonals = allowed >> STRAIGHTS;
    unsigned turns = (moves_clockwise(ahead) & ~diagonals) |
                     (moves_anticlockwise(ahead) & ~moves_clockwise(diagonals));
    unsigned straights = (heading.x && heading.y ? ahead : ahead | turns) & allowed;
    unsigned between = straights & moves_anticlockwise(straights) & diagonals;

    return ahead ? straights | between << STRAIGHTS : allowed;
}

#endif
