/* The rules of the descent, and that its flood is the real search. */
#include <stdlib.h>

#include "check.h"
#include "players.h"
#include "search/cost_flood.h"

static Descent descent;
static DescentDepth depth;

static int free_all(void **state)
{
    (void)state;
    descent_free(&descent);
    depth_free(&depth);
    return 0;
}

static Hunt *make_depth(uint64_t seed, int number)
{
    assert_true(depth_make(&depth, seed, number, &(Error){0}));
    return &depth.hunt;
}

/* A random legal move, portals included, that stays out of the water and off the way down. */
static Node any_dry_move(const Hunt *hunt, Random *random)
{
    Edges edges;

    world_edges(hunt->world, hunt->player, &edges);

    Node to = edges.items[random_below(random, (uint32_t)edges.count)].to;
    return hunt_is_wet(hunt, to) || to == hunt->way_down ? hunt->player : to;
}

static void assert_g_is_true(const Hunt *hunt, const Spring *spring)
{
    CostFlood truth;

    assert_true(cost_flood_init(&truth, hunt->world));
    cost_flood_add_source(&truth, spring->at);
    for (Node cell; (cell = cost_flood_next(&truth)) != NO_NODE;) {
        Visit visit = search_visit(spring->search, cell);

        if (visit.state == VISIT_CLOSED)
            assert_int_equal(visit.g, cost_flood_at(&truth, cell));
    }
    cost_flood_free(&truth);
}

static void g_is_the_true_distance_however_the_player_moves(void **state)
{
    uint64_t expanded = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= 3; seed++) {
        for (int number = 1; number <= DEPTH_COUNT; number++) {
            Hunt *hunt = make_depth(seed, number);
            Random random = {seed};

            while (hunt->state == HUNT_ON) {
                if (hunt->lure == NO_NODE && random_below(&random, 20) == 0)
                    hunt->lure = hunt->player;
                hunt_step(hunt, any_dry_move(hunt, &random));
            }
            for (int i = 0; i < plan_spring_count(hunt->plan); i++) {
                Method method = hunt->plan->springs[i].hunter->method;

                if (method.algorithm != ALGORITHM_GREEDY && method.weight == WEIGHT_UNIT) {
                    assert_g_is_true(hunt, &hunt->springs[i]);
                    expanded += search_expanded(hunt->springs[i].search);
                }
            }
        }
    }
    assert_true(expanded > 1000);
}

/* Worked out afresh, for a cave with no portals. */
static Cost f_towards(const Hunt *hunt, Node cell, Node goal)
{
    Method method = hunt->plan->springs[0].hunter->method;
    Point from = grid_point(&hunt->world->grid, cell);
    Point to = grid_point(&hunt->world->grid, goal);
    Cost g = search_visit(hunt->springs[0].search, cell).g;
    Cost h = (abs(from.x - to.x) + abs(from.y - to.y)) * hunt->world->unit;

    if (method.algorithm == ALGORITHM_ASTAR)
        return g + h * method.weight / WEIGHT_UNIT;
    return method.algorithm == ALGORITHM_GREEDY ? h : g;
}

/* Takes a turn that buys exactly one expansion, and checks which cell that takes. */
static void assert_lowest_f_is_taken(Hunt *hunt, Node to, Node goal)
{
    Cost f[CAVE_CELLS], lowest = NO_COST, cost = hunt->world->unit;
    int taken = 0;

    for (Node cell = 0; cell < CAVE_CELLS; cell++) {
        f[cell] = hunt_state_at(hunt, cell) == VISIT_OPEN ? f_towards(hunt, cell, goal) : NO_COST;
        lowest = MIN(lowest, f[cell]);
    }
    world_move_cost(hunt->world, hunt->player, to, &cost);
    hunt->springs[0].credit =
        PACE_UNIT - (int)(cost / hunt->world->unit) * hunt->plan->springs[0].pace;
    hunt_step(hunt, to);
    for (Node cell = 0; cell < CAVE_CELLS; cell++) {
        if (f[cell] != NO_COST && hunt_is_wet(hunt, cell)) {
            assert_int_equal(f[cell], lowest);
            taken++;
        }
    }
    assert_int_equal(taken, 1);
}

