/* A descent that is left and taken up again, the player's best, and descents on a board. */
#include "formats/support.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "game/descend/descend.h"
#include "players.h"
#include "view/window.h"

static int64_t now;

static int64_t test_clock(void)
{
    return now;
}

static int enter_scratch(void **state)
{
    now = 1896134399; /* a second before midnight on 2030-01-31 */
    return scratch_make(state) == 0 ? chdir(*state) : -1;
}

#define SAVED_TEST(test) cmocka_unit_test_setup_teardown(test, enter_scratch, scratch_remove)

/* Seed 0 stands for none. */
static Session *open_own(uint64_t seed)
{
    Launch launch = fixture_launch(MODE_DESCEND, NULL, seed);

    launch.state_dir = "state";
    launch.any_seed = !seed;
    return fixture_open(launch);
}

static const Descent *descent_of(const Session *session)
{
    return &descend_state(session)->descent;
}

/* Presses the keys that a bot would, until the descent is over or has gone below that depth. */
static Session *play(Session *session, PlayerKind kind, int last_depth)
{
    const Descent *descent = descent_of(session);
    Descent *ahead = calloc(1, sizeof *ahead);

    assert_true(descent_start(ahead, descent->seed, &(Error){0}));
    for (size_t i = 0; i < descent->moves.count; i++)
        assert_true(descent_move(ahead, descent->moves.items[i]));
    player_play(kind, ahead, last_depth);
    for (size_t i = descent->moves.count; i < ahead->moves.count; i++) {
        char move = ahead->moves.items[i];

        if (descent->here.hunt.state == HUNT_FOUND)
            fixture_act(session, ACT_ADVANCE, 0);
        if (strchr(DESCENT_STEPS, move))
            fixture_act(session, ACT_MOVE, (int)strcspn(DESCENT_STEPS, (char[]){move, '\0'}));
        else
            fixture_act(session, move == DESCENT_LURE ? DESCEND_LURE : DESCEND_WAIT, 0);
    }
    assert_string_equal(descent->moves.items, ahead->moves.items);
    descent_free(ahead);
    free(ahead);
    return session;
}

static Session *wait_turns(Session *session, int turns)
{
    while (turns--)
        fixture_act(session, DESCEND_WAIT, 0);
    return session;
}

static Session *drown(Session *session)
{
    while (!descent_is_over(descent_of(session)))
        wait_turns(session, 1);
    return session;
}

/* These three close the session. */
static int turns_on_closing(Session *session)
{
    int turns = descent_of(session)->turns;

    fixture_close(session);
    return turns;
}

static const char *parting_lines(Session *session)
{
    static Text lines;

    text_free(&lines);
    game_exit_message(session, &lines);
    fixture_close(session);
    return text_string(&lines);
}

static void assert_story_says(Session *session, const char *words)
{
    Window *window = window_open(session, 80, 24);

    window_input(window, (Input){.key = INPUT_RETURN});
    assert_contains(window_text(window), words);
    window_close(window);
}

/* The first session is still open, so it has saved nothing that a killed one would not have. */
static void a_descent_goes_on_with_the_same_screen(void **state)
{
    Window *first = window_open(wait_turns(play(open_own(7), PLAYER_GRABBER, 2), 2), 80, 24);
    Window *second = window_open(open_own(0), 80, 24);

    (void)state;
    assert_contains(window_text(second), "Your descent goes on where it stopped.");
    assert_true(descent_of(second->session)->depth > 1 && descent_of(second->session)->pearls > 0);
    window_keys(second, ".");
    window_keys(first, ".");
    assert_contains(window_text(first), "has gone on in another window");
    window_keys(second, ".");
    window_keys(first, ".");
    window_tick(first, DESCEND_ANIMATION_MS);
    assert_string_equal(window_text(first), window_text(second));
    window_close(first);
    window_close(second);
}

static void each_seed_has_its_own_unfinished_descent(void **state)
{
    (void)state;
    assert_string_equal(parting_lines(wait_turns(open_own(7), 2)),
                        "I am at depth 1 with 0 pearls: karst descend --seed 7\n"
                        "Your descent is kept. To go on: karst descend\n");
    assert_int_equal(turns_on_closing(wait_turns(open_own(8), 3)), 3);
    assert_int_equal(turns_on_closing(open_own(7)), 2);
    assert_null(strstr(parting_lines(drown(open_own(8))), "kept"));
    assert_int_equal(turns_on_closing(open_own(8)), 0);
    assert_int_equal(turns_on_closing(open_own(0)), 2);
}

