#include "check/legality.h"

#include <stdio.h>
#include <stdlib.h>

/* One way of reading an answer. */
typedef struct {
    const Answer *answer;
    Mistakes excused;
    Legality *legality;
} AnswerWalk;

/* The place at this index, as a node or as x,y, once the excused mistakes are undone. */
static AnswerPlace place_at(const AnswerWalk *walk, size_t index)
{
    const Answer *answer = walk->answer;
    Mistakes orders = walk->excused & ORDER_MISTAKES;
    AxisOrder order = orders ? (AxisOrder)bits_below(orders) : answer->order;
    int origin = walk->excused & MISTAKE_BIT(COUNTS_FROM_ONE) ? 1 : 0;

    if (walk->excused & MISTAKE_BIT(REVERSED))
        index = answer_length(answer) - 1 - index;

    AnswerPlace place = answer->places.items[index];
    Point at = {place.cell.x - origin, place.cell.y - origin};
    if (order == PAIRS_Y_UP)
        at.y = walk->legality->level.world.grid.height - 1 - at.y;
    place.cell = order == PAIRS_ROW_COLUMN ? (Point){at.y, at.x} : at;
    return place;
}

/* NO_NODE for a place that is in a wall, off the map or unknown. */
static Node node_of(const World *world, AnswerPlace place)
{
    if (!world_has_cells(world))
        return place.node;
    return grid_is_open(&world->grid, place.cell.x, place.cell.y)
               ? grid_node(&world->grid, place.cell.x, place.cell.y)
               : NO_NODE;
}

static void explain_missing(const AnswerWalk *walk, AnswerPlace place)
{
    const World *world = &walk->legality->level.world;
    char cell[NODE_NAME_SIZE];

    snprintf(cell, sizeof cell, "%d,%d", place.cell.x, place.cell.y);
    world_parse_node(world, world_has_cells(world) ? cell : walk->answer->unknown, &(Node){0},
                     &walk->legality->why);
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
static bool take_step(const AnswerWalk *walk)
{
    Legality *legality = walk->legality;
    const World *world = &legality->level.world;
    const Node *to = &legality->path.items[legality->path.count - 1];
    bool is_first = legality->path.count == 1;
    Node from = is_first ? legality->level.start : to[-1];
    char from_name[NODE_NAME_SIZE];
    char to_name[NODE_NAME_SIZE];
    Cost cost = 0;

    if (is_first ? *to == from : can_move(world, from, *to, walk->excused, &cost)) {
        /* An answer of any length must not overflow. */
        legality->cost += MIN(cost, INT64_MAX - legality->cost);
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

/* Adds a node to the path, or counts a place that is none. Fails only for want of memory. */
static bool visit_node(const AnswerWalk *walk, Node node)
{
    Legality *legality = walk->legality;

    if (node != NO_NODE && !ARRAY_PUSH(&legality->path, node))
        return false;
    legality->legal = legality->legal && node != NO_NODE && take_step(walk);
    legality->first_wrong += legality->legal;
    legality->length++;
    return true;
}

static bool visit(const AnswerWalk *walk, AnswerPlace place)
{
    Node node = node_of(&walk->legality->level.world, place);

    if (node == NO_NODE && walk->legality->legal)
        explain_missing(walk, place);
    return visit_node(walk, node);
}

/* The step that leads from one cell to the other if it is repeated, or 0,0 if none does. */
static Point heading(Point from, Point to)
{
    int dx = to.x - from.x;
    int dy = to.y - from.y;
    int length = MAX(abs(dx), abs(dy));

    return length && (!dx || !dy || abs(dx) == abs(dy)) ? (Point){dx / length, dy / length}
                                                        : (Point){0, 0};
}

/* A list that leaves cells out is a list of turning points only if it does turn at each. */
static bool turns_at_every_place(const Answer *answer)
{
    const AnswerPlace *places = answer->places.items;

    for (size_t i = 1; i + 1 < answer_length(answer); i++) {
        Point in = heading(places[i - 1].cell, places[i].cell);
        Point out = heading(places[i].cell, places[i + 1].cell);

        if ((in.x || in.y) && in.x == out.x && in.y == out.y)
            return false;
    }
    return answer->form == ANSWER_PAIRS;
}

/* Visits the cells on the line between two places, unless a portal joins the two. */
static bool fill_gap(const AnswerWalk *walk, AnswerPlace from, AnswerPlace to)
{
    const World *world = &walk->legality->level.world;
    Point step = heading(from.cell, to.cell);
    Node last = node_of(world, to);

    if (!walk->legality->legal || (!step.x && !step.y) ||
        (last != NO_NODE && world_portal_exit(world, last) == node_of(world, from)))
        return true;
    for (;;) {
        from.cell = (Point){from.cell.x + step.x, from.cell.y + step.y};
        if ((from.cell.x == to.cell.x && from.cell.y == to.cell.y) || !walk->legality->legal)
            return true;
        walk->legality->by_turns = true;
        if (!visit(walk, from))
            return false;
    }
}

/* The goal that is one move on from the end of the path, or NO_NODE. */
static Node next_goal(const Legality *legality)
{
    Edges edges;

    world_edges(&legality->level.world, legality->path.items[legality->path.count - 1], &edges);
    for (size_t i = 0; i < edges.count; i++) {
        if (goals_contain(level_goals(&legality->level), edges.items[i].to))
            return edges.items[i].to;
    }
    return NO_NODE;
}

static bool ends_at_goal(Legality *legality)
{
    const Level *level = &legality->level;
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

static bool follow(const AnswerWalk *walk)
{
    Legality *legality = walk->legality;
    Mistakes excused = walk->excused;
    bool fills = excused & MISTAKE_BIT(SKIPS_CELLS) || turns_at_every_place(walk->answer);

    legality->legal = true;
    legality->by_turns = false;
    legality->length = legality->path.count = legality->first_wrong = 0;
    legality->cost = 0;
    if (excused & MISTAKE_BIT(OMITS_START) && !visit_node(walk, legality->level.start))
        return false;
    for (size_t i = 0; i < answer_length(walk->answer) && (legality->legal || !excused); i++) {
        AnswerPlace place = place_at(walk, i);

        if ((fills && i && !fill_gap(walk, place_at(walk, i - 1), place)) || !visit(walk, place))
            return false;
    }
    if (legality->legal && excused & MISTAKE_BIT(OMITS_GOAL) &&
        !visit_node(walk, next_goal(legality)))
        return false;
    legality->legal = legality->legal && ends_at_goal(legality);
    return true;
}

bool legality_check(const CheckProblem *problem, const Answer *answer, Mistakes excused,
                    Legality *legality)
{
    AnswerWalk walk = {answer, excused, legality};
    Level *level = &legality->level;
    Corners *corners = &level->world.rules.corners;
    bool cuts = excused & MISTAKE_BIT(CUTS_CORNERS);

    *level = *problem->level;

    Node first = node_of(&level->world, place_at(&walk, 0));
    Node last = node_of(&level->world, place_at(&walk, answer_length(answer) - 1));
    if (problem->start_is_free && first != NO_NODE)
        level->start = first;
    if (problem->goal_is_free && last != NO_NODE)
        level_set_goal(level, last);

    do { /* the rule on corners is loosened only as far as is needed */
        *corners += cuts && *corners < CORNERS_BOTH;
        if (!follow(&walk))
            return false;
    } while (cuts && !legality->legal && *corners < CORNERS_BOTH);
    *corners = problem->level->world.rules.corners;
    return true;
}