static void it_takes_the_lowest_f_for_where_the_player_or_the_lure_is(void **state)
{
    int lured = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= 3; seed++) {
        for (int number = 1; number <= 6; number++) {
            Hunt *hunt = make_depth(seed, number);
            Random random = {seed};

            for (int turn = 0; hunt->state == HUNT_ON; turn++) {
                Node to = any_dry_move(hunt, &random);

                if (turn == 10)
                    hunt->lure = hunt->player;
                lured += hunt->lure != NO_NODE;
                assert_lowest_f_is_taken(hunt, to, hunt->lure != NO_NODE ? hunt->lure : to);
            }
        }
    }
    assert_true(lured > 100);
}

static void assert_same_water(const Hunt *a, const Hunt *b)
{
    for (Node cell = 0; cell < CAVE_CELLS; cell++)
        assert_int_equal(hunt_state_at(a, cell), hunt_state_at(b, cell));
}

static void a_copy_goes_on_as_the_original_does(void **state)
{
    (void)state;
    for (int number = 1; number <= DEPTH_COUNT; number++) {
        Hunt *hunt = make_depth(4, number);
        Hunt *copy = &depth.bot.trials[0];
        Random random = {4};

        for (int turn = 0; hunt->state == HUNT_ON; turn++) {
            Node to = any_dry_move(hunt, &random);

            if (turn % 7 == 0)
                hunt_copy(copy, hunt);
            hunt_step(hunt, to);
            hunt_step(copy, to);
            assert_same_water(hunt, copy);
        }
    }
}

static void a_lure_does_nothing_to_dijkstra(void **state)
{
    Hunt *hunt = make_depth(5, 1);
    Hunt *lured = &depth.bot.trials[0];
    Random random = {5};

    (void)state;
    hunt_copy(lured, hunt);
    while (hunt->state == HUNT_ON) {
        Node to = any_dry_move(hunt, &random);

        lured->lure = lured->lure == NO_NODE ? lured->player : lured->lure;
        hunt_step(hunt, to);
        hunt_step(lured, to);
        assert_int_equal(lured->state, hunt->state);
        if (hunt->state == HUNT_ON)
            assert_same_water(hunt, lured);
    }
}

static void each_unit_of_cost_buys_the_pace_in_expansions(void **state)
{
    Hunt *hunt = make_depth(6, 6);
    Grid *grid = &depth.level.world.grid;
    Node swamp = any_dry_move(hunt, &(Random){6});

    (void)state;
    grid_set(grid, swamp, GLYPH_SWAMP);
    hunt_start(hunt, 0);
    hunt_step(hunt, swamp);
    hunt_step(hunt, swamp);
    assert_int_equal(hunt->state, HUNT_ON);
    assert_int_equal(search_expanded(hunt->springs[0].search),
                     1 + (5 + 1) * hunt->plan->springs[0].pace / PACE_UNIT);
}

static void every_depth_is_fair_and_so_is_every_new_spring(void **state)
{
    (void)state;
    for (uint64_t seed = 7; seed <= 9; seed++) {
        for (int number = 1; number <= DEPTH_COUNT; number++) {
            Hunt *hunt = make_depth(seed, number);
            Random random = {seed};
            bool escapes = false;

            for (int pearls = 0; pearls <= MOST_PEARLS && !escapes; pearls++)
                escapes = bot_can_escape(&depth.bot, hunt, pearls, hunt->plan->spare_turns / 2);
            assert_true(escapes);

            while (hunt->state == HUNT_ON)
                hunt_step(hunt, any_dry_move(hunt, &random));
            depth_move_springs(&depth);
            bot_plan_route(&depth.bot, hunt, hunt->way_down);
            for (Node next;
                 hunt->state == HUNT_ON && (next = bot_next_step(&depth.bot, hunt)) != NO_NODE;)
                hunt_step(hunt, next);
            assert_int_equal(hunt->state, HUNT_ESCAPED);
        }
    }
}

