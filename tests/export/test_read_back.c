/* The types `json` and `tmj`, written and then read again. */
#include "exported.h"
#include "formats/bundled.h"

/* A map as Tiled saves it: fields in order of name, a flipped tile and an object moved by hand. */
static const char saved_by_tiled[] =
    "{ \"height\":2,\n \"layers\":[\n {\"data\":[0,0,0,0,0,0], \"name\":\"decor\"},\n"
    " {\"data\":[12, 2147483659, 13,\n 13, 11, 12], \"name\":\"cells\"},\n"
    " {\"objects\":[{\"class\":\"start\",\"height\":16,\"width\":16,\"x\":-2.5,\"y\":3},\n"
    " {\"class\":\"chest\",\"x\":900,\"y\":0}, {\"type\":\"goal\",\"x\":40,\"y\":20}]}],\n"
    " \"properties\":[{\"name\":\"moves\",\"type\":\"string\",\"value\":\"4\"}],\n"
    " \"tileheight\":16, \"tilesets\":[{\"firstgid\":11,\"name\":\"karst\",\"tiles\":[\n"
    " {\"id\":0,\"properties\":[{\"name\":\"cost\",\"value\":3}]},\n"
    " {\"id\":1,\"properties\":[{\"name\":\"cost\",\"value\":1}]},\n"
    " {\"id\":2,\"properties\":[{\"name\":\"cost\",\"value\":1}],\"type\":\"portal\"}]}],\n"
    " \"tilewidth\":16, \"width\":3 }\n";

static Text exported(const Level *level, const char *type, const char *folder)
{
    char path[PATH_SIZE];

    must_export(level, (ExportOptions){.path = path_in(folder, "a", path), .type = type}, "");
    return get_file(path);
}

static void assert_reads_back(const Level *level, const char *type, const char *folder)
{
    const Grid *grid = &level->world.grid;
    Text file = exported(level, type, folder);
    Level again;

    must_read(text_string(&file), &again);
    assert_int_equal(again.world.grid.width, grid->width);
    assert_int_equal(again.world.grid.height, grid->height);
    assert_memory_equal(&again.world.rules, &level->world.rules, sizeof(Rules));
    assert_int_equal(again.start, level->start);
    assert_int_equal(again.goal, level->goal);
    assert_int_equal(again.other_goals.count, level->other_goals.count);
    for (Node cell = 0; cell < grid_size(grid); cell++) {
        assert_int_equal(world_terrain(&again.world, cell)->cost,
                         world_terrain(&level->world, cell)->cost);
        assert_int_equal(world_portal_exit(&again.world, cell),
                         world_portal_exit(&level->world, cell));
    }
    if (strstr(text_string(&level->comments), " karst generate "))
        assert_string_equal(text_string(&again.comments), text_string(&level->comments));
    text_free(&file);
    level_free(&again);
}

static void assert_both_read_back(Level *level, const char *folder)
{
    assert_reads_back(level, "json", folder);
    if (HAVE_PNG)
        assert_reads_back(level, "tmj", folder);
    level_free(level);
}

static void every_style_and_bundled_grid_comes_back_whole(void **state)
{
    Level level;

    for (Style style = 0; style < STYLE_COUNT; style++) {
        must_generate(style, 7, 61, 30, &level);
        assert_both_read_back(&level, *state);
    }
    for (int i = 0; i < bundled_count; i++) {
        must_read(bundled_levels[i].bytes, &level);
        if (world_has_cells(&level.world))
            assert_both_read_back(&level, *state);
        level_free(&level);
    }
    must_read(
        "karst 2\nmoves: 4\ncorners: both\ncosts: 10-14\nterrain-cost: add\nterrain: ~ oil 9 red\n"
        "terrain: m mud 3 red\nstart: 1,0\nmap\n7~m^G\nG3#37\n",
        &level);
    assert_both_read_back(&level, *state);
}

