/* Watching the search, and walking. */
#include "check.h"
#include "game/knob.h"
#include "game/rig.h"

static Cost shortest(const Game *game, Node from)
{
    Error error;
    Search *search =
        search_new(game_world(game), (Method){.algorithm = ALGORITHM_DIJKSTRA}, &error);

    search_start(search, from, game->stage.level.goal);
    assert_int_equal(search_run(search, UINT64_MAX), SEARCH_FOUND);

    Cost cost = search_cost(search);
    search_free(search);
    return cost;
}

static void a_search_takes_six_seconds_whatever_the_size(void **state)
{
    (void)state;
    for (int side = 40; side <= 640; side *= 4) {
        Launch launch = rig_launch(MODE_PLAY, NULL, 3);

        launch.request.recipe.width = launch.request.recipe.height = side;

        Game *game = rig_open(launch);
        assert_in_range(rig_wait(game) - TRACE_MS, 5900, 6200);
        assert_true(playback_is_finished(&game->playback));
        rig_close(game);
    }
}

static void enter_finishes_the_search_and_then_walks_it(void **state)
{
    (void)state;
    Game *game = rig_open(rig_launch(MODE_PLAY, "worked-example", 0));

    rig_act(game, ACT_ADVANCE, 0);
    assert_true(playback_is_finished(&game->playback));
    assert_int_equal(game->player.at, game->stage.level.start);
    for (int i = 0; i < 20; i++) /* a key held too long does not run on into the next level */
        rig_act(game, ACT_ADVANCE, 0);
    assert_true(game_has_arrived(game));
    assert_int_equal(game->player.cost, 68 * game_world(game)->unit);
    for (int i = 0; i < 20; i++)
        rig_act(game, ACT_BACK, 0);
    assert_int_equal(game->player.at, game->stage.level.start);
    assert_int_equal(game->player.cost, 0);
    rig_close(game);
}

static void the_route_is_a_shortest_path_wherever_the_player_strays(void **state)
{
    (void)state;
    static const ActionKind kinds[] = {ACT_MOVE,    ACT_MOVE, ACT_MOVE,  ACT_ADVANCE,
                                       ACT_ADVANCE, ACT_BACK, ACT_PORTAL};
    Random random = {1};

    for (uint64_t seed = 0; seed < 10; seed++) {
        Launch launch = rig_launch(MODE_PLAY, NULL, seed);

        launch.request.recipe.style = seed % 2 ? STYLE_MAGIC : STYLE_CAVE;

        Game *game = rig_open(launch);
        const Route *route = &game->player.route;
        for (int i = 0; i < 200; i++) {
            rig_act(game, kinds[random_below(&random, COUNT_OF(kinds))],
                    (int)random_below(&random, 8));
            assert_int_equal(route->path.items[route->along], game->player.at);
            assert_int_equal(route->path.items[route->path.count - 1], game->stage.level.goal);
            assert_true(route_holds(route, game_world(game)));
            assert_int_equal(route->remaining, shortest(game, game->player.at));
        }
        rig_close(game);
    }
}

static void a_move_takes_over_from_following(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_PLAY, "S.........G\n...........\n");

    rig_act(game, ACT_FOLLOW, 0);
    rig_tick(game, 500);
    assert_int_equal(game->player.at, 3);
    rig_act(game, ACT_MOVE, SOUTH);
    assert_int_equal(rig_wait(game), 0);
    assert_int_equal(game->player.at, 14);
    rig_close(game);
}

static void a_doubtful_search_is_measured_against_the_true_best(void **state)
{
    (void)state;
    Game *game = rig_open(rig_launch(MODE_PLAY, "greedy", 0));
    Cost best = 0;

    rig_act(game, ACT_FOLLOW, 0);
    rig_wait(game);
    assert_true(game_has_arrived(game) && game_optimum(game, &best));
    assert_int_equal(best, shortest(game, game->stage.level.start));
    assert_true(game->player.cost > best);
    rig_close(game);
}

