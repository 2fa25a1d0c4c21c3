/* The character of each cave pattern, and the variety of `varied`. */
#include <math.h>
#include <stdlib.h>

#include "check.h"
#include "generate/angle.h"
#include "generate/district.h"
#include "generate/places.h"
#include "make.h"

enum { SEEDS = 40 };

static const Style patterns[] = {STYLE_BRANCHWORK, STYLE_NETWORK, STYLE_BRAIDED, STYLE_SPONGEWORK};

/* Figures that tell the patterns apart. */
typedef struct {
    int floor;    /* cells that are not rock */
    int loops;    /* islands of rock */
    int straight; /* cells where a narrow, straight passage begins */
    int roomy;    /* cells with only floor within three cells */
} Figures;

static bool is_all_open(const Grid *grid, Rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            if (!grid_is_open(grid, x, y))
                return false;
        }
    }
    return true;
}

/* Whether floor runs east from a cell for twenty cells, with some rock beside it. */
static bool begins_straight(const Grid *grid, int x, int y)
{
    return is_all_open(grid, (Rect){x, y, 20, 1}) && !is_all_open(grid, (Rect){x, y - 1, 20, 3});
}

/* By Euler's formula, floor that is all joined has 1 - cells + sides - squares holes in it. */
static Figures measure(const Grid *grid, Rect area)
{
    Figures figures = {.loops = 1};

    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            if (!grid_is_open(grid, x, y))
                continue;
            figures.floor++;
            figures.loops += grid_is_open(grid, x + 1, y) + grid_is_open(grid, x, y + 1) - 1 -
                             is_all_open(grid, (Rect){x, y, 2, 2});
            figures.straight += begins_straight(grid, x, y);
            figures.roomy += is_all_open(grid, (Rect){x - 3, y - 3, 7, 7});
        }
    }
    return figures;
}

static Figures mean_figures(Recipe recipe)
{
    Figures sum = {0};

    for (recipe.seed = 1; recipe.seed <= SEEDS; recipe.seed++) {
        Level level;

        make_level(recipe, &level);
        Figures one = measure(&level.world.grid, (Rect){0, 0, recipe.width, recipe.height});
        sum.floor += one.floor;
        sum.loops += one.loops;
        sum.straight += one.straight;
        sum.roomy += one.roomy;
        level_free(&level);
    }
    return (Figures){sum.floor / SEEDS, sum.loops / SEEDS, sum.straight / SEEDS, sum.roomy / SEEDS};
}

static void each_pattern_has_its_own_character(void **state)
{
    Figures of[STYLE_COUNT];

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        Style style = patterns[i];

        of[style] = mean_figures(make_recipe(style, 0, 80, 40));
        print_message("%s: floor %d%%, loops %d, straight %d, roomy %d\n", style_names[style],
                      100 * of[style].floor / (80 * 40), of[style].loops, of[style].straight,
                      of[style].roomy);
    }
    assert_in_range(of[STYLE_BRANCHWORK].loops, 0, 1);
    assert_in_range(of[STYLE_NETWORK].loops, 25, 60);
    assert_in_range(of[STYLE_BRAIDED].loops, 15, 40);
    assert_in_range(of[STYLE_SPONGEWORK].loops, 5, 30);
    assert_int_equal(of[STYLE_NETWORK].roomy, 0);
    assert_true(of[STYLE_NETWORK].straight > 3 * of[STYLE_BRANCHWORK].straight);
    assert_true(of[STYLE_NETWORK].straight > 2 * of[STYLE_BRAIDED].straight);
    assert_true(of[STYLE_SPONGEWORK].roomy > 2 * of[STYLE_BRAIDED].roomy);
}

static void a_small_fine_cave_keeps_its_character(void **state)
{
    (void)state;
    for (int scale = 1000; scale <= 2000; scale += 500) {
        for (size_t i = 0; i < COUNT_OF(patterns); i++) {
            Recipe recipe = make_recipe(patterns[i], 0, 40, 20);

            recipe.scale = scale;
            Figures figures = mean_figures(recipe);
            assert_in_range(100 * figures.floor / (40 * 20), 33, 50);
            assert_int_equal(figures.loops >= 2, patterns[i] != STYLE_BRANCHWORK);
        }
    }
}

/* Cuts the map into blocks, and wants at least a tenth of each to be floor. */
static void assert_filled(const Grid *grid, Point block)
{
    for (int y = 0; y + block.y <= grid->height; y += block.y) {
        for (int x = 0; x + block.x <= grid->width; x += block.x)
            assert_in_range(measure(grid, (Rect){x, y, block.x, block.y}).floor,
                            block.x * block.y / 10, block.x * block.y);
    }
}

