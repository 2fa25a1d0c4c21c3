/* Mistakes on the command line, and what is said about them. */
#include "shell.h"

#include <stdio.h>

typedef struct {
    const char *command, *cause;
} Refusal;

static void expect_refusals(const Refusal *refusals)
{
    for (; refusals->command; refusals++)
        shell_expect_refusal(refusals->command, refusals->cause);
}

static void a_mistyped_word_gets_a_suggestion(void **state)
{
    static const Refusal refusals[] = {
        {"karst slove", "did you mean solve?"},
        {"karst genrate --seed 1", "did you mean generate?"},
        {"karst slove cases/ford.level", "levels; did you mean solve"},
        {"karst slove --json", "did you mean solve?"},
        {"karst solve --sede 1", "did you mean --seed?"},
        {"karst solve -seed 1", "did you mean --seed?"},
        {"karst solve --algoritm=bfs", "did you mean --algorithm?"},
        {"karst solve --heuristic manhatan", "; did you mean manhattan?"},
        {"karst solve --versus djikstra", "did you mean dijkstra?"},
        {"karst --theme colorblind", "did you mean colourblind?"},
        {"karst solve worked-exmaple", "did you mean worked-example?"},
        {"karst solve towns --from ashby", "did you mean Ashby?"},
        {"karst 42", "use --seed 42"},
        {"karst explore moria", "use --seed moria"},
        {"karst daily", "did you mean --daily?"},
        {"karst lessons", "karst levels lists the lessons"},
        {"karst gone.txt", "(see karst --help)\n"},
        {"karst --algorithm 'A*'", "did you mean astar?"},
        {"karst solve --qqqq", "unknown option '--qqqq' (karst --help lists them)\n"},
        {NULL, NULL},
    };

    (void)state;
    expect_refusals(refusals);
}

static void a_bad_value_is_told_what_is_allowed(void **state)
{
    static const Refusal refusals[] = {
        {"karst solve --moves 6", "--moves: '6' is not one of 8, 4"},
        {"karst solve --style", "cave, raw, wild, magic, maze"},
        {"karst solve --weight=", "--weight needs a value"},
        {"karst edit ''", "cannot be empty"},
        {"karst generate -o", "--output needs a value"},
        {"karst solve --json=yes", "--json takes no value"},
        {"karst solve --size 7x7", "8192"},
        {"karst solve --size 8193x8", "8192"},
        {"karst solve --weight -1", "from 0 to 100"},
        {"karst --idle soon", "--idle: 'soon' is not a whole number"},
        {"karst solve cases/pillar.level --from 1,0", "--from: 1,0 is inside a wall"},
        {"karst solve cases/ford.level --to 99,1", "--to: 99,1 is off the map"},
        {"karst solve cases/detour-graph.level --to Z", "no node named 'Z'"},
        {NULL, NULL},
    };

    (void)state;
    expect_refusals(refusals);
}

static void what_makes_no_sense_is_refused_with_the_reason(void **state)
{
    static const Refusal refusals[] = {
        {"karst solve --speed 3", "--speed means nothing to solve, only to play, watch"},
        {"karst --json", "--json means nothing to play, only to seeds, solve, check"},
        {"karst edit --kiosk", "--kiosk means nothing to edit"},
        {"karst generate --size fit", "needs a window"},
        {"karst generate out.level", "(use -o FILE)"},
        {"karst --screensaver", "--screensaver means nothing to play, only to watch"},
        {"karst towns --dig", "--dig is for a generated cave"},
        {"karst tune towns", "tune takes no file or level"},
        {"karst bench", "needs a scenario file"},
        {"karst solve cases/ford.level cases/road.level", "one level at a time"},
        {"karst solve cases/ford.level --seed 1", "--seed is for a generated cave"},
        {"karst solve --wall X", "--wall is for reading a file"},
        {"karst solve --daily --size 9x9", "the same for everyone"},
        {"karst generate --style maze --octaves 3", "not made from noise"},
        {"karst solve --algorithm bfs --heuristic octile", "--heuristic means nothing to breadth"},
        {"karst solve --algorithm dijkstra --weight 2", "--weight means nothing to Dijkstra"},
        {"karst solve --trace --versus bfs", "one search"},
        {"karst solve --explain --json", "spoil the JSON"},
        {"karst solve cases/detour-graph.level --moves 4", "--moves is for grids"},
        {"karst solve cases/ford.level --algorithm jps", "terrain"},
        {"karst solve cases/ford.level --versus jps", "versus: "},
        {NULL, NULL},
    };

    (void)state;
    expect_refusals(refusals);
}

static void options_may_stand_anywhere(void **state)
{
    (void)state;
    assert_contains(shell_output("POSIXLY_CORRECT=1 karst --moves=4 solve cases/ford.level --json"),
                    "\"cost\":18,");
    assert_contains(shell_output("cp cases/road.level ./--json && karst solve -- --json"),
                    "cost 8,");
}

