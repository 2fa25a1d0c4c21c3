#include "check/legality.h"

#include <stdio.h>
#include <stdlib.h>

/*
 * The node at this index of the answer, once the excused mistakes are undone. If there is no such
 * node, returns NO_NODE and gives the reason in `why`, unless that is NULL.
 */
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

static bool can_move(const World *world, Node from, Node to, Mistakes excused, Cost *cost)
{
    return world_move_cost(world, from, to, cost) ||
           (excused & MISTAKE_BIT(IGNORES_ONE_WAY) && world_move_cost(world, to, from, cost));
}

/* Adds the cost of arriving at the last place of the path, or says why that cannot be done. */
static bool take_step(const Level *level, const World *world, Mistakes excused, Legality *legality)
{
    const Node *to = &legality->path.items[legality->path.count - 1];
    Node from = legality->path.count > 1 ? to[-1] : level->start;
    char from_name[NODE_NAME_SIZE];
    char to_name[NODE_NAME_SIZE];
    Cost cost = 0;
    bool is_first = legality->path.count == 1;

    if (is_first ? *to == from : can_move(world, from, *to, excused, &cost)) {
        legality->cost +=
            MIN(cost, INT64_MAX - legality->cost); /* an answer of any length must not overflow */
        return true;
    }
    world_node_name(world, from, from_name);
    world_node_name(world, *to, to_name);
    if (is_first)
        return error_set(&legality->why, "it begins at %s, but the start is %s", to_name,
                         from_name);
    return error_set(&legality->why, "%s to %s %s", from_name, to_name,
                     why_no_move(world, from, *to));
}

static bool ends_at_goal(const Level *level, Legality *legality)
{
    Node last = legality->path.items[legality->path.count - 1];
    char last_name[NODE_NAME_SIZE];
    char goal_name[NODE_NAME_SIZE];

    if (goals_contain(level_goals(level), last))
        return true;
    world_node_name(&level->world, last, last_name);
    if (level->other_goals.count)
        return error_set(&legality->why, "it ends at %s, which is none of the goals", last_name);
    return error_set(&legality->why, "it ends at %s, but the goal is %s", last_name,
                     world_node_name(&level->world, level->goal, goal_name));
}

bool legality_check(const Level *level, const World *world, const Answer *answer, Mistakes excused,
                    Legality *legality)
{
    size_t length = answer_length(answer);

    *legality = (Legality){.legal = true, .length = length, .path = legality->path};
    legality->path.count = 0;
    if (!ARRAY_RESERVE(&legality->path, length + 1))
        return false;
    if (excused & MISTAKE_BIT(OMITS_START))
        legality->path.items[legality->path.count++] = level->start;

    for (size_t i = 0; i < length; i++) {
        Node node = find_place(world, answer, i, excused, legality->legal ? &legality->why : NULL);

        if (node != NO_NODE)
            legality->path.items[legality->path.count++] = node;
        legality->legal =
            legality->legal && node != NO_NODE && take_step(level, world, excused, legality);
        legality->first_wrong += legality->legal;
    }
    legality->legal = legality->legal && ends_at_goal(level, legality);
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

void legality_adopt_ends(Level *level, const Answer *answer, bool start, bool goal)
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
