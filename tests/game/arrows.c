/* Walking with four arrow keys: what it costs, and running. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "game/fixture.h"

/* Presses the keys: "eswn" step that way, "ESWN" run, o goes through a portal and < goes back. */
static void press(Session *session, const char *keys)
{
    static const char letters[] = "eswnESWN"; /* in the order of grid_directions */

    for (; *keys; keys++) {
        const char *letter = strchr(letters, *keys);

        if (letter)
            fixture_act(session, letter - letters < STRAIGHTS ? ACT_MOVE : ACT_RUN,
                        (int)(letter - letters) % STRAIGHTS);
        else
            fixture_act(session, *keys == 'o' ? ACT_PORTAL : ACT_BACK, 0);
    }
}

static Path best_path(const Session *session, Cost *cost)
{
    const Level *level = session_level(session);
    PathQuery query = {0};

    path_query_ask(&query, &level->world, level->start, level_goals(level));
    path_query_work(&query, UINT64_MAX);
    assert_int_equal(query.state, QUERY_FOUND);

    Path path = query.path;
    *cost = query.cost;
    query.path = (Path){0};
    path_query_free(&query);
    return path;
}

/*
 * Makes a move of the path with arrows. A diagonal goes round the corner `first`, 0 or 1, if open.
 */
static void trace_move(Session *session, Node to, int first)
{
    const World *world = session_world(session);
    Point at = grid_point(&world->grid, fixture_player(session)->at);
    int direction = grid_direction(&world->grid, fixture_player(session)->at, to);
    int sides[2] = {direction % STRAIGHTS, (direction + 1) % STRAIGHTS};

    if (direction < STRAIGHTS) {
        fixture_act(session, direction < 0 ? ACT_PORTAL : ACT_MOVE, direction);
        return;
    }
    first = world_can_step(world, at, sides[first]) ? first : !first;
    fixture_act(session, ACT_MOVE, sides[first]);
    if (session->mode == MODE_PLAY) /* the gold line has stayed where it was */
        assert_int_equal(walker_next(fixture_player(session)), to);
    fixture_act(session, ACT_MOVE, sides[!first]);
}

static void tracing_the_path_costs_exactly_the_best_in_100_caves(void **state)
{
    (void)state;
    Random random = {1};

    for (uint64_t seed = 1; seed <= 100; seed++) {
        for (int variant = 0; variant < 4; variant++) {
            Launch launch = fixture_launch(variant == 1 ? MODE_EXPLORE : MODE_PLAY, NULL, seed);
            Settings *settings = &launch.request.settings;

            settings->given = 1U << SETTING_COSTS | 1U << SETTING_CORNERS;
            settings->rules.costs = variant == 2 ? COSTS_10_14 : COSTS_EXACT;
            settings->rules.corners = variant == 3 ? CORNERS_ONE : CORNERS_NONE;

            Session *session = fixture_open(launch);
            const Walker *player = fixture_player(session);
            Cost best;
            Path path = best_path(session, &best);
            const Path *gold = session->mode == MODE_PLAY ? &player->route.path : &path;

            assert_int_equal(session_world(session)->rules.costs, settings->rules.costs);
            for (size_t i = 1; i < gold->count; i++)
                trace_move(session, gold->items[i], (int)random_below(&random, 2));
            assert_true(walker_has_arrived(player));
            assert_true(player->trail.count >= path.count);
            assert_int_equal(player->cost, best);
            free(path.items);
            fixture_close(session);
        }
    }
}

static void among_terrain_and_portals_it_does_so_if_the_turn_comes_last(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 100; seed++) {
        Launch launch = fixture_launch(MODE_PLAY, NULL, seed);
        Cost best = 0;

        launch.request.recipe.style = STYLE_MAGIC;
        launch.request.settings.given = 1U << SETTING_TERRAIN_COST;
        launch.request.settings.rules.terrain_cost =
            seed % 4 ? TERRAIN_COST_MULTIPLY : TERRAIN_COST_ADD;

        Session *session = fixture_open(launch);
        const Walker *player = fixture_player(session);
        const Grid *grid = &session_world(session)->grid;
        while (walker_next(player) != NO_NODE) {
            int last = player->trail.count
                           ? grid_direction(grid, walker_came_from(player), player->at)
                           : EAST;
            int next = grid_direction(grid, player->at, walker_next(player));

            /* Directions of the same parity lie along the same axis. */
            trace_move(session, walker_next(player), (last ^ next) & 1);
        }
        assert_true(walker_has_arrived(player) && play_optimum(play_state(session), &best));
        assert_int_equal(player->cost, best);
        fixture_close(session);
    }
}

