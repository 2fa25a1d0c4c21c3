/* The types that are text. */
#include "exported.h"
#include "search/search.h"

static const char ford[] = "#S~.\n#.#G\n";
static const char graph[] = "karst 1\ngraph\nnode Ash 0 0\nnode Elm 9 4\nedge Ash Elm 2.5\n"
                            "start Ash\ngoal Elm\n";

static void assert_exports_as(const char *source, ExportOptions options, const char *expected,
                              const char *note)
{
    Level level;

    must_read(source, &level);
    Text output = must_export(&level, options, note);
    if (expected)
        assert_string_equal(text_string(&output), expected);
    text_free(&output);
    level_free(&level);
}

static void each_type_has_its_layout(void **state)
{
    (void)state;
    assert_exports_as(ford, (ExportOptions){.type = "json"},
                      "{\"width\":4,\"height\":2,\"start\":[1,0],\"goal\":[3,1],"
                      "\"costs\":[[-1,1,3,1],[-1,1,-1,1]],\"portals\":[],"
                      "\"rules\":{\"moves\":\"8\",\"corners\":\"none\",\"costs\":\"exact\","
                      "\"terrain-cost\":\"multiply\"},\"karst\":1}\n",
                      "");
    assert_exports_as(ford, (ExportOptions){.type = "csv"}, "-1,1,3,1\n-1,1,-1,1\n", "");
    assert_exports_as(ford, (ExportOptions){.type = "map"},
                      "type octile\nheight 2\nwidth 4\nmap\n@...\n@.@.\n",
                      "map cannot hold terrain, which is written as floor");
    assert_exports_as(ford, (ExportOptions){.type = "level"}, "karst 1\nmap\n#S~.\n#.#G\n", "");
    assert_exports_as(ford, (ExportOptions){0}, ford, "");
    assert_exports_as("..S..G\n", (ExportOptions){.search = true}, "..S**G\n", "");
    assert_exports_as("karst 1\nmap\nS.1#1.G\n", (ExportOptions){.search = true}, "S*1#1*G\n", "");
    assert_exports_as("karst 1\nalgorithm: dijkstra\nmap\n.#..S..G\n",
                      (ExportOptions){.search = true, .path = "-"}, ".#::S**G\n", "");
}

static void what_a_type_cannot_hold_is_named(void **state)
{
    static const char magic[] = "karst 1\nmap\nS1~#1G\n";
    static const char ruled[] = "karst 1\nmoves: 8\ncorners: one\ncosts: 10-14\nmap\nS.G\n";

    (void)state;
    assert_exports_as(magic, (ExportOptions){.type = "csv"}, NULL,
                      "csv cannot hold portals, which are left out");
    assert_exports_as(
        magic, (ExportOptions){.type = "map"}, NULL,
        "map cannot hold terrain, which is written as floor, or portals, which are left out");
    assert_exports_as(magic, (ExportOptions){.type = "level"}, NULL, "");
    assert_exports_as(magic, (ExportOptions){.type = "json"}, NULL, "");
    assert_exports_as(ruled, (ExportOptions){.type = "csv"}, NULL,
                      "csv cannot hold the rules: read it back with --corners one --costs 10-14 "
                      "--from 0,0 --to 2,0");
    assert_exports_as(ruled, (ExportOptions){0}, NULL,
                      "text cannot hold the rules: read it back with --corners one --costs 10-14");
    assert_exports_as(ruled, (ExportOptions){.search = true}, NULL, "");
}

static void several_goals_are_listed_or_missed(void **state)
{
    Level level;
    Error error;

    (void)state;
    must_read("S.G.\n", &level);
    assert_true(level_add_goal(&level, 3, &error));

    Text json = must_export(&level, (ExportOptions){.type = "json"}, "");
    Text csv =
        must_export(&level, (ExportOptions){.type = "csv"}, "csv cannot hold more than one goal");
    assert_contains(text_string(&json), "\"goal\":[2,0],\"goals\":[[2,0],[3,0]],");
    text_free(&json);
    text_free(&csv);
    level_free(&level);
}

static Cost cost_between(const Level *level, Node from, Node to)
{
    Error error;
    Search *search = search_new(&level->world, METHOD_DEFAULT, &error);

    search_start(search, from, to);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);

    Cost cost = search_cost(search);
    search_free(search);
    return cost;
}

