/* Watching the search, and walking. */
#include "check.h"
#include "game/fixture.h"
#include "game/settings_menu.h"

static Cost shortest(const Session *session, Node from)
{
    Error error;
    Search *search =
        search_new(session_world(session), (Method){.algorithm = ALGORITHM_DIJKSTRA}, &error);

    search_start(search, from, session_level(session)->goal);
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
        assert_true(playback_is_finished(&play_state(session)->playback));
        fixture_close(session);
    }
}

static void enter_finishes_the_search_and_then_walks_it(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, "worked-example", 0));

    fixture_act(session, ACT_ADVANCE, 0);
    assert_true(playback_is_finished(&play_state(session)->playback));
    assert_int_equal(fixture_player(session)->at, session_level(session)->start);
    for (int i = 0; i < 20; i++) /* a key held too long does not run on into the next level */
        fixture_act(session, ACT_ADVANCE, 0);
    assert_true(walker_has_arrived(fixture_player(session)));
    assert_int_equal(fixture_player(session)->cost, 68 * session_world(session)->unit);
    for (int i = 0; i < 20; i++)
        fixture_act(session, ACT_BACK, 0);
    assert_int_equal(fixture_player(session)->at, session_level(session)->start);
    assert_int_equal(fixture_player(session)->cost, 0);
    fixture_close(session);
}

static void the_route_is_a_shortest_path_wherever_the_player_strays(void **state)
{
    (void)state;
    static const int kinds[] = {ACT_MOVE,    ACT_MOVE, ACT_MOVE,  ACT_ADVANCE,
                                ACT_ADVANCE, ACT_BACK, ACT_PORTAL};
    Random random = {1};

    for (uint64_t seed = 0; seed < 10; seed++) {
        Launch launch = fixture_launch(MODE_PLAY, NULL, seed);

        launch.request.recipe.style = seed % 2 ? STYLE_MAGIC : STYLE_CAVE;

        Session *session = fixture_open(launch);
        const Route *route = &fixture_player(session)->route;
        const World *world = session_world(session);
        for (int i = 0; i < 200; i++) {
            fixture_act(session, kinds[random_below(&random, COUNT_OF(kinds))],
                        (int)random_below(&random, 8));
            assert_int_equal(route->path.items[route->along], fixture_player(session)->at);
            assert_int_equal(route->path.items[route->path.count - 1],
                             session_level(session)->goal);
            assert_true(route_holds(route, session_world(session)));

            /* Halfway round a diagonal of the path, the player is still on that path. */
            Node from = route->at_corner ? route_next(route) : fixture_player(session)->at;
            Cost first = 0;
            if (route->at_corner) {
                assert_true(
                    pairing_is_corner(world, route->displaced, fixture_player(session)->at, from));
                assert_true(world_move_cost(world, fixture_player(session)->at, from, &first));
            }
            assert_int_equal(route->remaining, first + shortest(session, from));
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
    assert_int_equal(fixture_player(session)->at, 3);
    fixture_act(session, ACT_MOVE, SOUTH);
    assert_int_equal(fixture_wait(session), 0);
    assert_int_equal(fixture_player(session)->at, 14);
    fixture_close(session);
}

static void a_doubtful_search_is_measured_against_the_true_best(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, "greedy", 0));
    Cost best = 0;

    fixture_act(session, ACT_FOLLOW, 0);
    fixture_wait(session);
    assert_true(walker_has_arrived(fixture_player(session)) &&
                play_optimum(play_state(session), &best));
    assert_int_equal(best, shortest(session, session_level(session)->start));
    assert_true(fixture_player(session)->cost > best);
    fixture_close(session);
}

static void the_search_plays_backwards_to_its_start(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));

    fixture_act(session, ACT_SEEK, 500);
    assert_int_equal(play_state(session)->playback.step, play_state(session)->playback.total / 2);
    fixture_act(session, ACT_STEP, -1);
    assert_int_equal(
        search_expanded(history_search(play_state(session)->playback.lanes[0].history)),
        play_state(session)->playback.total / 2 - 1);
    fixture_act(session, ACT_REVERSE, 0);
    fixture_wait(session);
    assert_int_equal(play_state(session)->playback.step, 0);
    assert_true(play_state(session)->playback.paused);
    fixture_close(session);
}

static void a_setting_passes_over_what_cannot_work_and_says_why(void **state)
{
    (void)state;
    Session *session =
        fixture_open_text(MODE_PLAY, "karst 1\nalgorithm: bidirectional\nmap\nS.~.G\n");

    fixture_act(session, ACT_SETTING, MENU_ALGORITHM);
    assert_int_equal(play_state(session)->playback.lanes[0].method.algorithm, ALGORITHM_DFS);
    assert_contains(notice_text(&session->notice), "terrain");
    fixture_close(session);
}

static void a_graph_is_walked_by_direction(void **state)
{
    (void)state;
    Session *session =
        fixture_open_text(MODE_PLAY, "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nnode C 1 9\nedge A B "
                                     "4\nedge A C 1\nedge B C 1\nstart A\ngoal B\n");

    fixture_act(session, ACT_MOVE, WEST);
    assert_int_equal(fixture_player(session)->at, 0);
    fixture_act(session, ACT_MOVE, SOUTH);
    fixture_act(session, ACT_MOVE, NORTH_EAST);
    assert_true(walker_has_arrived(fixture_player(session)));
    assert_int_equal(fixture_player(session)->cost, 2 * GRAPH_UNIT);
    fixture_close(session);
}

static void the_exit_message_brings_back_what_was_on_screen(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    fixture_act(session, ACT_ASK_SEED, 0);
    fixture_type(session, "779\b\n");
    fixture_act(session, ACT_SETTING, MENU_STYLE);
    fixture_act(session, ACT_SETTING, MENU_MOVES);
    game_exit_message(session, &line);
    assert_string_equal(text_string(&line), "karst --seed 77 --style raw --moves 4\n");
    text_free(&line);
    fixture_close(session);
}

static void the_exit_message_keeps_words_options_and_moved_ends(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    fixture_act(session, ACT_ASK_SEED, 0);
    fixture_type(session, "deep moria\n");
    game_exit_message(session, &line);
    fixture_close(session);

    session = fixture_open_text(MODE_PLAY, "S...G\n");
    fixture_act(session, ACT_SETTING, MENU_MOVES);
    fixture_point(session, ACT_PLACE_GOAL, 2, 0);
    game_exit_message(session, &line);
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
    game_act(session, (Action){ACT_REPLAY, 0, NO_NODE});
    assert_false(play_state(session)->playback.measured);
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
        cmocka_unit_test(a_setting_passes_over_what_cannot_work_and_says_why),
        cmocka_unit_test(a_graph_is_walked_by_direction),
        cmocka_unit_test(the_exit_message_brings_back_what_was_on_screen),
        cmocka_unit_test(the_exit_message_keeps_words_options_and_moved_ends),
        cmocka_unit_test(speed_keys_wait_until_the_length_of_the_search_is_known),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
