/* What the cells of a generated level must be like. */
#include <stdlib.h>

#include "check.h"
#include "generate/random.h"
#include "make.h"

enum { SEEDS = 100 };

static size_t open_cells(const Grid *grid)
{
    return grid_size(grid) - grid->census[GLYPH_WALL];
}

static int alike_around(const Grid *grid, Node cell, int directions)
{
    Point at = grid_point(grid, cell);
    int alike = 0;

    for (int i = 0; i < directions; i++) {
        Node beside = grid_node(grid, at.x + grid_directions[i].x, at.y + grid_directions[i].y);

        alike += grid->cells[beside] == grid->cells[cell];
    }
    return alike;
}

static void assert_well_formed(const Level *level)
{
    const Grid *grid = &level->world.grid;
    Grid surveyed = *grid;

    grid_survey(&surveyed);
    assert_memory_equal(surveyed.census, grid->census, sizeof grid->census);
    for (int digit = '1'; digit <= '9'; digit++)
        assert_true(grid->census[digit] == 0 || grid->census[digit] == 2);
    assert_int_not_equal(level->start, level->goal);
    assert_int_equal(grid->cells[level->start], GLYPH_FLOOR);
    assert_int_equal(grid->cells[level->goal], GLYPH_FLOOR);
}

static void assert_playable(const Level *level)
{
    const Grid *grid = &level->world.grid;

    assert_well_formed(level);
    for (int x = 0; x < grid->width; x++)
        assert_false(grid_is_open(grid, x, 0) || grid_is_open(grid, x, grid->height - 1));
    for (int y = 0; y < grid->height; y++)
        assert_false(grid_is_open(grid, 0, y) || grid_is_open(grid, grid->width - 1, y));
    assert_int_equal(reached_by_straight_steps(grid, level->start), open_cells(grid));
}

static void assert_good_cave(Recipe recipe)
{
    Level level;
    const Grid *grid = &level.world.grid;

    make_level(recipe, &level);
    assert_playable(&level);
    assert_in_range(100 * open_cells(grid), 35 * grid_size(grid), 60 * grid_size(grid));
    assert_int_equal(alike_around(grid, level.start, DIRECTION_COUNT), DIRECTION_COUNT);
    assert_int_equal(alike_around(grid, level.goal, DIRECTION_COUNT), DIRECTION_COUNT);
    for (int y = 1; y < grid->height - 1; y++) {
        for (int x = 1; x < grid->width - 1; x++)
            assert_in_range(alike_around(grid, grid_node(grid, x, y), 4), 2, 4);
    }
    level_free(&level);
}

static void caves_are_whole_roomy_and_free_of_specks(void **state)
{
    static const Point sizes[] = {{80, 42}, {90, 64}, {120, 66}, {85, 51}, {170, 102}, {700, 500}};

    (void)state;
    for (uint64_t seed = 0; seed < UINT64_C(3) * SEEDS; seed++)
        assert_good_cave(make_recipe(STYLE_CAVE, seed, 80, 40));
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        assert_good_cave(make_recipe(STYLE_CAVE, i, sizes[i].x, sizes[i].y));
}

static void a_small_cave_keeps_its_ends_apart(void **state)
{
    (void)state;
    for (int i = 0; i < 3 * SEEDS; i++) {
        Level level;
        const Grid *grid = &level.world.grid;

        make_level(make_recipe(STYLE_CAVE, (uint64_t)i, 8 + i % 3 * (i % 17), 8 + i % 7), &level);
        Point start = grid_point(grid, level.start);
        Point goal = grid_point(grid, level.goal);
        assert_in_range(abs(goal.x - start.x) + abs(goal.y - start.y), 4, 100);
        level_free(&level);
    }
}

static void terrain_lies_in_pools_on_the_same_cave(void **state)
{
    size_t terrain = 0;
    size_t alone = 0;

    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Level cave;
        Level magic;
        const Grid *grid = &magic.world.grid;

        make_level(make_recipe(STYLE_CAVE, seed, 80, 40), &cave);
        make_level(make_recipe(STYLE_MAGIC, seed, 80, 40), &magic);
        assert_playable(&magic);
        assert_true(grid_has_terrain(grid) && grid_has_portals(grid));
        assert_true(cave.start == magic.start && cave.goal == magic.goal);
        for (Node cell = 0; cell < grid_size(grid); cell++) {
            assert_int_equal(cave.world.grid.cells[cell] == GLYPH_WALL,
                             grid->cells[cell] == GLYPH_WALL);
            if (glyph_is_terrain(grid->cells[cell])) {
                terrain++;
                alone += alike_around(grid, cell, 4) == 0;
            }
        }
        level_free(&cave);
        level_free(&magic);
    }
    assert_in_range(alone, 0, terrain / 1000);
}

