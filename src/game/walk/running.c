#include "game/walk/running.h"

#include "world/steer.h"

/*
 * In cells. A wall at most NEAR_WALL to one side that falls back by FORK_DEPTH or more is taken for
 * the mouth of another passage. Anything less is only the roughness of a cave.
 */
enum { NEAR_WALL = 2, FORK_DEPTH = 2 };

/* How many cells are open in a row beside `node`, as far as it matters for finding a fork. */
static int room_beside(const Grid *grid, Node node, int side)
{
    Point at = grid_point(grid, node);
    Point way = grid_directions[side];
    int room = 0;

    while (room < NEAR_WALL + FORK_DEPTH &&
           grid_is_open(grid, at.x + (room + 1) * way.x, at.y + (room + 1) * way.y))
        room++;
    return room;
}

static bool opens_to_side(const Grid *grid, Node from, Node to, int side)
{
    return room_beside(grid, to, side) >= room_beside(grid, from, side) + FORK_DEPTH;
}

/* The direction in which the passage goes on, or -1 at a fork or a wall. */
static int passage_direction(const Grid *grid, Node from, Node to, int ahead)
{
    int right = (ahead + 1) % STRAIGHTS;
    int left = (ahead + STRAIGHTS - 1) % STRAIGHTS;

    if (room_beside(grid, to, ahead))
        return opens_to_side(grid, from, to, left) || opens_to_side(grid, from, to, right) ? -1
                                                                                           : ahead;

    /* A bend has one way out and rock on its inside, unlike a junction or the corner of a hall. */
    if (!room_beside(grid, to, left) == !room_beside(grid, to, right))
        return -1;

    int side = room_beside(grid, to, left) ? left : right;
    return room_beside(grid, from, side) ? -1 : side;
}

Node passage_next(const World *world, Node from, Node to)
{
    const Grid *grid = &world->grid;
    int direction = world_has_cells(world) ? grid_direction(grid, from, to) : -1;

    if (direction < 0 || direction >= STRAIGHTS || grid->cells[to] != GLYPH_FLOOR)
        return NO_NODE;
    direction = passage_direction(grid, from, to, direction);

    Node next = direction < 0 ? NO_NODE : world_steer_walker(world, to, direction);
    return next == NO_NODE || glyph_is_terrain(grid->cells[next]) ? NO_NODE : next;
}

static bool is_goal_or_portal(const Walker *walker, Node cell)
{
    return goals_contain(walker->goals, cell) || glyph_is_portal(walker->world->grid.cells[cell]);
}

/* Whether going on to `next` would take the walker past a goal or a portal at their side. */
static bool would_pass_by(const Walker *walker, Node next)
{
    for (int side = 0; side < STRAIGHTS; side++) {
        Node cell = world_steer_walker(walker->world, walker->at, side);

        if (cell != NO_NODE && cell != next && cell != walker_came_from(walker) &&
            is_goal_or_portal(walker, cell))
            return true;
    }
    return false;
}

/* A goal, a portal, or terrain of a kind that was not in view a step ago. */
static bool sees_something_new(const Running *running, const Walker *walker)
{
    const Grid *grid = &walker->world->grid;
    Node was_in_view[GLYPH_COUNT];

    sight_find_glyphs(&running->before, grid, was_in_view);
    for (size_t i = 0; i < walker->fog->news_count; i++) {
        Node cell = walker->fog->news[i];

        if (is_goal_or_portal(walker, cell) ||
            (glyph_is_terrain(grid->cells[cell]) && was_in_view[grid->cells[cell]] == NO_NODE))
            return true;
    }
    return false;
}

/* The direction of the path where the walker stands, or -1 if there is none to follow. */
static int path_direction(const Walker *walker)
{
    const Route *route = &walker->route;
    Node next = walker_next(walker);

    if (walker->fog || next == NO_NODE || !world_has_cells(walker->world))
        return -1;
    return grid_direction(&walker->world->grid, route->at_corner ? route->displaced : walker->at,
                          next);
}

static bool is_within_45_degrees(int a, int b)
{
    return grid_directions[a].x * grid_directions[b].x +
               grid_directions[a].y * grid_directions[b].y >
           0;
}

Node running_first(Running *running, const Walker *walker, int direction)
{
    int along = path_direction(walker);
    bool follows = along >= 0 && is_within_45_degrees(along, direction);

    *running = (Running){.began = walker->at, .path_direction = follows ? along : -1};
    if (walker->fog)
        running->before = walker->fog->sight;
    return follows ? walker_next(walker) : world_steer_walker(walker->world, walker->at, direction);
}

Node running_next(Running *running, const Walker *walker)
{
    if (running->path_direction >= 0)
        return path_direction(walker) == running->path_direction ? walker_next(walker) : NO_NODE;
    if (walker_has_arrived(walker) || walker->at == running->began) /* a passage may be a ring */
        return NO_NODE;
    if (walker->fog) {
        if (sees_something_new(running, walker))
            return NO_NODE;
        running->before = walker->fog->sight;
    }

    Node next = passage_next(walker->world, walker_came_from(walker), walker->at);
    return next == NO_NODE || would_pass_by(walker, next) ? NO_NODE : next;
}
