#include "support.h"

#include "formats/native/write.h"

static void read_sample(const char *name, Level *level)
{
    char path[PATH_SIZE];
    Text original = get_file(source_path(name, path));
    Text written = {0};
    Error error;

    must_read(original.items, level);
    assert_true(write_level_text(level, &written, &error));
    assert_string_equal(written.items, original.items);
    text_free(&original);
    text_free(&written);
}

static void reads_and_rewrites_a_version_1_grid(void **state)
{
    Level level;
    const Grid *grid = &level.world.grid;

    (void)state;
    read_sample("tests/formats/version1/grid.level", &level);
    assert_string_equal(level.name.items, "Every key of version 1");
    assert_string_equal(level.notes.items, "First line.\n\nThird line.\n");
    assert_int_equal(level.settings.method.weight, 1500);
    assert_int_equal(level.settings.versus.heuristic, HEURISTIC_ZERO);
    assert_int_equal(level.world.rules.moves, MOVES_4);
    assert_int_equal(level.world.diagonal, 14 * level.world.unit);
    assert_string_equal(grid->kinds['m'].name, "deep mud");
    assert_int_equal(grid->kinds['m'].cost, 4);
    assert_int_equal(level.start, grid_node(grid, 1, 1));
    assert_int_equal(level.goal, grid_node(grid, 3, 1));
    assert_int_equal(grid->cells[level.start], GLYPH_FLOOR);
    assert_int_equal(grid->cells[level.goal], GLYPH_WATER);
    assert_int_equal(grid_portal_exit(grid, grid_node(grid, 1, 2)), grid_node(grid, 7, 2));
    level_free(&level);
}

static void reads_and_rewrites_a_version_1_graph(void **state)
{
    Level level;
    const Graph *graph = &level.world.graph;

    (void)state;
    read_sample("tests/formats/version1/graph.level", &level);
    assert_int_equal(level.goal, graph_find(graph, "New \"Town\""));
    assert_int_equal(graph->nodes.items[1].x, -2500000);
    assert_int_equal(graph->roads.items[0].cost, 750000);
    assert_int_equal(level.world.unit, GRAPH_UNIT);
    level_free(&level);
}

static void reads_and_rewrites_version_2_grids(void **state)
{
    Level level;

    (void)state;
    read_sample("tests/formats/version2/grid.level", &level);
    assert_int_equal(goals_count(level_goals(&level)), 3);
    assert_true(goals_contain(level_goals(&level), grid_node(&level.world.grid, 4, 1)));
    level_free(&level);

    read_sample("tests/formats/version2/water.level", &level);
    assert_int_equal(goals_count(level_goals(&level)), 2);
    assert_int_equal(level.world.grid.cells[level.goal], GLYPH_WATER);
    level_free(&level);
}

static void reads_and_rewrites_a_version_2_graph(void **state)
{
    Level level;
    const Graph *graph = &level.world.graph;
    Cost cost;

    (void)state;
    read_sample("tests/formats/version2/graph.level", &level);

    Node mill = graph_find(graph, "Mill");
    Node quarry = graph_find(graph, "Old Quarry");
    assert_true(graph->laid_out);
    assert_true(world_move_cost(&level.world, mill, quarry, &cost));
    assert_false(world_move_cost(&level.world, quarry, mill, &cost));
    assert_int_equal(graph->nodes.items[quarry].estimate, 1500000);
    assert_false(graph->nodes.items[graph_find(graph, "Sink")].has_estimate);
    assert_int_equal(level.goal, graph_find(graph, "Spring"));
    assert_int_equal(goals_count(level_goals(&level)), 2);
    level_free(&level);
}

static void writes_version_1_unless_something_needs_version_2(void **state)
{
    static const char *const extras[] = {"", "arc A B 1", "h A 0", "node C", "goal B"};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(extras); i++) {
        Text text = {0};
        Level level;
        Error error;

        text_printf(&text, "karst 2\ngraph\nnode A 0 0\nnode B 1 1\ngoal A\n%s", extras[i]);
        must_read(text.items, &level);
        text_free(&text);
        assert_true(write_level_text(&level, &text, &error));
        assert_contains(text.items, i ? "karst 2\n" : "karst 1\n");
        text_free(&text);
        level_free(&level);
    }
}

