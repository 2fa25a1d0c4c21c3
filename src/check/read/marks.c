#include "check/read/marks.h"

#include <stdlib.h>

enum {
    WAYS_ON = DIRECTION_COUNT + 1, /* from a cell: each of grid_directions, then its portal */
    TRIES_A_MARK = 20 * WAYS_ON,   /* a thick blot of marks has far too many orders to try all */
};

/* From the strictest to the most lenient. */
typedef enum { JOIN_LEGALLY, JOIN_BY_ANY_STEP, JOIN_WITHOUT_GOAL } JoinRule;

/* A depth-first search through the marks. */
typedef struct {
    const Level *level;
    const MarkedCells *marked;
    JoinRule rule;
    Path line;
    uint8_t *tried; /* for each cell on the line, 1 more than the ways on that were tried; else 0 */
    size_t marks_left;
} MarkJoiner;

static bool is_marked(const MarkJoiner *joiner, Node cell)
{
    return joiner->marked->cells[cell] == joiner->marked->mark;
}

static bool needs_no_mark(const MarkJoiner *joiner, Node cell)
{
    const Grid *grid = &joiner->level->world.grid;
    Point at = grid_point(grid, cell);

    return glyph_is_portal(grid->cells[cell]) || goals_contain(level_goals(joiner->level), cell) ||
           (joiner->marked->only_rooms && (at.x + at.y) % 2 && grid_is_open(grid, at.x, at.y));
}

/*
 * The cell that one way leads to, or NO_NODE if it cannot come next. Straight steps are tried
 * first: a shortest path that has a cell straight beside this one goes there at once.
 */
static Node next_cell(const MarkJoiner *joiner, Node from, int way)
{
    const World *world = &joiner->level->world;
    Node to = world_portal_exit(world, from);
    Cost cost;

    if (way < DIRECTION_COUNT) {
        Point at = grid_point(&world->grid, from);

        at = (Point){at.x + grid_directions[way].x, at.y + grid_directions[way].y};
        to =
            grid_contains(&world->grid, at.x, at.y) ? grid_node(&world->grid, at.x, at.y) : NO_NODE;
    }
    if (to == NO_NODE || joiner->tried[to] || !(is_marked(joiner, to) || needs_no_mark(joiner, to)))
        return NO_NODE;
    if (joiner->marks_left && goals_contain(level_goals(joiner->level), to))
        return NO_NODE;
    return joiner->rule != JOIN_LEGALLY || world_move_cost(world, from, to, &cost) ? to : NO_NODE;
}

static bool enter(MarkJoiner *joiner, Node cell)
{
    joiner->tried[cell] = 1;
    joiner->marks_left -= is_marked(joiner, cell);
    return ARRAY_PUSH(&joiner->line, cell);
}

static void step_back(MarkJoiner *joiner)
{
    Node cell = joiner->line.items[--joiner->line.count];

    joiner->tried[cell] = 0;
    joiner->marks_left += is_marked(joiner, cell);
}

/* Leaves the line empty if there is none under the present rule. False without memory. */
static bool find_line(MarkJoiner *joiner)
{
    size_t tries = TRIES_A_MARK * (joiner->marks_left + PORTAL_COUNT);

    if (!enter(joiner, joiner->level->start))
        return false;
    while (joiner->line.count) {
        Node cell = joiner->line.items[joiner->line.count - 1];

        if (!joiner->marks_left &&
            (joiner->rule == JOIN_WITHOUT_GOAL || goals_contain(level_goals(joiner->level), cell)))
            break;
        if (joiner->tried[cell] > WAYS_ON || !tries) {
            step_back(joiner);
            continue;
        }
        tries--;

        Node next = next_cell(joiner, cell, joiner->tried[cell]++ - 1);
        if (next != NO_NODE && !enter(joiner, next))
            return false;
    }
    return true;
}

bool marks_join(const Level *level, const MarkedCells *marked, Answer *answer)
{
    const Grid *grid = &level->world.grid;
    MarkJoiner joiner = {.level = level, .marked = marked, .tried = calloc(grid_size(grid), 1)};
    JoinRule last = marked->may_be_wrong ? JOIN_WITHOUT_GOAL : JOIN_LEGALLY;
    bool done = joiner.tried;

    for (Node cell = 0; cell < grid_size(grid); cell++)
        joiner.marks_left += is_marked(&joiner, cell);
    for (; done && !joiner.line.count && joiner.rule <= last; joiner.rule++)
        done = find_line(&joiner);
    done = done && ARRAY_RESERVE(&answer->places, joiner.line.count);
    for (size_t i = 0; done && i < joiner.line.count; i++)
        answer->places.items[answer->places.count++] =
            (AnswerPlace){.cell = grid_point(grid, joiner.line.items[i])};
    free(joiner.line.items);
    free(joiner.tried);
    return done;
}
