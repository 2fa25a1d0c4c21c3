/* The quiz, the panel's table and pseudocode, and the count of equally short paths. */
#include <stdio.h>

#include "check.h"
#include "game/quiz/quiz.h"
#include "view/window.h"

/* With an h that is admissible but not consistent, so that C is closed too early. */
static const char graph[] =
    "karst 2\ngraph\nnode S 0 1\nnode A 1 0\nnode B 1 2\nnode C 2 1\nnode T 3 1\nnode Far 3 2\n"
    "edge S A 1\nedge S B 2\nedge A C 1\nedge B C 2\nedge C T 9\nedge T Far 1\n"
    "h S 0\nh A 8\nh B 0\nh C 0\nh T 0\nh Far 1\nstart S\ngoal T\n";

/* The figure that the question's search goes by. */
static Cost figure_of(const Visit *visit, uint64_t question)
{
    return question == 3 ? visit->h : question == 6 ? visit->g : visit->f;
}

static const Visit *choice_with(const Quiz *quiz, bool lowest, uint64_t question)
{
    const Visit *best = quiz->choices;

    for (const Visit *visit = quiz->choices; visit < quiz->choices + quiz->choice_count; visit++) {
        Cost excess = figure_of(visit, question) - figure_of(best, question);

        best = (lowest ? excess < 0 : excess > 0) ? visit : best;
    }
    return best;
}

static void ten_questions_are_spread_over_the_search_and_scored(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open(fixture_launch(MODE_QUIZ, NULL, 3)), 80, 24);
    const Quiz *quiz = quiz_state(window->session);
    Cost unit = session_world(window->session)->unit;
    Text line = {0};

    for (uint64_t i = 0; i < QUIZ_QUESTIONS; i++) {
        bool honest = i % 2 != 0 || i == 4;

        fixture_wait(window->session);
        window_tick(window, 0);
        assert_int_equal(quiz->phase, QUIZ_ASKING);
        assert_in_range(quiz->playback.step, i * quiz->playback.total / 10,
                        (i + 1) * quiz->playback.total / 10);
        assert_contains(window_text(window), i == 3   ? "which would greedy take"
                                             : i == 6 ? "which would Dijkstra take"
                                                      : "which node does A* take next?");
        for (int k = 0; k < quiz->choice_count; k++)
            assert_true(quiz->choices[k].g % unit == 0 && quiz->choices[k].h % unit == 0);
        window_input(
            window, (Input){.key = '1' + (uint32_t)(choice_with(quiz, honest, i) - quiz->choices)});
        assert_contains(window_text(window), honest ? "Right: " : "No: ");
        window_keys(window, "\r");
    }
    assert_contains(window_text(window), "score 6 of 10");
    game_exit_message(window->session, &line);
    assert_string_equal(text_string(&line), "I got 6 of 10. Your turn: karst quiz --seed 3\n");
    text_free(&line);
    window_keys(window, "\033");
    assert_int_equal(session_world(window->session)->rules.moves, MOVES_8);
    window_close(window);
}

static void the_first_question_on_a_file_is_seen_and_offers_only_its_choices(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_QUIZ, "from,to,cost\nS,A,1\nS,B,2\nS,C,3\nA,G,5\nB,G,5\nC,G,5\n"),
        80, 24);

    fixture_wait(window->session);
    window_tick(window, 0);
    assert_contains(window_text(window), "take next? Press 1, 2 or 3.");
    assert_contains(window_text(window), "(read as");
    assert_null(strstr(window_text(window), "3 4"));
    window_close(window);
}

/* How many of a quiz's questions someone would get right who always took the lowest h. */
static int score_of_greed(uint64_t seed)
{
    Launch launch = fixture_launch(MODE_QUIZ, NULL, seed);

    launch.request.recipe.width = 40;
    launch.request.recipe.height = 19;

    Session *session = fixture_open(launch);
    const Quiz *quiz = quiz_state(session);
    for (fixture_wait(session); quiz->phase != QUIZ_OVER; fixture_wait(session)) {
        fixture_act(session, QUIZ_CHOOSE, (int)(choice_with(quiz, true, 3) - quiz->choices));
        fixture_act(session, ACT_ADVANCE, 0);
    }

    int score = quiz->score;
    fixture_close(session);
    return score;
}