static void data_reads_back_to_the_same_cost(void **state)
{
    static const struct {
        const char *type;
        Style style;
        bool holds_ends;
    } cases[] = {
        {"json", STYLE_WILD, true}, {"json", STYLE_CAVE, true}, {"json", STYLE_PRIM, true},
        {"csv", STYLE_WILD, false}, {"csv", STYLE_CAVE, false}, {"csv", STYLE_PRIM, false},
        {"map", STYLE_CAVE, false}, {"map", STYLE_PRIM, false}, {"level", STYLE_MAGIC, true},
    };

    (void)state;
    for (size_t i = 0; i < 10 * COUNT_OF(cases); i++) {
        size_t row = i % COUNT_OF(cases);
        Level level, again;

        must_generate(cases[row].style, i, 50 + (int)i % 7, 30, &level);
        Text output = must_export(&level, (ExportOptions){.type = cases[row].type}, "");
        must_read(text_string(&output), &again);
        assert_int_equal(cost_between(&again, level.start, level.goal),
                         cost_between(&level, level.start, level.goal));
        assert_true(!cases[row].holds_ends ||
                    (again.start == level.start && again.goal == level.goal));
        text_free(&output);
        level_free(&again);
        level_free(&level);
    }
}

static void the_ending_chooses_the_type_unless_one_is_given(void **state)
{
    char path[PATH_SIZE];

    assert_exports_as(ford, (ExportOptions){.path = path_in(*state, "a.CSV", path)}, "", "");
    assert_file_holds(*state, "a.CSV", "-1,1,3,1\n-1,1,-1,1\n");
    assert_exports_as(ford, (ExportOptions){.path = path, .type = "text"}, "", "");
    assert_file_holds(*state, "a.CSV", ford);
    assert_int_equal(count_files(*state), 1);
    assert_true(export_claims_path("x.png") && export_claims_path("x.tmj"));
    assert_false(export_claims_path("x.level") || export_claims_path("x.txt") ||
                 export_claims_path("png"));
}

static void a_refusal_says_why_and_leaves_the_old_file(void **state)
{
    char path[PATH_SIZE];
    Level level;

    must_read(graph, &level);
    put_file(*state, "old.csv", "precious");
    assert_export_refused(&level, (ExportOptions){.path = path_in(*state, "old.csv", path)},
                          "csv cannot hold a graph");
    assert_export_refused(&level, (ExportOptions){.type = "level", .search = true}, "--search");
    assert_export_refused(&level, (ExportOptions){.type = "pdf"}, "png, svg, gif, json");
    assert_export_refused(&level, (ExportOptions){.path = path_in(*state, "a.pdf", path)},
                          "--type");
    assert_export_refused(&level, (ExportOptions){.path = path_in(*state, "no/a.txt", path)},
                          "no/a.txt");
    assert_file_holds(*state, "old.csv", "precious");
    assert_int_equal(count_files(*state), 1);
    level_free(&level);
}

/* Returns the width of the widest line, and checks that each ends with its colours reset. */
static int banner_width(const char *text)
{
    int widest = 0;

    for (int width = 0; *text; text++) {
        if (*text == '\033') {
            text = strchr(text, 'm');
        } else if (*text == '\n') {
            assert_memory_equal(text - 4, "\033[0m", 4);
            widest = MAX(widest, width);
            width = 0;
        } else {
            width += (*text & 0xc0) != 0x80;
        }
    }
    return widest;
}

static void a_banner_fits_its_columns_in_the_colours_given(void **state)
{
    static const struct {
        Depth depth;
        const char *used, *unused;
    } depths[] = {{DEPTH_DIRECT, ";48;2;", "[0;38;5;"},
                  {DEPTH_256, ";48;5;", ";48;2;"},
                  {DEPTH_8, ";3", "8;"}};
    Level level;

    (void)state;
    must_generate(STYLE_MAGIC, 1, 80, 40, &level);
    for (size_t i = 0; i < COUNT_OF(depths); i++) {
        for (int columns = 0; columns <= 100; columns += 50) {
            Text banner = must_export(
                &level, (ExportOptions){.depth = depths[i].depth, .columns = columns}, "");

            assert_int_equal(banner_width(banner.items), columns == 50 ? 40 : 80);
            assert_contains(banner.items, depths[i].used);
            assert_null(strstr(banner.items, depths[i].unused));
            text_free(&banner);
        }
    }
    level_free(&level);
}

static void a_graph_is_drawn_in_plain_text(void **state)
{
    Level level;

    (void)state;
    must_read(graph, &level);

    Text text = must_export(&level, (ExportOptions){0}, "");
    assert_contains(text.items, "Ash");
    assert_contains(text.items, "2.5");
    assert_null(strchr(text.items, '\033'));
    text_free(&text);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_type_has_its_layout),
        cmocka_unit_test(what_a_type_cannot_hold_is_named),
        cmocka_unit_test(several_goals_are_listed_or_missed),
        cmocka_unit_test(data_reads_back_to_the_same_cost),
        SCRATCH_TEST(the_ending_chooses_the_type_unless_one_is_given),
        SCRATCH_TEST(a_refusal_says_why_and_leaves_the_old_file),
        cmocka_unit_test(a_banner_fits_its_columns_in_the_colours_given),
        cmocka_unit_test(a_graph_is_drawn_in_plain_text),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
