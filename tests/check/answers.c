/* Reading a path in the many ways that programs print one. */
#include "check.h"

#include "check/answer.h"
#include "formats/read.h"

static const char grid[] = "S...\n...G\n";
static const char towns[] =
    "karst 1\ngraph\nnode Arad 0 0\nnode Arad_East 1 0\nnode Ia\310\231i 2 0\n"
    "node Goal 3 0\nedge Arad Goal 1\n";
static const char numbered[] = "karst 1\ngraph\nnode 1 0 0\nnode 2 1 0\nnode 12 2 0\nedge 1 2 1\n";

/* The places that are read, with a space after each; or the error. */
static void expect(const char *level_text, const char *printed, const char *places)
{
    Level level;
    Source source;
    Answer answer;
    Error error;
    Text got = {0};

    assert_true(read_level_bytes("level", level_text, strlen(level_text), &(ReadOptions){0}, &level,
                                 &(Reading){0}, &error));
    if (level.world.graph.nodes.count)
        assert_true(graph_add_node(&level.world.graph, "Rimnicu Vilcea", 0, 0, &error));
    assert_true(source_from_bytes(&source, "answer", printed, strlen(printed), &error));
    if (!answer_read(&source, &level.world, &answer))
        text_puts(&got, error.message);
    for (size_t i = 0; i < answer.cells.count; i++)
        text_printf(&got, "%d,%d ", answer.cells.items[i].x, answer.cells.items[i].y);
    for (size_t i = 0; i < answer.nodes.count; i++) {
        Node node = answer.nodes.items[i];

        if (node == NO_NODE)
            text_printf(&got, "?%s ", answer.unknown);
        else
            text_printf(&got, "%s ", level.world.graph.nodes.items[node].name);
    }
    if (strcmp(text_string(&got), places) != 0)
        fail_msg("\"%s\" was read as \"%s\"", printed, text_string(&got));
    text_free(&got);
    answer_free(&answer);
    source_free(&source);
    level_free(&level);
}