static void neighbouring_seeds_share_no_cave(void **state)
{
    uint64_t caves[4 * 3];
    size_t count = 0;

    (void)state;
    for (uint64_t seed = 100; seed < 104; seed++) {
        for (int number = 1; number <= 3; number++, count++) {
            caves[count] = random_hash(0, make_depth(seed, number)->world->grid.cells, CAVE_CELLS);
            for (size_t earlier = 0; earlier < count; earlier++)
                assert_int_not_equal(caves[earlier], caves[count]);
        }
    }
}

/* Wading into a flooded way down leaves the player standing on it when the water drains. */
static void a_player_who_was_found_on_the_way_down_can_take_it(void **state)
{
    Hunt *hunt = make_depth(1, 1);

    (void)state;
    hunt->player = hunt->way_down;
    assert_true(bot_can_escape(&depth.bot, hunt, 0, 1)); /* or no spring would ever do */
    depth_move_springs(&depth);
    hunt_step(hunt, hunt->player);
    assert_int_equal(hunt->state, HUNT_ESCAPED);
}

static void three_findings_drown_a_player_who_only_waits(void **state)
{
    (void)state;
    assert_true(descent_start(&descent, 1, &(Error){0}));
    assert_false(descent_move(&descent, DESCENT_PORTAL));
    assert_false(descent_move(&descent, '\0'));
    assert_true(descent_move(&descent, DESCENT_LURE));
    assert_false(descent_move(&descent, DESCENT_LURE));
    assert_int_equal(descent.turns, 0);
    assert_int_equal(descent.lures, FIRST_LURES - 1);
    while (descent_move(&descent, DESCENT_WAIT))
        assert_true(descent.turns < 3 * CAVE_CELLS);
    assert_int_equal(descent.lives, 0);
    assert_int_equal(descent.records[0].times_found, FIRST_LIVES);
    assert_false(descent_is_won(&descent));
}

static void pearls_buy_lives_and_the_moves_replay_the_game(void **state)
{
    static Descent again;
    int found = 0;

    (void)state;
    assert_true(descent_start(&descent, 2, &(Error){0}));
    player_play(PLAYER_PLANNER, &descent, 8);
    for (int i = 0; i < DEPTH_COUNT; i++)
        found += descent.records[i].times_found;
    assert_true(descent.pearls >= PEARLS_FOR_A_LIFE);
    assert_int_equal(descent.lives, FIRST_LIVES + descent.pearls / PEARLS_FOR_A_LIFE - found);

    assert_true(descent_start(&again, 2, &(Error){0}));
    for (const char *move = descent.moves.items; *move; move++)
        assert_true(descent_move(&again, *move));
    assert_memory_equal(again.records, descent.records, sizeof again.records);
    assert_same_water(&again.here.hunt, &descent.here.hunt);
    descent_free(&again);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(g_is_the_true_distance_however_the_player_moves),
        cmocka_unit_test(it_takes_the_lowest_f_for_where_the_player_or_the_lure_is),
        cmocka_unit_test(a_copy_goes_on_as_the_original_does),
        cmocka_unit_test(a_lure_does_nothing_to_dijkstra),
        cmocka_unit_test(each_unit_of_cost_buys_the_pace_in_expansions),
        cmocka_unit_test(every_depth_is_fair_and_so_is_every_new_spring),
        cmocka_unit_test(neighbouring_seeds_share_no_cave),
        cmocka_unit_test(a_player_who_was_found_on_the_way_down_can_take_it),
        cmocka_unit_test(three_findings_drown_a_player_who_only_waits),
        cmocka_unit_test(pearls_buy_lives_and_the_moves_replay_the_game),
    };

    return cmocka_run_group_tests(tests, NULL, free_all);
}
