/* Every lesson's task is unsolved at first and can be solved by keys, at 80x24. */
#include <sys/stat.h>

#include "formats/bundled.h"
#include "formats/support.h"
#include "game/task/task.h"
#include "view/window.h"

/* Keys as they are typed, except that < > ^ and v are the arrows, and a count may come first. */
static void press(Window *window, const char *keys)
{
    static const char arrows[] = "<>^v";
    static const uint32_t codes[] = {INPUT_WEST, INPUT_EAST, INPUT_NORTH, INPUT_SOUTH};

    for (int count = 0; *keys; keys++) {
        const char *arrow = strchr(arrows, *keys);

        if (*keys >= '0' && *keys <= '9') {
            count = 10 * count + *keys - '0';
            continue;
        }
        for (int i = 0; i < MAX(count, 1); i++) {
            window_input(window, (Input){.key = arrow ? codes[arrow - arrows] : (uint32_t)*keys});

            const char *cut = strstr(window_text(window), "…");
            if (cut)
                fail_msg("something is cut short: %.60s", cut - 40);
        }
        count = 0;
    }
}

static Window *open_lesson(const char *name, const char *state_dir)
{
    Launch launch = fixture_launch(MODE_PLAY, name, 0);

    launch.state_dir = state_dir;
    return window_open(fixture_open(launch), 80, 24);
}

static bool is_solved(const Window *window)
{
    return task_is_solved(task_state(window->session));
}

typedef struct {
    const char *lesson;
    const char *nearly;   /* keys that fall just short */
    const char *progress; /* what the screen then says */
    const char *rest;     /* the keys that solve it from there */
} Solution;

static const Solution solutions[] = {
    {"breadth-first", "5v22< ", "steps 60, needs at least 61", "< "},
    {"costs", "4^6> > ", "Dijkstra cost 26, needs at least 28", "> "},
    {"guess", "7> 4> ", "greedy cost 36, needs at least 40 (2 × shortest)", "8< "},
    {"cup", "8v20< ", "moss expanded: 27 of 30 cells", "> "},
    {"trap", "6>2^ v v v ", "used 4 of 5", "v "},
    {"overestimate", "14<\r", "a larger weight finds it too", ">\r"},
    {"ties", "6v ", "needs at most 16", "v "},
    {"sealed", "^27> ", "no path, and the task needs one", "> "},
    {"honest-h", "v2+", "cost 10, needs over 10 (shortest)", "+"},
    {"reopening", "v4-", "expanded 7, needs at most 6", "-"},
};

static void can_be_solved(void **state)
{
    const Solution *solution = *state;
    Window *window = open_lesson(solution->lesson, NULL);
    int lesson = bundled_find(solution->lesson);

    press(window, "\r");
    assert_contains(window_text(window), "U your turn");
    press(window, "U");
    assert_false(is_solved(window));
    assert_true(camera_shows_all(&window->view.camera));
    assert_contains(window_text(window), "Task: ");
    press(window, "H");
    assert_contains(window_text(window), "Hint: ");

    press(window, solution->nearly);
    assert_contains(window_text(window), solution->progress);
    assert_false(is_solved(window));
    assert_int_equal(window->session->ticks, 0);
    press(window, solution->rest);
    assert_contains(window_text(window), "Solved. ");
    assert_int_equal(window->session->ticks, (Ticks)1 << lesson);

    /* The lesson comes back as it was. */
    Window *fresh = open_lesson(solution->lesson, NULL);
    press(window, "\033");
    assert_same_level(session_level(window->session), session_level(fresh->session));
    press(window, "U");
    assert_false(is_solved(window));
    press(window, "c");
    assert_int_equal(window->session->document.loaded.bundled, lesson + 1);
    window_close(fresh);
    window_close(window);
}

static void no_task_goes_unchecked(void **state)
{
    (void)state;
    int tasks = 0;

    for (int i = 0; i < bundled_count; i++) {
        Window *window = open_lesson(bundled_levels[i].name, NULL);

        press(window, "U");
        assert_int_equal(window->session->mode == MODE_TASK, bundled_has_task(i));
        tasks += bundled_has_task(i);
        window_close(window);
    }
    assert_int_equal(tasks, COUNT_OF(solutions));
}

