/* Walking with four arrow keys: what it costs, and running. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "game/fixture.h"

/* Presses the keys: "eswn" step that way, o goes through a portal and < goes back. */
static void press(Session *session, const char *keys)
{
    static const char letters[] = "eswn"; /* in the order of grid_directions */

    for (; *keys; keys++) {
        if (strchr(letters, *keys))
            fixture_act(session, ACT_MOVE, (int)(strchr(letters, *keys) - letters));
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

/* Makes a move of the path with arrows. A diagonal goes round either corner, as chance has it. */
static void trace_move(Session *session, Node to, Random *random)
{
    const World *world = session_world(session);
    Point at = grid_point(&world->grid, fixture_player(session)->at);
    int direction = grid_direction(&world->grid, fixture_player(session)->at, to);
    int sides[2] = {direction % STRAIGHTS, (direction + 1) % STRAIGHTS};
    int first = (int)random_below(random, 2);

    if (direction < STRAIGHTS) {
        fixture_act(session, ACT_MOVE, direction);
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
                trace_move(session, gold->items[i], &random);
            assert_true(walker_has_arrived(player));
            assert_true(player->trail.count >= path.count);
            assert_int_equal(player->cost, best);
            free(path.items);
            fixture_close(session);
        }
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tracing_the_path_costs_exactly_the_best_in_100_caves),
        cmocka_unit_test(steps_are_paired_where_a_diagonal_is_legal_and_cheaper),
        cmocka_unit_test(backspace_undoes_any_walk_exactly),
        cmocka_unit_test(walked_and_to_go_add_up_halfway_round_a_diagonal),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
