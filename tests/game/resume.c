/* A walk in the dark that is left and taken up again, and the questions that guard it. */
#include "formats/support.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "game/fixture.h"
#include "store/safe_write.h"

static const char hall[] = "#########\n#S.....G#\n#.......#\n#########\n";

static int enter_scratch(void **state)
{
    return scratch_make(state) == 0 ? chdir(*state) : -1;
}

#define RESUME_TEST(test) cmocka_unit_test_setup_teardown(test, enter_scratch, scratch_remove)

static Launch launch_of(const char *level, const char *seed)
{
    Launch launch = fixture_launch(MODE_EXPLORE, level, 999);

    launch.state_dir = "state";
    launch.any_seed = !seed;
    assert_true(!seed || request_parse_seed(&launch.request, seed, &(Error){0}));
    return launch;
}

static Session *open_hall(void)
{
    fixture_write("hall", hall);
    return fixture_open(launch_of("hall", NULL));
}

/* Each digit is an index of grid_directions: 0 is east, 1 south, 2 west and 3 north. */
static Session *walk(Session *session, const char *directions)
{
    for (; *directions; directions++)
        fixture_act(session, ACT_MOVE, *directions - '0');
    return session;
}

/* Presses random keys until the player has made this many steps. */
static Session *wander(Session *session, size_t steps)
{
    Random random = {steps};

    while (fixture_player(session)->trail.count < steps)
        fixture_act(session, random_below(&random, 8) ? ACT_MOVE : ACT_BACK,
                    (int)random_below(&random, DIRECTION_COUNT));
    return session;
}

static size_t steps_of(const Session *session)
{
    return fixture_player(session)->trail.count;
}

/* These two close the session. */
static size_t steps_on_closing(Session *session)
{
    size_t steps = steps_of(session);

    fixture_close(session);
    return steps;
}

static const char *parting_line(Session *session)
{
    static Text line;

    text_free(&line);
    fixture_act(session, ACT_QUIT, 0);
    game_exit_message(session, &line);
    fixture_close(session);
    return text_string(&line);
}

static void assert_same_walk(const Session *a, const Session *b)
{
    assert_same_level(session_level(a), session_level(b));
    assert_int_equal(fixture_player(a)->at, fixture_player(b)->at);
    assert_int_equal(fixture_player(a)->cost, fixture_player(b)->cost);
    assert_memory_equal(fixture_player(a)->fog->seen, fixture_player(b)->fog->seen,
                        world_size(session_world(a)));
}

static void a_killed_walk_goes_on_with_its_cost_and_its_fog(void **state)
{
    Launch launch = launch_of(NULL, "moria");
    int status;

    (void)state;
    launch.request.recipe.style = STYLE_MAGIC;

    pid_t child = fork();
    if (child == 0) {
        wander(fixture_open(launch), 300);
        raise(SIGKILL);
    }
    assert_true(waitpid(child, &status, 0) == child && WIFSIGNALED(status));

    Session *resumed = fixture_open(launch);
    launch.state_dir = NULL;
    Session *unbroken = wander(fixture_open(launch), 300);
    assert_same_walk(resumed, unbroken);
    assert_false(explore_state(resumed)->helped);
    assert_contains(notice_text(&resumed->notice), "goes on where it stopped");
    fixture_close(unbroken);
    assert_string_equal(parting_line(resumed),
                        "Your walk is kept. To go on:\nkarst explore --seed moria --style magic\n");
}

static void a_jump_and_a_walk_by_click_are_kept_too(void **state)
{
    (void)state;
    fixture_write("level", "S1#1.....G\n");

    Session *session = walk(fixture_open(launch_of("level", NULL)), "0");
    fixture_act(session, ACT_PORTAL, 0);
    fixture_point(session, ACT_PRESS, 7, 0);
    fixture_wait(session);

    Session *resumed = fixture_open(launch_of("level", NULL));
    assert_int_equal(fixture_player(resumed)->at, 7);
    assert_same_walk(resumed, session);
    fixture_close(resumed);
    fixture_close(session);
}

