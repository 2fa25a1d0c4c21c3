#include "graphs.h"

#define ROWS "A,B,1\nB,C,2\nA,C,4"

static void finds_the_columns_in_any_language(void **state)
{
    static const Example examples[] = {
        {"From City,To City,Distance (km)\n" ROWS, TRIANGLE},
        {"edge_id,start_node,end_node,length\n0,1,2,5\n1,2,3,6", "1-2 5|2-3 6|"},
        {"départ;arrivée;coût\nA;B;1,5\nB;C;2", "A-B 1.5|B-C 2|$decimal commas"},
        {"route,de,à,longueur\nN1,A,B,1\nN2,B,C,2\nN3,A,C,4", TRIANGLE},
        {",de,a,coste\n0,A,B,1\n1,B,C,2\n2,A,C,4", TRIANGLE},
        {"距离,甲,乙\n1,A,B\n2,B,C\n4,A,C", TRIANGLE},
        {"序号,甲,乙\n1,A,B\n2,B,C\n3,A,C", "A-B 1|B-C 1|A-C 1|$each costing 1"},
        {"甲,乙,种类\nA,B,road\nB,C,rail\nA,C,road", "A-B 1|B-C 1|A-C 1|"},
        {"甲,乙,公里,分钟\nA,B,1,9\nB,C,2,9\nA,C,4,9", TRIANGLE "$the column '公里'"},
        {"source,target,year\nA,B,1999\nB,C,2004", "A-B 1|B-C 1|"},
        {"from to lanes km\nA B 9 1\nB C 9 2\nA C 1 4", TRIANGLE},
        {"# from,to,lanes,km\nA,B,9,1\n\nB,C,9,2\n\nA,C,1,4", TRIANGLE},
        {"from,to,km,oneway\nA,B,1,yes\nB,C,2,no", "A>B 1|B-C 2|"},
        {"from,to,km,direction\nA,B,1,one-way\nB,C,2,two-way", "A>B 1|B-C 2|"},
        {"from,to,km,bidirectional\nA,B,1,false\nB,C,2,TRUE", "A>B 1|B-C 2|"},
        {"from,to,two_way\nA,B,no\nB,C,yes", "A>B 1|B-C 1|"},
        {"from,to,Is Two Way?,km\nA,B,0,5\nB,C,1,2", "A>B 5|B-C 2|"},
        {"from,to,type,km,one way\nA,B,road,1,yes\nB,C,rail,2,", "A>B 1|B-C 2|"},
        {"甲,乙,距离\nA,B (x),10m\nA,C,2m", "A-B (x) 10|A-C 2|"},
        {"from,to,type,km\nA,B,1,1\nB,C,2,2\nA,C,1,4", TRIANGLE},
        {"from\tto\tkm\nA\tB\t1\nB\tC\t2\nA\t\tC\t4", TRIANGLE},
        {"from\t\tto\tkm\nA\t\tB\t1\nB\t\tC\t2\nA\tC\t4", TRIANGLE},
        {"de,km,a\n1,9,2\n2,8,3\n3,7,4", "1-2 9|2-3 8|3-4 7|"},
        {"edge,km\nA-B,1\nB-C,2\nA-C,4", TRIANGLE},
        {"edge,km,kind\nA-B,1,road\nB-C,2,rail\nA-C,4,road", TRIANGLE},
        {"town,x,y,n1,d1,n2,d2\nA,0,0,B,1,C,4\nB,1,0,C,2\nC,2,2", "A-B 1|A-C 4|B-C 2|"},
        {"de,a,coste\nB,A,1\nC,A,2", "B-A 1|C-A 2|"},
        {"de,a,coste\nA,B,1\nC,D,2", "A-B 1|C-D 2|", {.from = "A"}},
        {"from,to,km\nA,B,1\nC,D,2", "A-B 1|C-D 2|"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void takes_each_cell_for_what_its_column_says(void **state)
{
    static const Example examples[] = {
        {"de,a,coste\nFord (Upper),5th Ave: south,1\n5th Ave: south,\"O\"\"Hare\",2",
         "Ford (Upper)-5th Ave: south 1|5th Ave: south-O\"Hare 2|"},
        {"from,to,cost\nA,B,1 min\nB,C,2min\nA,C,4e0min", TRIANGLE},
        {"from,to,cost\nA,B,1 mi\nB,C,2 miles\nA,C,4mi", TRIANGLE},
        {"from,to,km,note\nA,B,1,dry\nB,C,2,wet, slow\nA,C,4,dry", TRIANGLE},
        {"from,to,km,min\nA,B,1,3\nB,C,2,4,toll\nA,C,4,3", TRIANGLE},
        {"A,Café,2\nCafe\xcc\x80,A,4", "A-Café 2|Cafe\xcc\x80-A 4|"},
        {"A,Café,2\nCafa\xcc\x81,A,4", "A-Café 2|Cafa\xcc\x81-A 4|"},
        {"from,to\nMill,A\nA,Ｍｉｌｌ", "Mill-A 1|A-Ｍｉｌｌ 1|$as two nodes"},
        {"from,to\nstart,end\nstart,mill", "start-end 1|start-mill 1|"},
        {"source,target,capacity\nsource,a,1\na,sink,2", "source-a 1|a-sink 2|"},
        {"from,to,km,note\nA,B,1,\"wet, slow\"\nB,C,2\nA,C,4,dry", TRIANGLE},
        {"from, to, km\n'A', 'B', 1 # short\n# A,D,1\nB,C,2;\n(A,C,4)", TRIANGLE},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void reads_several_tables_and_the_text_around_them(void **state)
{
    static const Example examples[] = {
        {"Roads, rivers, and paths\nde,para,kms\n" ROWS, TRIANGLE "$line 1 skipped"},
        {"Roads,,\n,,\nfrom,to,km\nA,B,1\n,,\nfrom,to,km\nB,C,2\nA,C,4\nTotal,,7", TRIANGLE},
        {"from,to,km\n" ROWS "\nstart,B\ngoal,A", TRIANGLE "from B|to A|"},
        {"from,to,km\n" ROWS "\n\nnode,h\nA,3\nB,2\nC,0", TRIANGLE "A=3|B=2|C=0|to C|"},
        {"from,to,km\n" ROWS "\nnode,h\nA,3\nB,2\nC,0", TRIANGLE "A=3|B=2|C=0|to C|"},
        {"from,to,km\n" ROWS "\nA,3\nB,2\nC,0", TRIANGLE "A=3|B=2|C=0|to C|"},
        {"Ort,Ost,Nord\n1,0,0\n2,3,1\n3,6,2\n4,9,0\n\n1,2,5\n2,3,6\n3,4,7", "1-2 5|2-3 6|3-4 7|"},
        {"id,x,y\n1,0,0\n2,3,1\n3,6,2\n4,9,0\n\n1,2,5\n2,3,6\n3,4,7\n4,1,8",
         "1-2 5|2-3 6|3-4 7|4-1 8|"},
        {"from,to,km\n" ROWS "\n\nB,A", TRIANGLE "from B|to A|"},
        {"id,name,x,y\n1,A,0,0\n2,B,3,4\nfrom,to\n1,2", "1-2 5|"},
        {"id,name,x,y\n1,A,0,0\n2,B,3,4\nfrom,to\nA,B", "A-B 5|"},
        {"名,东,北\nA,0,0\nB,3,4\n\n甲,乙\nA,B\nB,A", "A-B 5|"},
        {"Ort,Ost,Nord\nA,0,0\n1,2,1\n2,1,4\nC,2,4\n\nvon,nach,km\nA,1,3\n1,2,4\n2,C,3",
         "A-1 3|1-2 4|2-C 3|$positions as x, y"},
        {"Ort,Ost,Nord\nA,0,0\n1,3,0\n2,3,4\nC,6,4\n\nA,1,3\n1,2,4\n2,C,3\n1,C,9",
         "A-1 3|1-2 4|2-C 3|1-C 9|$positions as x, y"},
        {"id,x,y\nA,0,0\n1,3,0\n2,3,4\nC,6,4\nA,1,3\n1,2,4\n2,C,3\n1,C,9",
         "A-1 3|1-2 4|2-C 3|1-C 9|$positions as x, y"},
        {"von,nach\nA,1\n1,C\n\nOrt,Ost,Nord\nA,0,0\n1,3,4\nC,3,6", "A-1 5|1-C 2|"},
        {"de,a,coste\nS,1,3\n1,2,4\n2,3,1\n\nS,2,9", "S-1 3|1-2 4|2-3 1|S-2 9|"},
        {"name x y\nA 12.25 30.75\nB 15.25 34.75\nA B", "A-B 5|$as x, y", {.format = FORMAT_EDGES}},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void takes_no_data_for_a_heading(void **state)
{
    static const Example examples[] = {
        {"start,mill\nstart,end\nmill,ford\nford,end",
         "start-mill 1|start-end 1|mill-ford 1|ford-end 1|"},
        {"A,B\nB,C\nC,A", "A-B 1|B-C 1|C-A 1|$two-way edges; each costing 1"},
        {"node1,node2\nnode2,node3\nnode3,node1", "node1-node2 1|node2-node3 1|node3-node1 1|"},
        {"P,Q\nA,B\nB,C\nC,A", "P-Q 1|A-B 1|B-C 1|C-A 1|$line 1 read as an edge"},
        {",s,x,y\ns,0,1,4\nx,1,0,2\ny,4,2,0", "s-x 1|s-y 4|x-y 2|"},
        {"city,n1,d1,n2,d2\nA,B,1,C,4\nB,C,2,A,1\nC,A,4,B,2", "A-B 1|A-C 4|B-C 2|"},
        {"0 3\n0 1\n1 2\n2 3", "0-3 1|0-1 1|1-2 1|2-3 1|", {.format = FORMAT_EDGES}},
        {"4 3\n0 1\n1 2\n2 3", "0-1 1|1-2 1|2-3 1|", {.format = FORMAT_EDGES}},
        {"甲,乙\n丙,丁\n丁,戊", "甲-乙 1|丙-丁 1|丁-戊 1|", {.from = "甲"}},
        {"A B 1e0\nB C 2\nA C 4", TRIANGLE},
        {"Towns: A, B, C\n" ROWS, TRIANGLE "$line 1 skipped"},
    };

    (void)state;
    assert_graphs(examples, COUNT_OF(examples));
}

static void refuses_a_line_that_could_be_data(void **state)
{
    static const Example examples[] = {
        {"de,a,coste\nA,D,\n" ROWS, "f:2:1: this edge has no cost"},
        {"u,v,w\n1,3,\n1,2,5\n2,3,5\n3,4,1", "f:2:1: this edge has no cost"},
        {"from,to,km\n" ROWS "\nC,B",
         "f:5:1: this edge has no cost; give it one, or put an empty line"},
        {"from,to,km\nA,#1,1\n#1,C,1\n" ROWS, "f:3:1: this could be a comment or an edge"},
        {"from,to,Preis\nA,B,€1\nB,C,€2", "f:2:5: expected a number"},
        {"from,to,km\nA,,1\n" ROWS, "f:2:1: a node's name is missing"},
        {"from,to,km\nX,Y,n/a\n" ROWS, "f:2:5: expected a number"},
        {"from,to,km\nA,D,\"1,200\"\n" ROWS, "f:2:6: expected a number"},
        {"from,to,km\nA,D,1,200\n" ROWS, "f:2:7: this row has more cells than its heading"},
        {"from,to,km,note\nA,D,1,200,wet\nA,B,1,dry\nB,C,2,dry", "f:2:11: this row has more cells"},
        {"from,to,cost\nA,B,1 mi\nB,C,2 km", "f:3:5: this cost is not in the unit of the first"},
        {"from,to,km,two_way\nA,B,1,nein\nB,C,2,no",
         "f:2:7: cannot tell whether this edge is two-way"},
        {"from,to,km,two_way\nA,B,1,\nB,C,2,no", "f:2:1: cannot tell whether this edge is two-way"},
        {"from,to,km,oneway\nA,B,1,-1\nB,C,2,no",
         "f:2:7: cannot tell whether this edge is one-way"},
        {"from;to;km\nA;B;1.200\nB;C;2,5", "f:3:5: the numbers have both commas and points"},
        {"from,to,cost\nA,B,1km\nB,C,200m", "f:3:5: this cost is not in the unit of the first"},
        {"start,end\nstart,mill\nmill,ford\nford,end", "f:1:1: this could be a heading or an edge"},
        {"from,to,km\n\"Old\nMill\",A,2\n" ROWS, "f:2:1: a quote is not closed"},
        {"from,to,km\n" ROWS "\n\ntown,land,people\nA,X,3\nB,X,2", "f:6:1: expected two nodes"},
        {"from,to,km\n" ROWS "\nC,5\nC,D,1", "f:5:1: expected two nodes and a cost"},
        {"P,Q,\n" ROWS, "f:1:1: expected two nodes and a cost"},
        {ROWS "\nP,Q,n/a", "f:4:1: expected two nodes and a cost"},
        {"A,C,\n" ROWS, "f:1:1: expected two nodes and a cost"},
        {ROWS "\nA,C,", "f:4:1: expected two nodes and a cost"},
        {ROWS "\nA,C\nB,C", "f:4:1: expected two nodes and a cost"},
        {"E (x),A,3\n" ROWS, "f:1:1: expected two nodes and a cost"},
        {"X,Y,9999999999999\n" ROWS, "f:1:5: an edge's cost must be from 0"},
        {"1,3,\n1,2,5\n2,3,5\n3,4,1\n4,5,1", "f:1:1: expected two nodes and a cost", {.from = "1"}},
        {"a,b,10m\nb,c,10m\na,c,4m",
         "f:1:5: expected a cost that is a plain number",
         {.from = "a"}},
        {"0: 1, 2\n1: 0, 3\n2: 0, 3\n3: 1, 2", "or two neighbours", {.from = "0"}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void refuses_what_could_mean_two_things(void **state)
{
    static const Example examples[] = {
        {"A 12.25 30.75\nB 15.25 34.75\nC 18.25 38.75\nA B\nB C\nA C", "put a line 'name x y'"},
        {"name,age,city\nAl,30,Rome\nBo,25,Oslo\nCy,41,Rome", "do not join up"},
        {"name,town,age,job\nAl,Rome,30,cook\nBo,Oslo,25,vet\nCy,Rome,41,vet",
         "give --format edges"},
        {"A,Caf\xc3\xa9,2\nCafe\xcc\x81,B,4", "encoded in different ways"},
        {"A,Май,2\nМаи\xcc\x86,B,4", "encoded in different ways"},
        {"A,が,2\nか\xe3\x82\x99,B,4", "encoded in different ways"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_columns_in_any_language),
        cmocka_unit_test(takes_each_cell_for_what_its_column_says),
        cmocka_unit_test(reads_several_tables_and_the_text_around_them),
        cmocka_unit_test(takes_no_data_for_a_heading),
        cmocka_unit_test(refuses_a_line_that_could_be_data),
        cmocka_unit_test(refuses_what_could_mean_two_things),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