static void a_maze_reaches_every_room_by_narrow_corridors(void **state)
{
    (void)state;
    for (int side = 8; side < 40; side++) {
        Level level;
        const Grid *grid = &level.world.grid;

        make_level(make_recipe(STYLE_MAZE, 1, side, 47 - side), &level);
        assert_playable(&level);
        for (int y = 1; y < grid->height - 1; y += 2) {
            for (int x = 1; x < grid->width - 1; x += 2)
                assert_true(grid_is_open(grid, x, y) && !grid_is_open(grid, x + 1, y + 1));
        }
        level_free(&level);
    }
}

static void a_higher_threshold_leaves_less_floor(void **state)
{
    (void)state;
    for (Style style = STYLE_CAVE; style <= STYLE_RAW; style++) {
        Recipe recipe = make_recipe(style, 1, 200, 100);
        size_t before = SIZE_MAX;

        for (recipe.threshold = 2500; recipe.threshold <= 6500; recipe.threshold += 1000) {
            Level level;

            make_level(recipe, &level);
            assert_true(open_cells(&level.world.grid) < before);
            before = open_cells(&level.world.grid);
            level_free(&level);
        }
    }
}

static void any_recipe_is_playable_unless_raw(void **state)
{
    static const Point sizes[] = {{8, 8},   {9, 8},   {8, 600}, {600, 8},
                                  {13, 21}, {80, 40}, {251, 30}};
    static const int scales[] = {10, 100, 1000, 5000, RECIPE_UNIT};
    Random random = {1};
    int refused = 0;

    (void)state;
    for (uint64_t seed = 0; seed < 700; seed++) {
        Point size = sizes[seed % COUNT_OF(sizes)];
        Recipe recipe = make_recipe((Style)(seed % STYLE_COUNT), seed, size.x, size.y);
        Level level;
        Error error;

        recipe.scale = scales[random_below(&random, COUNT_OF(scales))];
        recipe.threshold = (int)random_below(&random, 11) * RECIPE_UNIT / 10;
        recipe.octaves = 1 + (int)random_below(&random, 8);
        if (!generate_level(&recipe, NULL, &level, &error)) {
            assert_int_equal(recipe.style, STYLE_RAW);
            assert_contains(error.message, "lower threshold");
            refused++;
            continue;
        }
        (recipe.style == STYLE_RAW ? assert_well_formed : assert_playable)(&level);
        level_free(&level);
    }
    assert_int_not_equal(refused, 0);
}

/* A pattern is dug in one piece, so these try the sizes where there is least room for that. */
static void a_pattern_is_playable_in_any_tight_spot(void **state)
{
    static const int scales[] = {10, 300, 1000, 2000, RECIPE_UNIT};
    Random random = {2};

    (void)state;
    for (uint64_t seed = 0; seed < 3000; seed++) {
        Recipe recipe = make_recipe(STYLE_BRANCHWORK + (Style)random_below(&random, 5), seed, 8, 8);
        Level level;

        recipe.width += (int)random_below(&random, seed % 50 ? 24 : 300);
        recipe.height += (int)random_below(&random, seed % 70 ? 16 : 200);
        recipe.scale = scales[random_below(&random, COUNT_OF(scales))];
        recipe.threshold = (int)random_below(&random, 5) * RECIPE_UNIT / 4;
        recipe.octaves = random_between(&random, 1, RECIPE_MAX_OCTAVES);
        make_level(recipe, &level);
        assert_playable(&level);
        level_free(&level);
    }
}

/* At a low scale, a passage is made of discs that are several cells apart. */
static void a_broad_pattern_is_dug_in_one_piece(void **state)
{
    (void)state;
    for (Style style = STYLE_BRANCHWORK; style <= STYLE_SPONGEWORK; style++) {
        for (int threshold = 0; threshold <= RECIPE_UNIT; threshold += RECIPE_UNIT / 2) {
            Recipe recipe = make_recipe(style, 1, 300, 260);
            Recording recording;
            Level level;

            recipe.scale = 120;
            recipe.threshold = threshold;
            assert_true(generate_recorded(&recipe, NULL, &level, &recording, &(Error){0}));
            assert_int_equal(recording.changes[STAGE_POCKETS].count, 0);
            recording_free(&recording);
            level_free(&level);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(caves_are_whole_roomy_and_free_of_specks),
        cmocka_unit_test(a_small_cave_keeps_its_ends_apart),
        cmocka_unit_test(terrain_lies_in_pools_on_the_same_cave),
        cmocka_unit_test(a_maze_reaches_every_room_by_narrow_corridors),
        cmocka_unit_test(a_higher_threshold_leaves_less_floor),
        cmocka_unit_test(any_recipe_is_playable_unless_raw),
        cmocka_unit_test(a_pattern_is_playable_in_any_tight_spot),
        cmocka_unit_test(a_broad_pattern_is_dug_in_one_piece),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
