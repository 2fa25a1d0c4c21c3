/* Watching the search, and walking. */
#include "check.h"
#include "game/fixture.h"
#include "game/settings_menu.h"

static Cost shortest(const Session *session, Node from)
{
    Error error;
    Search *search =
        search_new(session_world(session), (Method){.algorithm = ALGORITHM_DIJKSTRA}, &error);

    search_start(search, from, session->stage.level.goal);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);

    Cost cost = search_cost(search);
    search_free(search);
    return cost;
}

static void a_search_takes_six_seconds_whatever_the_size(void **state)
{
    (void)state;
    for (int side = 40; side <= 640; side *= 4) {
        Launch launch = fixture_launch(MODE_PLAY, NULL, 3);

        launch.request.recipe.width = launch.request.recipe.height = side;

        Session *session = fixture_open(launch);
        assert_in_range(fixture_wait(session) - TRACE_MS, 5900, 6200);
        assert_true(playback_is_finished(&session->playback));
        fixture_close(session);
    }
}

static void enter_finishes_the_search_and_then_walks_it(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, "worked-example", 0));

    fixture_act(session, ACT_ADVANCE, 0);
    assert_true(playback_is_finished(&session->playback));
    assert_int_equal(session->player.at, session->stage.level.start);
    for (int i = 0; i < 20; i++) /* a key held too long does not run on into the next level */
        fixture_act(session, ACT_ADVANCE, 0);
    assert_true(session_has_arrived(session));
    assert_int_equal(session->player.cost, 68 * session_world(session)->unit);
    for (int i = 0; i < 20; i++)
        fixture_act(session, ACT_BACK, 0);
    assert_int_equal(session->player.at, session->stage.level.start);
    assert_int_equal(session->player.cost, 0);
    fixture_close(session);
}

static void the_route_is_a_shortest_path_wherever_the_player_strays(void **state)
{
    (void)state;
    static const ActionKind kinds[] = {ACT_MOVE,    ACT_MOVE, ACT_MOVE,  ACT_ADVANCE,
                                       ACT_ADVANCE, ACT_BACK, ACT_PORTAL};
    Random random = {1};

    for (uint64_t seed = 0; seed < 10; seed++) {
        Launch launch = fixture_launch(MODE_PLAY, NULL, seed);

        launch.request.recipe.style = seed % 2 ? STYLE_MAGIC : STYLE_CAVE;

        Session *session = fixture_open(launch);
        const Route *route = &session->player.route;
        for (int i = 0; i < 200; i++) {
            fixture_act(session, kinds[random_below(&random, COUNT_OF(kinds))],
                        (int)random_below(&random, 8));
            assert_int_equal(route->path.items[route->along], session->player.at);
            assert_int_equal(route->path.items[route->path.count - 1], session->stage.level.goal);
            assert_true(route_holds(route, session_world(session)));
            assert_int_equal(route->remaining, shortest(session, session->player.at));
        }
        fixture_close(session);
    }
}

static void a_move_takes_over_from_following(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_PLAY, "S.........G\n...........\n");

    fixture_act(session, ACT_FOLLOW, 0);
    fixture_tick(session, 500);
    assert_int_equal(session->player.at, 3);
    fixture_act(session, ACT_MOVE, SOUTH);
    assert_int_equal(fixture_wait(session), 0);
    assert_int_equal(session->player.at, 14);
    fixture_close(session);
}

static void a_doubtful_search_is_measured_against_the_true_best(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, "greedy", 0));
    Cost best = 0;

    fixture_act(session, ACT_FOLLOW, 0);
    fixture_wait(session);
    assert_true(session_has_arrived(session) && session_optimum(session, &best));
    assert_int_equal(best, shortest(session, session->stage.level.start));
    assert_true(session->player.cost > best);
    fixture_close(session);
}