static void with_no_seed_the_latest_cave_of_that_kind_comes_back(void **state)
{
    Launch plain = launch_of(NULL, NULL);
    Launch wild = launch_of(NULL, "8");

    (void)state;
    wild.request.recipe.style = STYLE_WILD;
    fixture_close(wander(fixture_open(launch_of(NULL, "moria")), 5));
    fixture_close(wander(fixture_open(wild), 6));
    fixture_close(walk(open_hall(), "0"));

    Session *session = fixture_open(plain);
    assert_string_equal(request_seed_text(&session->document.request), "moria");
    assert_int_equal(steps_on_closing(session), 5);
    assert_int_equal(steps_on_closing(fixture_open(launch_of(NULL, "other"))), 0);

    plain.mode = MODE_PLAY;
    session = fixture_open(plain);
    fixture_act(session, ACT_MODE, MODE_EXPLORE);
    assert_int_equal(steps_on_closing(session), 5);

    plain.mode = MODE_EXPLORE;
    plain.request.recipe.style = STYLE_WILD;
    assert_int_equal(steps_on_closing(fixture_open(plain)), 6);
    plain.request.recipe.width = 50;
    assert_int_equal(steps_on_closing(fixture_open(plain)), 0);
}

static void a_walk_belongs_to_its_map_and_its_rules(void **state)
{
    Launch straight = launch_of("hall", NULL);

    (void)state;
    fixture_close(walk(open_hall(), "00"));
    assert_true(settings_parse(&straight.request.settings, SETTING_MOVES, "4", &(Error){0}));
    assert_int_equal(steps_on_closing(fixture_open(straight)), 0);
    fixture_write("hall", "#########\n#S.....G#\n#....#..#\n#########\n");
    assert_int_equal(steps_on_closing(fixture_open(launch_of("hall", NULL))), 0);

    Session *session = walk(open_hall(), "0000");
    assert_true(explore_state(session)->recorded);
    assert_int_equal(count_files("state/games"), 0);
    fixture_close(session);
}

static void whatever_would_spend_a_walk_asks_first(void **state)
{
    static const struct {
        int kind, value;
    } actions[] = {{EXPLORE_GIVE_UP, 0}, {ACT_NEXT_LEVEL, 0},         {ACT_MODE, MODE_PLAY},
                   {ACT_REPLAY, 0},      {ACT_DIALOG, DIALOG_LEVELS}, {ACT_ASK_SEED, 0}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        Session *session = open_hall();

        fixture_act(session, actions[i].kind, actions[i].value);
        assert_string_not_equal(fixture_prompt(session), "Are you sure?");
        fixture_close(session);

        session = walk(open_hall(), "00");
        fixture_act(session, actions[i].kind, actions[i].value);
        assert_string_equal(fixture_prompt(session), "Are you sure?");
        fixture_type(session, "n");
        assert_true(fixture_is_dark(session) && session->dialog.kind == DIALOG_NONE);
        assert_int_equal(steps_of(session), 2);
        assert_int_equal(count_files("state/games"), 1);

        fixture_act(session, actions[i].kind, actions[i].value);
        fixture_type(session, "y");
        if (session->dialog.kind != DIALOG_NONE)
            fixture_type(session, "7\n");
        assert_int_equal(count_files("state/games"), 0);
        fixture_close(session);
    }
}

static void help_is_asked_about_once_and_never_forgotten(void **state)
{
    Session *session = walk(open_hall(), "0");

    (void)state;
    fixture_act(session, EXPLORE_HINT, 0);
    assert_false(explore_state(session)->helped);
    fixture_type(session, "y");
    fixture_act(session, EXPLORE_HINT, 0);
    assert_string_equal(fixture_prompt(session), "");
    fixture_close(session);

    session = open_hall();
    assert_true(explore_state(session)->helped && fixture_player(session)->guided);
    fixture_act(session, ACT_REPLAY, 0);
    fixture_type(session, "y");
    fixture_close(walk(session, "0"));

    session = open_hall();
    assert_true(explore_state(session)->helped && !fixture_player(session)->guided);
    fixture_close(session);
}

static bool is_helped(Launch launch)
{
    Session *session = fixture_open(launch);
    bool helped = explore_state(session)->helped;

    fixture_close(session);
    return helped;
}