static void the_limit_holds_and_a_change_can_be_taken_back(void **state)
{
    (void)state;
    Window *window = open_lesson("trap", NULL);

    press(window, "U ");
    assert_contains(window_text(window), "cannot be painted over");
    press(window, "> > > > > > ");
    assert_contains(window_text(window), "You may change only 5");
    press(window, "< ");
    assert_contains(window_text(window), "used 4 of 5");
    window_input(window, (Input){.key = INPUT_ERASE});
    assert_contains(window_text(window), "used 5 of 5");
    window_close(window);

    window = open_lesson("honest-h", NULL);
    press(window, "Uv+>+");
    assert_contains(window_text(window), "You may change only 1");
    window_input(window, (Input){.key = INPUT_ERASE});
    assert_contains(window_text(window), "used 0 of 1");
    window_close(window);
}

static void a_weight_counts_only_once_it_is_given_as_the_answer(void **state)
{
    (void)state;
    Window *window = open_lesson("overestimate", NULL);

    press(window, "U\r");
    assert_contains(window_text(window), "its path is longer than the shortest");
    press(window, "13<");
    assert_contains(window_text(window), "weight 1.7");
    assert_null(strstr(window_text(window), "olved"));
    assert_int_equal(window->session->ticks, 0);
    window_close(window);
}

static void changes_made_in_the_lesson_do_not_carry_into_its_task(void **state)
{
    (void)state;
    Window *window = open_lesson("trap", NULL);

    press(window, "i2>G\033MU"); /* a goal two steps away, and other moves */
    assert_contains(window_text(window), "expanded 138, needs at most 80");
    press(window, "\033e> eU");
    assert_contains(window_text(window), "Save your drawing");
    assert_int_equal(window->session->mode, MODE_PLAY);
    window_close(window);
}

static void a_teacher_s_task_is_judged_but_earns_no_tick(void **state)
{
    (void)state;
    char path[PATH_SIZE];
    Window *window = open_lesson(source_path("tests/formats/version3/task.level", path), "own");

    window_keys(window, "Ullllll ");
    assert_true(is_solved(window));
    assert_null(fixture_read("own/lessons"));
    window_close(window);

    window = window_open(
        fixture_open_text(MODE_PLAY, "task: Shut it.\nchange: wall 1\nuntil: no path\nmap\nS.G\n"),
        80, 24);
    press(window, "U");
    assert_contains(window_text(window), "cost 2, needs no path");
    press(window, "> ");
    assert_true(is_solved(window));
    window_close(window);
}

static void the_list_ticks_off_what_an_earlier_game_solved(void **state)
{
    (void)state;
    Window *window = open_lesson("breadth-first", "state");

    press(window, "U5v23< ");
    window_close(window);
    assert_string_equal(fixture_read("state/lessons"), "karst lessons 1\nbreadth-first\n");

    window = open_lesson(NULL, "state");
    window_keys(window, "L");
    assert_contains(window_text(window), "✓  1 breadth-first");
    assert_contains(window_text(window), "○  2 costs");
    assert_contains(window_text(window), "   4 a-star");
    assert_int_equal(window->session->dialog.index, bundled_find("costs"));
    window_close(window);
}

static void a_tick_that_cannot_be_kept_is_reported(void **state)
{
    (void)state;
    assert_int_equal(mkdir("newer", 0700), 0);
    fixture_write("newer/lessons", "karst lessons 2\ncosts\n");

    Window *window = open_lesson("breadth-first", "newer");
    assert_int_equal(window->session->ticks, 0);
    press(window, "U5v23< ");
    assert_contains(window_text(window), "the tick was not kept: newer/lessons is from a newer");
    assert_string_equal(fixture_read("newer/lessons"), "karst lessons 2\ncosts\n");
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_task_goes_unchecked),
        cmocka_unit_test(the_limit_holds_and_a_change_can_be_taken_back),
        cmocka_unit_test(a_weight_counts_only_once_it_is_given_as_the_answer),
        cmocka_unit_test(changes_made_in_the_lesson_do_not_carry_into_its_task),
        cmocka_unit_test(a_teacher_s_task_is_judged_but_earns_no_tick),
        cmocka_unit_test(the_list_ticks_off_what_an_earlier_game_solved),
        cmocka_unit_test(a_tick_that_cannot_be_kept_is_reported),
    };
    struct CMUnitTest lessons[COUNT_OF(solutions)];

    for (size_t i = 0; i < COUNT_OF(solutions); i++) {
        lessons[i] = (struct CMUnitTest){solutions[i].lesson, can_be_solved,
                                         .initial_state = (void *)&solutions[i]};
    }
    return cmocka_run_group_tests(lessons, NULL, NULL) +
           cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
