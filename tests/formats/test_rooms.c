#include "support.h"

/* Two rooms above two, with a wall only between the two on the right. */
#define HOOK "#####\n#...#\n#.###\n#...#\n#####\n"
#define HOOK_WITH_ENDS "#####\n#..S#\n#.###\n#..G#\n#####\n"
#define DOORS "  cell  ,E,W,N,S\n\"(1, 1)\",1,0,0,1\n\"(2, 1)\",1,0,1,0\n\"(1, 2)\",0,1,0,0\n"
#define LAST_DOOR "\"(2, 2)\",0,1,0,0\n"

#define A "\"top\":true,\"right\":false,\"bottom\":false,\"left\":true"
#define B "\"top\":true,\"right\":true,\"bottom\":true,\"left\":false"
#define C "\"top\":false,\"right\":false,\"bottom\":true,\"left\":true"
#define ROWS "[[{" A "},{" B "}],[{" C "},{" B "}]]"

static void reads_a_line_for_each_room(void **state)
{
    static const Example examples[] = {
        {DOORS LAST_DOOR, HOOK},
        {"My maze\n" DOORS "\n" LAST_DOOR, HOOK},
        {",E,W,N,S,cell\n0,1,0,0,1,(1 1)\n1,1,0,1,0,(2 1)\n2,0,1,0,0,(1 2)\n3,0,1.0,0,0,(2 "
         "2)\nend\n",
         HOOK},
        {"x;y;north;east;south;west\n0;0;1;0;0;1\n1;0;1;1;1;0\n0;1;0;0;1;1\n1;1;1;1;1;0\n", HOOK},
        {"x,y,N,E,S,W\n0,1,1,0,0,1\n1,1,1,1,1,0\n0,0,0,0,1,1\n1,0,1,1,1,0\n", HOOK}, /* y is up */
        {"x,y,N,E,S,W\n0,0,1,0,0,1\n0,1,1,1,1,0\n1,0,0,0,1,1\n1,1,1,1,1,0\n",
         HOOK}, /* x is the row */
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void reads_an_object_for_each_room(void **state)
{
    static const Example examples[] = {
        {ROWS, HOOK},
        {"[[{" A "},{" C "}],[{" B "},{" B "}]]", HOOK}, /* column by column */
        {"{\"width\":2,\"cells\":[{" A "},{" B "},{" C "},{" B "}]}", HOOK},
        {"[{\"x\":1,\"y\":1,\"walls\":{" B "}},{\"x\":0,\"y\":0,\"walls\":{" A "}},\n"
         " {\"pos\":{\"x\":1,\"y\":0}," B "},{\"col\":0,\"row\":1," C "}]",
         HOOK},
        {"[[{\"walls\":[1,0,0,1]},{\"walls\":[1,1,1,0]}],[{\"walls\":[0,0,1,1]},{\"walls\":[1,1,1,"
         "0]}]]",
         HOOK},
        {"[[{rightWall: 0, bottomWall: 0}, {rightWall: 1, bottomWall: 1}],\n"
         " [{rightWall: 0, bottomWall: 1}, {rightWall: 1, bottomWall: 1}]]",
         HOOK},
        {"{(1, 1): {'E': 1, 'W': 0, 'N': 0, 'S': 1}, (2, 1): {'E': 1, 'W': 0, 'N': 1, 'S': 0},\n"
         " (1, 2): {'E': 0, 'W': 1, 'N': 0, 'S': 0}, (2, 2): {'E': 0, 'W': 1, 'N': 0, 'S': 0}}",
         HOOK},
        {"{\"start\":{\"row\":0,\"col\":1},\"goal\":{\"row\":1,\"col\":1},\"maze\":" ROWS "}",
         HOOK_WITH_ENDS},
        {"[[{" A "},{" B ",\"isStart\":true}],[{" C "},{" B ",\"isEnd\":true}]]", HOOK_WITH_ENDS},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

#define SNAKE_MIDDLE "#######.#\n#...#...#\n#.#.#.###\n"

static void reads_a_bit_for_each_side_in_any_order(void **state)
{
    static const Example examples[] = {
        /* Walls: 1 north, 2 east, 4 south, 8 west. */
        {"D553\n9396\nEC47\n\n0,0\n3,2\n",
         "#########\n#S......#\n" SNAKE_MIDDLE "#.#....G#\n#########\n"},
        /* Doors: 1 north, 2 south, 4 east, 8 west. */
        {"4,12,12,10\n6,10,6,9\n1,5,13,8\n",
         "#########\n#.......#\n" SNAKE_MIDDLE "#.#.....#\n#########\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void refuses_rooms_that_do_not_make_a_maze(void **state)
{
    static const Example examples[] = {
        {DOORS, "f: is cut off or has rooms missing: it lists 3 of 2x2"},
        {DOORS "\"(2, 2)\",0,1", "f:5:13: this room is cut off"},
        {DOORS "\"(2, 2)\",0,x,0,0", "f:5:12: 'x' is not 0, 1, true or false"},
        {DOORS "\"(2, 9999)\",0,1,0,0", "f:5:1: a room's row and column must be from 0 to 4095"},
        {DOORS LAST_DOOR LAST_DOOR, "f:6:1: this room is listed twice"},
        {DOORS "\"(2, 2)\",0,0,0,0\n", "f:3:1: this room and its neighbour differ"},
        {"[[{" A "},{" B "}],[{" C, "the file is cut off before this bracket is closed"},
        {"[{" A "},{" B "}]", "f:1:2: this room has no row and column"},
        {"[[{\"walls\":[1,0,1,1,0,1]},{\"walls\":[1,1,1,0,0,1]}]]", /* six sides are no square */
         "f: lists no rooms",
         {.format = FORMAT_ROOMS}},
        {"#.#\n#.#\n", "f: lists no rooms", {.format = FORMAT_ROOMS}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_a_line_for_each_room),
        cmocka_unit_test(reads_an_object_for_each_room),
        cmocka_unit_test(reads_a_bit_for_each_side_in_any_order),
        cmocka_unit_test(refuses_rooms_that_do_not_make_a_maze),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