static void a_daily_cave_that_has_been_seen_is_never_unaided_again(void **state)
{
    Launch lit = launch_of(NULL, "2030-02-01");

    (void)state;
    fixture_close(wander(fixture_open(launch_of(NULL, "2030-01-31")), 3));
    assert_false(is_helped(launch_of(NULL, "2030-01-31")));

    Session *session = fixture_open(launch_of(NULL, "2030-01-31"));
    fixture_act(session, EXPLORE_GIVE_UP, 0);
    fixture_type(session, "y");
    assert_false(explore_state(session)->helped);
    fixture_close(session);
    assert_true(is_helped(launch_of(NULL, "2030-01-31")));

    assert_false(is_helped(lit));
    lit.mode = MODE_PLAY;
    fixture_close(fixture_open(lit));
    assert_true(is_helped(launch_of(NULL, "2030-02-01")));

    session = wander(fixture_open(launch_of(NULL, "2030-02-02")), 3);
    fixture_act(session, ACT_NEXT_LEVEL, 0);
    fixture_type(session, "y");
    fixture_close(session);
    assert_true(is_helped(launch_of(NULL, "2030-02-02")));
}

static void with_nowhere_to_remember_it_the_daily_cave_claims_nothing(void **state)
{
    Launch guest = launch_of(NULL, "2030-01-31");

    (void)state;
    guest.state_dir = NULL;
    guest.request.recipe.style = STYLE_RAW;
    guest.request.recipe.threshold = 0;
    guest.request.from = "3,3";
    guest.request.to = "4,3";
    assert_contains(parting_line(walk(fixture_open(guest), "0")), "in the dark in 1 (A* 1,");
}

static void of_two_windows_the_first_to_move_keeps_the_walk(void **state)
{
    Session *stale = walk(open_hall(), "0");
    Session *idle = open_hall();
    Session *fresh = walk(open_hall(), "00");

    (void)state;
    walk(stale, "1");
    assert_contains(notice_text(&stale->notice), "has gone on in another window");
    walk(stale, "1300000"); /* to the goal, which must not remove the other's file */
    fixture_act(idle, EXPLORE_GIVE_UP, 0);
    fixture_type(idle, "y");

    Session *resumed = open_hall();
    assert_int_equal(steps_of(resumed), 3);
    assert_same_walk(resumed, fresh);
    fixture_close(resumed);
    fixture_close(fresh);
    fixture_close(idle);
    fixture_close(stale);
}

static void only_so_many_walks_are_kept(void **state)
{
    char seed[DECIMAL_SIZE];

    (void)state;
    for (int i = 0; i < OWN_GAMES_KEPT + 3; i++) {
        snprintf(seed, sizeof seed, "%d", i);
        fixture_close(wander(fixture_open(launch_of(NULL, seed)), 1));
    }
    assert_int_equal(count_files("state/games"), OWN_GAMES_KEPT);
    assert_int_equal(steps_on_closing(fixture_open(launch_of(NULL, seed))), 1);
}

/* The sample must never be changed or made again. */
#define SAMPLE "explore-0ee700d34a49fce0"
#define SAMPLE_PATH "state/games/" SAMPLE

enum { SAMPLE_STEPS = 14 };

static Text plant_sample(void)
{
    char path[PATH_SIZE];
    Text sample = get_file(source_path("tests/game/version1/" SAMPLE, path));

    assert_true(store_make_folder("state/games", &(Error){0}));
    fixture_write(SAMPLE_PATH, sample.items);
    return sample;
}

static Launch sample_launch(const char *seed)
{
    Launch launch = launch_of(NULL, seed);

    launch.request.recipe.style = STYLE_WILD;
    assert_true(settings_parse(&launch.request.settings, SETTING_COSTS, "10-14", &(Error){0}));
    return launch;
}

static void version_1_still_opens(void **state)
{
    Text sample = plant_sample();
    Session *session = fixture_open(sample_launch(NULL));

    (void)state;
    assert_int_equal(fixture_player(session)->cost, 120 * session_world(session)->unit);
    assert_true(fixture_player(session)->guided);
    assert_int_equal(steps_on_closing(session), SAMPLE_STEPS);
    assert_string_equal(fixture_read(SAMPLE_PATH), sample.items);
    text_free(&sample);
}

