/* The parts of a board that need no file: days, names, routes and ranking. */
#include "formats/support.h"

#include <stdio.h>
#include <stdlib.h>

#include "board/day.h"
#include "board/standings.h"

static const uint8_t key[SECRET_SIZE] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
static const char room[] = "#######\n"
                           "#S...G#\n"
                           "#.....#\n"
                           "#######\n";

/* The expected values are those of `openssl mac SIPHASH`. */
static void the_hash_is_siphash(void **state)
{
    (void)state;
    assert_int_equal(siphash(key, "", 0), 0x726fdb47dd0e0e31);
    assert_int_equal(siphash(key, "12345678", 8), 0x02130609caea37eb);
    assert_int_equal(siphash(key, key, 15), 0xa129ca6149be45e5);
    assert_int_equal(day_recipe(key, (Date){"2030-01-31"}).seed, 0xca1b8aa933e9014e);
}

static void a_day_ends_at_midnight_utc(void **state)
{
    (void)state;
    setenv("TZ", "EAST-9", 1);
    assert_string_equal(date_at(1896134399).text, "2030-01-31");
    assert_string_equal(date_at(1896134400).text, "2030-02-01");
}

static void names_are_plain(void **state)
{
    static const char *const bad[] = {"", "thirteen-long", "a b", "A*", "\033[2J", "é", "a\n"};
    Error error;

    (void)state;
    assert_true(run_check_name("Twelve-789ab", &error));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(run_check_name(bad[i], &error));
}

/* Each digit of `steps` is a step as it is stored: 1 is east, 2 south, 3 west, 5 south-east. */
static void add(RaceRuns *runs, const char *name, const char *steps)
{
    RaceRun run = {.route = calloc(RUN_MAX_BYTES, 1), .route_size = (strlen(steps) + 1) / 2};

    snprintf(run.name, sizeof run.name, "%s", name);
    for (size_t i = 0; steps[i]; i++)
        run.route[i / 2] |= (uint8_t)((steps[i] - '0') << (i % 2 ? 0 : 4));
    assert_true(ARRAY_PUSH(runs, run));
}

static void assert_ranking(const Standings *standings, const World *world, const char *expected)
{
    Text actual = {0};
    char cost[DECIMAL_SIZE];

    for (size_t i = 0; i < standings->entrants.count; i++) {
        const Entrant *entrant = &standings->entrants.items[i];

        text_printf(&actual, "%d %s %s; ", entrant->place, entrant->name,
                    world_format_cost(world, entrant->cost, 1, cost));
    }
    assert_string_equal(text_string(&actual), expected);
    text_free(&actual);
}

static void runs_are_ranked_as_they_replay(void **state)
{
    Level level;
    RaceRuns runs = {0};
    Standings standings;

    (void)state;
    must_read(room, &level);
    add(&runs, "dithers", "131111");
    add(&runs, "dips", "5118");
    add(&runs, "dips-too", "5811");
    add(&runs, "straight", "1111");
    add(&runs, "gave-up", "111");
    add(&runs, "killed", "");
    add(&runs, "tunnels", "411112");
    add(&runs, "nonsense", "19111");
    assert_true(standings_init(&standings, runs, &level));
    assert_int_equal(standings.arrived, 4);
    assert_ranking(&standings, &level.world,
                   "1 straight 4; 2 dips 4.8; 2 dips-too 4.8; 4 dithers 6; ");

    assert_true(standings_add(&standings, "A*", 4 * level.world.unit));
    assert_ranking(&standings, &level.world,
                   "1 straight 4; 1 A* 4; 3 dips 4.8; 3 dips-too 4.8; 5 dithers 6; ");
    assert_null(standings_find(&standings, "gave-up"));
    assert_int_equal(standings_find(&standings, "dithers")->place, 5);

    assert_int_equal(standings.wear[level.start], 8);
    assert_int_equal(standings.wear[level.start + 1], 4); /* once each, however often they came */
    assert_int_equal(standings.wear[level.goal], 4);
    assert_int_equal(standings.wear[grid_node(&level.world.grid, 1, 2)], 0);
    standings_free(&standings);
    level_free(&level);
}

static void a_run_ends_where_it_first_reaches_the_goal(void **state)
{
    Level level;
    RaceRuns runs = {0};
    Standings standings;

    (void)state;
    must_read(room, &level);
    add(&runs, "walks-on", "11112");
    add(&runs, "comes-back", "111131");
    assert_true(standings_init(&standings, runs, &level));
    assert_ranking(&standings, &level.world, "1 walks-on 4; 1 comes-back 4; ");
    standings_free(&standings);
    level_free(&level);
}

static void only_new_runs_pair_their_straight_steps(void **state)
{
    Level level;
    RaceRuns runs = {0};
    Standings standings;

    (void)state;
    must_read(room, &level);
    add(&runs, "old", "211114");
    add(&runs, "new", "211114");
    runs.items[1].paired = true;
    assert_true(standings_init(&standings, runs, &level));
    assert_ranking(&standings, &level.world, "1 new 4.8; 2 old 6; ");
    standings_free(&standings);
    level_free(&level);
}

static void a_route_comes_back_up_to_the_limit(void **state)
{
    static const size_t lengths[] = {0, 1, 2, 7, RUN_MAX_STEPS, RUN_MAX_STEPS + 1};
    uint8_t route[RUN_MAX_BYTES];
    Path walk = {0};
    Path again = {0};
    Level level;
    Cost cost;

    (void)state;
    must_read(room, &level);
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        size_t kept = MIN(lengths[i], RUN_MAX_STEPS);

        while (walk.count <= lengths[i]) {
            Node next = level.start + (Node)(walk.count % 2);

            assert_true(ARRAY_PUSH(&walk, next));
        }

        RaceRun run = {"ada", route, run_pack(&level.world.grid, &walk, route), true};
        assert_int_equal(run.route_size, (kept + 1) / 2);
        assert_true(run_replay(&run, &level, &again, &cost));
        assert_int_equal(again.count, kept + 1);
        assert_memory_equal(again.items, walk.items, again.count * sizeof(Node));
        assert_int_equal(cost, (Cost)kept * level.world.unit);
    }
    free(walk.items);
    free(again.items);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_hash_is_siphash),
        cmocka_unit_test(a_day_ends_at_midnight_utc),
        cmocka_unit_test(names_are_plain),
        cmocka_unit_test(runs_are_ranked_as_they_replay),
        cmocka_unit_test(a_run_ends_where_it_first_reaches_the_goal),
        cmocka_unit_test(only_new_runs_pair_their_straight_steps),
        cmocka_unit_test(a_route_comes_back_up_to_the_limit),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
