/* What searching a generated level must be like. It prints the figures in docs/caves.md. */
#include <math.h>
#include <stdlib.h>

#include "check.h"
#include "make.h"
#include "search/search.h"

enum { SEEDS = 100 };

typedef struct {
    double cost, expanded;
    Path path;
} Route;

/* The caller frees the path. A cost of 0 means that there is none. */
static Route solve(const Level *level, Heuristic heuristic)
{
    Error error;
    Method method = {.heuristic = heuristic, .weight = WEIGHT_UNIT};
    Search *search = search_new(&level->world, method, &error);
    Route route = {0};

    assert_non_null(search);
    search_start(search, level->start, level->goal);
    if (search_run(search, UINT64_MAX) == SEARCH_FOUND) {
        assert_true(search_path(search, &route.path));
        route.cost = (double)search_cost(search) / (double)level->world.unit;
    }
    route.expanded = (double)search_expanded(search);
    search_free(search);
    return route;
}

static Route solve_seed(Style style, uint64_t seed, Level *level)
{
    make_level(make_recipe(style, seed, 80, 40), level);
    return solve(level, HEURISTIC_AUTO);
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the values, and prints their range. */
static double median(const char *name, double values[SEEDS])
{
    qsort(values, SEEDS, sizeof *values, compare);

    double middle = (values[SEEDS / 2 - 1] + values[SEEDS / 2]) / 2;
    print_message("%s: least %.2f, median %.2f, most %.2f\n", name, values[0], middle,
                  values[SEEDS - 1]);
    return middle;
}

static void the_heuristic_both_helps_and_is_fooled(void **state)
{
    double floors[SEEDS];
    double costs[SEEDS];
    double detours[SEEDS];
    double work[SEEDS];

    (void)state;
    for (int i = 0; i < SEEDS; i++) {
        Level level;
        Route route = solve_seed(STYLE_CAVE, (uint64_t)i + 1, &level);
        Route blind = solve(&level, HEURISTIC_ZERO);
        const Grid *grid = &level.world.grid;
        Point start = grid_point(grid, level.start);
        Point goal = grid_point(grid, level.goal);

        floors[i] = grid->census[GLYPH_FLOOR] / (double)grid_size(grid);
        costs[i] = route.cost;
        detours[i] = route.cost / hypot(goal.x - start.x, goal.y - start.y);
        work[i] = route.expanded / blind.expanded;
        assert_true(route.cost >= 60 && route.path.count > 60);
        free(route.path.items);
        free(blind.path.items);
        level_free(&level);
    }
    assert_true(median("floor", floors) > 0.4);
    assert_true(median("cost", costs) > 75);
    assert_true(median("cost / straight line", detours) >= 1.4);
    assert_true(median("expansions / those with no heuristic", work) <= 0.75);
}

static double cost_of(const World *world, const Path *path)
{
    Cost total = 0;

    for (size_t i = 1; i < path->count; i++) {
        Cost step = 0;

        assert_true(world_move_cost(world, path->items[i - 1], path->items[i], &step));
        total += step;
    }
    return (double)total / (double)world->unit;
}

/* How much dearer the best route of a plainer style is, in the same cave, than the best one. */
static double median_gain(const char *name, Style plain, Style rich)
{
    double gains[SEEDS];

    for (int i = 0; i < SEEDS; i++) {
        Level levels[2];
        Route before = solve_seed(plain, (uint64_t)i + 1, &levels[0]);
        Route after = solve_seed(rich, (uint64_t)i + 1, &levels[1]);

        gains[i] = cost_of(&levels[1].world, &before.path) / after.cost;
        free(before.path.items);
        free(after.path.items);
        level_free(&levels[0]);
        level_free(&levels[1]);
    }
    return median(name, gains);
}

static void terrain_and_portals_change_the_best_route(void **state)
{
    (void)state;
    assert_true(median_gain("ignoring terrain", STYLE_CAVE, STYLE_WILD) > 1.1);
    assert_true(median_gain("ignoring portals", STYLE_WILD, STYLE_MAGIC) > 1.5);
}

static void raw_noise_may_have_no_path(void **state)
{
    int solved = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Level level;
        Route route = solve_seed(STYLE_RAW, seed, &level);

        solved += route.cost > 0;
        free(route.path.items);
        level_free(&level);
    }
    print_message("raw levels with a path: %d\n", solved);
    assert_in_range(solved, 1, SEEDS - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_heuristic_both_helps_and_is_fooled),
        cmocka_unit_test(terrain_and_portals_change_the_best_route),
        cmocka_unit_test(raw_noise_may_have_no_path),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
