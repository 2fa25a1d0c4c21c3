/* The perfect mazes. */
#include "check.h"
#include "make.h"

static const Style perfect[] = {STYLE_BACKTRACKER, STYLE_PRIM, STYLE_KRUSKAL, STYLE_WILSON,
                                STYLE_DIVISION};

static int open_sides(const Grid *grid, int x, int y)
{
    int count = 0;

    for (int side = 0; side < 4; side++)
        count += grid_is_open(grid, x + grid_directions[side].x, y + grid_directions[side].y);
    return count;
}

/* A connected graph with one edge fewer than it has nodes is a tree. */
static void assert_spanning_tree(const Level *level)
{
    const Grid *grid = &level->world.grid;
    int rooms = (grid->width - 1) / 2 * ((grid->height - 1) / 2);
    size_t sides = 0;

    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            bool inside = x > 0 && y > 0 && x < grid->width - 1 && y < grid->height - 1;

            if (!inside || x % 2 == y % 2)
                assert_int_equal(grid_is_open(grid, x, y), inside && x % 2);
            sides += grid_is_open(grid, x, y) ? (size_t)open_sides(grid, x, y) : 0;
        }
    }
    assert_int_equal(grid->census[GLYPH_FLOOR], 2 * rooms - 1);
    assert_int_equal(sides / 2, grid->census[GLYPH_FLOOR] - 1);
    assert_int_equal(reached_by_straight_steps(grid, level->start), grid->census[GLYPH_FLOOR]);
}

static void each_is_a_spanning_tree_of_its_rooms(void **state)
{
    static const Point large[] = {{8, 2000}, {2000, 9}, {401, 300}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(perfect); i++) {
        for (int seed = 0; seed < 103; seed++) {
            Point size = seed < 100 ? (Point){8 + seed % 31, 8 + seed % 23} : large[seed - 100];
            Level level;

            make_level(make_recipe(perfect[i], (uint64_t)seed, size.x, size.y), &level);
            assert_spanning_tree(&level);
            level_free(&level);
        }
    }
}

/* For a uniform spanning tree of a large grid the share is (8 / pi^2)(1 - 2 / pi), or 29.5%. */
static void each_has_its_own_share_of_dead_ends(void **state)
{
    static const int per_thousand[][2] = {
        {90, 110}, {345, 365}, {300, 315}, {288, 300}, {260, 280}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(perfect); i++) {
        Level level;
        int dead_ends = 0;

        make_level(make_recipe(perfect[i], 1, 401, 401), &level);
        for (int room = 0; room < 200 * 200; room++)
            dead_ends += open_sides(&level.world.grid, room % 200 * 2 + 1, room / 200 * 2 + 1) == 1;
        assert_in_range(dead_ends / 40, per_thousand[i][0], per_thousand[i][1]);
        level_free(&level);
    }
}

static void watching_draws_each_style_by_its_weight(void **state)
{
    int drawn[STYLE_COUNT] = {0};
    uint64_t total = 0;

    (void)state;
    for (Style style = 0; style < STYLE_COUNT; style++)
        total += (uint64_t)style_info(style)->watch_weight;
    for (uint64_t number = 0; number < 3 * total; number++)
        drawn[style_for_watching(number)]++;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        assert_int_equal(drawn[style], 3 * style_info(style)->watch_weight);
        assert_int_equal(drawn[style] > 0, style_always_has_path(style) && style <= STYLE_DIVISION);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_is_a_spanning_tree_of_its_rooms),
        cmocka_unit_test(each_has_its_own_share_of_dead_ends),
        cmocka_unit_test(watching_draws_each_style_by_its_weight),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
