/* Reading a path in the many ways that programs print one. */
#include "check.h"

#include "check/read/read.h"
#include "formats/read.h"

static const char grid[] = "S...\n...G\n";
static const char maze[] = "karst 1\nmap\nS...#\n.##..\n.#..G\n";
static const char towns[] = "karst 1\ngraph\nnode Arad 0 0\nnode Arad_East 1 0\nnode Iași 2 0\n"
                            "node Goal 3 0\nnode \"Rimnicu Vilcea\" 4 0\nedge Arad Goal 1\n";
static const char letters[] = "karst 2\ngraph\nnode A\nnode B\nnode g\nnode cost\nedge A B 1\n";
static const char numbered[] = "karst 2\ngraph\nnode 1\nnode 2\nnode 12\nnode 4\nedge 1 2 1\n";

/* The order if it was stated, then the places, with a space after each; or the error. */
static void describe(const char *level_text, const char *printed, Text *got)
{
    Level level;
    Source source;
    Answer answer;
    Error error;

    assert_true(read_level_bytes("level", level_text, strlen(level_text), &(ReadOptions){0}, &level,
                                 &(Reading){0}, &error));
    assert_true(source_from_bytes(&source, "answer", printed, strlen(printed), &error));
    if (!answer_read(&source, &(CheckProblem){.level = &level}, &answer))
        text_puts(got, error.message);
    if (answer.order != PAIRS_X_Y)
        text_printf(got, "%s: ", pair_order_names[answer.order]);
    for (size_t i = 0; i < answer_length(&answer); i++) {
        AnswerPlace place = answer.places.items[i];

        if (answer.form != ANSWER_NAMES)
            text_printf(got, "%d,%d ", place.cell.x, place.cell.y);
        else if (place.node == NO_NODE)
            text_printf(got, "?%s ", answer.unknown);
        else
            text_printf(got, "%s ", level.world.graph.nodes.items[place.node].name);
    }
    answer_free(&answer);
    source_free(&source);
    level_free(&level);
}

static int misread; /* so that one run lists every form that fails */

/* With `is_refusal`, `wanted` is a part of the error. */
static void expect_all(const char *level, const char *const *forms, const char *wanted,
                       bool is_refusal)
{
    for (; *forms; forms++) {
        Text got = {0};

        describe(level, *forms, &got);
        if (is_refusal ? !strstr(text_string(&got), wanted)
                       : strcmp(text_string(&got), wanted) != 0) {
            print_error("\"%s\" was read as \"%s\"\n", *forms, text_string(&got));
            misread++;
        }
        text_free(&got);
    }
}

#define EXPECT(level, places, ...) \
    expect_all(level, (const char *const[]){__VA_ARGS__, NULL}, places, false)
#define EXPECT_REFUSAL(level, cause, ...) \
    expect_all(level, (const char *const[]){__VA_ARGS__, NULL}, cause, true)

static void assert_all_were_read(void)
{
    int count = misread;

    misread = 0;
    assert_int_equal(count, 0);
}