/* Each is an option of version 1.0, split where its shortest abbreviation ended. */
static void old_abbreviations_keep_their_meaning(void **state)
{
    static const char *const options[][2] = {
        {"se", "ed"},    {"si", "ze"},      {"st", "yle"},     {"sc", "ale"},  {"thr", "eshold"},
        {"oc", "taves"}, {"d", "aily"},     {"fo", "rmat"},    {"wa", "ll"},   {"fl", "oor"},
        {"spa", "cing"}, {"fr", "om"},      {"to", ""},        {"mo", "ves"},  {"cor", "ners"},
        {"cos", "ts"},   {"al", "gorithm"}, {"heu", "ristic"}, {"we", "ight"}, {"ti", "es"},
        {"versu", "s"},  {"spe", "ed"},     {"p", "aused"},    {"z", "oom"},   {"sh", "ade"},
        {"the", "me"},   {"as", "cii"},     {"n", "o-mouse"},  {"k", "iosk"},  {"i", "dle"},
        {"j", "son"},    {"tr", "ace"},     {"e", "xplain"},   {"ou", "tput"}, {"ma", "p"},
    };
    char named[32];

    (void)state;
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        snprintf(named, sizeof named, "karst: --%s%s ", options[i][0], options[i][1]);
        /* `levels` refuses each of them, by its full name. */
        for (int more = 0; more <= (int)strlen(options[i][1]); more++)
            assert_contains(
                shell_run("karst levels --%s%.*s", options[i][0], more, options[i][1]).err, named);
    }
    assert_contains(shell_run("karst levels --dir").err, "karst: --directed ");
}

static void a_file_named_like_a_recent_command_still_opens(void **state)
{
    (void)state;
    shell_output("cp cases/road.level board && cp cases/road.level check && echo [] >none");
    shell_expect_refusal("karst board --moves 4", "terminal");
    shell_expect_refusal("karst check", "terminal");
    assert_contains(shell_output("karst solve board"), "cost 8,");
    assert_contains(shell_run("karst check board none").out, "not legal");
    assert_contains(shell_output("karst check --help"), "Usage: karst check");
    shell_expect_refusal("rm board check; karst check", "check needs a level");
}

static void the_board_works_or_names_the_missing_library(void **state)
{
    (void)state;
    if (HAVE_SQLITE)
        shell_output("karst board --board standings");
    else
        shell_expect_refusal("karst board --board standings", "SQLite");
}

static void help_fits_80_columns_and_follows_the_command(void **state)
{
    (void)state;
    assert_string_equal(shell_output("karst --help | awk 'length > 79'"), "");
    assert_contains(shell_output("karst help"), "  bench FILE.scen     Run a Moving AI");

    const char *help = shell_output("karst bench -h");
    assert_contains(help, "--map FILE");
    assert_null(strstr(help, "--theme"));
    shell_output("karst --version | grep -Eqx 'karst [0-9]+[.][0-9]+[.][0-9]+'");
}

static void a_kiosk_takes_only_a_mode_and_a_place(void **state)
{
    static const char *const refused[] = {
        "cases/ford.level", "../x",    "-",        "--help", "edit",
        "solve 1",          "1 2",     "1;id",     "$(x)",   "a.b",
        "watch explore",    "daily 1", "play 1 x", "\033[2J"};
    static const char *const taken[] = {"",      "42",       "moria",         "worked-example",
                                        "watch", "42 watch", "explore daily", " explore  7 "};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        Ran ran = shell_run("SSH_ORIGINAL_COMMAND='%s' karst --kiosk", refused[i]);

        assert_int_equal(ran.status, 2);
        assert_contains(ran.err, "this kiosk takes only");
    }
    /* These get as far as wanting a terminal. */
    for (size_t i = 0; i < COUNT_OF(taken); i++)
        assert_contains(shell_run("SSH_ORIGINAL_COMMAND='%s' karst --kiosk", taken[i]).err,
                        "terminal");
    shell_expect_refusal("SSH_ORIGINAL_COMMAND=$(printf %0999d 1) karst --kiosk", "takes only");
    shell_expect_refusal("karst --kiosk cases/ford.level", "only bundled levels");
    shell_expect_refusal("karst --kiosk --size 201x10", "at most 200x200");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mistyped_word_gets_a_suggestion),
        cmocka_unit_test(a_bad_value_is_told_what_is_allowed),
        cmocka_unit_test(what_makes_no_sense_is_refused_with_the_reason),
        cmocka_unit_test(options_may_stand_anywhere),
        cmocka_unit_test(old_abbreviations_keep_their_meaning),
        cmocka_unit_test(a_file_named_like_a_recent_command_still_opens),
        cmocka_unit_test(the_board_works_or_names_the_missing_library),
        cmocka_unit_test(help_fits_80_columns_and_follows_the_command),
        cmocka_unit_test(a_kiosk_takes_only_a_mode_and_a_place),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
