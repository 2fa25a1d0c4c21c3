#include "graphs.h"

#define ARCS "A>B 1|A>C 4|B>C 2|"
#define NUMBERED "0-1 1|0-2 4|1-2 2|"

static void neighbours_in_brackets_are_one_way(void **state)
{
    static const Example examples[] = {
        {"graph = {'A': {'B': 1, 'C': 4}, 'B': {'C': 2}, 'C': {}}", ARCS},
        {"{\n \"A\": {\n  \"B\": 1,\n  \"C\": 4\n },\n \"B\": {\"C\": 2}\n}", ARCS},
        {"g = {\n 'A': [('B', 1), ('C', 4)], #roads\n 'B': [(2, 'C')],\n 'C': None,\n}", ARCS},
        {"{'A': {'B': {'weight': 1}, 'C': {'weight': 4}}, 'B': {'C': {'weight': 2}}}", ARCS},
        {"let g = {A: [{to: 'B', cost: 1}, {cost: 4, to: 'C'}], B: [{to: 'C', cost: 2}]};", ARCS},
        {"Roads\nA: [B(1), C 4]\nB: [C, 2]", ARCS "$line 1 skipped"},
        {"{start: A, g: {A: {B: 1, C: 4}, B: {C: 2}}, heuristic: {A: 3, B: 2, C: 0}}",
         ARCS "A=3|B=2|C=0|from A|to C|"},
        {"{directed: false, g: {A: {B: 1, C: 4}, B: {C: 2}}}", "A-B 1|A-C 4|B-C 2|"},
        {"g = {A: [B], B: []}\nxy = {A: (0, 0), B: (3, -4)}", "A>B 5|"},
        {"{'A': set(['B', 'C']), 'B': {'A'}, 'C': set()}", "A-B 1|A>C 1|"},
        {"Mill: [Old Quarry, Ford]\nOld Quarry: [Sink]",
         "Mill>Old Quarry 1|Mill>Ford 1|Old Quarry>Sink 1|"},
        {"0 -> [1, 2]\n1 -> [2]", "0>1 1|0>2 1|1>2 1|"},
        {"{0: [(1, 5), (2, 4)], 1: [[2, 7]]}", "0>1 5|0>2 4|1>2 7|"},
        {"A: (B,1), (C,4)\nB: (C,2)", "A-B 1|A-C 4|B-C 2|"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void a_square_of_numbers_runs_from_row_to_column(void **state)
{
    static const Example examples[] = {
        {"0 1 4\n1 0 2\n4 2 0", NUMBERED "$with nodes 0 to 2", {.from = "0"}},
        {"0 1 4\n1 0 2\n4 2 0", NUMBERED, {.format = FORMAT_ADJACENCY}},
        {"Graph 1\n3\n0 1 4\n1 0 2\n4 2 0", NUMBERED "$2 lines skipped", {.to = "2"}},
        {"[[0,1,4],[1,0,2],[4,2,0]]", NUMBERED, {.from = "0"}},
        {"int g[3][3] = {{0,1,4},\n{1,0,2},\n{4,2,0}};", NUMBERED, {.from = "0"}},
        {"0,1,2\n0,1,4\n1,0,2\n4,2,0", NUMBERED, {.from = "0"}},
        {",1,2,3\n1,0,1,4\n2,1,0,2\n3,4,2,0", "1-2 1|1-3 4|2-3 2|", {.from = "1"}},
        {"inf 1.5 -1\n0 0 2e1\n0 0 0", "0>1 1.5|1>2 20|", {.from = "0"}},
        {"1100\n0110\n0011\n0001", "0>1 1|1>2 1|2>3 1|", {.from = "0"}},
        {",A,B,C\nA,0,1,4\nB,1,0,2\nC,4,2,0", "A-B 1|A-C 4|B-C 2|", {.format = FORMAT_ADJACENCY}},
        {"3\n0 1 1\n1 2 2\n0 2 4", "0-1 1|1-2 2|0-2 4|", {.from = "0"}},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void reads_graphviz(void **state)
{
    static const Example examples[] = {
        {"digraph G {\n rankdir=LR; node [shape=box]\n A->B [weight=1]; A -> C [label=\"4km\"]\n B "
         "-> C [color=red, label=2] }",
         ARCS},
        {"// roads\nstrict graph { \"Old Mill\" -- b:n -- c [len=2] }", "Old Mill-b 2|b-c 2|"},
        {"digraph { subgraph x { edge [dir=none]; a -> b } b -> c; c -> d [dir=back] }",
         "a-b 1|b>c 1|d>c 1|"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void refuses_a_broken_structure(void **state)
{
    static const Example examples[] = {
        {"{A: {B: 1, C: 4},\nB: {C: x},\nC: {A: 1}}", "f:2:5: "},
        {"{A: [(B, 1), (C, 4)],\nB: [C]}", "f:2:5: this edge has no cost"},
        {"{A: [(B, 1)],\nB: [(C, 2)],\nC: [(A,", "f:3:1: expected this node's neighbours"},
        {"g = {A: [B], B: [A]}\nh = {A: [C]}", "f:2:6: a second list for this node"},
        {"{0: [(1, 1), (4, 2)], 1: [(2, 2)], 2: []}", "could be a cost or a node"},
        {"0 1 4 9\n1 0 2\n4 2 0 9\n9 9 9 0", "f:2:1: expected 4 numbers", {.from = "0"}},
        {"0 1 4 9\n1 0 2 9\n4 2 0 9", "has 3 rows of 4 numbers", {.from = "0"}},
        {"0 1 4\n1 0 -2\n4 2 0", "f:2:5: an edge's cost must be from 0", {.from = "0"}},
        {"011010110 []", "an adjacency matrix is square", {.format = FORMAT_ADJACENCY}},
        {"digraph { a -> {b c} }", "f:1:11: expected one node at each end"},
        {"digraph { {a b} -> c }", "f:1:17: expected one node at each end"},
        {"graph { a -- b [label=\"10m\"] }", "expected a cost that is a plain number"},
        {"graph { a -- b", "f:1:7: the file is cut off"},
        {"<map>\n<data encoding=\"base64\">eJxj</data>", "set its tile layer format to CSV"},
        {"[\n{\"source\":\"A\",\"target\":\"B\"}]", "save them as CSV"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(neighbours_in_brackets_are_one_way),
        cmocka_unit_test(a_square_of_numbers_runs_from_row_to_column),
        cmocka_unit_test(reads_graphviz),
        cmocka_unit_test(refuses_a_broken_structure),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