static void cells_are_read_however_they_are_printed(void **state)
{
    (void)state;
    EXPECT(
        grid, "0,0 1,0 2,1 ", "[[0,0],[1,0],[2,1]]",
        "[\n  [\n    0,\n    0\n  ],\n  [1, 0], [2, 1]\n]", "(0, 0) -> (1, 0) -> (2, 1)",
        "(0,0)→(1,0)→(2,1)", "(2, 1) <- (1, 0) <- (0, 0)", "0,0\r\n1,0\r\n2,1\r\n",
        "\357\273\277x,y\n0,0\n1,0\n2,1", "3\n0 0\n1\t0\n2 1\n2.41421", "0,0-1,0-2,1",
        "0:0 1:0 2:1", "<0,0> <1,0> <2,1>", "[0][0] [1][0] [2][1]", "0,0 -> 1,0 -> 2,1 cost 2.4",
        "0,0 to 1,0 to 2,1", "[0, 0, 1, 0, 2, 1]", "1: 0,0\n2: 1,0\n3: 2,1",
        "1. 0 0\n2. 1 0\n3. 2 1", "1) 0 0\n2) 1 0\n3) 2 1",
        "Step 1: (0, 0) g=0\nStep 2: (1, 0) g=1\nStep 3: (2, 1) g=2.4", "x=0 y=0\nx=1 y=0\ny=1 x=2",
        "X: 0, Y: 0\nX: 1, Y: 0\nX: 2, Y: 1", "step,x,y,cost\n0,0,0,0.0\n1,1,0,1.0\n2,2,1,2.41",
        "   x  y\n0  0  0\n1  1  0\n2  2  1", "[(0.0, 0.0), (1.0, 0.0), (2.0, 1.0)]",
        "[(0, 0, 0), (1, 0, 1), (2, 1, 2.41)]", "[(0, 0, None), (1, 0, 'R'), (2, 1, 'DR')]",
        "[((0, 0), 0), ((1, 0), 1), ((2, 1), 2.41)]", "([(0, 0), (1, 0), (2, 1)], 2.41)",
        "deque([(0, 0), (1, 0), (2, 1)])",
        "[(np.int64(0), np.int64(0)), (np.int64(1), np.int64(0)), (np.int64(2), np.int64(1))]",
        "[[0 0]\n [1 0]\n [2 1]]", "0.0e+00 0.0e+00\n1.0e+00 0.0e+00\n2.0e+00 1.0e+00",
        "[[0. 0.]\n [1. 0.]\n [2. 1.]]",
        "[{\"x\":0,\"y\":0},{\"y\":0,\"x\":1},{\"cost\":2,\"x\":2,\"y\":1}]",
        "[java.awt.Point[x=0,y=0], java.awt.Point[x=1,y=0], java.awt.Point[x=2,y=1]]",
        "Some([Pos { x: 0, y: 0 }, Pos { x: 1, y: 0 }, Pos { x: 2, y: 1 }])", "[{0 0} {1 0} {2 1}]",
        "[N(x=0, y=0, visited=True), N(x=1, y=0, visited=True), N(x=2, y=1, visited=False)]",
        "[<Cell(0:0 0x7f3a)>, <Cell(1:0 0x7f4a)>, <Cell(2:1 0x7f5a)>]",
        "Vector2i(0, 0) Vector2i(1, 0) Vector2i(2, 1)",
        "\033[32m(0, 0)\033[0m (1, 0) \033[1;31m(2, 1)\033[0m", "(0,0) -> (1,0)\n(1,0) -> (2,1)",
        "0 0 -> 1 0\n1 0 -> 2 1",
        "Move from (0, 0) to (1, 0): cost 1\nMove from (1, 0) to (2, 1): cost 1.41",
        "Start (0,0) -> (1,0) -> Goal (2,1)",
        "Starting at (0, 0)\nMove right to (1, 0)\nArrived at (2, 1)",
        "Starting at (0, 0)\nRobot at (0, 0)\nRobot at (1, 0)\nRobot at (2, 1)\nReached (2, 1)!",
        "path[0] = (0, 0)\npath[1] = (1, 0)\npath[2] = (2, 1)");
    EXPECT(grid, "row-column: 0,0 0,1 1,2 ", "y,x\n0,0\n0,1\n1,2", "Row\tCol\n0\t0\n0\t1\n1\t2",
           "Path (row, col): [(0, 0), (0, 1), (1, 2)]",
           "row 0, column 0\nrow 0, column 1\nrow 1, column 2",
           "[{'row': 0, 'col': 0}, {'row': 0, 'col': 1}, {'col': 2, 'row': 1}]");
    EXPECT(grid, "-1,1000000000 ", "(-1, 99999999999999999999)");
    EXPECT(grid, "0,0 1,0 ", "Answer: [(0, 0), (1, 0)]");
    assert_all_were_read();
}

