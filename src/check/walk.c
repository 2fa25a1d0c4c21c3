#include "check/walk.h"

#include <stdio.h>
#include <stdlib.h>

/* `why` is NULL once the cause is no longer wanted. */
static Node find_place(const World *world, const Answer *answer, size_t index, Mistakes excused,
                       Error *why)
{
    if (excused & MISTAKE_BIT(REVERSED))
        index = answer_length(answer) - 1 - index;
    if (answer->nodes.count) {
        if (answer->nodes.items[index] == NO_NODE && why)
            world_parse_node(world, answer->unknown, &(Node){0}, why);
        return answer->nodes.items[index];
    }

    int origin = excused & MISTAKE_BIT(COUNTS_FROM_ONE) ? 1 : 0;
    Point at = {answer->cells.items[index].x - origin, answer->cells.items[index].y - origin};
    char text[NODE_NAME_SIZE];

    if (excused & MISTAKE_BIT(ROW_COLUMN))
        at = (Point){at.y, at.x};
    if (grid_is_open(&world->grid, at.x, at.y))
        return grid_node(&world->grid, at.x, at.y);
    snprintf(text, sizeof text, "%d,%d", at.x, at.y);
    if (why)
        world_parse_node(world, text, &(Node){0}, why);
    return NO_NODE;
}

static const char *why_no_move(const World *world, Node from, Node to)
{
    Cost cost;

    if (from == to)
        return "stays in the same place";
    if (!world_has_cells(world))
        return world_move_cost(world, to, from, &cost) ? "goes against a one-way edge"
                                                       : "follows no edge";

    Point a = grid_point(&world->grid, from);
    Point b = grid_point(&world->grid, to);
    if (abs(a.x - b.x) > 1 || abs(a.y - b.y) > 1)
        return "skips the cells between: they are not neighbours";
    return world->rules.moves == MOVES_4 ? "is diagonal, and only straight steps are allowed"
                                         : "cuts the corner of a wall";
}

/* Adds the cost of arriving at the last place of the path, or says why that cannot be done. */
static bool take_step(const Level *level, const World *world, Mistakes excused, Walk *walk)
{
    const Node *to = &walk->path.items[walk->path.count - 1];
    Node from = walk->path.count > 1 ? to[-1] : level->start;
    char from_name[NODE_NAME_SIZE];
    char to_name[NODE_NAME_SIZE];
    Cost cost = 0;

    if (walk->path.count == 1 ? *to == from
                              : world_move_cost(world, from, *to, &cost) ||
                                    (excused & MISTAKE_BIT(IGNORES_ONE_WAY) &&
                                     world_move_cost(world, *to, from, &cost))) {
        walk->cost += MIN(cost, INT64_MAX - walk->cost); /* an answer may go round and round */
        return true;
    }
    world_node_name(world, from, from_name);
    world_node_name(world, *to, to_name);
    if (walk->path.count == 1)
        return error_set(&walk->why, "it begins at %s, but the start is %s", to_name, from_name);
    return error_set(&walk->why, "%s to %s %s", from_name, to_name, why_no_move(world, from, *to));
}

static bool ends_at_goal(const Level *level, Walk *walk)
{
    Node last = walk->path.items[walk->path.count - 1];
    char last_name[NODE_NAME_SIZE];
    char goal_name[NODE_NAME_SIZE];

    if (goals_contain(level_goals(level), last))
        return true;
    world_node_name(&level->world, last, last_name);
    if (level->other_goals.count)
        return error_set(&walk->why, "it ends at %s, which is none of the goals", last_name);
    return error_set(&walk->why, "it ends at %s, but the goal is %s", last_name,
                     world_node_name(&level->world, level->goal, goal_name));
}

bool walk_answer(const Level *level, const World *world, const Answer *answer, Mistakes excused,
                 Walk *walk)
{
    size_t length = answer_length(answer);

    *walk = (Walk){.legal = true, .length = length, .path = walk->path};
    walk->path.count = 0;
    if (!ARRAY_RESERVE(&walk->path, length + 1))
        return false;
    if (excused & MISTAKE_BIT(OMITS_START))
        walk->path.items[walk->path.count++] = level->start;

    for (size_t i = 0; i < length; i++) {
        Node node = find_place(world, answer, i, excused, walk->legal ? &walk->why : NULL);

        if (node != NO_NODE)
            walk->path.items[walk->path.count++] = node;
        walk->legal = walk->legal && node != NO_NODE && take_step(level, world, excused, walk);
        walk->bad += walk->legal;
    }
    walk->legal = walk->legal && ends_at_goal(level, walk);
    return true;
}

static bool all_places_are_open(const World *world, const Answer *answer, Mistakes excused)
{
    for (size_t i = 0; i < answer_length(answer); i++) {
        if (find_place(world, answer, i, excused, NULL) == NO_NODE)
            return false;
    }
    return true;
}

void walk_take_ends(Level *level, const Answer *answer, bool start, bool goal)
{
    const World *world = &level->world;
    bool transposed = !all_places_are_open(world, answer, 0) &&
                      all_places_are_open(world, answer, MISTAKE_BIT(ROW_COLUMN));
    Mistakes excused = transposed ? MISTAKE_BIT(ROW_COLUMN) : 0;

    if (!answer_length(answer))
        return;

    Node first = find_place(world, answer, 0, excused, NULL);
    Node last = find_place(world, answer, answer_length(answer) - 1, excused, NULL);
    if (start && first != NO_NODE)
        level->start = first;
    if (goal && last != NO_NODE)
        level_set_goal(level, last);
}
