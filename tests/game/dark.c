/* Exploring by torchlight. */
#include "check.h"
#include "game/fixture.h"
#include "store/scores.h"

static const char corridor[] = "#######\n#S...G#\n#.....#\n#######\n";

static void floor_sees_floor_both_ways_or_neither(void **state)
{
    (void)state;
    Random random = {1};
    int seen = 0, hidden = 0;
    Grid grid;
    Error error;

    assert_true(grid_init(&grid, 14, 14, &error));
    for (int round = 0; round < 3000; round++) {
        Point a = {(int)random_below(&random, 14), (int)random_below(&random, 14)};
        Point b = {(int)random_below(&random, 14), (int)random_below(&random, 14)};
        Sight from_a, from_b;

        for (size_t i = 0; i < grid_size(&grid); i++)
            grid.cells[i] = random_below(&random, 6) ? GLYPH_FLOOR : GLYPH_WALL;
        grid.cells[grid_node(&grid, a.x, a.y)] = grid.cells[grid_node(&grid, b.x, b.y)] =
            GLYPH_FLOOR;
        sight_cast(&from_a, &grid, a);
        sight_cast(&from_b, &grid, b);
        assert_int_equal(sight_sees(&from_a, b.x, b.y), sight_sees(&from_b, a.x, a.y));
        *(sight_sees(&from_a, b.x, b.y) ? &seen : &hidden) += 1;
        for (int direction = 0; direction < DIRECTION_COUNT; direction++)
            assert_true(sight_sees(&from_a, a.x + grid_directions[direction].x,
                                   a.y + grid_directions[direction].y));
    }
    assert_true(seen > 500 && hidden > 500);
    grid_free(&grid);
}

static void a_wall_is_seen_but_not_seen_through(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EXPLORE, "S..#..G\n");

    assert_memory_equal(fixture_player(session)->fog->seen, ((bool[]){1, 1, 1, 1, 0, 0, 0}),
                        7 * sizeof(bool));
    fixture_act(session, EXPLORE_HINT, 0);
    assert_int_equal(fixture_player(session)->plan.state, QUERY_NO_PATH);
    fixture_close(session);
}

static void following_the_hint_is_the_walk_that_the_rival_makes(void **state)
{
    (void)state;
    int detours = 0;

    for (uint64_t seed = 0; seed < 8; seed++) {
        Launch launch = fixture_launch(MODE_EXPLORE, NULL, seed);

        launch.request.recipe.style = seed % 2 ? STYLE_MAGIC : STYLE_CAVE;

        Session *session = fixture_open(launch);
        fixture_act(session, ACT_FOLLOW, 0);
        fixture_wait(session);
        assert_true(walker_has_arrived(fixture_player(session)) && explore_state(session)->helped);
        assert_int_equal(explore_state(session)->best.state, QUERY_FOUND);

        Cost best = explore_state(session)->best.cost;
        assert_int_equal(explore_state(session)->rival.at, session_level(session)->goal);
        assert_int_equal(explore_state(session)->rival.cost, fixture_player(session)->cost);
        assert_true(fixture_player(session)->cost >= best);
        detours += fixture_player(session)->cost > best;
        fixture_close(session);
    }
    assert_true(detours >= 4); /* or the plan has been looking at what it cannot see */
}

static Session *cross(const char *level, const char *moves, const char *state_dir)
{
    Launch launch = fixture_launch(MODE_EXPLORE, "level", 0);

    fixture_write("level", level);
    launch.state_dir = state_dir;

    Session *session = fixture_open(launch);
    for (; *moves; moves++)
        fixture_act(session,
                    *moves == '<'   ? ACT_BACK
                    : *moves == '?' ? EXPLORE_HINT
                                    : ACT_MOVE,
                    *moves - '0');
    assert_true(walker_has_arrived(fixture_player(session)));
    return session;
}

static void only_unaided_runs_set_records(void **state)
{
    (void)state;
    static const struct {
        const char *moves;
        bool recorded;
        int record;
    } runs[] = {{"00<<0000", true, -1},
                {"?0000", false, 0},
                {"100003", true, 8 * SCORE_UNIT},
                {"0000", true, 482843}}; /* two straight steps and two paired diagonals */

    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        Session *session = cross(corridor, runs[i].moves, "state");

        assert_int_equal(explore_state(session)->recorded, runs[i].recorded);
        assert_int_equal(explore_state(session)->record, runs[i].record);
        fixture_close(session);
    }
    assert_contains(fixture_read("state/scores"),
                    "7251ff3b9b44bdc6 4"); /* stored scores depend on it */
}