static uint32_t steps_to_goal(Level *level)
{
    uint32_t *steps;

    assert_true(places_count_steps(&(Draft){.grid = &level->world.grid}, level->start, &steps));
    uint32_t count = steps[level->goal] - 1;
    free(steps);
    return count;
}

static void every_pattern_fills_the_map_and_has_a_long_walk(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        for (uint64_t seed = 0; seed <= SEEDS; seed++) {
            Point size = seed ? (Point){80, 40} : (Point){600, 600};
            Level level;
            const Grid *grid = &level.world.grid;

            make_level(make_recipe(patterns[i], seed, size.x, size.y), &level);
            assert_filled(grid, seed ? (Point){20, 20} : (Point){50, 50});
            assert_in_range(100 * grid->census[GLYPH_FLOOR], 33 * grid_size(grid),
                            65 * grid_size(grid));
            assert_in_range(steps_to_goal(&level), (size.x + size.y) / 2, grid_size(grid));
            level_free(&level);
        }
    }
}

/* The river is widest at its mouth, so the roomy places are mostly in one half of the map. */
static void a_branchwork_widens_downstream(void **state)
{
    int wider = 0;
    int narrower = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Recipe recipe = make_recipe(STYLE_BRANCHWORK, seed, 160, 80);
        Level level;

        recipe.scale = 500;
        make_level(recipe, &level);
        int west = measure(&level.world.grid, (Rect){0, 0, 40, 80}).roomy;
        int east = measure(&level.world.grid, (Rect){120, 0, 40, 80}).roomy;
        wider += MAX(west, east);
        narrower += MIN(west, east);
        level_free(&level);
    }
    assert_in_range(wider, 3 * narrower + 1, INT32_MAX);
}

static void the_noise_settings_shape_every_pattern(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        Recipe low = make_recipe(patterns[i], 0, 80, 40);
        Recipe high = low;
        Recipe broad = low;
        Recipe rough = low;
        Figures usual = mean_figures(low);

        low.threshold = 3000;
        high.threshold = 7000;
        broad.scale = 650;
        rough.octaves = 6;
        assert_true(mean_figures(low).floor > usual.floor);
        assert_true(mean_figures(high).floor < usual.floor);
        assert_true(mean_figures(broad).roomy > usual.roomy ||
                    mean_figures(broad).loops < usual.loops);
        assert_int_not_equal(mean_figures(rough).floor, usual.floor);
    }
}

static void varied_seeds_differ_in_what_fills_them(void **state)
{
    int halls = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= 60; seed++) {
        Level level;
        const Grid *grid = &level.world.grid;

        make_level(make_recipe(STYLE_VARIED, seed, 80, 40), &level);
        assert_int_equal(grid->census[GLYPH_WATER] > 0, seed % 3 == 1);
        assert_int_equal(grid->census[GLYPH_LAVA] > 0, seed % 3 == 2);

        /* A network has no roomy place but its hall. */
        halls += seed % 5 == 1 && measure(grid, (Rect){0, 0, 80, 40}).roomy > 20;
        level_free(&level);
    }
    assert_in_range(halls, 1, 6);
}

/*
 * Seed 0 has a branchwork in its first district, and so a braided cave or a spongework beside it.
 */
static void a_large_varied_cave_has_districts(void **state)
{
    Level level;
    int loops[2];

    (void)state;
    make_level(make_recipe(STYLE_VARIED, 0, 3 * DISTRICT_WIDTH - 1, 100), &level);
    for (int i = 0; i < 2; i++)
        loops[i] = measure(&level.world.grid, (Rect){i * 168, 0, 100, 100}).loops;
    assert_true(loops[1] > loops[0] + 20);
    level_free(&level);
}

static void an_angle_has_the_sine_that_geometry_gives_it(void **state)
{
    (void)state;
    for (int angle = -2 * FULL_TURN; angle <= 2 * FULL_TURN; angle++) {
        Point step = angle_step((Point){0, 0}, angle, 10000);

        assert_true(fabs(step.x - 10000 * cos(angle * acos(-1) / HALF_TURN)) <= 0.5);
        assert_true(fabs(step.y - 10000 * sin(angle * acos(-1) / HALF_TURN)) <= 0.5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_pattern_has_its_own_character),
        cmocka_unit_test(a_small_fine_cave_keeps_its_character),
        cmocka_unit_test(every_pattern_fills_the_map_and_has_a_long_walk),
        cmocka_unit_test(a_branchwork_widens_downstream),
        cmocka_unit_test(the_noise_settings_shape_every_pattern),
        cmocka_unit_test(varied_seeds_differ_in_what_fills_them),
        cmocka_unit_test(a_large_varied_cave_has_districts),
        cmocka_unit_test(an_angle_has_the_sine_that_geometry_gives_it),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
