/* The descent as a player meets it: keys in, and words on the screen. */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "game/descend/descend.h"
#include "players.h"
#include "view/window.h"
#include "world/steer.h"

enum { RECORDED_SEED = 3 };

static const uint32_t arrows[STRAIGHTS] = {INPUT_EAST, INPUT_SOUTH, INPUT_WEST, INPUT_NORTH};

static Window *open_descent(uint64_t seed, int columns, int rows)
{
    return window_open(fixture_open(fixture_launch(MODE_DESCEND, NULL, seed)), columns, rows);
}

static const Descent *descent_of(const Window *window)
{
    return &descend_state(window->session)->descent;
}

static void press(Window *window, uint32_t key)
{
    window_input(window, (Input){.key = key});
}

/* Presses the keys for a move, and first one that drains the water if the player was just found. */
static void press_move(Window *window, char move)
{
    static const uint32_t keys[] = {
        ['e'] = INPUT_EAST,  ['s'] = INPUT_SOUTH,  ['w'] = INPUT_WEST,
        ['n'] = INPUT_NORTH, [DESCENT_WAIT] = '.', [DESCENT_LURE] = ' '};

    if (descent_of(window)->here.hunt.state == HUNT_FOUND)
        press(window, INPUT_RETURN);
    press(window, keys[(int)move]);
}

/* A line for each depth of RECORDED_SEED: its moves, a hash of its cave, the pearls and the times
 * found.
 */
static const char *recorded_game(void)
{
    char path[512];

    snprintf(path, sizeof path, "%s/tests/descend/recorded.txt", getenv("KARST_SOURCE"));
    return fixture_read(path);
}

static void wait_until_found(Window *window)
{
    while (descent_of(window)->here.hunt.state == HUNT_ON)
        window_keys(window, ".");
}

static void the_first_screen_says_what_to_do_at_any_size_and_without_colour(void **state)
{
    static const Point sizes[] = {{80, 24}, {200, 55}, {40, 20}};
    static const char *const words[] = {"seed 7", "depth 1", "lives 3", "pearls 0", "turn 0"};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Window *window = open_descent(7, sizes[i].x, sizes[i].y);

        view_set_display(&window->view, THEME_DARK, DEPTH_NONE, true);
        window_tick(window, 0);
        for (size_t word = 0; word < COUNT_OF(words); word++)
            assert_contains(window_text(window), words[word]);
        assert_contains(window_text(window), "You are @");
        window_close(window);
    }
}

static void nothing_moves_without_a_key(void **state)
{
    Window *window = open_descent(7, 80, 24);

    (void)state;
    window_keys(window, "...");
    assert_int_equal(game_next_tick(window->session), -1);
    window_tick(window, 60000);
    assert_contains(window_text(window), "turn 3");
    window_close(window);
}

static void the_marked_cells_are_those_that_waiting_floods(void **state)
{
    Window *window = open_descent(RECORDED_SEED, 80, 24);
    const Hunt *hunt = &descent_of(window)->here.hunt;
    Scene scene = view_scene(&window->view, window->session, 0);
    PatchKind before[CAVE_CELLS];
    int marked = 0;

    (void)state;
    for (Node cell = 0; cell < CAVE_CELLS; cell++)
        before[cell] = scene_patch(&scene, cell).kind;
    for (int turn = 0; turn < FORECAST_TURNS; turn++)
        window_keys(window, ".");
    for (Node cell = 0; cell < CAVE_CELLS; cell++) {
        marked += before[cell] == PATCH_FLOODS_NEXT;
        assert_int_equal(hunt_is_wet(hunt, cell),
                         before[cell] == PATCH_FLOODS_NEXT || before[cell] == PATCH_FLOOD);
    }
    assert_true(marked >= FORECAST_TURNS);
    window_close(window);
}

static void being_found_shows_the_path_and_costs_a_life_until_none_is_left(void **state)
{
    Window *window = open_descent(7, 80, 24);
    const Hunt *hunt = &descent_of(window)->here.hunt;
    const Path *path = &descend_state(window->session)->finding_path;

    (void)state;
    wait_until_found(window);
    assert_contains(window_text(window), "Dijkstra has found you");
    assert_contains(window_text(window), "lives 2");
    assert_int_equal(path->items[0], hunt->springs[0].at);
    assert_int_equal(path->items[path->count - 1], hunt->player);

    int turns = descent_of(window)->turns;
    press(window, INPUT_EAST);
    assert_contains(window_text(window), "drained");
    assert_int_equal(descent_of(window)->turns, turns);

    wait_until_found(window);
    press(window, INPUT_RETURN);
    wait_until_found(window);
    assert_contains(window_text(window), "drowned");
    press(window, INPUT_RETURN);
    assert_contains(window_text(window), "Dijkstra drowned you at depth 1");
    assert_contains(window_text(window), "karst descend --seed 7");
    window_keys(window, "r");
    assert_contains(window_text(window), "turn 0");
    window_close(window);
}