static void cells_are_read_however_they_are_printed(void **state)
{
    static const char *const forms[] = {
        "[[0,0],[1,0],[2,1]]",
        "[\n  [\n    0,\n    0\n  ],\n  [1, 0], [2, 1]\n]",
        "(0, 0) -> (1, 0) -> (2, 1)",
        "(0,0)\342\206\222(1,0)\342\206\222(2,1)",
        "0,0\r\n1,0\r\n2,1\r\n",
        "\357\273\277x,y\n0,0\n1,0\n2,1",
        "3\n0 0\n1\t0\n2 1\n2.41421",
        "0,0-1,0-2,1",
        "0,0 -> 1,0 -> 2,1 cost 2.4",
        "0,0 to 1,0 to 2,1",
        "[0, 0, 1, 0, 2, 1]",
        "1: 0,0\n2: 1,0\n3: 2,1",
        "1. 0 0\n2. 1 0\n3. 2 1",
        "Step 1: (0, 0) g=0\nStep 2: (1, 0) g=1\nStep 3: (2, 1) g=2.4",
        "x=0 y=0\nx=1 y=0\ny=1 x=2",
        "[(0.0, 0.0), (1.0, 0.0), (2.0, 1.0)]",
        "[(0, 0, 0), (1, 0, 1), (2, 1, 2.41)]",
        "([(0, 0), (1, 0), (2, 1)], 2.41)",
        "[(np.int64(0), np.int64(0)), (np.int64(1), np.int64(0)), (np.int64(2), np.int64(1))]",
        "[[0 0]\n [1 0]\n [2 1]]",
        "0.0e+00 0.0e+00\n1.0e+00 0.0e+00\n2.0e+00 1.0e+00",
        "[[0. 0.]\n [1. 0.]\n [2. 1.]]",
        "[{\"x\":0,\"y\":0},{\"y\":0,\"x\":1},{\"cost\":2,\"x\":2,\"y\":1}]",
        "[{'row': 0, 'col': 0}, {'row': 0, 'col': 1}, {'row': 1, 'col': 2}]",
        "[java.awt.Point[x=0,y=0], java.awt.Point[x=1,y=0], java.awt.Point[x=2,y=1]]",
        "Vector2i(0, 0) Vector2i(1, 0) Vector2i(2, 1)",
        "\033[32m(0, 0)\033[0m (1, 0) \033[1;31m(2, 1)\033[0m",
        "Start: (0, 0)\nGoal: (2, 1)\n(0, 0)\n(1, 0)\n(2, 1)\nVisited: [(3, 0)]",
        "Path length: 3\nShortest path from (0, 0) to (2, 1): [(0, 0), (1, 0), (2, 1)]\nCost: 2.4",
        "Found a path from (0, 0) to (2, 1)\n(0, 0) (1, 0) (2, 1)",
        "Solved 4 x 2 maze\n0 0\n1 0\n2 1",
        "{\"cost\":2,\"path\":[[0,0],[1,0],[2,1]],\"versus\":{\"path\":[[0,0],[1,1]]}}",
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        expect(grid, forms[i], "0,0 1,0 2,1 ");
    expect(grid, "(-1, 99999999999999999999)", "-1,1000000000 ");
    expect(grid, "-1 0\n-2 -3", "-1,0 -2,-3 ");
}

static void names_are_read_however_they_are_printed(void **state)
{
    static const char *const forms[] = {
        "Arad -> Rimnicu Vilcea -> Ia\310\231i -> Goal",
        "Arad Rimnicu Vilcea Ia\310\231i Goal",
        "Arad\342\206\222Rimnicu Vilcea\342\206\222Ia\310\231i\342\206\222Goal (total 418 km)",
        "['Arad', 'Rimnicu Vilcea', 'Ia\310\231i', 'Goal']",
        "{\"path\": [\"Arad\", \"Rimnicu Vilcea\", \"Ia\\u0219i\", \"Goal\"], \"name\": \"Arad\"}",
        "A* search\n1. Arad\n2. Rimnicu Vilcea\n3. Ia\310\231i\n4. Goal\nDone!",
        "Route from Arad to Goal: Arad (0), Rimnicu Vilcea (g=220), Ia\310\231i, Goal\nCost: 418",
        "Start: Arad\nGoal: Goal\nArad, Rimnicu Vilcea, Ia\310\231i, Goal",
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        expect(towns, forms[i], "Arad Rimnicu Vilcea Ia\310\231i Goal ");
    expect(towns, "Arad_East-Arad", "Arad_East Arad ");
    expect(towns, "Arad\nAradd\nGoal", "Arad ?Aradd Goal ");
    expect(towns, "Arad > Gaol", "Arad ?Gaol ");
    expect(numbered, "Path: 1 12 7 2\nCost: 12", "1 12 ?7 2 ");
}

static void no_path_is_an_answer_and_nonsense_is_not(void **state)
{
    static const char *const denials[] = {
        "[]", "None", "No path found after 120 steps.", "No path from (0, 0) to (3, 1)",
        "{\"found\":false,\"cost\":null,\"expanded\":7,\"path\":[]}"};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(denials); i++)
        expect(grid, denials[i], "");
    expect(towns, "There is no path from Arad to Goal", "");
    expect(grid, "Segmentation fault",
           "answer: holds no path: wanted cells in order, such as (0, 0) -> (1, 1)");
    expect(towns, "(0, 0)", "answer: holds no path: wanted this graph's node names in order");
    expect(grid, "0 0\n1 0 2\n", "answer:2:1: a cell is two numbers, and here one is left over");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_are_read_however_they_are_printed),
        cmocka_unit_test(names_are_read_however_they_are_printed),
        cmocka_unit_test(no_path_is_an_answer_and_nonsense_is_not),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
