/* What a diagram says, read from its SVG. The PNG and the GIF are drawn from the same shapes. */
#include <stdio.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "export/diagram/lettering.h"
#include "exported.h"

static const char walk[] = "karst 2\nname: Walk\ngraph\nnode A 0 0\nnode B 5 0\nnode C 5 5\n"
                           "node D 9 0\nedge A B 2\nedge A C 3\nedge B D 4\n"
                           "h A 5\nh B 4\nh C 17\nh D 0\nstart A\ngoal D\n";

/* The drawing's pieces of text, each between two bars. The caller frees it. */
static Text words_of(const Level *level, ExportOptions options)
{
    Text words = {0};

    options.type = "svg";

    Text svg = must_export(level, options, "");
    text_puts(&words, "|");
    for (const char *at = svg.items; (at = strstr(at, "<text "));) {
        at = strchr(at, '>') + 1;
        text_add(&words, at, strcspn(at, "<"));
        text_puts(&words, "|");
    }
    text_free(&svg);
    return words;
}

static void assert_says(const Level *level, ExportOptions options, const char *expected)
{
    Text words = words_of(level, options);

    assert_contains(words.items, expected);
    text_free(&words);
}

static ExportOptions at_step(uint64_t step)
{
    return (ExportOptions){.search = true, .has_step = true, .step = step};
}

static void a_graph_shows_its_numbers_at_the_step_asked_for(void **state)
{
    Level level;

    (void)state;
    must_read(walk, &level);
    level.settings.method.heuristic = HEURISTIC_GIVEN;
    assert_says(&level, (ExportOptions){0}, "|A|h 5|B|h 4|C|h 17|D|h 0|");
    assert_says(&level, at_step(0), "|A|0+5=5|B|h 4|C|h 17|D|h 0|");
    assert_says(&level, at_step(1), "|A|0+5=5|B|2+4=6|C|3+17=20|D|h 0|");
    assert_says(&level, at_step(1), "|Walk|A* (given), step 1 of 3|Took A: f 5 is the lowest");
    assert_says(&level, at_step(1), "|open|closed|best way so far|just taken|");
    assert_says(&level, at_step(99), "|A* (given), step 3: cost 6|");
    assert_says(&level, (ExportOptions){.search = true}, "|best way so far|path|");

    level.settings.method.algorithm = ALGORITHM_BFS;
    assert_says(&level, at_step(1), "|A|g 0, depth 0|B|g 2, depth 1|C|g 3, depth 1|D|");
    level_free(&level);
}

static void a_small_grid_shows_g_h_and_f_in_each_cell(void **state)
{
    Level level;

    (void)state;
    must_read("karst 1\nmap\nS~.G\n", &level);
    assert_says(&level, at_step(1), "|0|3|3|S|~|3|2|5|1|0|G|");
    assert_says(&level, at_step(1), "|water ×3|open|closed|");
    assert_says(&level, at_step(1), "|From 0,0 to 3,0|");
    level_free(&level);
}

static void a_step_can_be_exported_as_text_but_not_as_data(void **state)
{
    ExportOptions options = at_step(3);
    Level level;

    (void)state;
    must_read("karst 1\nmap\nS....G\n", &level);

    Text text = must_export(&level, options, "");
    assert_string_equal(text.items, "S::..G\n");
    options.type = "json";
    assert_export_refused(&level, options, "--step is for png, svg and text");
    text_free(&text);
    level_free(&level);
}

static void any_name_is_escaped(void **state)
{
    static const char name[] = "<b>&\033[2J\xff\xed\xa0\x80\uFFFF]]>東京";
    Level level;

    (void)state;
    must_read(walk, &level);
    snprintf(level.world.graph.nodes.items[0].name, GRAPH_NAME_SIZE, "%s", name);
    text_puts(&level.name, name);

    Text svg = must_export(
        &level,
        (ExportOptions){
            .type = "svg", .search = true, .has_step = true, .step = 1, .command = name},
        "");
    assert_contains(svg.items, ">&lt;b&gt;&amp;\uFFFD[2J\uFFFD");
    assert_contains(svg.items, "\uFFFD]]&gt;東京</text>");
    assert_null(strstr(svg.items, "<b>"));
    for (const char *at = svg.items; *at;) {
        uint32_t code = utf8_next(&at);

        assert_true(code == '\n' || (code >= ' ' && code < 0xd800) || code == 0xfffd);
    }
    text_free(&svg);
    level_free(&level);
}

static void a_cave_is_rectangles_that_cover_it(void **state)
{
    long cells = 0;
    Level level;

    (void)state;
    must_generate(STYLE_CAVE, 1, 80, 40, &level);

    Text svg = must_export(&level, (ExportOptions){.type = "svg", .cell = 5, .search = true}, "");
    assert_contains(svg.items, "width=\"400\" height=\"200\" viewBox=\"0 0 80 40\"");
    assert_contains(svg.items, "fill=\"#ffcf40\""); /* the path */
    for (const char *at = svg.items; (at = strstr(at, "<rect ")); at++)
        cells += strtol(strstr(at, "width=\"") + strlen("width=\""), NULL, 10);
    assert_int_equal(cells, 80 * 40);
    assert_says(&level, (ExportOptions){0}, "|S|G|");
    text_free(&svg);
    level_free(&level);
}

static void an_any_angle_path_is_straight_lines(void **state)
{
    const ExportOptions options = {.type = "svg", .search = true};
    Level cave, small;

    (void)state;
    must_generate(STYLE_CAVE, 1, 80, 40, &cave);
    must_read("karst 1\nmap\nS....\n....G\n", &small);
    cave.settings.method.algorithm = small.settings.method.algorithm = ALGORITHM_THETA;

    Text scenery = must_export(&cave, options, ""), diagram = must_export(&small, options, "");
    assert_contains(scenery.items, "stroke=\"#ffcf40\"");
    assert_null(strstr(scenery.items, "fill=\"#ffcf40\""));

    /* From the middle of the start's card to that of the goal's, 110 units to a cell. */
    assert_contains(diagram.items, "<line x1=\"260\" y1=\"155\" x2=\"700\" y2=\"265\"");
    text_free(&scenery);
    text_free(&diagram);
    level_free(&cave);
    level_free(&small);
}

static void every_letter_stays_within_its_own_width(void **state)
{
    (void)state;
    for (uint32_t code = '!'; code < 0x250; code++) {
        PenStroke strokes[LETTER_MOST_STROKES];
        size_t count = lettering_strokes(code, strokes);

        assert_in_range(count, 1, LETTER_MOST_STROKES);
        for (size_t i = 0; i < count; i++) {
            assert_true(strokes[i].to.x > 0 && strokes[i].to.x < lettering_advance(code));
            assert_true(strokes[i].to.y > -0.8 && strokes[i].to.y < 0.25);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_graph_shows_its_numbers_at_the_step_asked_for),
        cmocka_unit_test(a_small_grid_shows_g_h_and_f_in_each_cell),
        cmocka_unit_test(a_step_can_be_exported_as_text_but_not_as_data),
        cmocka_unit_test(any_name_is_escaped),
        cmocka_unit_test(a_cave_is_rectangles_that_cover_it),
        cmocka_unit_test(an_any_angle_path_is_straight_lines),
        cmocka_unit_test(every_letter_stays_within_its_own_width),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
