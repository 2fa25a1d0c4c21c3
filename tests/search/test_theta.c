/*
 * Theta*'s lines, held to a test of geometry that shares nothing with its walk from cell to cell.
 */
#include <math.h>
#include <stdlib.h>

#include "check.h"
#include "search/method.h"
#include "worlds.h"

static const Method theta = {.algorithm = ALGORITHM_THETA, .weight = WEIGHT_UNIT};

typedef enum { MISSES, TOUCHES, CROSSES } Contact;

/* How the line between two centres meets a cell's square, by the sides on which its corners lie. */
static Contact contact(Point a, Point b, Point cell)
{
    int sides[3] = {0};

    if (cell.x < MIN(a.x, b.x) || cell.x > MAX(a.x, b.x) || cell.y < MIN(a.y, b.y) ||
        cell.y > MAX(a.y, b.y))
        return MISSES;
    for (int corner = 0; corner < 4; corner++) {
        int x = 2 * (cell.x - a.x) + (corner & 1 ? 1 : -1);
        int y = 2 * (cell.y - a.y) + (corner & 2 ? 1 : -1);
        int cross = x * (b.y - a.y) - y * (b.x - a.x);

        sides[1 + (cross > 0) - (cross < 0)]++;
    }
    return sides[0] && sides[2] ? CROSSES : sides[1] ? TOUCHES : MISSES;
}

static bool touches_rock(const Grid *grid, Point a, Point b, Point cell)
{
    return !grid_is_open(grid, cell.x, cell.y) && contact(a, b, cell) == TOUCHES;
}

static bool is_clear(const World *world, Node from, Node to)
{
    const Grid *grid = &world->grid;
    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);

    for (Node node = 0; node < grid_size(grid); node++) {
        Point cell = grid_point(grid, node);

        if (world_is_open(world, node) || contact(a, b, cell) == MISSES)
            continue;
        if (contact(a, b, cell) == CROSSES || world->rules.corners == CORNERS_NONE)
            return false;

        /* The rock that shares the touched corner lies diagonally across the line. */
        int across = (b.x > a.x) == (b.y > a.y) ? -1 : 1;
        Point facing = {cell.x + across, cell.y + 1};
        int corner_x = 2 * (cell.x - a.x) + across;
        int corner_y = 2 * (cell.y - a.y) + 1;
        if (corner_x * (b.y - a.y) == corner_y * (b.x - a.x) && touches_rock(grid, a, b, facing))
            return false;
    }
    return true;
}

static World random_world(Random *random)
{
    World world = world_random_plain(random, 2 + (int)random_below(random, 20),
                                     2 + (int)random_below(random, 20));

    world_set_rules(&world, (Rules){.corners = (Corners)random_below(random, 2),
                                    .costs = (Costs)random_below(random, 2)});
    return world;
}

/* Each neighbour takes the closed node's parent if it can see it, and otherwise that node. */
static void assert_step_keeps_the_rule(const World *world, const Step *step)
{
    Visit closed = step->events.items[0].visit;

    for (size_t i = 1; i < step->events.count; i++) {
        Visit opened = step->events.items[i].visit;
        bool sees = closed.parent != NO_NODE && is_clear(world, closed.parent, opened.node);

        assert_int_equal(opened.parent, sees ? closed.parent : closed.node);
        assert_true(is_clear(world, opened.parent, opened.node));
    }
}

static void assert_lines_match_path(const World *world, const Path *turns, const Path *path,
                                    Cost cost)
{
    const Grid *grid = &world->grid;
    double length = 0;
    size_t along = 0;

    assert_int_equal(turns->items[0], path->items[0]);
    for (size_t i = 1; i < turns->count; i++) {
        Point a = grid_point(grid, turns->items[i - 1]);
        Point b = grid_point(grid, turns->items[i]);
        Point c = grid_point(grid, turns->items[MIN(i + 1, turns->count - 1)]);

        assert_true(is_clear(world, turns->items[i - 1], turns->items[i]));
        assert_true(i + 1 == turns->count ||
                    (b.x - a.x) * (c.y - b.y) != (b.y - a.y) * (c.x - b.x));
        length += hypot(b.x - a.x, b.y - a.y);
        while (path->items[along] != turns->items[i]) {
            assert_true(++along < path->count);
            assert_int_equal(contact(a, b, grid_point(grid, path->items[along])), CROSSES);
        }
    }
    assert_int_equal(along + 1, path->count);
    assert_true(fabs((double)cost / (double)world->straight - length) < 1e-4);
}

static void lines_are_clear_and_the_path_walks_along_them(void **state)
{
    Random random = {1};
    Step step = {0};
    Path path = {0}, turns = {0};
    int shorter = 0;

    (void)state;
    for (int i = 0; i < 2000; i++) {
        World world = random_world(&random);
        Node from = random_open_node(&random, &world);
        Node to = random_open_node(&random, &world);
        Cost by_steps = naive_cost(&world, from, to);
        Search *search = search_begun(&world, theta, from, to);

        while (search_step(search, &step) == SEARCH_RUNNING)
            assert_step_keeps_the_rule(&world, &step);
        assert_true(search_path(search, &path) && search_waypoints(search, &turns));
        assert_int_equal(turns.count == 0, by_steps == UNREACHABLE);
        assert_non_null(method_caveat(&world, theta, goals_one(to)));
        if (turns.count) {
            assert_true(walk_path(&world, &path, from, to) >= by_steps);
            assert_lines_match_path(&world, &turns, &path, search_cost(search));
            shorter += search_cost(search) < by_steps - world.unit / 10;
        }
        search_free(search);
        world_free(&world);
    }
    assert_in_range(shorter, 300, 2000);
    free(step.events.items);
    free(path.items);
    free(turns.items);
}

static void assert_refused(World world, const char *reason)
{
    Error error;

    assert_false(method_check(&world, theta, &error));
    assert_non_null(strstr(error.message, reason));
    world_free(&world);
}

static void it_refuses_worlds_where_a_line_has_no_meaning(void **state)
{
    (void)state;
    assert_refused(world_listed("AB", "AB1"), "graph");
    assert_refused(world_drawn(".~.\n", (Rules){0}), "terrain");
    assert_refused(world_drawn("1.1\n", (Rules){0}), "portals");
    assert_refused(world_drawn("...\n", (Rules){.moves = MOVES_4}), "moves 8");
    assert_refused(world_drawn("...\n", (Rules){.corners = CORNERS_BOTH}), "rocks that touch");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_clear_and_the_path_walks_along_them),
        cmocka_unit_test(it_refuses_worlds_where_a_line_has_no_meaning),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