static void another_mode_keeps_it_and_a_new_descent_asks(void **state)
{
    Session *session = wait_turns(open_own(7), 2);

    (void)state;
    fixture_act(session, ACT_MODE, MODE_PLAY);
    assert_int_equal(session->mode, MODE_PLAY);
    fixture_act(session, ACT_MODE, MODE_DESCEND);
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    fixture_type(session, "n");
    assert_int_equal(descent_of(session)->turns, 2);
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    fixture_type(session, "y");
    assert_int_equal(turns_on_closing(session), 0);
    assert_int_equal(count_files("state/games"), 0);
}

static void a_move_that_cannot_be_made_costs_one_line(void **state)
{
    (void)state;
    fixture_close(wait_turns(open_own(7), 1));
    fixture_write("state/games/descend-0000000000000007",
                  "karst game 1\nsetup: \nseed: 7\nwords: \nsize: 40x20\nmoves: ..?..");

    Session *session = open_own(7);
    assert_contains(notice_text(&session->notice), "damaged");
    assert_int_equal(turns_on_closing(wait_turns(session, 1)), 3);
    assert_int_equal(turns_on_closing(open_own(7)), 3);
}

/* This text is the frozen sample of a saved descent. */
#define SAMPLE(seed, size) \
    "karst game 1\nsetup: \nseed: " seed "\nwords: \nsize: " size "\nmoves: .!."

static void a_damaged_seed_costs_one_line_and_a_damaged_size_nothing(void **state)
{
    (void)state;
    fixture_close(wait_turns(open_own(7), 1));
    fixture_write("state/games/descend-0000000000000007", SAMPLE("7", "10x19"));

    Session *session = open_own(0);
    assert_int_equal(session_world(session)->grid.width, CAVE_WIDTH);
    assert_int_equal(descent_of(session)->lures, FIRST_LURES - 1);
    assert_int_equal(turns_on_closing(session), 2);

    fixture_write("state/games/descend-0000000000000007", SAMPLE("6", "40x19"));
    session = open_own(0);
    assert_contains(notice_text(&session->notice), "damaged");
    assert_int_equal(turns_on_closing(session), 0);
    assert_int_equal(count_files("state/games"), 0);
}

static void the_cave_after_a_descent_has_the_usual_size(void **state)
{
    Session *session = open_own(7);

    (void)state;
    fixture_act(session, ACT_CANCEL, 0);
    assert_int_equal(session_world(session)->grid.width, session->launch->request.recipe.width);
    fixture_close(session);
}

static void the_last_screen_has_the_player_s_best(void **state)
{
    char best[80];

    (void)state;
    assert_story_says(drown(open_own(7)), "Your first descent is your best so far.");

    Session *session = drown(play(open_own(7), PLAYER_GRABBER, 2));
    snprintf(best, sizeof best, "Your best: %d pearls, depth %d.", descent_of(session)->pearls,
             descent_of(session)->depth);
    assert_story_says(session, "A new best! It was 0 pearls, depth 1.");
    assert_story_says(drown(open_own(8)), best);
}

static Session *open_guest(const char *name)
{
    Launch launch = fixture_launch(MODE_DESCEND, NULL, 1);

    if (!HAVE_SQLITE)
        skip();
    launch.any_seed = launch.kiosk = true;
    launch.command = "ssh -t cave@host";
    launch.board = "board";
    launch.name = name;
    launch.clock = test_clock;
    return fixture_open(launch);
}

static void assert_leader(const char *name, int depth, bool ended)
{
    DescentResults results;

    assert_int_equal(
        board_read_descents((Board){"board", 0}, (Date){"2030-01-31"}, &results, &(Error){0}),
        BOARD_DONE);
    assert_true(results.count > 0);
    assert_string_equal(results.items[0].name, name);
    assert_int_equal(results.items[0].depth, depth);
    assert_int_equal(results.items[0].ended, ended);
    free(results.items);
}

