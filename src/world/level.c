#include "world/level.h"

#include <stdlib.h>
#include <string.h>

void level_init(Level *level)
{
    *level = (Level){.settings = SETTINGS_DEFAULT, .start = NO_NODE, .goal = NO_NODE};
    world_set_rules(&level->world, level->settings.rules);
}

void level_free(Level *level)
{
    text_free(&level->name);
    text_free(&level->notes);
    text_free(&level->comments);
    for (TaskWords words = 0; words < WORDS_COUNT; words++)
        text_free(&level->task.words[words]);
    world_free(&level->world);
    free(level->other_goals.items);
    level_init(level);
}

bool level_add_goal(Level *level, Node goal, Error *error)
{
    if (level->goal == NO_NODE)
        level->goal = goal;
    if (goals_contain(level_goals(level), goal))
        return true;

    size_t rank = goals_rank(level_goals(level), goal);
    if (!ARRAY_RESERVE(&level->other_goals, level->other_goals.count + 1))
        return error_memory(error);

    Node *slot = &level->other_goals.items[rank];
    memmove(slot + 1, slot, (level->other_goals.count++ - rank) * sizeof *slot);
    *slot = goal;
    return true;
}

void level_set_goal(Level *level, Node goal)
{
    level->goal = goal;
    level->other_goals.count = 0;
}

Heuristic level_default_heuristic(const Level *level)
{
    const Graph *graph = &level->world.graph;
    bool zero_elsewhere = false;

    /* A table was made for another goal if its h is 0 at some node, but not at any goal. */
    for (Node node = 0; node < graph->nodes.count; node++) {
        if (graph->nodes.items[node].estimate)
            continue;
        if (goals_contain(level_goals(level), node))
            return graph->has_estimates ? HEURISTIC_GIVEN : HEURISTIC_AUTO;
        zero_elsewhere |= graph->nodes.items[node].has_estimate;
    }
    return graph->has_estimates && !zero_elsewhere ? HEURISTIC_GIVEN : HEURISTIC_AUTO;
}