static void the_search_plays_backwards_to_its_start(void **state)
{
    (void)state;
    Game *game = rig_open(rig_launch(MODE_PLAY, NULL, 3));

    rig_act(game, ACT_SEEK, 500);
    assert_int_equal(game->playback.step, game->playback.total / 2);
    rig_act(game, ACT_STEP, -1);
    assert_int_equal(search_expanded(history_search(game->playback.lanes[0].history)),
                     game->playback.total / 2 - 1);
    rig_act(game, ACT_REVERSE, 0);
    rig_wait(game);
    assert_int_equal(game->playback.step, 0);
    assert_true(game->playback.paused);
    rig_close(game);
}

static void a_knob_passes_over_what_cannot_work_and_says_why(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_PLAY, "karst 1\nalgorithm: bidirectional\nmap\nS.~.G\n");

    rig_act(game, ACT_TURN, KNOB_ALGORITHM);
    assert_int_equal(game->playback.lanes[0].method.algorithm, ALGORITHM_ASTAR);
    assert_contains(game->notice.message, "terrain");
    rig_close(game);
}

static void a_graph_is_walked_by_direction(void **state)
{
    (void)state;
    Game *game =
        rig_open_text(MODE_PLAY, "karst 1\ngraph\nnode A 0 0\nnode B 9 1\nnode C 1 9\nedge A B "
                                 "4\nedge A C 1\nedge B C 1\nstart A\ngoal B\n");

    rig_act(game, ACT_MOVE, WEST);
    assert_int_equal(game->player.at, 0);
    rig_act(game, ACT_MOVE, SOUTH);
    rig_act(game, ACT_MOVE, NORTH_EAST);
    assert_true(game_has_arrived(game));
    assert_int_equal(game->player.cost, 2 * GRAPH_UNIT);
    rig_close(game);
}

static void the_farewell_brings_back_what_was_on_screen(void **state)
{
    (void)state;
    Game *game = rig_open(rig_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    rig_act(game, ACT_DIALOG, DIALOG_SEED);
    rig_type(game, "779\b\n");
    rig_act(game, ACT_TURN, KNOB_STYLE);
    rig_act(game, ACT_TURN, KNOB_MOVES);
    game_farewell(game, &line);
    assert_string_equal(text_string(&line), "karst --seed 77 --style raw --moves 4\n");
    text_free(&line);
    rig_close(game);
}

static void the_farewell_keeps_words_options_and_moved_ends(void **state)
{
    (void)state;
    Game *game = rig_open(rig_launch(MODE_PLAY, NULL, 3));
    Text line = {0};

    rig_act(game, ACT_DIALOG, DIALOG_SEED);
    rig_type(game, "deep moria\n");
    game_farewell(game, &line);
    rig_close(game);

    game = rig_open_text(MODE_PLAY, "S...G\n");
    rig_act(game, ACT_TURN, KNOB_MOVES);
    rig_point(game, ACT_PLACE_GOAL, 2, 0);
    game_farewell(game, &line);
    assert_string_equal(text_string(&line),
                        "karst --seed 'deep moria'\nkarst level --from 0,0 --to 2,0 --moves 4\n");
    text_free(&line);
    rig_close(game);
}

static void speed_keys_wait_until_the_length_of_the_search_is_known(void **state)
{
    (void)state;
    Launch launch = rig_launch(MODE_PLAY, NULL, 1);

    launch.request.recipe.width = launch.request.recipe.height = 400;

    Game *game = rig_open(launch);
    game_act(game, (Action){ACT_REPLAY, 0, NO_NODE});
    assert_false(game->playback.measured);
    rig_act(game, ACT_SPEED, 1);
    assert_true(rig_wait(game) < 7000);
    rig_close(game);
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

    return cmocka_run_group_tests(tests, rig_set, rig_clear);
}