static void a_guest_goes_on_with_the_day_s_descent_by_name(void **state)
{
    Session *bob = open_guest("bob");
    Session *ada = play(open_guest("ada"), PLAYER_RUNNER, 1);
    uint64_t seed = descent_of(ada)->seed;
    int turns = descent_of(ada)->turns;

    (void)state;
    assert_int_equal(descent_of(bob)->seed, seed);
    assert_leader("ada", 2, false);
    assert_contains(parting_lines(ada), "To go on:\nssh -t cave@host descend ada\n");

    ada = open_guest(NULL);
    fixture_type(ada, "a b\n");
    assert_contains(notice_text(&ada->notice), "Try another");
    fixture_type(ada, "\b\b\bADA\n");
    assert_int_equal(descent_of(ada)->turns, turns);
    assert_story_says(drown(ada), "Place 1 of 2 today.");
    assert_story_says(drown(bob), "Place 2 of 2 today.");
    assert_leader("ada", 2, true);
    assert_int_equal(count_files("board-games"), 0);

    now++;
    ada = open_guest("ada");
    assert_int_not_equal(descent_of(ada)->seed, seed);
    assert_null(notice_text(&ada->notice));
    fixture_close(ada);
}

static void later_descents_are_practice_and_are_resumed_too(void **state)
{
    Session *session = wait_turns(open_guest("ada"), 1);

    (void)state;
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    fixture_type(session, "y");
    assert_leader("ada", 1, true);

    uint64_t seed = descent_of(play(session, PLAYER_RUNNER, 1))->seed;
    assert_contains(parting_lines(session), "Your practice is kept.");

    session = open_guest("Ada");
    assert_contains(notice_text(&session->notice), "practice: Ada has already descended today");
    assert_int_equal(descent_of(session)->seed, seed);
    assert_int_equal(descent_of(session)->depth, 2);
    fixture_close(drown(session));
    assert_leader("ada", 1, true);
}

static void a_window_that_was_left_behind_changes_nothing_on_the_board(void **state)
{
    Session *idle = open_guest("ada");
    Session *stale = open_guest("ada");
    Session *fresh = play(open_guest("ada"), PLAYER_RUNNER, 1);

    (void)state;
    fixture_close(idle);
    assert_contains(parting_lines(drown(stale)), "does not count: ada has gone on in another");
    assert_leader("ada", 2, false);
    fixture_close(fresh);
}

static void the_day_s_seed_is_never_shown(void **state)
{
    Window *window = window_open(open_guest("ada"), 120, 36);
    uint64_t seed = descent_of(window->session)->seed;
    char digits[DECIMAL_SIZE];
    Text line = {0};

    (void)state;
    snprintf(digits, sizeof "12345678", "%" PRIu64, seed);
    assert_contains(window_text(window), "2030-01-31");
    drown(window->session);
    for (const char *key = "\rr."; *key; key++) {
        window_input(window, (Input){.key = *key == '\r' ? INPUT_RETURN : (uint32_t)*key});
        game_exit_message(window->session, &line);
        assert_null(strstr(window_text(window), digits));
    }
    assert_int_equal(descent_of(window->session)->seed, seed);
    assert_contains(window_text(window), "practice");
    assert_null(strstr(line.items, digits));
    assert_int_not_equal(window->session->document.request.recipe.seed, seed);
    text_free(&line);
    window_close(window);
}

static void a_damaged_board_leaves_practice(void **state)
{
    (void)state;
    fixture_write("board", "rubbish");

    Session *session = open_guest("ada");
    assert_contains(notice_text(&session->notice), "practice: the board is damaged");
    fixture_close(drown(session));
    assert_string_equal(fixture_read("board"), "rubbish");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SAVED_TEST(a_descent_goes_on_with_the_same_screen),
        SAVED_TEST(each_seed_has_its_own_unfinished_descent),
        SAVED_TEST(another_mode_keeps_it_and_a_new_descent_asks),
        SAVED_TEST(a_move_that_cannot_be_made_costs_one_line),
        SAVED_TEST(a_damaged_seed_costs_one_line_and_a_damaged_size_nothing),
        SAVED_TEST(the_cave_after_a_descent_has_the_usual_size),
        SAVED_TEST(the_last_screen_has_the_player_s_best),
        SAVED_TEST(a_guest_goes_on_with_the_day_s_descent_by_name),
        SAVED_TEST(later_descents_are_practice_and_are_resumed_too),
        SAVED_TEST(a_window_that_was_left_behind_changes_nothing_on_the_board),
        SAVED_TEST(the_day_s_seed_is_never_shown),
        SAVED_TEST(a_damaged_board_leaves_practice),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
