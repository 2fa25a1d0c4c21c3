/* A cave's figures and its thumbnail, on maps small enough to check by eye. */
#include "game/seeds/figures.h"

#include "formats/support.h"
#include "game/seeds/thumbnail.h"

static CaveFigures measure(const char *map)
{
    CaveFigures figures = {0};
    Level level;
    Error error;

    must_read(map, &level);
    assert_true(figures_measure(&level, &figures, NULL, &error));
    level_free(&level);
    return figures;
}

static void assert_figure(const char *map, Figure figure, const char *expected)
{
    CaveFigures figures = measure(map);
    char text[DECIMAL_SIZE];

    assert_string_equal(figures_format(&figures, figure, text), expected);
}

static void the_figures_of_a_bend(void **state)
{
    static const char bend[] = "karst 1\nmap\nS#G\n.#.\n...\n";

    (void)state;
    assert_figure(bend, FIGURE_COST, "6.0");
    assert_figure(bend, FIGURE_FLOOR, "78%");
    assert_figure(bend, FIGURE_DETOUR, "3.00");
    assert_figure(bend, FIGURE_EXPANDED, "7");
    assert_figure("karst 1\ncosts: 10-14\nmap\nS#G\n.#.\n...\n", FIGURE_DETOUR, "3.00");
    assert_figure("karst 1\nmap\nS#G\n", FIGURE_DETOUR, "none");
}

static void a_loop_is_rock_that_can_be_walked_round(void **state)
{
    (void)state;
    assert_figure("karst 1\nmap\nS..\n...\n..G\n", FIGURE_LOOPS, "0");
    assert_figure("karst 1\nmap\nS....\n.#.#.\n....G\n", FIGURE_LOOPS, "2");
    assert_figure("karst 1\nmap\nS...\n.#..\n..#.\n...G\n", FIGURE_LOOPS, "1");
    assert_figure("karst 1\nmap\n#S.\n.#.\n..G\n", FIGURE_LOOPS, "0");
    assert_figure("karst 1\nmap\nS..#...\n.#.#.#.\n...#..G\n", FIGURE_LOOPS, "2");
}

static void the_largest_comes_first_and_no_path_last(void **state)
{
    static const char *const maps[] = {"S#G\n", "S.G\n", "S...G\n", "G.S\n"};
    static const uint32_t by_cost[] = {2, 1, 3, 0};
    CaveFigures caves[COUNT_OF(maps)];

    (void)state;
    for (uint32_t i = 0; i < COUNT_OF(maps); i++) {
        caves[i] = measure(maps[i]);
        caves[i].index = i;
    }
    figures_sort(caves, COUNT_OF(maps), FIGURE_COST);
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        assert_int_equal(caves[i].index, by_cost[i]);
    figures_sort(caves, COUNT_OF(maps), FIGURE_SEED);
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        assert_int_equal(caves[i].index, i);
}

static void a_pixel_sums_up_its_block(void **state)
{
    Thumbnail thumbnail = {0};
    Level level;

    (void)state;
    must_read("karst 1\nmap\n########\n########\n#S#.~~.#\n####~.G#\n########\n########\n", &level);
    assert_true(thumbnail_make(&thumbnail, &level, &(Path){0}, (Point){4, 3}));
    assert_true(thumbnail.size.x == 4 && thumbnail.size.y == 3);
    assert_int_equal(thumbnail_at(&thumbnail, (Point){1, 1})->open_percent, 25);
    assert_int_equal(thumbnail_at(&thumbnail, (Point){2, 1})->terrain, GLYPH_WATER);
    assert_int_equal(thumbnail_at(&thumbnail, (Point){3, 1})->open_percent, 0); /* the outer wall */
    assert_true(thumbnail.start.x == 0 && thumbnail.goal.x == 3 && thumbnail.goal.y == 1);
    thumbnail_free(&thumbnail);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_figures_of_a_bend),
        cmocka_unit_test(a_loop_is_rock_that_can_be_walked_round),
        cmocka_unit_test(the_largest_comes_first_and_no_path_last),
        cmocka_unit_test(a_pixel_sums_up_its_block),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