static void looking_only_at_h_does_not_pass_the_quiz(void **state)
{
    (void)state;
    int total = 0;

    for (uint64_t seed = 1; seed <= 20; seed++)
        total += score_of_greed(seed);
    assert_in_range(total, 20, 20 * QUIZ_QUESTIONS / 2 - 1);
}

static void a_wrong_pick_gets_the_numbers_and_any_lowest_f_is_right(void **state)
{
    (void)state;
    static const struct {
        int x, y;
        const char *reply;
    } picks[] = {{0, 1, "Right: 0,1 has f 1+3 = 4. It ties with 1,0"},
                 {1, 0, "Right: 1,0 has f 1+3 = 4."},
                 {2, 2, "not open"}};

    for (size_t i = 0; i < COUNT_OF(picks); i++) {
        Window *window = window_open(
            fixture_open_text(MODE_QUIZ, "karst 1\nmoves: 4\nties: fifo\nmap\nS..\n...\n..G\n"), 80,
            24);

        fixture_wait(window->session);
        fixture_point(window->session, ACT_PRESS, picks[i].x, picks[i].y);
        window_tick(window, 0);
        assert_contains(window_text(window), picks[i].reply);
        window_close(window);
    }

    Window *window = window_open(fixture_open_text(MODE_QUIZ, graph), 80, 24);
    fixture_wait(window->session);
    window_tick(window, 0);
    assert_contains(window_text(window), "1 A g 1 h 8");
    window_keys(window, "1");
    assert_contains(window_text(window), "No: A has f 1+8 = 9, but B has f 2+0 = 2.");
    window_keys(window, "\033");
    assert_int_equal(window->session->mode, MODE_PLAY);
    window_close(window);
}

/* The words of the panel's row that begins with `first`, with one space between them. */
static const char *panel_row(Window *window, const char *first)
{
    static char row[200];
    char start[40];
    size_t length = 0;

    snprintf(start, sizeof start, "│ %s ", first);

    const char *at = strstr(window_text(window), start);
    assert_non_null(at);
    for (at += strlen("│ "); *at != '\n'; at++) {
        if (*at != ' ' || at[1] != ' ')
            row[length++] = *at;
    }
    row[length] = '\0';
    return row;
}

static void the_table_and_the_pseudocode_follow_a_reopening(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open_text(MODE_PLAY, graph), 140, 40);

    assert_contains(window_text(window), "not consistent");
    window_keys(window, "...");
    assert_string_equal(panel_row(window, "C"), "C closed 4 0 4 B");
    assert_string_equal(panel_row(window, "Far"), "Far 1");
    window_keys(window, ".");
    assert_string_equal(panel_row(window, "C"), "C open 2 0 2 A");

    const char *reopening = strstr(strstr(window_text(window), "│ A*"), "may reopen");
    while (reopening && strncmp(reopening, "│", strlen("│")) != 0)
        reopening--;
    assert_true(reopening && strncmp(reopening, "│ ›", strlen("│ ›")) == 0);
    window_keys(window, ",");
    assert_string_equal(panel_row(window, "C"), "C closed 4 0 4 B");
    window_close(window);
}

/* Twenty towns are more than the table has rows for, and too wide for half of the window. */
static void opening_the_table_keeps_the_goal_on_the_map_and_in_the_table(void **state)
{
    Text level = {0};

    (void)state;
    text_puts(&level, "karst 1\ngraph\nstart Township0\ngoal Township19\n");
    for (int i = 0; i < 20; i++) {
        text_printf(&level, "node Township%d %d %d\n", i, i, i % 5);
        if (i)
            text_printf(&level, "edge Township%d Township%d 9\n", i - 1, i);
    }

    Window *window = window_open(fixture_open_text(MODE_PLAY, level.items), 80, 24);
    window_keys(window, "\t");
    assert_true(camera_shows_all(&window->view.camera));
    assert_contains(window_text(window), "│ Township19");
    window_close(window);
    text_free(&level);
}

static void the_end_counts_the_equal_paths_and_names_no_next_node(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_PLAY, "karst 1\nmoves: 4\nmap\nS...\n....\n...G\n"), 140, 40);

    window_keys(window, "\t");
    assert_contains(window_text(window), "the top one is next");
    window_keys(window, "\r");
    assert_null(strstr(window_text(window), "is next"));
    assert_null(strstr(window_text(window), "paths 10 "));
    assert_null(view_scene(&window->view, window->session, 0).highlight);
    window_keys(window, "E");
    assert_contains(window_text(window), "There are 10 paths of the least cost. E hides them.");
    assert_contains(window_text(window), "paths 10 ");
    assert_true(shortest_contains(view_scene(&window->view, window->session, 0).highlight, 8));
    window_close(window);
}

