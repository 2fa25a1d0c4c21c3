/* All that a level file holds. Its text is raw, so remove control characters to show it. */
#ifndef KARST_WORLD_LEVEL_H
#define KARST_WORLD_LEVEL_H

#include "base/text.h"
#include "world/goals.h"
#include "world/task.h"
#include "world/world.h"

typedef struct {
    Text name;
    Text notes;        /* each line ends in a newline */
    Text comments;     /* likewise, without the semicolon */
    Settings settings; /* as the header gives them; the rules in force are world.rules */
    Task task;
    World world;
    Node start, goal;           /* NO_NODE where the file names none */
    ARRAY_OF(Node) other_goals; /* in rising order; see level_add_goal */
} Level;

/* An empty level under the default rules, safe to free. */
void level_init(Level *level);
void level_free(Level *level);

/* The first goal added becomes `goal`, and a repeat is ignored. Fails only for want of memory. */
bool level_add_goal(Level *level, Node goal, Error *error);

/* Makes this the only goal. */
void level_set_goal(Level *level, Node goal);

/*
 * The heuristic to use when none is asked for: `given` if the level has a table of h, unless the
 * table was plainly made for another goal. Otherwise `auto`.
 */
Heuristic level_default_heuristic(const Level *level);

/* Valid until a goal is added or the level is freed. */
static inline Goals level_goals(const Level *level)
{
    return (Goals){level->goal, level->other_goals.items, level->other_goals.count};
}

#endif