static void the_path_is_found_among_other_output(void **state)
{
    (void)state;
    EXPECT(
        grid, "0,0 1,0 2,1 ",
        "Start: (0, 0)\nGoal: (2, 1)\n(0, 0)\n(1, 0)\n(2, 1)\nVisited: [(3, 0)]",
        "Path length: 3\nShortest path from (0, 0) to (2, 1): [(0, 0), (1, 0), (2, 1)]\nCost: 2.4",
        "Found a path from (0, 0) to (2, 1)\n(0, 0) (1, 0) (2, 1)",
        "Searching from (0, 0) to (3, 1)...\n[(0, 0), (1, 0), (2, 1)]\nNone",
        "From (0, 0) to (2, 1): (0, 0) (1, 0) (2, 1)",
        "The shortest path is [(0, 0), (1, 0), (2, 1)] and its cost is 2.41",
        "Path (no diagonals): (0,0) (1,0) (2,1)", "Route, not weighted: (0,0) (1,0) (2,1)",
        "Shortest path with no corner cutting: (0,0) (1,0) (2,1)",
        "Enter the row, col of the start:\nPath (x, y): (0,0) (1,0) (2,1)",
        "Found in 2 steps: [(0, 0), (1, 0), (2, 1)]",
        "Path found (2 steps, 5 nodes):\n(0, 0)\n(1, 0)\n(2, 1)\nTime: 0.002 s",
        "Solved 4 x 2 maze\n0 0\n1 0\n2 1", "Goal: (2, 1)\n0 0\n1 0\n2 1",
        "Grid size: (2, 4)\n[0, 0, 0, 0]\n[0, 0, 0, 0]\n0 0\n1 0\n2 1",
        "Expanding (0, 0)\nExpanding (0, 1)\nExpanding (1, 0)\n[(0, 0), (1, 0), (2, 1)]",
        "Current path: [(0, 0), (0, 1)]\nFinal path: [(0, 0), (1, 0), (2, 1)]",
        "Path:\n(0, 0)\n(1, 0)\n(2, 1)\nVisited nodes:\n(0, 0)\n(0, 1)\n(1, 0)",
        "Explored: [(0, 0),\n (0, 1),\n (1, 1)]\n[(0, 0),\n (1, 0),\n (2, 1)]",
        "Path: [(0, 0), (1, 0), (2, 1)] Goal: (2, 1)", "Moves: R, DR\nPath: (0,0) (1,0) (2,1)",
        "BFS path: (0,0) (1,0) (2,1)\nA* path: (0,0) (1,0) (2,1)",
        "{'start': (0, 0), 'path': [(0, 0), (1, 0), (2, 1)], 'goal': (2, 1), 'open': [(1, 1)]}",
        "{\"start\":[0,0],\"goal\":[2,1],\"cells\":[[0,0],[1,0],[2,1]]}",
        "{\"type\": \"path\", \"path\": [[0,0],[1,0],[2,1]]}",
        "{\"cost\":2,\"path\":[[0,0],[1,0],[2,1]],\"versus\":{\"path\":[[0,0],[1,1]]}}");
    EXPECT_REFUSAL(grid, "a second, different path",
                   "BFS path: (0,0) (1,0) (2,1)\nDFS path: (0,0) (0,1) (1,1) (2,1)",
                   "[(0, 0), (0, 1), (1, 0), (2, 1)]\n[(0, 0), (1, 0), (2, 1)]");
    assert_all_were_read();
}

static void moves_are_followed_from_the_start(void **state)
{
    (void)state;
    EXPECT(grid, "0,0 1,0 2,0 2,1 3,1 ", "RRDR", "rrdr", "EESE", "R R D R", "R-R-D-R",
           "['R', 'R', 'D', 'R']", "R -> R -> D -> R", "right, right, down, right",
           "East\nEast\nSouth\nEast", "right → right → down → right", "→→↓→", ">>v>", "2R 1D 1R",
           "R2 D1 R1", "right x2, down x1, right x1",
           "Go 2 steps east\nGo 1 step south\nGo 1 step east", "1 right\n2 right\n3 down\n4 right",
           "Step 1: Move right\nStep 2: Move right\nStep 3: Move down\nStep 4: Move right.",
           "[<Action.RIGHT: 1>, <Action.RIGHT: 1>, <Action.DOWN: 2>, <Action.RIGHT: 1>]",
           "Start: (0, 0)\nGoal: (3, 1)\nActions: ['East', 'East', 'South', 'East']\nCost: 4",
           "Solved!\n4\nRRDR\nDone in 3 ms", "{\"path\": \"RRDR\"}",
           "{\"moves\": [\"R\", \"R\", \"D\", \"R\"]}");
    EXPECT(grid, "0,0 1,0 2,1 3,1 ", "R DR R", "E, SE, E", "right, down-right, right",
           "RIGHT DOWN_RIGHT RIGHT", "east\nsouth east\neast", "east southeast east", "→↘→");
    EXPECT(grid, "0,0 0,-1 ", "U U U");
    EXPECT_REFUSAL(grid, "U D L R or N S W E", "d d s d");
    EXPECT_REFUSAL(grid, "each move has a count", "2R D R");
    EXPECT_REFUSAL(grid, "answer:2:1: this line is among moves", "right\nforward\ndown");
    EXPECT_REFUSAL(grid, "look like steps", "[(1, 0), (1, 0), (1, 1)]");
    EXPECT_REFUSAL(grid, "holds no path", "turn left, forward, turn right");
    assert_all_were_read();
}