static void steps_are_paired_where_a_diagonal_is_legal_and_cheaper(void **state)
{
    (void)state;
    static const struct {
        const char *header, *map, *keys;
        int cost;
    } cases[] = {
        {"", "S..\n...\n..G\n", "es", 14},
        {"", "S..\n...\n..G\n", "ese", 24}, /* each step is paired only once */
        {"", "S..\n...\n..G\n", "eses", 28},
        {"", "S..\n...\n..G\n", "eess", 34},
        {"", "S..\n...\n..G\n", "ew", 20},
        {"", "S..\n...\n..G\n", "es<s", 14},
        {"", "S..\n...\n..G\n", "ese<<<s", 10},
        {"", "S..\n...\n..G\n", "ens", 14}, /* a blocked step is no step */
        {"moves: 4\n", "S..\n...\n..G\n", "es", 20},
        {"", "S..\n#..\n..G\n", "es", 20},
        {"", "S..\n#..\n..G\n", "ese", 24},
        {"corners: one\n", "S..\n#..\n..G\n", "es", 14},
        {"", "S^.\n...\n..G\n", "e", 200},
        {"", "S^.\n...\n..G\n", "es", 14},
        {"", "S..\n.,.\n..G\n", "es", 28},
        {"", "S..\n.~.\n..G\n", "es", 40}, /* the diagonal would cost 42 */
        {"", "S..\n.~.\n..G\n", "ese", 24},
        {"", "S1.\n...\n1.G\n", "eoe", 30},
        {"", "S1.\n...\n1.G\n", "eon", 30},
        {"", "S1.\n.1.\n..G\n", "eo", 14}, /* the jump is also a straight step */
        {"", "S1.\n..1\n..G\n", "eees", 24},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text level = {0};

        text_printf(&level, "karst 1\ncosts: 10-14\n%smap\n%s", cases[i].header, cases[i].map);

        Session *session = fixture_open_text(MODE_PLAY, text_string(&level));
        press(session, cases[i].keys);
        if (fixture_player(session)->cost != cases[i].cost * session_world(session)->unit)
            fail_msg("%s does not cost %d in\n%s", cases[i].keys, cases[i].cost, level.items);
        fixture_close(session);
        text_free(&level);
    }
}

static void backspace_undoes_any_walk_exactly(void **state)
{
    (void)state;
    Random random = {1};

    for (uint64_t seed = 1; seed <= 10; seed++) {
        Launch launch = fixture_launch(MODE_PLAY, NULL, seed);
        Cost costs[400] = {0}; /* by the number of steps made */

        launch.request.recipe.style = STYLE_MAGIC;

        Session *session = fixture_open(launch);
        const Walker *player = fixture_player(session);
        for (size_t i = 1; i < COUNT_OF(costs); i++) {
            char key = "eeswn<<o"[random_below(&random, 8)];

            press(session, (char[]){key, '\0'});
            if (key == '<')
                assert_int_equal(player->cost, costs[player->trail.count]);
            costs[player->trail.count] = player->cost;
        }

        /* What was undone has left no mark on how the rest was paired. */
        Walker again;
        assert_true(walker_init(&again, session_level(session), false));
        for (size_t i = 1; i <= player->trail.count; i++)
            assert_true(
                walker_step(&again, i < player->trail.count ? player->trail.items[i] : player->at));
        assert_int_equal(again.cost, player->cost);
        walker_free(&again);
        fixture_close(session);
    }
}

static void walked_and_to_go_add_up_halfway_round_a_diagonal(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_PLAY, "S..\n...\n..G\n");
    const Walker *player = fixture_player(session);

    for (const char *key = "es<<sees"; *key; key++) {
        press(session, (char[]){*key, '\0'});
        assert_int_equal(player->cost + walker_remaining(player),
                         2 * session_world(session)->diagonal);
    }
    fixture_close(session);
}

/* Plays a map in which an x marks the floor where the keys should leave the player. */
static void assert_ends_at_x(Mode mode, const char *map, const char *keys)
{
    char *level = strdup(map);
    char *mark = strchr(level, 'x');
    int row_length = (int)strcspn(level, "\n") + 1;
    Point expected = {(int)(mark - level) % row_length, (int)(mark - level) / row_length};

    *mark = GLYPH_FLOOR;

    Session *session = fixture_open_text(mode, level);
    press(session, keys);

    Point at = grid_point(&session_world(session)->grid, fixture_player(session)->at);
    if (at.x != expected.x || at.y != expected.y)
        fail_msg("%s ends at %d,%d in\n%s", keys, at.x, at.y, map);
    fixture_close(session);
    free(level);
}

