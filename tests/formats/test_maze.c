#include "support.h"

/* Most examples spell one of these two mazes. */
#define HOOK "#####\n#S#G#\n#...#\n#####\n"
#define GATES "#S###\n#...#\n###G#\n"

static void decides_what_glyphs_mean_from_the_whole_file(void **state)
{
    static const Example examples[] = {
        {"#####\n#A#B#\n#   #\n#####\n", HOOK},
        {"*****\n*s*e*\n*...*\n*****\n", HOOK},
        {"xxxxx\nxsxex\nx---x\nxxxxx\n", HOOK},
        {"XXXXX\nXSXFX\nXOOOX\nXXXXX\n", HOOK},
        {"#####\n#B#E#\n#   #\n#####\n", HOOK},
        {"#####\n#@#X#\n#. .#\n#####\n", HOOK},
        {"#####\n#S#G#\n#***#\n#####\n", HOOK},
        {"+++++\n+S+G+\n+---+\n+++++\n", HOOK},
        {"-----\n-S-G-\n-   -\n-----\n", HOOK},
        {".....\n.S.G.\n.   .\n.....\n", HOOK},
        {"HHHHH\nHSHGH\nH...H\nHHHHH\n", HOOK},
        {"▓▓▓▓▓\n▓S█G▓\n▓░░░▓\n▓▓▓▓▓\n", HOOK},
        {"░░░░░\n░S░G░\n░   ░\n░░░░░\n", HOOK},
        {"+---+\n|S#G|\n|...|\n+---+\n", HOOK},
        {"o-o-o\n|S|G|\no   o\no-o-o\n", HOOK},
        {"+-+-+\n|S|G|\n+   +\n+-+-+\n", HOOK},
        {"┌─┬─┐\n│S│G│\n│   │\n└───┘\n", HOOK},
        {"#####\n#S#G#\n#\xc2\xa0\xc2\xa0\xc2\xa0#\n#####\n", HOOK},
        {"00000\n0S0G0\n0   0\n00000\n", HOOK},
        {"#####\n#M#C#\n#   #\n#####\n", HOOK},
        {"#####\n#@#>#\n#...#\n#####\n", HOOK},
        {"11111\n18171\n10001\n11111\n", HOOK},
        {"#####\n#e#x#\n#...#\n#####\n", HOOK},
        {"BBBBB\nBSBGB\nB...B\nBBBBB\n", HOOK},
        {"WWWWW\nWSWGW\nWEEEW\nWEEEW\nWWWWW\n", "#####\n#S#G#\n#...#\n#...#\n#####\n"},
        {"11111\n1S1G1\n1...1\n11111\n", HOOK},
        {"#####\n#^#E#\n#   #\n#####\n", HOOK},
        {"*X***\n*XXX*\n***X*\n", GATES},
        {"1 1 1\n0 2 0\n", "###\n.G.\n"},
        {"S.X\n..E\n", "S.#\n..G\n"},
        {"S.X\n...\n", "S.#\n...\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void reads_pacman_layouts(void **state)
{
    static const Example examples[] = {
        {"%%%%%\n%P%.%\n%   %\n%%%%%\n", HOOK},
        {"%%%%%\n%P%.%\n%---%\n%%%%%\n", HOOK},
        {"%%%%%\n%P%.%\n%G .%\n%%%%%\n", "#####\n#S#G#\n#..G#\n#####\n"},
        {"%%%%%\n%P%G%\n%...%\n%%%%%\n", HOOK},
        {"%%%%%\n%P%G%\n%o..%\n%%%%%\n", "#####\n#S#.#\n#...#\n#####\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void narrows_wide_cells(void **state)
{
    static const Example examples[] = {
        {"X X X X X \nX S X G X \nX       X \nX X X X X \n", HOOK},
        {"\t#  #  #  #  #\n\t#  S  #  G  #\n\t#  .  .  .  #\n\t#  #  #  #  #\n", HOOK},
        {"██████████\n██S ██ G██\n██      ██\n██████████\n", HOOK},
        {"##########\n##SS##GG##\n##      ##\n##########\n", HOOK},
        {"[][][][][]\n[]S []G []\n[]      []\n[][][][][]\n", HOOK},
        {"⬛⬜⬛⬛⬛\n⬛⬜⬜⬜⬛\n⬛⬛⬛⬜⬛\n", GATES},
        {"🧱  🧱🧱🧱\n🧱      🧱\n🧱🧱🧱  🧱\n", GATES},
        {"🧱🧱🧱🧱🧱\n🧱🐭🧱🧀🧱\n🧱⬜⬜⬜🧱\n🧱🧱🧱🧱🧱\n",
         HOOK},
        {"S⬜⬛\n⬛⬜⬜\n⬜⬜G\n", "S.#\n#..\n..G\n"},
        {"S ⬜ ⬛\n⬛ ⬜ ⬜\n⬜ ⬜ G\n", "S.#\n#..\n..G\n"},
        {"###############\n### @ ### $ ###\n###         ###\n###############\n", HOOK},
        {"#,#,#,#,#\n#,S,#,G,#\n#,.,.,.,#\n#,#,#,#,#\n", HOOK},
        {"#\t#\t#\t#\t#\n#\tS\t#\tG\t#\n#\t\t\t\t#\n#\t#\t#\t#\t#\n", HOOK},
        {"######\n######\n##A ##\n", "######\n######\n##S.##\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void unfolds_two_rows_drawn_as_one(void **state)
{
    static const Example examples[] = {
        {"█ ▀▀█\n▀▀▀ ▀\n", GATES "#####\n"},
        {"   _\n| |_|\n|_  |\n", "#S###\n#.#.#\n#.###\n#...#\n###G#\n"},
        {"╷ ╶─┐\n│ ╶─┤\n└─╴ ╵\n", "#S###\n#...#\n#.###\n#...#\n###G#\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void takes_gaps_in_the_border_as_ends(void **state)
{
    static const Example examples[] = {
        {"#.###\n#...#\n###.#\n", GATES},
        {"#A###\n#   #\n### #\n", GATES},
        {"+---+---+\n    |   |\n+   +   +\n|\n+---+---+\n",
         "#########\nS...#...#\n#...#...#\n#.......G\n#########\n"},
        {"+   +---+\n|       |\n+---+---+\n|       |\n+---+---+\n|       |\n+---+   +\n",
         "#.S.#####\n#.......#\n#########\n#.......#\n#########\n#.......#\n#####.G.#\n"},
        {"#.#.###\n#.....#\n#####.#\n", "#.#.###\n#.....#\n#####.#\n"},
        {".#.\n#.#\n...\n.#.\n", ".#.\n#.#\n...\n.#.\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void the_page_around_a_maze_is_no_short_cut(void **state)
{
    static const Example examples[] = {
        {" S\n# ####\n#    #\n#      E\n######\n",
         ".S.#####\n#.######\n#....#..\n#......G\n######..\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

#define STARS "*****\n*S*E*\n*   *\n*****\n"

static void skips_titles_and_size_lines(void **state)
{
    static const Example examples[] = {
        {"Maze 3\n" STARS, HOOK},
        {"Name: my maze\n\n" STARS "\nS = start, E = exit\n", HOOK},
        {"Maze!\n-----\n#####\n#S#G#\n#---#\n#####\n", HOOK},
        {"My maze\n=======\n" STARS, HOOK},
        {"=========\n My maze\n=========\n\n" STARS, HOOK},
        {"# Level one\n```\n" STARS "```\n", HOOK},
        {"Лабиринт\n" STARS, HOOK},
        {"4 5\n" STARS, HOOK},
        {"5x4\n1 1\n" STARS, HOOK},
        {"5\n4\n" STARS, HOOK},
        {"4,5\n" HOOK, HOOK},
        {"12\n" HOOK "4\n", HOOK},
        {"  01234\n0 #####\n1 #S#G#\n2 #   #\n3 #####\n", HOOK},
        {"1: S#\n2: .#\n3: ..\n4: #.\n5: #G\n", "S#\n.#\n..\n#.\n#G\n"},
        {"***** Maze *****\n" STARS, HOOK},
        {"--- One ---\n-----------\n" STARS "-----------\nanswer: 4\n", HOOK},
        {"\033[2J\n\033[1;34m*****\033[0m\n*\033[32mS\033[m*E*\n*   *\n*****\n", HOOK},
        {"*****\n\n*S*E*\n\n*   *\n\n*****\n", HOOK},
        {"*****\n*S*E*\n*   *\n*    \n", "#####\n#S#G#\n#...#\n#....\n"},
        {"Pond\nS~1\n1.G\n", "S~1\n1.G\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void takes_five_rows_in_order_to_be_numbered(void **state)
{
    static const Example examples[] = {
        {"0,1,0\n1,1,0\n2,0,0\n3,0,1\n4,0,1\n", "#.\n#.\n..\n.#\n.#\n"},
        {"0,1,0\n1,1,0\n2,0,0\n3,0,1\n", ".#.\n##.\nS..\nG.#\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void reads_matrices(void **state)
{
    static const Example examples[] = {
        {"10111\n10001\n11101\n", GATES},
        {"3 5\n1 0 1 1 1\n1 0  0 0 1\n1 1 1 0 1\n", GATES},
        {"sep=;\n1E+00;0E+00\n0E+00;0E+00\n", "#.\n..\n"},
        {"5 4\n1 1\n3 1\n1 1 1 1 1\n1 0 1 0 1\n1 0 0 0 1\n1 1 1 1 1\n", HOOK},
        {"4 5\n*****\n*.*.*\n*...*\n*****\n1 1\n1 3\n", HOOK},
        {"1,0,1,1,1\n,,,,\n1,0,0,0,1\n1,1,1,0,1\n", GATES},
        {"{\"seen\": [[1,0],[1,1]], \"m\": [[1,0,1,1,1],[1,0,0,0,1],[1,1,1,0,1]]}", GATES},
        {"{\"fog\": [[1,1,1]], \"maze\": [[1,0,1,1,1],[1,0,0,0,1],[1,1,1,0,1]]}", GATES},
        {"[[1,null,1,1,1],[1,null,null,null,1],[1,1,1,null,1]]", GATES},
        {"3\n10111\n10001\n11101\n", GATES},
        {"Maze,,,,\n,,,,\n1,0,1,1,1,\n1,0,0,0,1,\n1,1,1,0,1,\n", GATES},
        {",1,0,1,1,1\n,1,0,0,0,1\n,1,1,1,0,1\n", GATES},
        {"0,1,2,3,4\n1,0,1,1,1\n1,0,0,0,1\n1,1,1,0,1\n", GATES},
        {",0,1,2,3,4\n0,1,0,1,1,1\n1,1,0,0,0,1\n2,1,1,1,0,1\n", GATES},
        {"[1, 0, 1, 1, 1],\n[1, 0, 0, 0, 1],\n[1, 1, 1, 0, 1]\n", GATES},
        {"[[1,0,1,1,1],[1,0,0,0,1],[1,1,1,0,1]]", GATES},
        {"[[1. 0. 1.\n  1. 1.]\n [1. 0. 0.\n  0. 1.]\n [1. 1. 1.\n  0. 1.]]", GATES},
        {"m = np.array([[1,0,1,1,1], # top row\n [1,0,0,0,1],\n [1,1,1,0,1],\n])", GATES},
        {"int m[3][5] = {\n{1,0,1,1,1}, // top\n{1,0,0,0,1},\n{1,1,1,0,1}};", GATES},
        {"M = [1 0 1 1 1; 1 0 0 0 1;\n1 1 1 0 1];", GATES},
        {"{\"name\": \"x\", \"grid\": [[1,0,1,1,1],[1,0,0,0,1],[1,1,1,0,1]]}", GATES},
        {"int m[] = {\n1,0,1,1,1,\n1,0,0,0,1,\n1,1,1,0,1\n};", GATES},
        {"{{1,0,1,1,1}, /* a\n(b) */ {1,0,0,0,1}, {1,1,1,0,1}}", GATES},
        {"grid:\n  - [1, 0, 1, 1, 1]\n  - [1, 0, 0, 0, 1]\n  - [1, 1, 1, 0, 1]\n", GATES},
        {"M =\n\n   1   0   1   1   1\n   1   0   0   0   1\n   1   1   1   0   1\n", GATES},
        {"  0 1 2 3 4\n  1 0 1 1 1\n  1 0 0 0 1\n  1 1 1 0 1\n", GATES},
        {"1,\t0\n0,\t0\n", "#.\n..\n"},
        {"TRUE,FALSE\nFALSE,FALSE\n", "#.\n..\n"},
        {"[[True, False], [False, False]]", "#.\n..\n"},
        {"1.000e+00 0.000e+00\n0.000e+00 0.000e+00\n", "#.\n..\n"},
        {"\"1\";\"0\"\n\"0\";\"0\"\n", "#.\n..\n"},
        {"1 1 1 1 1\n1 S 1 G 1\n1 0 0 0 1\n1 1 1 1 1\n", HOOK},
        {"11111\n12131\n10001\n11111\n", HOOK},
        {"2 0 0\n1 1 0\n0 0 3\n", "S..\n##.\n..G\n"},
        {"0011\n0000\n1100\n", "..##\n....\n##..\n"},
        {"maze = [\"#####\",\n \"#S#G#\",\n \"#   #\", '#####']", HOOK},
        {"[['#', 'S'], [' ', 'G']]", "#S\n.G\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void follows_a_key_to_the_glyphs(void **state)
{
    static const Example examples[] = {
        {"# 0 = wall, 1 = path\n01000\n01110\n00010\n", GATES},
        {"[[0,1,0,0,0],[0,1,1,1,0],[0,0,0,1,0]]\n// '1'=Open", GATES},
        {"#####\n#S#G#\n#* *#\n#####\n\n* = path\n", HOOK},
        {"Maze 1: open doors, 10 = wall\n10111\n10001\n11101\n", GATES},
        {"0 = wall\n10111\n10001\n11101\n", GATES, {.wall = "1"}},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

/* 2,0 is floor only as X,Y, whereas 1,0 is floor in either order. */
#define LIST "[[0,0,0],[0,1,0],[1,0,0]]"
#define ROWS "0 0 0\n0 1 0\n1 0 0\n"
#define PLACED "S.G\n.#.\n#..\n"

static void takes_the_ends_from_the_text_around(void **state)
{
    static const Example examples[] = {
        {"{\"grid\": " LIST ", \"start\": [0, 0], \"goal\": [2, 0]}", PLACED},
        {"{\"start\": [\n0,\n0\n],\n\"end\": [\n0,\n2\n],\n\"maze\": " LIST "}", PLACED},
        {"{\"grid\": " LIST ", \"exit\": {\"row\": 1, \"col\": 0}}", "...\nG#.\n#..\n"},
        {"{\"startY\": 0, \"startX\": 1, \"grid\": " LIST "}", ".S.\n.#.\n#..\n"},
        {"maze = " LIST "\nstart_pos = (0, 0)\ndestination = (0, 2)\nsolve(start, end)", PLACED},
        {ROWS "From (0, 0) to (2, 0)\n", PLACED},
        {"Start (row, column): 1 0\n" ROWS, "...\nS#.\n#..\n"},
        {"2 5\n0 0 1 4\n0 0 0 0 0\n0 1 1 1 0\n", "S....\n.###G\n"},
        {"0 0\n2 0\n" ROWS, PLACED},
        {ROWS "0,0\n0,2\n", PLACED},
        {"4\n0 0\n2 0\n....\n.#..\n#...\n", "S.G.\n.#..\n#...\n"},
        {ROWS "1 1\n3 1\n", PLACED},
        {"3 3\n1 0\n" ROWS, "...\n.#.\n#..\n"},
        {"{\"start\": [0, 0], \"exits\": [[2, 0], [2, 2]], \"grid\": " LIST "}", "S.G\n.#.\n#.G\n"},
        {"Start: 0,0\nEnd: 0,2\n...\n.#.\n#..\n", PLACED},
        {"Find the exit\n4 5\n*****\n*S* *\n*   *\n*****\n", "#####\n#S#.#\n#...#\n#####\n"},
        {"Start: (9, 9)\n" STARS, HOOK},
        {"Maze from 2024-03-12\n" ROWS, "...\n.#.\n#..\n"},
        {"1/2/26\nValid from 1/2/26 to 2/2026\n" ROWS, "...\n.#.\n#..\n"},
        {"Made from 9:30 to 11:45\n" ROWS, "...\n.#.\n#..\n"},
        {"From 1.2.2026\n" ROWS, "...\n.#.\n#..\n"},
        {"start: 1,0\n...\n.#.\n#..\n", ".S.\n.#.\n#..\n"},
        {"start = (1, 0)\n" LIST, "...\n.#.\n#..\n", {.from = "0,0", .to = "2,0"}},
    };
    static const Example refused[] = {
        {"start = (1, 0)\n" LIST, "f:1:1: these numbers could be X,Y or row, column; give"},
        {LIST "\ngoal = (3, 3)", "f:2:1: cannot tell which floor cells"},
        {LIST "\nstart, end = (0, 0), (2, 2)", "f:2:8: cannot tell which floor cells"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
    assert_all_refused(refused, COUNT_OF(refused));
}

static void options_override_the_guesses(void **state)
{
    static const Example examples[] = {
        {"01000\n01110\n00010\n", GATES, {.wall = "0"}},
        {"*  ****\n*     *\n***** *\n", "#G.####\n#.....#\n#####S#\n", {.from = "5,2"}},
        {"*  ****\n*     *\n***** *\n", "#.G####\n#.....#\n#####S#\n", {.to = "2,0"}},
        {"S\n  ##\n  ##\n  ##\n     G\n", "S.....\n..##..\n..##..\n..##..\n.....G\n"},
        {"S    \n#### \nG    ", "S....\n####.\nG....\n"},
        {"     \r\nS # G\r\n     \r\n  #  \r\n     \r\n", ".....\nS.#.G\n.....\n..#..\n.....\n"},
        {"A field\n     \nS # G\n  #  \n", ".....\nS.#.G\n..#..\n"},
        {"  S\n ####\n  G", "..S..\n.####\n..G..\n"},
        {"S  #\n   #\n\n   # G", "S..#..\n...#..\n......\n...#.G\n"},
        {"2222\n2112\n2222", "....\n.##.\n....\n", {.from = "0,0"}},
        {"S\n  #\n    G", "S....\n..#..\n....G\n"},
        {"*E***\n*   *\n***E*\n", GATES},
        {"*E***\n*   *\n***E*\n", "#G###\n#...#\n###S#\n", {.from = "3,2"}},
        {"S ###\n  # #\n  ### G\n", "S.###..\n..#.#..\n..###.G\n"}, /* a hut in a field */
        {"01000\n01110\n00010\n", GATES, {.floor = "1"}},
        {"#####\n#S#G#\n#* *#\n#####\n", HOOK, {.wall = "#"}},
        {"#####\n#S#G#\n#* *#\n#####\n", HOOK, {.floor = "*"}},
        {"#####\n#S*G#\n#   #\n#####\n", HOOK, {.wall = "#*"}},
        {"SFFF\nFHFH\nHFFG\n", "S...\n.#.#\n#..G\n", {.wall = "H", .floor = "F"}},
        {"*****\n*E*G*\n*  S*\n*****\n", "#####\n#G#G#\n#..S#\n#####\n", {.to = "1,1"}},
        {"*****\n*S*S*\n*  E*\n*****\n", "#####\n#.#S#\n#..G#\n#####\n", {.from = "1,1"}},
        {"X X\nS G\n", "#.#\nS.G\n", {.spacing = SPACING_TIGHT}},
        {"########\n##S...G.\n", "####\n#S.G\n", {.spacing = SPACING_SPACED}},
        {"0101\n1010\n0101\n1010\n", ".#.#\n#.#.\n.#.#\n#.#.\n", {.format = FORMAT_MATRIX}},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void refuses_what_could_be_read_two_ways(void **state)
{
    static const Example examples[] = {
        {"#####\n#S#G#\n#* *#\n#####\n", "f:3:2: '*' could be wall or floor beside '#'"},
        {"#####\n#S-G#\n#   #\n#####\n", "f:2:3: '-' could be wall or floor"},
        {"0101\n1010\n0101\n1010\n",
         "adjacency matrix; give --format adjacency or --format matrix"},
        {"3 3\n0 0\n2 1\n0 0 0\n0 1 0\n0 0 0\n",
         "f:2:1: these numbers could be X,Y or row, column"},
        {"0 1\n0 2\n1 3\n", "give --format edges"},
        {"# # #\nS ~ G\n", "f:2:3: unknown glyph '~'"},
        {"**X*\n*XX*\n****\n", "f:1:3: 'X' could be wall or floor beside '*'"},
        {"1,0\n0,0\n1,0\n\n0,1\n0,0\n0,1\n", "f:4:1: a blank line inside the maze"},
        {"1,1\n0,0\n1,1\n\n1,1\n0,0\n0,0\n1,1\n", "f:4:1: a blank line inside the maze"},
        {"1,0;0,0\n0,0;0,0\n", "f:1:4: a second kind of separator"},
        {"- 1 0 1\n- 0 0 1\n", "f:1:1: '-' could be wall or floor"},
        {"#####\n#M#C#\n# K #\n#####\n", "f:2:2: unknown glyph 'M'"},
        {"m = \"\"\"*****\n*S*E*\n*   *\n*****\n", "f:1:1: this line has both text and a row"},
        {"+-+-+\n|S|G|\n+ + +\n|   |\n+-+-+ bottom\n", "f:5:1: this line has both text and"},
        {STARS "\n" STARS, "f:5:1: a blank line inside the maze"},
        {"a = [[1,0]]\nb = [[0,1]]", "f:2:5: a second list of rows"},
        {STARS, "'*' is in both --wall and --floor", {.wall = "*", .floor = "*"}},
        {STARS, "has none of the glyphs in --wall", {.wall = "Q"}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void refuses_a_damaged_maze(void **state)
{
    static const Example examples[] = {
        {"*****\n*S*S*\n*  E*\n*****\n", "f:2:4: a second start, 'S'"},
        {"*****\n*E*G*\n*  S*\n*****\n", "f:2:4: a second goal, 'G'"},
        {"█████\n█S█G█\n█ ? █\n█████\n", "f:3:3: unknown glyph '?'"},
        {"**qz*\n*S*E*\n*   *\n*****\n", "f:1:3: unknown glyph 'q'"},
        {"*****\n*S*E*\n*   *\n**", "f:4:3: this row is cut off"},
        {"*****\n*S*E*\n*...\n*****", "f:3:5: this row is cut off"},
        {"6 5\n" STARS, "f:1:1: the size line promises 6 rows, but the maze is cut off after 4"},
        {"1,0,1\n1,0,1\n1,0", "f:3:4: this row is cut off"},
        {"1 0\n1 0 1\n1 0 1", "f:2:6: this row is too long"},
        {"NaN;1;1;1\n1;0;0;1\n1;1;1;1\n", "f:1:1: unknown glyph 'N'"},
        {"1,0,1\n1,,1\n", "f:2:3: an empty cell"},
        {"1,0,1\n1,0.5,1\n", "f:2:3: '0.5' is not a cell"},
        {"[[1,0],\n[1,", "f:1:1: the file is cut off before this bracket is closed"},
        {"[[1,0],[[1],0]]", "f:1:9: a matrix has rows of cells"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void refuses_what_is_no_maze(void **state)
{
    static const Example examples[] = {
        {"Dear reader,\n\nthis is a letter.\n", "f: is not a karst level"},
        {"int main(void)\n{\n    return 0;\n}\n", "f: is not a karst level"},
        {"name,age\nAda,36\n", "f: is not a karst level"},
        {"{\"a\": 1}", "f: is not a karst level"},
        {"[\"pears\", \"limes\"]", "f: has words where a maze would have cells"},
        {"---\n---\n", "f: has no walls"},
        {"list:\n- a\n- b\n", "f: has no walls"},
        {"1\n0\n1\n", "f: looks like a list of numbers"},
        {"***\n***\n", "f: is all wall"},
        {"version 1\n0 a.map 1 1 0 0 0 0 0\n", "run it with 'karst bench'"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void says_how_it_read_the_file(void **state)
{
    static const char text[] = "## Easy one\xc2\xa0##\nX X X\nA   B\n";
    Level level;
    Reading reading;
    Error error;

    (void)state;
    assert_true(
        read_level_bytes("f", text, strlen(text), &(ReadOptions){0}, &level, &reading, &error));
    assert_int_equal(reading.format, FORMAT_MAZE);
    assert_string_equal(reading.remark, "read as a maze, 3x2: wall 'X', floor space, start 'A', "
                                        "goal 'B', 2 columns a cell, 1 line skipped");
    assert_string_equal(level.name.items, "Easy one");
    level_free(&level);
}

static void hints_that_a_border_of_zeros_may_be_wall(void **state)
{
    static const char text[] = "0000\n0110\n0000\n";
    Level level;
    Reading reading;
    Error error;

    (void)state;
    assert_true(
        read_level_bytes("f", text, strlen(text), &(ReadOptions){0}, &level, &reading, &error));
    assert_contains(reading.remark,
                    "wall '1', floor '0' (if that is the outer wall, give --wall 0)");
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decides_what_glyphs_mean_from_the_whole_file),
        cmocka_unit_test(reads_pacman_layouts),
        cmocka_unit_test(narrows_wide_cells),
        cmocka_unit_test(unfolds_two_rows_drawn_as_one),
        cmocka_unit_test(takes_gaps_in_the_border_as_ends),
        cmocka_unit_test(the_page_around_a_maze_is_no_short_cut),
        cmocka_unit_test(skips_titles_and_size_lines),
        cmocka_unit_test(takes_five_rows_in_order_to_be_numbered),
        cmocka_unit_test(reads_matrices),
        cmocka_unit_test(follows_a_key_to_the_glyphs),
        cmocka_unit_test(takes_the_ends_from_the_text_around),
        cmocka_unit_test(options_override_the_guesses),
        cmocka_unit_test(refuses_what_could_be_read_two_ways),
        cmocka_unit_test(refuses_a_damaged_maze),
        cmocka_unit_test(refuses_what_is_no_maze),
        cmocka_unit_test(says_how_it_read_the_file),
        cmocka_unit_test(hints_that_a_border_of_zeros_may_be_wall),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