static void a_redrawn_map_is_read_by_its_marks(void **state)
{
    (void)state;
    EXPECT(
        maze, "0,0 1,0 2,0 3,0 3,1 4,2 ", "S***#\n.##*.\n.#..G", "A...X\n XX.\n X  B",
        "Sooo█\n·██o·\n·█··E", "S>>v#\n.##↘.\n.#..G", "S***#\no##*o\no#o.G", "S+++#\no##+o\no#..G",
        "S * * * #\n  # # *\n  #     G", "🟩🔵🔵🔵⬛\n⬜⬛⬛🔵⬜\n⬜⬛⬜⬜🟥",
        "2 2 2 2 1\n0 1 1 2 0\n0 1 0 0 2", "1 1 1 1 0\n0 0 0 1 0\n0 0 0 0 1",
        "[['P', 'P', 'P', 'P', 1],\n [0, 1, 1, 'P', 0],\n [0, 1, 0, 0, 'P']]",
        "Maze:\nS...#\n.##..\n.#..G\n\nSolution:\nS\033[33m***\033[0m#\n.##*.\n.#..G\nCost: 5.41");
    EXPECT(maze, "0,0 1,0 1,1 2,2 3,2 4,2 ", "S*..#\n.*#..\n.#**G");
    EXPECT(maze, "0,0 1,0 2,0 ", "S**.#\n.##..\n.#..G");
    EXPECT(maze, "0,0 0,1 0,2 ", "S***#\n.##*.\n.#..G\n(0, 0) (0, 1) (0, 2)");
    EXPECT("karst 1\nmap\nS.1#1.G\n", "0,0 1,0 2,0 4,0 5,0 6,0 ", "S*1#1*G");
    EXPECT("karst 1\nmap\n#####\n#S..#\n###.#\n#G..#\n#####\n", "1,1 2,1 3,1 3,2 3,3 2,3 1,3 ",
           "+---+---+\n| S   * |\n+---+   +\n| G   * |\n+---+---+");
    EXPECT_REFUSAL(maze, "do not form one line", "S*.*#\n.##*.\n.#..G");
    EXPECT_REFUSAL(maze, "mark them with *", "0 1 2 3 -1\n1 -1 -1 4 5\n2 -1 6 5 6");
    EXPECT_REFUSAL(maze, "holds no path", "S...#\n.##..\n.#..G", "0 0 0 0 1\n0 1 1 0 0\n0 1 0 0 0",
                   "S***#\n.##*G");
    assert_all_were_read();
}

static void names_are_read_however_they_are_printed(void **state)
{
    (void)state;
    EXPECT(
        towns, "Arad Rimnicu Vilcea Iași Goal ", "Arad -> Rimnicu Vilcea -> Iași -> Goal",
        "Arad Rimnicu Vilcea Iași Goal", "Arad→Rimnicu Vilcea→Iași→Goal (total 418 km)",
        "Goal <- Iași <- Rimnicu Vilcea <- Arad", "['Arad', 'Rimnicu Vilcea', 'Iași', 'Goal']",
        "(['Arad', 'Rimnicu Vilcea', 'Iași', 'Goal'], 418)",
        "[City('Arad'), City('Rimnicu Vilcea'), City('Iași'), City('Goal')]",
        "{\"path\": [\"Arad\", \"Rimnicu Vilcea\", \"Ia\\u0219i\", \"Goal\"], \"name\": \"Arad\"}",
        "A* search\n1. Arad\n2. Rimnicu Vilcea\n3. Iași\n4. Goal\nDone!",
        "Route from Arad to Goal: Arad (0), Rimnicu Vilcea (g=220), Iași, Goal\nCost: 418",
        "The route from Arad to Goal is Arad -> Rimnicu Vilcea -> Iași -> Goal with cost 418",
        "Best found Arad -> Rimnicu Vilcea -> Iași -> Goal, hooray",
        "Arad to Rimnicu Vilcea: 220 km\nRimnicu Vilcea to Iași: 97 km\nIași to Goal: 101 km",
        "Drive Arad -> Rimnicu Vilcea\nDrive Rimnicu Vilcea -> Iași\nDrive Iași -> Goal",
        "Visited: Arad, Arad_East, Iași\nArad, Rimnicu Vilcea, Iași, Goal",
        "Start: Arad\nGoal: Goal\nArad, Rimnicu Vilcea, Iași, Goal");
    EXPECT(towns, "Arad_East Arad ", "Arad_East-Arad");
    EXPECT(towns, "Arad ?Aradd Goal ", "Arad\nAradd\nGoal", "Arad, Aradd, Goal", "Arad Aradd Goal");
    EXPECT(towns, "Arad ?Gaol ", "Arad > Gaol");
    EXPECT(letters, "A cost g ", "A* search\nA -> cost -> g", "{\"path\":[\"A\",\"cost\",\"g\"]}",
           "A (g=0) cost (g=1) g (g=2)");
    EXPECT(numbered, "1 12 ?7 2 ", "Path: 1 12 7 2\nCost: 12");
    EXPECT(numbered, "1 12 2 ", "[1, 12, 2]", "1 12 2\n4", "3\n1 12 2", "1(0) -> 12(4) -> 2(4.5)",
           "1 -> 12: 4\n12 -> 2: 1", "Distance from 1 to 2 is 4\n1 -> 12 -> 2",
           "1\n12\n2\nTotal cost: 4", "Path found in 2 steps: 1 12 2");
    assert_all_were_read();
}

