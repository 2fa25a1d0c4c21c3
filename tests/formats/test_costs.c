#include "support.h"

/* The grid as its costs, with # for a wall, then the start and the goals. */
static void assert_costs(const Example *example)
{
    char name[NODE_NAME_SIZE];
    Text text = {0};
    Level level;
    const Grid *grid = &level.world.grid;

    must_read_with(example->text, &example->options, &level);
    for (Node cell = 0; cell < grid_size(grid); cell++) {
        int cost = grid->kinds[grid->cells[cell]].cost;

        text_printf(&text, cost ? "%d" : "#", cost);
        text_puts(&text, (cell + 1) % (Node)grid->width ? " " : "/");
    }
    if (level.start != NO_NODE)
        text_printf(&text, " from %s", world_node_name(&level.world, level.start, name));
    for (size_t i = 0; i < goals_count(level_goals(&level)); i++)
        text_printf(&text, " to %s",
                    world_node_name(&level.world, goals_at(level_goals(&level), i), name));
    assert_string_equal(text.items, example->expected);
    text_free(&text);
    level_free(&level);
}

#define CORNERS " from 0,0 to 3,1"
#define SMALL "1 3 1 2/2 9 5 4/" CORNERS

static void each_number_is_the_cost_of_a_step(void **state)
{
    static const Example examples[] = {
        {"1312\n2954\n", SMALL},
        {"Day 15\n\n  1312\n  2954\n", SMALL},
        {"2 4\n1 3 1 2\n2 9 5 4\n", SMALL},
        {"1.0;3.0;1.0;2.0\n2.0;9.0;5.0;4.0\n", SMALL},
        {",0,1,2,3\n0,1,3,1,2\n1,2,9,5,4\n", SMALL},
        {"costs = [[1, 3, 1, 2],\n [2, 9, 5, 4]]", SMALL},
        {"[\"1312\", \"2954\"]", SMALL},
        {"1234\n5678\n", "1 2 3 4/5 6 7 8/" CORNERS},
        {"1 2 3\n4 5 6\n7 8 9\n", "1 2 3/4 5 6/7 8 9/ from 0,0 to 2,2"},
        {"10 255 3 7\n20 30 40 7\n", "10 255 3 7/20 30 40 7/" CORNERS},
        {"1,-1,1,1\n1,1,inf,4\n", "1 # 1 1/1 1 # 4/" CORNERS},
        {"1 5 0 3\n5 3 2 1\n", "1 5 # 3/5 3 2 1/" CORNERS},
        {"# 2 S 3\nE 2 2 3\n", "# 2 1 3/1 2 2 3/ from 2,0 to 0,1"},
        {"1 3 1 2\n2 9 5 4\nstart: (3, 0)\n", "1 3 1 2/2 9 5 4/ from 3,0 to 3,1"},
        {"1 3 1 1\n1 1 0 2\n", "1 3 1 1/1 1 # 2/" CORNERS, {.format = FORMAT_COSTS}},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_costs(&examples[i]);
}

static void reads_what_export_writes(void **state)
{
    static const Example examples[] = {
        {"{\"width\":3,\"height\":1,\"start\":[0,0],\"goal\":[2,0],\"costs\":[[1,3,1]]}",
         "1 3 1/ from 0,0 to 2,0"},
        {"{\"width\":2,\"height\":2,\"start\":[1,0],\"goal\":[0,1],\"costs\":[[1,1],[1,1]]}",
         "1 1/1 1/ from 1,0 to 0,1"},
        {"{\"start\":[1,0],\"goal\":[0,0],\"goals\":[[0,0],[2,0]],\"costs\":[[1,1,1]]}",
         "1 1 1/ from 1,0 to 0,0 to 2,0"},
        {"1,3,1\n-1,1,-1\n1,1,2\n", "1 3 1/# 1 #/1 1 2/ from 0,0 to 2,2"},
        {"1,3,1\n", "1 3 1/ from 0,0 to 2,0"},
        {"-1,-1,-1\n-1,1,-1\n-1,20,-1\n-1,-1,-1\n", "# # #/# 1 #/# 20 #/# # #/"},
        {"1,1,1,1\n1,1,1,1\n", "1 1 1 1/1 1 1 1/" CORNERS},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_costs(&examples[i]);
}

static void numbers_that_are_codes_are_still_a_maze(void **state)
{
    static const Example examples[] = {
        {"[[1, 3, 1, 1], [1, 1, 0, 1], [2, 1, 1, 1]]", "#G##\n##.#\nS###\n"},
        {"11111\n12221\n11111\n", "#####\n#...#\n#####\n"},
        {"0 5 0\n0 5 0\n", ".#.\n.#.\n"},
        {"255 255 255 255\n0 0 255 0\n", "####\n..#.\n"},
        {"[[-1, 0, 0], [0, 0, -1]]", "#..\n..#\n"},
        {"-1 0 0 1\n0 1 -1 0\n", "#...\n..#.\n", {.wall = "-1"}},
        {"S12\n21G\n", "S12\n21G\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

/* Each grid that is refused differs by one cell from the one that is read. */
static void zeros_are_walls_only_while_they_are_few(void **state)
{
    static const Example costs[] = {
        {"2 3 2 3\n0 0 3 2\n0 0 2 3\n", "2 3 2 3/# # 3 2/# # 2 3/ from 0,0 to 3,2"},
        {"2 3 1 1\n1 0 0 1\n2 3 0 1\n", "2 3 1 1/1 # # 1/2 3 # 1/ from 0,0 to 3,2"},
        {"9 0 255 255\n9 1 255 9\n", "9 # 255 255/9 1 255 9/" CORNERS},
    };
    static const Example doubtful[] = {
        {"2 3 2 3\n0 0 3 2\n0 0 0 3\n", "give --format costs"}, /* over a third are zeros */
        {"2 3 1 1\n1 0 0 1\n2 3 0 0\n", "give --format costs"}, /* as many as costs above 1 */
        {"9 0 255 255\n9 9 255 9\n", "give --format costs"},    /* with no 1, they may be pixels */
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(costs); i++)
        assert_costs(&costs[i]);
    assert_all_refused(doubtful, COUNT_OF(doubtful));
}

static void refuses_what_a_level_cannot_hold(void **state)
{
    static const Example examples[] = {
        {"1 2 3 4\n5 256 7 8\n", "f:2:3: a step may cost at most 255, not 256"},
        {"1312\n2954\n41", "f:3:3: this row is cut off"},
        {"1 3 1 2\n2 9 5 4\n4 1", "f:3:4: this row is cut off"},
        {"3;1;4;2\n5;1.5;7;8\n", "f:2:3: '1.5' is not a cell"},
        {"1,,3\n", "f:1:3: an empty cell is not a cost", {.format = FORMAT_COSTS}},
        {"0 0\n", "f: is all wall", {.format = FORMAT_COSTS}},
        {"id,age,height,weight\n1,36,170,60\n2,41,180,81\n", "unknown glyph"},
    };
    Text many = {0};

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
    for (int cost = 2; cost < 2 + 81; cost++)
        text_printf(&many, "%d,", cost);
    assert_all_refused(&(Example){many.items, "has 81 different costs above 1"}, 1);

    Level level;
    must_read(many.items + strlen("2,"), &level);
    level_free(&level);
    text_free(&many);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_number_is_the_cost_of_a_step),
        cmocka_unit_test(reads_what_export_writes),
        cmocka_unit_test(numbers_that_are_codes_are_still_a_maze),
        cmocka_unit_test(zeros_are_walls_only_while_they_are_few),
        cmocka_unit_test(refuses_what_a_level_cannot_hold),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
