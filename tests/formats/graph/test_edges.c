#include "graphs.h"

#define ROADS "Mill-Ford 4|Mill-Old Quarry 2|Old Quarry-Ford 1|Ford-Sink 5|"

static void reads_edges_whatever_separates_them(void **state)
{
    static const Example examples[] = {
        {"A,B,1\nB,C,2\nA,C,4", TRIANGLE "$read as a graph of 3 two-way edges"},
        {"A B 1\nB  C 2\n A C   4", TRIANGLE},
        {"A\tB\t1\nB\tC\t2\nA\tC\t4", TRIANGLE},
        {"A;B;1;\nB;C;2;\nA;C;4;", TRIANGLE},
        {"\"A\",\"B\",\"1\"\n\"B\",\"C\",\"2\"\n\"A\",\"C\",\"4\"", TRIANGLE},
        {"A - B: 1 km\nB - C: 2km\nA to C = 4", TRIANGLE},
        {"A-B 1\nB-C 2\nA-C 4", TRIANGLE},
        {"A B,1\nB C,2\nA C,4", TRIANGLE},
        {"A 1 B\nB 2 C\nA 4 C", TRIANGLE},
        {"% roads\nroad(A, B, 1).\nroad(B, C, 2).\nroad(A, C, 4).", TRIANGLE},
        {"[('A', 'B', 1),\n('B', 'C', 2),\n('A', 'C', 4)]", TRIANGLE},
        {"A B {'weight': 1}\nB C {'weight': 2.0}\nA C {'weight': 4e+00}", TRIANGLE},
        {"| from | to | km |\n|---|---|---|\n| A | B | 1 |\n| B | C | 2 |\n| A | C | 4 |",
         TRIANGLE},
        {"A;B;1,5\nB;C;2", "A-B 1.5|B-C 2|$decimal commas"},
        {"A B 1,5\nB C 2", "A-B 1.5|B-C 2|$decimal commas"},
        {"A,B\nB,C\nC,D", "A-B 1|B-C 1|C-D 1|$each costing 1"},
        {"A B 5", "A-B 5|"},
        {"A B 7.5e+01\nB C 25e-02\nC D 30e-07", "A-B 75|B-C 0.25|C-D 0.000003|"},
        {"A-B\nB-C\nC-D", "A-B 1|B-C 1|C-D 1|"},
        {"A->B->1\nB->C->2\nA->C->4", TRIANGLE},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void passes_over_what_surrounds_the_edges(void **state)
{
    static const Example examples[] = {
        {"from,to,km\nA,B,1\nB,C,2\nA,C,4", TRIANGLE},
        {"lähtö,pääte,matka\nA,B,1\nB,C,2\nA,C,4", TRIANGLE},
        {"3 3\nA B 1\nB C 2\nA C 4\nEND OF INPUT", TRIANGLE "$line 1 and 1 more skipped"},
        {"Nodes: 3\nEdges: 3\nA B 1\nB C 2\nA C 4\n-1", TRIANGLE},
        {"# roads\nA B 1 # short\n\n// more\nB C 2\nA C 4", TRIANGLE},
        {"A\nC\nA,B,1\nB,C,2\nA,C,4", TRIANGLE "from A|to C|$A and C as the ends"},
        {"A B 1\nB C 2\nA C 4\nC B", TRIANGLE "from C|to B|"},
        {"A B 1\nB C 2\nA C 4\nStart node: B\ngoal A", TRIANGLE "from B|to A|"},
        {"id,weight,source,target\n0,1,A,B\n1,2,B,C\n2,4,A,C", TRIANGLE},
        {"from,to,lanes,km\nA,B,9,1\nB,C,9,2\nA,C,,4", TRIANGLE "$the column 'km'"},
        {"A B 1 50 E60\nB C 2 50 E70\nA C 4 90 E80", TRIANGLE "$the third column"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void keeps_names_with_spaces_whole(void **state)
{
    static const Example examples[] = {
        {"Mill,Ford,4\nMill,Old Quarry,2\nOld Quarry,Ford,1\nFord,Sink,5", ROADS},
        {"Mill Ford 4\nMill Old Quarry 2\nOld Quarry Ford 1\nFord Sink 5", ROADS},
        {"Mill Ford 4\nMill \"Old Quarry\" 2\n\"Old Quarry\" Ford 1\nFord Sink 5", ROADS},
        {"Mill Ford 4 Old Quarry 2\nOld Quarry Ford 1\nFord Sink 5", ROADS},
        {"Mill,Ford,4\nford,Sink,5", "Mill-Ford 4|ford-Sink 5|$'Ford' and 'ford' as two nodes"},
        {"Gate 1,Gate 2,5\nGate 2,Gate #3,6", "Gate 1-Gate 2 5|Gate 2-Gate #3 6|"},
        {"Cluj-Napoca Turda 3\nTurda Alba-Iulia 7", "Cluj-Napoca-Turda 3|Turda-Alba-Iulia 7|"},
        {"\"Rome, NY\",Utica,2\nUtica,L'Isle,3", "Rome, NY-Utica 2|Utica-L'Isle 3|"},
        {"Iași Neamț 8\nIași Vaslui 9", "Iași-Neamț 8|Iași-Vaslui 9|"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void reads_lists_of_neighbours_and_tables(void **state)
{
    static const Example examples[] = {
        {"A: B 1, C 4\nB: A 1, C 2\nC:", "A-B 1|A-C 4|B-C 2|"},
        {"A 3 B 1 C 4\nB 2 C 2\nC 0", "A-B 1|A-C 4|B-C 2|A=3|B=2|C=0|to C|$own number as h"},
        {"town,h,roads\nA,3,B:1,C:4\nB,2,C:2", "A-B 1|A-C 4|B-C 2|A=3|B=2|$h is 0 for C"},
        {"A,B,1,3\nB,C,2,2\nC,A,4,0", "A-B 1|B-C 2|C-A 4|A=3|B=2|C=0|to C|"},
        {"A,B,1,3\nB,C,2,0\nA,C,4,5", TRIANGLE "$the third column"},
        {"A,B,1,1\nB,C,2,0\nA,C,4,1", TRIANGLE "$the third column"}, /* a flag, and not h */
        {"A 2 B 1 C 4\nB 1 C 2\nC 0", "A-B 1|A-C 4|B-C 2|"},
        {"A, 0, 0, B, 1, C, 4\nB, 5, 0, C, 2\nC, 5, 5", "A-B 1|A-C 4|B-C 2|$positions as x, y"},
        {"g = {\n'A': {'B': 1, 'C': 4},\n'B': [('C', 2)],\n}", "A>B 1|A>C 4|B>C 2|"},
        {"A B C\nB C D\nC D", "A-B 1|A-C 1|B-C 1|B-D 1|C-D 1|"},
        {"A B 1\nB C 2\nA C 4\n\nA 3\nB 2\nC 0", TRIANGLE "A=3|B=2|C=0|to C|"},
        {"A 0 0\nB 3 4\nC 3 0\nA B\nB C\nA C", "A-B 5|B-C 4|A-C 3|$its length"},
        {",A,B,C\nA,0,1,4\nB,1,0,-1\nC,4,inf,0", "A-B 1|A-C 4|"},
        {",A,B,C\nA,,1,\nB,,,2\nC,4,,", "A>B 1|B>C 2|C>A 4|"},
        {"  A B C\nA 0 1 4\nB 0 0 2\nC 0 0 0", "A-B 1|A-C 4|B-C 2|"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

#define SQUARE "0-1 7|1-2 8|2-3 9|0-3 5|"
#define CHAIN_OF_NINE "0 1 5\n1 2 5\n2 3 5\n3 4 5\n4 5 5\n5 6 5\n6 7 5\n7 8 5\n8 9 5\n"

static void reads_numbered_nodes(void **state)
{
    static const Example examples[] = {
        {"0 1 7\n1 2 8\n2 3 9\n0 3 5", SQUARE},
        {"4 4\n0 1 7\n1 2 8\n2 3 9\n0 3 5\n0 2", SQUARE "from 0|to 2|"},
        {"4 4 1\n0 1 7\n1 2 8\n2 3 9\n0 3 5", SQUARE},
        {"0.0 1.0 7.0\n1.0 2.0 8.0\n2.0 3.0 9.0\n0.0 3.0 5.0", SQUARE},
        {"4\n0 1 1\n1 3 1\n2 3 3\n3 1 3\n4\n0 1 7\n1 2 8\n2 3 9\n0 3 5", SQUARE "$positions"},
        {"4 4\n0 1 1\n1 3 1\n2 3 3\n3 1 3\n0 1 7\n1 2 8\n2 3 9\n0 3 5", SQUARE "$positions"},
        {"S 1 5\n1 2 3\n2 G 4\nS 2 9", "S-1 5|1-2 3|2-G 4|S-2 9|"},
        {CHAIN_OF_NINE "9 0 5\n3 3 1",
         "0-1 5|1-2 5|2-3 5|3-4 5|4-5 5|5-6 5|6-7 5|7-8 5|8-9 5|9-0 5|$from a node to itself"},
        {"source,target\n0,1\n1,2", "0-1 1|1-2 1|"},
        {"4\n0 1\n0 3\n1 2", "0-1 1|0-3 1|1-2 1|", {.format = FORMAT_EDGES}},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void follows_directions(void **state)
{
    static const Example examples[] = {
        {"A B 1\nB C 2", "A>B 1|B>C 2|$2 one-way edges", {.directed = true}},
        {"A -> B 1\nB -> C 2\nC <-> A 4", "A>B 1|B>C 2|C-A 4|"},
        {"A → B 1\nB > C 2\nC ↔ D 3\nD => E 4\nE <=> A 5", "A>B 1|B>C 2|C-D 3|D>E 4|E-A 5|"},
        {"directed\nA B 1\nB C 2\nC A 4", "A>B 1|B>C 2|C>A 4|"},
        {"A B 1\nB A 1\nB C 2\nC B 2", "A-B 1|B-C 2|"},
        {"A B 1\nB A 3", "A>B 1|B>A 3|$A to B costs less than the way back"},
        {"A B 3\nA B 1\nB B 0", "A-B 1|$repeated edges kept; edges from a node to itself"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void refuses_a_broken_line_rather_than_skip_it(void **state)
{
    static const Example examples[] = {
        {"A,B,1\nB,C\nA,C,4\nC,D,1", "f:2:1: expected two nodes and a cost"},
        {"A,B,1\nB,C,2O\nA,C,4\nC,D,1", "f:2:1: expected two nodes and a cost"},
        {"A,B,x\nB,C,2\nA,C,4\nC,D,1", "f:1:1: expected two nodes and a cost"},
        {"A B 1\nB C 2\nA C 4\nC E x", "f:4:1: expected two nodes and a cost"},
        {"A,B,1\nB,2\nA,C,4\nC,D,1", "f:2:1: expected two nodes and a cost"},
        {"A,B,1\nB,C,2,5\nA,C,4\nC,D,1", "f:2:1: expected two nodes and a cost"},
        {"A\tB\t1\nB\tC\t1,200\nA\tC\t4\nC\tD\t1", "f:2:1: expected two nodes and a cost"},
        {"A,B,1\nB,C,-2", "f:2:5: an edge's cost must be from 0"},
        {"A B 1\nLos Gatos Reno 2\nA C 4\nC D 1", "f:2:1: cannot tell the two nodes apart"},
        {"A 3 B 1\nB C 2\nC 0 A 4", "f:2:1: "},
        {"A,3,B,1\nB,C,2\nC,0,A,4", "f:2:1: this line has 0 numbers after its node"},
        {"6\n0 1\n0 3\n1 2\n2 5\n3 4", "--format edges"},
        {"hello", "f: has no edges", {.format = FORMAT_EDGES}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void leaves_other_files_alone(void **state)
{
    static const char *const others[] = {
        "S,X,0\n0,0,0\nX,0,G",
        "4\nX,X,0,X,0\nX,0,X,X,0\nX,X,0,X,0\nX,X,0,X,0",
        "[[\"A\", \"B\", 1], [\"B\", \"C\", 2]]",
        "0 1 0\n0 1 0\n0 0 0\n1 1 0",
        "2 0 1\n0 0 1\n1 0 0\n1 1 3",
        "1 2 3\n4 5 6\n7 8 9",
        (CHAIN_OF_NINE "3 3 1"), /* too many loops for so few edges */
        (CHAIN_OF_NINE "3 4 1"), /* and too many repeats */
        "W W W\nS O W\nW O G\nW W W",
        "#####\n#   #\n# # #\n#####\nStart at 1 1\nEnd at 3 1",
        "Mill 7\nFord 5\nOld Quarry 6\nSink 1",
        "Dear reader\nthis is not a graph\nbut a few lines of prose\nand a word\nthe end",
        "name: maze\ncolour: red\nshape: square\nsize: large",
        "[{\n\"source\": \"A\",\n\"target\": \"B\"\n},{\n\"source\": \"B\",\n\"target\": \"C\"\n}]",
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        Level level;
        Reading reading;
        Error error;

        read_level_bytes("f", others[i], strlen(others[i]), &(ReadOptions){0}, &level, &reading,
                         &error);
        if (reading.format == FORMAT_EDGES)
            fail_msg("taken for a graph:\n%s", others[i]);
        level_free(&level);
    }
}

static void puts_north_up_and_measures_in_kilometres(void **state)
{
    static const char *const files[] = {
        "# name, latitude, longitude\nA,60,10\nN,61,10\nE,60,12\n# from, to, km\nA,N,1\nA,E,1",
        "name,lon,lat\nA,10,60\nN,10,61\nE,12,60\nfrom,to,km\nA,N,1\nA,E,1",
        "A 60.01 10.01\nN 61.01 10.01\nE 60.01 12.01\nROADS:\nA N 1\nA E 1",
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Level level;

        must_read(files[i], &level);

        const GraphNode *nodes = level.world.graph.nodes.items;
        assert_false(level.world.graph.laid_out);
        assert_int_equal(nodes[1].x, nodes[0].x);
        assert_int_equal((nodes[0].y - nodes[1].y) / GRAPH_UNIT, 111);
        assert_in_range((nodes[2].x - nodes[0].x) / GRAPH_UNIT, 109, 111);
        level_free(&level);
    }
}

static void reads_a_table_of_estimates(void **state)
{
    static const char *const tables[] = {
        "Mill 7\nOld Quarry 6\nFord 0",
        "town,h\nMill,7\n\"Old Quarry\",6\nFord,0\nEND",
        "3\nMill Ford\nMill: 7\nOld Quarry = 6\nFord\t0",
        "{\"Mill\": 7, \"Old Quarry\": 6,\n\"Ford\": 0}",
    };
    static const Example broken[] = {
        {"Mill 7\nOld_Quarry 6",
         "h:2:1: the graph has no node 'Old_Quarry'; did you mean Old Quarry?"},
        {"Mill 7\nFord five", "h:2:1: expected a node and its h"},
        {"Mill 7\nFord 3 4", "h:2:8: expected a node and its h"},
        {"Mill 7\nMill 8", "h:2:6: a second h for 'Mill'"},
        {"Mill -7", "h:1:6: "},
        {"nothing", "h: has no estimates"},
    };
    char path[PATH_SIZE];
    Example example = {"Mill,Ford,4\nMill,Old Quarry,2\nOld Quarry,Ford,1\nFord,Sink,5",
                       ROADS "Mill=7|Ford=0|Old Quarry=6|to Ford|$h is 0 for Sink",
                       {.estimates = path_in(*state, "h", path)}};

    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        put_file(*state, "h", tables[i]);
        assert_graphs(&example, 1);
    }
    for (size_t i = 0; i < COUNT_OF(broken); i++) {
        put_file(*state, "h", broken[i].text);
        example.expected = broken[i].expected;
        assert_all_refused(&example, 1);
    }
    assert_all_refused(&(Example){"S.G", "--estimates is for a graph", example.options}, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_edges_whatever_separates_them),
        cmocka_unit_test(passes_over_what_surrounds_the_edges),
        cmocka_unit_test(keeps_names_with_spaces_whole),
        cmocka_unit_test(reads_lists_of_neighbours_and_tables),
        cmocka_unit_test(reads_numbered_nodes),
        cmocka_unit_test(follows_directions),
        cmocka_unit_test(refuses_a_broken_line_rather_than_skip_it),
        cmocka_unit_test(leaves_other_files_alone),
        cmocka_unit_test(puts_north_up_and_measures_in_kilometres),
        SCRATCH_TEST(reads_a_table_of_estimates),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