static void a_held_arrow_does_not_dismiss_being_found(void **state)
{
    Window *window = open_descent(7, 80, 24);
    const Hunt *hunt = &descent_of(window)->here.hunt;
    int side = 0;

    (void)state;
    for (;;) {
        Node beside = world_steer_walker(hunt->world, hunt->player, side);

        if (beside != NO_NODE && hunt_is_wet(hunt, beside))
            break;
        side = (side + 1) % STRAIGHTS;
        if (side == 0)
            window_keys(window, ".");
        assert_int_equal(hunt->state, HUNT_ON);
    }
    for (int i = 0; i < 5; i++)
        press(window, arrows[side]);
    assert_contains(window_text(window), "You stepped into the water");
    press(window, arrows[(side + 1) % STRAIGHTS]);
    assert_contains(window_text(window), "cost a life");
    window_close(window);
}

static void enter_lets_the_water_come_to_a_player_who_is_cut_off(void **state)
{
    int cut_off = 0;

    (void)state;
    for (uint64_t seed = 1; seed <= 4; seed++) {
        Window *window = open_descent(seed, 80, 24);
        const Descend *descend = descend_state(window->session);

        press(window, INPUT_RETURN);
        assert_contains(window_text(window), "turn 0");
        while (!descend->cut_off && descend->descent.here.hunt.state == HUNT_ON)
            window_keys(window, ".");
        if (descend->cut_off) {
            assert_contains(window_text(window), "cut you off");
            press(window, INPUT_RETURN);
            assert_contains(window_text(window), "has found you");
            cut_off++;
        }
        window_close(window);
    }
    assert_true(cut_off > 0);
}

/* Returns the turns that one key takes at depth 2, at once or when Greedy is about to arrive. */
static int press_once(uint32_t key, bool wait_for_water, bool *water_is_near)
{
    Window *window = open_descent(RECORDED_SEED, 80, 24);

    for (const char *move = recorded_game(); *move != ' '; move++)
        press_move(window, *move);
    while (wait_for_water && descend_state(window->session)->found_in != 1)
        window_keys(window, ".");
    if (wait_for_water)
        assert_contains(window_text(window), "water in 1 turn");

    int before = descent_of(window)->turns;
    press(window, key);

    int turns = descent_of(window)->turns - before;
    *water_is_near = descend_state(window->session)->found_in;
    window_close(window);
    return turns;
}

static void a_run_stops_while_the_water_is_near(void **state)
{
    int longest = 0, stopped = 0;
    bool near;

    (void)state;
    for (int side = 0; side < STRAIGHTS; side++) {
        uint32_t key = arrows[side];
        int turns = press_once(INPUT_SHIFT | key, false, &near);

        longest = MAX(longest, turns);
        if (press_once(key, true, &near) == 1 && near) {
            assert_int_equal(press_once(INPUT_SHIFT | key, true, &near), 1);
            stopped++;
        }
    }
    assert_true(longest > 1);
    assert_true(stopped > 0);
}

/*
 * A seed's descent is the same in every release. This is a whole game, which the planner won. It is
 * played with the arrows and the space bar, and its file must never be recorded again.
 */
static void a_recorded_game_is_still_won_in_the_same_way(void **state)
{
    Text line = {0};
    Window *window = open_descent(RECORDED_SEED, 80, 24);

    (void)state;
    const char *recorded = recorded_game();
    for (int depth = 1; depth <= DEPTH_COUNT; depth++) {
        const Descent *descent = descent_of(window);
        const Grid *grid = &descent->here.level.world.grid;
        const DepthRecord *record = &descent->records[depth - 1];
        uint64_t cave = random_hash(0, grid->cells, CAVE_CELLS);
        size_t length = strcspn(recorded, " ");

        assert_int_equal(descent->depth, depth);
        assert_contains(window_text(window), depth_plan(depth)->springs[0].hunter->name);
        for (size_t i = 0; i < length; i++)
            press_move(window, recorded[i]);
        line.count = 0;
        text_printf(&line, " %016llx %d %d\n", (unsigned long long)cave, record->pearls,
                    record->times_found);
        assert_memory_equal(recorded + length, line.items, line.count);
        recorded += length + line.count;
    }
    assert_contains(window_text(window), "reached the bottom");
    text_free(&line);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_screen_says_what_to_do_at_any_size_and_without_colour),
        cmocka_unit_test(nothing_moves_without_a_key),
        cmocka_unit_test(the_marked_cells_are_those_that_waiting_floods),
        cmocka_unit_test(being_found_shows_the_path_and_costs_a_life_until_none_is_left),
        cmocka_unit_test(a_held_arrow_does_not_dismiss_being_found),
        cmocka_unit_test(enter_lets_the_water_come_to_a_player_who_is_cut_off),
        cmocka_unit_test(a_run_stops_while_the_water_is_near),
        cmocka_unit_test(a_recorded_game_is_still_won_in_the_same_way),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