/* Dijkstra looks at no h, so it takes `given` even where there is no table to judge. */
static void a_level_with_no_table_of_h_has_none_judged(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_PLAY, "karst 1\nalgorithm: dijkstra\nheuristic: given\nmap\nS..G\n"),
        80, 24);

    window_keys(window, "\r");
    assert_contains(window_text(window), "cost 3\n");
    assert_null(strstr(window_text(window), "admissible"));
    window_close(window);
}

static void ida_shows_its_bound_rising(void **state)
{
    (void)state;
    Window *window = window_open(
        fixture_open_text(MODE_PLAY, "karst 1\nmoves: 4\nalgorithm: ida\nmap\nS#G\n...\n"), 80, 24);

    assert_contains(window_text(window), "bound 2\n");
    window_keys(window, "..");
    assert_contains(window_text(window), "bound 4\n");
    window_close(window);
}

static void two_searches_share_one_map_rather_than_shrink(void **state)
{
    (void)state;
    Window *window = window_open(fixture_open(fixture_launch(MODE_PLAY, NULL, 1)), 80, 24);

    window_keys(window, "V\r");
    assert_true(window->view.layout.pane_count == 1 && window->view.camera.shrink == 1);
    assert_contains(window_text(window), "A* (octile) vs Dijkstra");

    /* A search that ran out of memory has no answer to compare. */
    Outcome *second =
        (Outcome *)history_outcome(play_state(window->session)->playback.lanes[1].history);
    second->status = SEARCH_NO_MEMORY;
    window_tick(window, 0);
    assert_contains(window_text(window), "The second search ran out of memory");
    window_close(window);
}

static int characters_of_path(const Window *window)
{
    Colour gold = window->view.theme.roles[ROLE_PATH];
    Rect map = window->view.layout.map;
    int count = 0;

    for (int y = map.y; y < map.y + map.height; y++) {
        for (int x = map.x; x < map.x + map.width; x++) {
            const Cell *cell = canvas_cell(&window->view.canvas, x, y);

            count += cell_half(cell, false) == gold || cell_half(cell, true) == gold;
        }
    }
    return count;
}

static void an_any_angle_path_is_a_thin_line_at_every_zoom_and_can_be_walked(void **state)
{
    static const char *const zooms[] = {"overview", "tiles", "numbers"};
    char level[128];

    (void)state;
    for (size_t i = 0; i < COUNT_OF(zooms); i++) {
        snprintf(level, sizeof level,
                 "karst 1\nalgorithm: theta\nzoom: %s\nmap\nS........\n.........\n........G\n",
                 zooms[i]);
        Window *window = window_open(fixture_open_text(MODE_PLAY, level), 80, 24);

        window_keys(window, "G");
        window_tick(window, 2000);
        assert_contains(window_text(window), "cost 8.25");

        /* It takes one character in each column, and the markers cover some of it at each end. */
        int spot = window->view.camera.spot.x;
        assert_in_range(characters_of_path(window), 5 * spot, 9 * spot);

        window_keys(window, "f");
        for (int tick = 0; tick < 50; tick++)
            window_tick(window, 100);
        assert_contains(window_text(window), "You walked 8.83");
        window_close(window);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_questions_are_spread_over_the_search_and_scored),
        cmocka_unit_test(the_first_question_on_a_file_is_seen_and_offers_only_its_choices),
        cmocka_unit_test(looking_only_at_h_does_not_pass_the_quiz),
        cmocka_unit_test(a_wrong_pick_gets_the_numbers_and_any_lowest_f_is_right),
        cmocka_unit_test(the_table_and_the_pseudocode_follow_a_reopening),
        cmocka_unit_test(opening_the_table_keeps_the_goal_on_the_map_and_in_the_table),
        cmocka_unit_test(the_end_counts_the_equal_paths_and_names_no_next_node),
        cmocka_unit_test(a_level_with_no_table_of_h_has_none_judged),
        cmocka_unit_test(an_any_angle_path_is_a_thin_line_at_every_zoom_and_can_be_walked),
        cmocka_unit_test(ida_shows_its_bound_rising),
        cmocka_unit_test(two_searches_share_one_map_rather_than_shrink),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
