/* The header lines of a task, and the file of solved lessons. */
#include "formats/bundled.h"
#include "formats/native/write.h"
#include "formats/support.h"
#include "store/ticks.h"

static Text rewritten(const char *text)
{
    Level level;
    Text out = {0};

    must_read(text, &level);
    assert_true(write_level_text(&level, &out, &(Error){0}));
    level_free(&level);
    return out;
}

static void the_frozen_sample_is_read_and_written_back_unchanged(void **state)
{
    (void)state;
    char path[PATH_SIZE];
    Text sample = get_file(source_path("tests/formats/version3/task.level", path));
    Text again = rewritten(sample.items);

    assert_string_equal(again.items, sample.items);
    text_free(&sample);
    text_free(&again);
}

static void every_lesson_keeps_its_task_and_only_a_task_needs_version_3(void **state)
{
    (void)state;
    for (int i = 0; i < bundled_count; i++) {
        Text text = rewritten(bundled_levels[i].bytes);
        Level before, after;

        must_read(bundled_levels[i].bytes, &before);
        must_read(text.items, &after);
        assert_int_equal(strncmp(text.items, "karst 3\n", 8) == 0, bundled_has_task(i));
        assert_int_equal(after.task.tool, before.task.tool);
        assert_int_equal(after.task.brush, before.task.brush);
        assert_int_equal(after.task.limit, before.task.limit);
        assert_int_equal(after.task.condition_count, before.task.condition_count);
        for (int k = 0; k < before.task.condition_count; k++) {
            TaskCondition a = before.task.conditions[k], b = after.task.conditions[k];

            assert_true(a.kind == b.kind && a.glyph == b.glyph && a.figure == b.figure &&
                        a.relation == b.relation && a.number == b.number && a.other == b.other);
        }
        level_free(&before);
        level_free(&after);
        text_free(&text);
    }

    Text own =
        rewritten("terrain: w walls 2 red\ntask: Go.\nchange: walls 1\nuntil: no path\nmap\nSG");
    assert_contains(own.items, "change: walls 1");
    text_free(&own);

    Text plain = rewritten("karst 3\nmap\nSG\n");
    assert_string_equal(plain.items, "karst 1\nmap\nSG\n");
    text_free(&plain);
}

#define MAP "\nmap\nS.G\n"
#define GRAPH "\ngraph\nnode A 0 0\nnode B 1 0\nedge A B 1\n"
#define UNTIL "task: Go.\nchange: goal\nuntil: "

static void a_bad_task_is_refused_with_its_place_and_cause(void **state)
{
    (void)state;
    static const Example examples[] = {
        {"karst 2\n" UNTIL "no path" MAP, "f:1:7: a task needs format version 3", {0}},
        {"hint: Look." MAP, "f:1:1: a task needs a 'task:' line", {0}},
        {"task: Go.\nuntil: no path" MAP, "f:1:1: a task needs a 'change:' line", {0}},
        {"task: Go.\nchange: goal" MAP, "f:1:1: a task needs an 'until:' line", {0}},
        {"change: goal\nchange: start" MAP, "f:2:9: 'change' is given twice", {0}},
        {"change: walls" MAP, "f:1:9: expected start, goal, weight, or what to change", {0}},
        {"change: walls 0" MAP, "how many (1 to 999)", {0}},
        {"change: mud 2" MAP, "f:1:9: 'mud' is not wall, floor or a terrain", {0}},
        {"change: walls 2" GRAPH, "f:1:9: a graph has no cells", {0}},
        {"change: h 1" GRAPH, "f:1:9: h can be changed only where", {0}},
        {UNTIL "cost>3" MAP, "f:3:8: expected a comparison with spaces", {0}},
        {UNTIL "price > 3" MAP, "f:3:8: until: ", {0}},
        {UNTIL "cost => 3" MAP, "f:3:13: until: ", {0}},
        {UNTIL "cost > -3" MAP, "f:3:15: expected a figure, or a number", {0}},
        {UNTIL "cost >" MAP, "expected a figure, or a number", {0}},
        {UNTIL "cost > 2 x shortest" MAP, "f:3:17: expected '*'", {0}},
        {UNTIL "cost > shortest now" MAP, "f:3:24: unexpected 'now'", {0}},
        {UNTIL "cost > versus-cost" MAP, "f:3:15: 'versus-cost' needs a 'versus:' line", {0}},
        {UNTIL "expands all walls" MAP, "never expands a wall", {0}},
        {UNTIL "largest weight" MAP, "needs 'change: weight'", {0}},
        {UNTIL "no path\nuntil: cost > 1" MAP, "'no path' must stand alone", {0}},
        {UNTIL "cost > 1\nuntil: cost > 2\nuntil: cost > 3\nuntil: cost > 4" MAP,
         "f:6:8: a task has at most 3",
         {0}},
    };
    Text wide = {0};

    assert_all_refused(examples, COUNT_OF(examples));
    text_puts(&wide, UNTIL "no path\nmap\n");
    for (int row = 0; row <= TASK_MOST_NODES / 10; row++)
        text_puts(&wide, "..........\n");
    assert_contains(must_refuse(wide.items, &(ReadOptions){0}).message, "at most 40000 cells");
    text_free(&wide);
}

static Ticks tick_of(const char *lesson)
{
    return (Ticks)1 << bundled_find(lesson);
}

static void the_frozen_ticks_are_read_and_added_to(void **state)
{
    char path[PATH_SIZE];
    Text sample = get_file(source_path("tests/formats/version1/lessons", path));

    put_file(*state, "lessons", sample.items);
    assert_int_equal(ticks_read(*state), tick_of("breadth-first") | tick_of("trap"));
    assert_true(ticks_add(*state, bundled_find("cup"), &(Error){0}));
    assert_true(ticks_add(*state, bundled_find("trap"), &(Error){0}));
    text_puts(&sample, "cup\n");
    assert_file_holds(*state, "lessons", sample.items);
    text_free(&sample);
}

static void a_damaged_file_of_ticks_loses_no_sound_line(void **state)
{
    put_file(*state, "lessons", "kar\xff\ntrap\r\nno-such-lesson\nbread");
    assert_true(ticks_add(*state, bundled_find("cup"), &(Error){0}));
    assert_int_equal(ticks_read(*state), tick_of("trap") | tick_of("cup"));
    assert_file_holds(*state, "lessons", "kar\xff\ntrap\r\nno-such-lesson\nbread\ncup\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_frozen_sample_is_read_and_written_back_unchanged),
        cmocka_unit_test(every_lesson_keeps_its_task_and_only_a_task_needs_version_3),
        cmocka_unit_test(a_bad_task_is_refused_with_its_place_and_cause),
        SCRATCH_TEST(the_frozen_ticks_are_read_and_added_to),
        SCRATCH_TEST(a_damaged_file_of_ticks_loses_no_sound_line),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