static void every_header_line_is_optional(void **state)
{
    static const Example examples[] = {
        {"S~1\n1#G\n", "S~1\n1#G\n"},
        {"map\nS~G\n", "S~G\n"},
        {"karst 1\nS~G\n", "S~G\n"},
        {"moves: 4\nS~G\n", "S~G\n"},
        {"name: Pond\nS~G\n", "S~G\n"},
        {"; only a comment\nS~G\n", "S~G\n"},
        {"KARST 1\n\n  Name : X\nMAP:\n\n  S.\n; between rows\n  .G\n", "S.\n.G\n"},
        {",,,\nS,G\n.,,\n..,\n", ",,,\nS,G\n.,,\n..,\n"},
        {"G.S.G\n", "G.S.G\n"},
        {"map\nS.S.G\n", "..S.G\n", {.from = "0,0"}},
        {"..\n..", "..\n..\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void a_bare_grid_is_no_foreign_format(void **state)
{
    Level level;
    Reading reading;
    Error error;

    (void)state;
    assert_true(read_level_bytes("f", "S~G", 3, &(ReadOptions){0}, &level, &reading, &error));
    assert_int_equal(reading.format, FORMAT_KARST);
    assert_string_equal(reading.remark, "");
    level_free(&level);
}

static void a_graph_may_be_in_any_order(void **state)
{
    Level level;

    (void)state;
    must_read("Graph\nstart B\nEDGE A B 2 ; a road\n\nnode A 0 0\nnode\tB 1 1\n", &level);
    assert_int_equal(level.start, 1);
    assert_int_equal(level.goal, NO_NODE);
    assert_int_equal(level.world.graph.roads.count, 1);
    assert_string_equal(level.comments.items, " a road\n");
    level_free(&level);
}

static void header_errors_give_line_and_column(void **state)
{
    static const Example examples[] = {
        {"karst 4\nwho: knows\n", "f:1:7: format version 4 is newer"},
        {"karst 0\nmap\nS", "f:1:7: expected the format's version"},
        {"karst 1\nmvoes: 4\nmap\nS", "f:2:1: unknown header key 'mvoes'; the keys are moves,"},
        {"\n\nmoves: 6\nmap\nS", "f:3:8: moves: '6' is not one of 8, 4"},
        {"moves: 4\nmoves: 8\nmap\nS", "f:2:1: 'moves' is given twice"},
        {"terrain: m mud -4 red\nmap\nS", "f:1:16: a terrain's cost must be"},
        {"terrain: m mud 256 red\nmap\nS", "f:1:16: a terrain's cost must be"},
        {"terrain: m mud 4\nmap\nS", "f:1:10: expected a glyph, name, cost and colour"},
        {"terrain: # mud 4 red\nmap\nS", "f:1:10: '#' already has a meaning"},
        {"terrain: mm mud 4 red\nmap\nS", "f:1:10: a terrain's glyph must be one"},
        {"terrain: m mud 4 plaid\nmap\nS", "colour 'plaid' is not one of"},
        {"terrain: m a 4 red\nterrain: m b 5 red\nmap\nS", "f:2:10: terrain 'm' is defined twice"},
        {"karst 1\nname: X", "f:2:8: the file ends before its map or graph"},
        {"karst 1\nstart: 1,0\nmap\n.#", "f:2:8: 1,0 is inside a wall"},
        {"karst 1\nmoves 4\nmap\nS.", "f:2:1: expected 'key: value', or a comment"},
        {"karst 1\n# mine\ngraph\n", "f:2:1: expected 'key: value', or a comment"},
        {"karst 1\nstart: 1,0\nmap\nS.", "f:2:8: a second start"},
        {"karst 1\nmap\nS.", "--wall, --floor and --spacing are for plain", {.wall = "."}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void map_errors_give_line_and_column(void **state)
{
    static const Example examples[] = {
        {"S..\n.SG\n", "f:2:2: a second start"},
        {"karst 1\nmap\nG.G\n", "f:1:7: a second goal needs format version 2"},
        {"S..\n.7G\n", "f:2:2: a lone portal '7'"},
        {"S11\n.1G\n", "f:2:2: a third portal '1'"},
        {"map\nS.?G\n", "f:2:3: unknown glyph '?'"},
        {"map\nS.é.\n", "f:2:3: unknown glyph 'é' (U+00E9)"},
        {"map\nS\033[m\n", "f:2:2: unknown glyph U+001B"},
        {"S~.\n.?G\n", "f:2:2: unknown glyph '?'"},
        {"map\nS...\n..\n", "f:3:3: this row is cut off"},
        {"map\nS.\n...\n", "f:3:3: this row is too long"},
        {"map\nS.\n\n.G\n", "f:3:1: a blank line inside the map"},
        {"karst 1\nmap\n", "f:2:1: the map has no rows"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

#define TWO_NODES "graph\nnode A 0 0\nnode B 1 1\n"

static void graph_errors_give_line_and_column(void **state)
{
    static const Example examples[] = {
        {TWO_NODES "edge A C 1", "f:4:8: unknown node 'C'"},
        {TWO_NODES "edge A B -1", "f:4:10: an edge cannot have a negative cost"},
        {TWO_NODES "edge A B 1,5", "f:4:10: the edge's cost must be a number"},
        {TWO_NODES "edge A B 10000001", "f:4:10: an edge may cost at most"},
        {TWO_NODES "edge A B", "f:4:9: the edge's cost is missing"},
        {TWO_NODES "edge A A 1", "f:4:6: an edge cannot join 'A' to itself"},
        {TWO_NODES "edge A B 1 2", "f:4:12: unexpected '2'"},
        {TWO_NODES "node A 2 2", "f:4:6: there is already a node named 'A'"},
        {TWO_NODES "node \"é\" 2 y", "f:4:12: the node's Y must be a number"},
        {TWO_NODES "node \"C 2 2", "f:4:6: this quote is never closed"},
        {TWO_NODES "start A\nstart B", "f:5:7: a second start"},
        {TWO_NODES "start: A\ngoal: C", "f:5:7: unknown node 'C'"},
        {TWO_NODES "goal", "f:4:5: a node's name is missing"},
        {TWO_NODES "road A B 1", "f:4:1: expected node, edge, arc, h, start or goal"},
        {TWO_NODES "node C 2", "f:4:9: the node's Y is missing"},
        {TWO_NODES "h A 1\nh A 2", "f:5:3: a second h for 'A'"},
        {TWO_NODES "h A -1", "f:4:5: "},
        {"karst 1\n" TWO_NODES "arc A B 1", "f:1:7: an 'arc' line needs format version 2"},
        {"karst 1\n" TWO_NODES "h A 1", "f:1:7: an 'h' line needs format version 2"},
        {"karst 1\n" TWO_NODES "node C", "f:1:7: a node with no position needs format version 2"},
        {"graph\n", "f:1:1: the graph has no nodes"},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_and_rewrites_a_version_1_grid),
        cmocka_unit_test(reads_and_rewrites_a_version_1_graph),
        cmocka_unit_test(reads_and_rewrites_version_2_grids),
        cmocka_unit_test(reads_and_rewrites_a_version_2_graph),
        cmocka_unit_test(writes_version_1_unless_something_needs_version_2),
        cmocka_unit_test(every_header_line_is_optional),
        cmocka_unit_test(a_bare_grid_is_no_foreign_format),
        cmocka_unit_test(a_graph_may_be_in_any_order),
        cmocka_unit_test(header_errors_give_line_and_column),
        cmocka_unit_test(map_errors_give_line_and_column),
        cmocka_unit_test(graph_errors_give_line_and_column),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