#if HAVE_PNG
static void a_tile_has_one_number_whatever_else_the_map_has(void **state)
{
    static const char *const cases[][2] = {
        {"karst 1\nmap\nS^G\n", "\n2,6,2]"},
        {"karst 1\nmap\nS#,~&^1919G\n", "\n2,1,3,4,5,6,7,15,7,15,2]"},
        {"karst 1\nterrain: m mud 4 red\nmap\nSmG\n", "\n2,92,2]"},
        {"karst 1\nterrain: m mud 4 red\nterrain: ! ice 2 red\nmap\nS!mG\n", "\n2,16,92,2]"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Level level;

        must_read(cases[i][0], &level);

        Text file = exported(&level, "tmj", *state);
        assert_contains(file.items, cases[i][1]);
        text_free(&file);
        level_free(&level);
    }
}
#endif

static void another_program_may_have_saved_the_file(void **state)
{
    static const Example examples[] = {
        {saved_by_tiled, "S~1\n1~G\n", {0}},
        {"{\n  \"costs\": [\n    [1, -1.0, 3],\n    [1, 1, 1]\n  ],\n  \"goal\": [2, 1],\n"
         "  \"height\": 2, \"karst\" : 1, \"mine\": [{}, null, \"]\"], \"rules\": {\"moves\": 4},\n"
         "  \"start\": [0, 0], \"width\": 3\n}\n",
         "S#~\n..G\n",
         {0}},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Level level;

        must_read(examples[i].text, &level);

        Text map = must_export(&level, (ExportOptions){0}, NULL);
        assert_string_equal(map.items, examples[i].expected);
        assert_int_equal(level.world.rules.moves, MOVES_4);
        text_free(&map);
        level_free(&level);
    }
}

/* These samples are also where the fuzzers of these types begin. */
static void the_frozen_samples_of_version_1_open_whole(void **state)
{
    static const char *const samples[] = {"tests/formats/version1/export.json",
                                          "tests/formats/version1/export.tmj"};
    char path[PATH_SIZE];

    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        Text file = get_file(source_path(samples[i], path));
        Level level;

        must_read(file.items, &level);

        Text map = must_export(&level, (ExportOptions){0}, NULL);
        assert_string_equal(map.items, "S1~#G\n,a#1G\n");
        assert_int_equal(level.world.grid.kinds['a'].cost, 7);
        assert_int_equal(level.world.rules.moves, MOVES_4);
        assert_string_equal(text_string(&level.comments), " karst generate --seed 7\n");
        text_free(&map);
        text_free(&file);
        level_free(&level);
    }
}

static void json_without_rules_is_still_a_cost_grid(void **state)
{
    Level level;
    Reading reading = must_read_with("{\"width\":4,\"height\":2,\"start\":[1,0],\"goal\":[3,1],"
                                     "\"costs\":[[-1,1,3,1],[-1,1,-1,1]]}\n",
                                     &(ReadOptions){0}, &level);

    (void)state;
    assert_int_equal(reading.format, FORMAT_COSTS);
    assert_true(level.start == 1 && level.goal == 7);
    assert_int_equal(world_terrain(&level.world, 2)->cost, 3);
    level_free(&level);
}

#define WITH(fields) \
    "{" fields ",\"karst\":1,\"width\":3,\"height\":1,\"rules\":{},\"costs\":[[1,-1,1]]}"

static void a_damaged_file_is_refused_at_its_fault(void **state)
{
    static const Example examples[] = {
        {"{\"karst\":1,\"costs\":[[1,1]", "f:1:20: the file is cut off", {0}},
        {WITH("\"a\":[1 2]"), "f:1:9: expected ',' or ']'", {0}},
        {WITH("\"a\":[1,]"), "f:1:9: expected a value", {0}},
        {WITH("\"a\":0") "]", "expected the end of the file", {0}},
        {WITH("\"karst\":2"), "newer karst", {0}},
        {WITH("\"width\":4"), "expected 1 rows of 4 costs", {0}},
        {WITH("\"height\":2"), "expected 2 rows of 3 costs", {0}},
        {WITH("\"costs\":[[1,1,1],[1,1,1]]"), "expected 1 rows of 3 costs", {0}},
        {WITH("\"costs\":[[1,1.5,1]]"), "f:1:14: expected a whole number from -1 to 255", {0}},
        {WITH("\"start\":[1,0]"), "the start is inside a wall", {0}},
        {WITH("\"goal\":[3,0]"), "from 0 to 2", {0}},
        {WITH("\"goals\":[2,0]"), "each as [x,y]", {0}},
        {WITH("\"portals\":[[[0,0]]]"), "each as [[x,y],[x,y]]", {0}},
        {WITH("\"portals\":[[[0,0],[0,0]]]"), "portal 1 is not on plain floor", {0}},
        {WITH("\"rules\":{\"corners\":\"all\"}"), "corners: 'all'", {0}},
        {"{\"tilesets\":[\"karst\"],\"width\":1,\"height\":1}", "no embedded tileset", {0}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static void a_command_comes_back_without_its_control_characters(void **state)
{
    Level level;

    (void)state;
    must_read(WITH("\"command\":\"a \\\"\\u00e9\\\" \\u001b\\n \\u00a0\""), &level);
    assert_string_equal(text_string(&level.comments), " a \"é\" ??\n");
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_style_and_bundled_grid_comes_back_whole),
#if HAVE_PNG
        SCRATCH_TEST(a_tile_has_one_number_whatever_else_the_map_has),
#endif
        cmocka_unit_test(another_program_may_have_saved_the_file),
        cmocka_unit_test(the_frozen_samples_of_version_1_open_whole),
        cmocka_unit_test(json_without_rules_is_still_a_cost_grid),
        cmocka_unit_test(a_damaged_file_is_refused_at_its_fault),
        cmocka_unit_test(a_command_comes_back_without_its_control_characters),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