static void a_run_the_way_of_the_path_follows_it_to_its_next_turn(void **state)
{
    (void)state;
    assert_ends_at_x(MODE_PLAY, "S..~.x#\n#.###.#\n#####G#\n", "E"); /* past a fork and water */
    assert_ends_at_x(MODE_PLAY, "S...#\n....#\n....#\n...xG\n", "E");
    assert_ends_at_x(MODE_PLAY, "S...#\n....#\n....#\n...xG\n", "S");
    assert_ends_at_x(MODE_PLAY, "S...#\n....#\n....#\n...xG\n", "eE"); /* from a corner */
    assert_ends_at_x(MODE_PLAY, "x...S..G\n", "W");
    assert_ends_at_x(MODE_PLAY, "S..1#1x.G\n", "Eoe");
}

static void any_other_run_keeps_to_the_passage(void **state)
{
    (void)state;
    static const char *const maps[] = {
        "S....x#G\n",                               /* a wall */
        "S...x~.#G\n",                              /* terrain */
        "S..x..#G\n###.####\n###.####\n",           /* a fork */
        "S....x#G\n###.####\n",                     /* a nook is none */
        "S..x..#.\n#..G####\n",                     /* the goal at the side */
        "S...#G\n###.##\nx...##\n",                 /* bends */
        "###.#G\nS..x##\n###.##\n",                 /* a junction */
        "S..x#G\n....##\n....##\n",                 /* the corner of a hall */
        "S..x..#G\n......##\n###.####\n###.####\n", /* a fork off a wide passage */
    };

    for (size_t i = 0; i < COUNT_OF(maps); i++) {
        assert_ends_at_x(MODE_EXPLORE, maps[i], "E");
        if (i != 4) /* there the path leads to the goal */
            assert_ends_at_x(MODE_PLAY, maps[i], "E");
    }
    assert_ends_at_x(MODE_EXPLORE, "S~x..#G\n", "Ee"); /* into terrain it takes one step */
    assert_ends_at_x(MODE_EXPLORE, "S..1x.#1G\n", "Ee");
    assert_ends_at_x(MODE_EXPLORE, "Sx.#G\n.#.##\n...##\n", "eE"); /* once round a ring */
}

static void a_run_in_the_dark_stops_for_something_new_in_sight(void **state)
{
    (void)state;
    assert_ends_at_x(MODE_EXPLORE, "S..x........G\n", "E");
    assert_ends_at_x(MODE_EXPLORE, "S..x........1#1G\n", "E");
    assert_ends_at_x(MODE_EXPLORE, "S..x........~~~~#G\n", "E");
    assert_ends_at_x(MODE_EXPLORE, "S..........x~~~~#G\n", "EE"); /* more of the lake is not new */
}

static void a_blocked_step_names_what_blocked_it(void **state)
{
    (void)state;
    static const struct {
        int kind, direction;
        const char *why;
        Node rock;
    } cases[] = {{ACT_MOVE, EAST, "Rock", 1},
                 {ACT_RUN, EAST, "Rock", 1},
                 {ACT_MOVE, NORTH, "edge", NO_NODE},
                 {ACT_MOVE, SOUTH_EAST, "corner", 1}};
    Session *session = fixture_open_text(MODE_EXPLORE, "S#.\n..G\n");
    const Obstacle *obstacle = &explore_state(session)->walk.obstacle;

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        fixture_act(session, cases[i].kind, cases[i].direction);
        assert_contains(notice_text(&session->notice), cases[i].why);
        assert_int_equal(obstacle->rock_count ? obstacle->rocks[0] : NO_NODE, cases[i].rock);
        assert_int_equal(fixture_player(session)->cost, 0);
    }
    press(session, "s");
    assert_null(notice_text(&session->notice));
    assert_int_equal(obstacle->rock_count, 0);
    fixture_close(session);

    session = fixture_open_text(MODE_PLAY, "karst 1\nmoves: 4\nmap\nS.\n.G\n");
    fixture_act(session, ACT_MOVE, SOUTH_EAST);
    assert_contains(notice_text(&session->notice), "no diagonal");
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tracing_the_path_costs_exactly_the_best_in_100_caves),
        cmocka_unit_test(among_terrain_and_portals_it_does_so_if_the_turn_comes_last),
        cmocka_unit_test(steps_are_paired_where_a_diagonal_is_legal_and_cheaper),
        cmocka_unit_test(backspace_undoes_any_walk_exactly),
        cmocka_unit_test(walked_and_to_go_add_up_halfway_round_a_diagonal),
        cmocka_unit_test(a_run_the_way_of_the_path_follows_it_to_its_next_turn),
        cmocka_unit_test(any_other_run_keeps_to_the_passage),
        cmocka_unit_test(a_run_in_the_dark_stops_for_something_new_in_sight),
        cmocka_unit_test(a_blocked_step_names_what_blocked_it),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