static void added_terrain_has_its_own_record_only_where_there_is_terrain(void **state)
{
    (void)state;
    static const struct {
        const char *level;
        int record;
    } runs[] = {{"karst 1\nmap\nS~G\n", -1},
                {"karst 1\nterrain-cost: add\nmap\nS~G\n", -1},
                {"karst 1\nterrain-cost: add\nmap\nS~G\n", 4 * SCORE_UNIT},
                {"karst 1\nmap\nS.G\n", -1},
                {"karst 1\nterrain-cost: add\nmap\nS.G\n", 2 * SCORE_UNIT}};

    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        Session *session = cross(runs[i].level, "00", "added");

        assert_int_equal(explore_state(session)->record, runs[i].record);
        fixture_close(session);
    }
    assert_contains(fixture_read("added/scores"),
                    "13c18e97319e3442 4"); /* stored scores depend on it */
}

static void a_state_folder_that_cannot_be_written_is_only_mentioned(void **state)
{
    (void)state;
    Session *session = cross(corridor, "0000", "/dev/null/karst");
    Text line = {0};

    assert_contains(notice_text(&session->notice), "not kept");
    game_exit_message(session, &line);
    assert_string_equal(text_string(&line), "I crossed it in the dark in 4, unaided (A* 4, "
                                            "shortest 4). Your turn: karst explore level\n");
    text_free(&line);
    fixture_close(session);
}

static void a_level_that_has_been_seen_counts_as_help(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_PLAY, corridor);

    fixture_act(session, ACT_MODE, MODE_EXPLORE);
    assert_true(fixture_is_dark(session) && explore_state(session)->helped);
    fixture_close(session);
}

static void a_level_is_unaided_only_the_first_time(void **state)
{
    (void)state;
    Session *session = fixture_open(fixture_launch(MODE_EXPLORE, NULL, 42));

    fixture_act(session, ACT_ADVANCE, 0); /* Enter is not a call for help */
    assert_false(explore_state(session)->helped);
    fixture_act(session, EXPLORE_GIVE_UP, 0);
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    assert_false(explore_state(session)->helped);
    fixture_act(session, ACT_ASK_SEED, 0);
    fixture_type(session, "42\n");
    assert_true(fixture_is_dark(session) && explore_state(session)->helped);
    fixture_close(session);
}

static void a_portal_into_the_unknown_is_tried_before_giving_up(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EXPLORE, "###########\n#S.1#1...G#\n###########\n");

    fixture_act(session, ACT_PAUSE, 0);
    fixture_act(session, ACT_FOLLOW, 0);
    fixture_wait(session);
    assert_true(walker_has_arrived(fixture_player(session)));
    assert_int_equal(explore_state(session)->rival.cost, 7 * session_world(session)->unit);
    fixture_close(session);
}

static void a_click_finds_the_way_back_over_ground_already_walked(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 8; seed++) {
        Session *session = fixture_open(fixture_launch(MODE_EXPLORE, NULL, seed));
        Point start = grid_point(&session_world(session)->grid, session_level(session)->start);

        fixture_act(session, EXPLORE_HINT, 0);
        for (int i = 0; i < 45; i++)
            fixture_act(session, ACT_ADVANCE, 0);
        fixture_point(session, ACT_PRESS, start.x, start.y);
        fixture_wait(session);
        assert_true(fixture_player(session)->trail.count > 45);
        assert_int_equal(fixture_player(session)->at, session_level(session)->start);
        fixture_close(session);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floor_sees_floor_both_ways_or_neither),
        cmocka_unit_test(a_wall_is_seen_but_not_seen_through),
        cmocka_unit_test(following_the_hint_is_the_walk_that_the_rival_makes),
        cmocka_unit_test(only_unaided_runs_set_records),
        cmocka_unit_test(added_terrain_has_its_own_record_only_where_there_is_terrain),
        cmocka_unit_test(a_state_folder_that_cannot_be_written_is_only_mentioned),
        cmocka_unit_test(a_level_that_has_been_seen_counts_as_help),
        cmocka_unit_test(a_level_is_unaided_only_the_first_time),
        cmocka_unit_test(a_portal_into_the_unknown_is_tried_before_giving_up),
        cmocka_unit_test(a_click_finds_the_way_back_over_ground_already_walked),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