/* Damages the sample, and checks what is said, how many steps are left, and that it is mended. */
static void assert_costs_one_line(const char *ending, bool whole, const char *seed, size_t steps)
{
    Text file = plant_sample();

    file.count = whole ? file.count : 20;
    text_puts(&file, ending);
    fixture_write(SAMPLE_PATH, file.items);
    text_free(&file);

    Session *session = fixture_open(sample_launch(seed));
    assert_contains(notice_text(&session->notice), "saved game was damaged");
    assert_int_equal(steps_of(session), steps);
    fixture_close(wander(session, steps + 1));

    session = fixture_open(sample_launch(seed));
    assert_contains(notice_text(&session->notice), "where it stopped");
    assert_int_equal(steps_on_closing(session), steps + 1);
}

static void a_damaged_game_costs_one_line(void **state)
{
    (void)state;
    assert_costs_one_line("\033[2J", true, "moria", SAMPLE_STEPS);
    assert_costs_one_line("?l", true, "moria", SAMPLE_STEPS);
    assert_costs_one_line("o", true, NULL, SAMPLE_STEPS); /* there is no portal */
    assert_costs_one_line("", false, "moria", 0);
    assert_costs_one_line("", false, NULL, 0);
}

static void a_game_whose_seed_is_damaged_does_not_come_back_at_every_start(void **state)
{
    Text sample = plant_sample();

    (void)state;
    strstr(sample.items, "\nwords")[-1] ^= 1;
    fixture_write(SAMPLE_PATH, sample.items);
    text_free(&sample);

    Session *session = fixture_open(sample_launch(NULL));
    assert_contains(notice_text(&session->notice), "saved game was damaged");
    assert_int_equal(count_files("state/games"), 0);
    fixture_close(session);
}

static void a_newer_game_is_left_untouched(void **state)
{
    Text sample = plant_sample();

    (void)state;
    fixture_write(SAMPLE_PATH, "karst game 2\nanything");
    fixture_close(fixture_open(sample_launch(NULL)));

    Session *session = fixture_open(sample_launch("moria"));
    assert_contains(notice_text(&session->notice), "A newer karst");
    assert_contains(parting_line(wander(session, 2)), "I got lost");
    assert_string_equal(fixture_read(SAMPLE_PATH), "karst game 2\nanything");
    text_free(&sample);
}

static void a_walk_that_cannot_be_saved_is_told_so_once(void **state)
{
    (void)state;
    fixture_write("state", "");

    Session *session = walk(open_hall(), "0");
    assert_contains(notice_text(&session->notice), "not being saved: Not a directory");
    assert_null(notice_text(&walk(session, "0")->notice));
    assert_contains(parting_line(session), "I got lost");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RESUME_TEST(a_killed_walk_goes_on_with_its_cost_and_its_fog),
        RESUME_TEST(a_jump_and_a_walk_by_click_are_kept_too),
        RESUME_TEST(with_no_seed_the_latest_cave_of_that_kind_comes_back),
        RESUME_TEST(a_walk_belongs_to_its_map_and_its_rules),
        RESUME_TEST(whatever_would_spend_a_walk_asks_first),
        RESUME_TEST(help_is_asked_about_once_and_never_forgotten),
        RESUME_TEST(a_daily_cave_that_has_been_seen_is_never_unaided_again),
        RESUME_TEST(with_nowhere_to_remember_it_the_daily_cave_claims_nothing),
        RESUME_TEST(of_two_windows_the_first_to_move_keeps_the_walk),
        RESUME_TEST(only_so_many_walks_are_kept),
        RESUME_TEST(version_1_still_opens),
        RESUME_TEST(a_damaged_game_costs_one_line),
        RESUME_TEST(a_game_whose_seed_is_damaged_does_not_come_back_at_every_start),
        RESUME_TEST(a_newer_game_is_left_untouched),
        RESUME_TEST(a_walk_that_cannot_be_saved_is_told_so_once),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
