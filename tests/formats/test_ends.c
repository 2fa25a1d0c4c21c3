#include "support.h"

#include "world/ends.h"

static void assert_ends(const char *text, const char *start, const char *goal)
{
    char name[NODE_NAME_SIZE];
    Level level;
    Error error;

    must_read(text, &level);
    assert_true(ends_choose(&level.world, &level.start, &level.goal, &error));
    assert_string_equal(world_node_name(&level.world, level.start, name), start);
    assert_string_equal(world_node_name(&level.world, level.goal, name), goal);
    level_free(&level);
}

static void chooses_the_tips_of_the_largest_region(void **state)
{
    (void)state;
    assert_ends("map\n..#...\n###.#.\n##..#.\n", "2,2", "5,2");
    assert_ends("map\n#.#\n", "1,0", "1,0");
    assert_ends("graph\nnode A 0 0\nnode B 1 0\nnode C 2 0\nnode D 3 0\nedge B C 1\nedge B D 1\n",
                "C", "D");
}

static void keeps_an_end_that_is_given(void **state)
{
    (void)state;
    assert_ends("map\n.S..#......\n", "1,0", "3,0");
    assert_ends("map\n..G.#......\n", "0,0", "2,0");
    assert_ends("map\nS#G\n", "0,0", "2,0");
    assert_ends("map\nS#..\n", "0,0", "3,0");
}

static void follows_the_rules_and_the_portals(void **state)
{
    (void)state;
    assert_ends("corners: one\nmap\nS.#\n##.\n", "0,0", "1,0");
    assert_ends("corners: both\nmap\nS.#\n##.\n", "0,0", "2,1");
    assert_ends("corners: both\nmoves: 4\nmap\nS.#\n##.\n", "0,0", "1,0");
    assert_ends("map\nS1#1.\n", "0,0", "4,0");
}

static void solid_rock_is_an_error(void **state)
{
    Level level;
    Error error;

    (void)state;
    must_read("map\n##\n", &level);
    assert_false(ends_choose(&level.world, &level.start, &level.goal, &error));
    assert_contains(error.message, "no floor");
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chooses_the_tips_of_the_largest_region),
        cmocka_unit_test(keeps_an_end_that_is_given),
        cmocka_unit_test(follows_the_rules_and_the_portals),
        cmocka_unit_test(solid_rock_is_an_error),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