static void no_path_is_an_answer_and_nonsense_is_not(void **state)
{
    (void)state;
    EXPECT(grid, "", "[]", "None", "-1", "(None, inf)", "Path: None", "Path found: False",
           "IMPOSSIBLE", "No path found after 120 steps.", "No path from (0, 0) to (3, 1)",
           "Error: no solution", "Goal (3, 1) is unreachable", "Couldn't find a path",
           "The path does not exist!", "A path from the start to (3, 1) could not be found",
           "Unable to find a valid route", "No such path", "Goal not reached", "Path: failed",
           "There isn't any possible path", "Visited: [(0, 0), (1, 0)]\nFailed to reach the goal",
           "{\"path\": null}", "{\"found\":false,\"cost\":null,\"expanded\":7,\"path\":[]}");
    EXPECT(towns, "", "There is no path from Arad to Goal");
    EXPECT_REFUSAL(grid, "the program stopped with an error", "Segmentation fault",
                   "Traceback (most recent call last):\n  File \"a.py\", line 1\nKeyError: (0, 1)",
                   "(0, 0)\n(1, 0)\nIndexError: list index out of range",
                   "Exception in thread \"main\" java.lang.NullPointerException",
                   "python3: can't open file 'path.py': [Errno 2] No such file or directory",
                   "sh: 1: astar: command not found", "a.c:3:5: error: no path declared");
    EXPECT_REFUSAL(grid, "answer: holds no path: wanted cells", "12", "12 34", "1 2 3 4",
                   "17 3\n42 8\n5 99", "Not implemented yet", "usage: astar [no options]",
                   "Took 12 ms and 3 MB", "24 December 2026", "Start: (0, 0) Goal: (3, 0)",
                   "0 0 1 0 1 1\n0 1 0 0 1 0\n1 1 0 1 0 0", "Cost: 3.41", "True",
                   "Error: cannot open maze file path", "Error: Cannot find module ./path",
                   "Usage: astar PATH (no default)");
    EXPECT_REFUSAL(grid, "answer:1:10: a cell is two whole numbers, and 1.5 is not one",
                   "(0, 0), (1.5, 0), (2, 1)");
    EXPECT_REFUSAL(grid, "answer:2:1: a cell is two numbers, and here one is left over",
                   "0 0\n1 0 2\n");
    EXPECT_REFUSAL(towns, "answer: holds no path: wanted this graph's node names", "(0, 0)",
                   "Hello");
    assert_all_were_read();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_are_read_however_they_are_printed),
        cmocka_unit_test(the_path_is_found_among_other_output),
        cmocka_unit_test(moves_are_followed_from_the_start),
        cmocka_unit_test(a_redrawn_map_is_read_by_its_marks),
        cmocka_unit_test(names_are_read_however_they_are_printed),
        cmocka_unit_test(no_path_is_an_answer_and_nonsense_is_not),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