static void the_search_plays_backwards_to_its_start(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));

    fixture_act(session, ACT_SEEK, 500);
    assert_int_equal(session->playback.step, session->playback.total / 2);
    fixture_act(session, ACT_STEP, -1);
    assert_int_equal(search_expanded(history_search(session->playback.lanes[0].history)),
                     session->playback.total / 2 - 1);
    fixture_act(session, ACT_REVERSE, 0);
    fixture_wait(session);
    assert_int_equal(session->playback.step, 0);
    assert_true(session->playback.paused);
    fixture_close(session);
}

static void a_knob_passes_over_what_cannot_work_and_says_why(void **state)
{
    (void)state;
    Session *session =
        fixture_open_text(MODE_PLAY, "karst 1\nalgorithm: bidirectional\nmap\nS.~.G\n");

    fixture_act(session, ACT_TURN, KNOB_ALGORITHM);
    assert_int_equal(session->playback.lanes[0].method.algorithm, ALGORITHM_ASTAR);
    assert_contains(session->notice.message, "terrain");
    fixture_close(session);
}

static void a_graph_is_walked_by_direction(void **state)
{
    (void)state;
    Session *session =
        fixture_open_text(MODE_PLAY, "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nnode C 1 9\nedge A B "
                                     "4\nedge A C 1\nedge B C 1\nstart A\ngoal B\n");

    fixture_act(session, ACT_MOVE, WEST);
    assert_int_equal(session->player.at, 0);
    fixture_act(session, ACT_MOVE, SOUTH);
    fixture_act(session, ACT_MOVE, NORTH_EAST);
    assert_true(session_has_arrived(session));
    assert_int_equal(session->player.cost, 2 * GRAPH_UNIT);
    fixture_close(session);
}

static void the_farewell_brings_back_what_was_on_screen(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    fixture_act(session, ACT_DIALOG, DIALOG_SEED);
    fixture_type(session, "779\b\n");
    fixture_act(session, ACT_TURN, KNOB_STYLE);
    fixture_act(session, ACT_TURN, KNOB_MOVES);
    session_exit_message(session, &line);
    assert_string_equal(text_string(&line), "karst --seed 77 --style raw --moves 4\n");
    text_free(&line);
    fixture_close(session);
}

static void the_farewell_keeps_words_options_and_moved_ends(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    fixture_act(session, ACT_DIALOG, DIALOG_SEED);
    fixture_type(session, "deep moria\n");
    session_exit_message(session, &line);
    fixture_close(session);

    session = fixture_open_text(MODE_PLAY, "S...G\n");
    fixture_act(session, ACT_TURN, KNOB_MOVES);
    fixture_point(session, ACT_PLACE_GOAL, 2, 0);
    session_exit_message(session, &line);
    assert_string_equal(text_string(&line),
                        "karst --seed 'deep moria'\nkarst level --from 0,0 --to 2,0 --moves 4\n");
    text_free(&line);
    fixture_close(session);
}

static void speed_keys_wait_until_the_length_of_the_search_is_known(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_PLAY, NULL, 1);

    launch.request.recipe.width = launch.request.recipe.height = 400;

    Session *session = fixture_open(launch);
    session_act(session, (Action){ACT_REPLAY, 0, NO_NODE});
    assert_false(session->playback.measured);
    fixture_act(session, ACT_SPEED, 1);
    assert_true(fixture_wait(session) < 7000);
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_search_takes_six_seconds_whatever_the_size),
        cmocka_unit_test(enter_finishes_the_search_and_then_walks_it),
        cmocka_unit_test(the_route_is_a_shortest_path_wherever_the_player_strays),
        cmocka_unit_test(a_move_takes_over_from_following),
        cmocka_unit_test(a_doubtful_search_is_measured_against_the_true_best),
        cmocka_unit_test(the_search_plays_backwards_to_its_start),
        cmocka_unit_test(a_knob_passes_over_what_cannot_work_and_says_why),
        cmocka_unit_test(a_graph_is_walked_by_direction),
        cmocka_unit_test(the_farewell_brings_back_what_was_on_screen),
        cmocka_unit_test(the_farewell_keeps_words_options_and_moved_ends),
        cmocka_unit_test(speed_keys_wait_until_the_length_of_the_search_is_known),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
