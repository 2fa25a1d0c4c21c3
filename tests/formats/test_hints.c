/*
 * What karst tells the user about a file: the remark when it opens, and the hints when it does not.
 */
#include "support.h"

#include <wordexp.h>

#include "base/parse.h"
#include "formats/remark.h"

#define STARS "*****\n*S*E*\n*   *\n*****\n"

/* Takes options as a shell would. Every file here that needs ends has floor at 1,0 and 1,2. */
static ReadOptions follow(const wordexp_t *hint, ReadOptions options)
{
    for (size_t i = 0; i + 1 < hint->we_wordc; i += 2) {
        const char *option = hint->we_wordv[i];
        const char *value = hint->we_wordv[i + 1];
        Error error;
        int format;

        if (strcmp(option, "--wall") == 0) {
            options.wall = value;
        } else if (strcmp(option, "--floor") == 0) {
            options.floor = value;
        } else if (strcmp(option, "--from") == 0) {
            options.from = "1,0";
        } else if (strcmp(option, "--to") == 0) {
            options.to = "1,2";
        } else {
            assert_string_equal(option, "--format");
            assert_true(parse_choice(value, format_names, &format, &error));
            options.format = (Format)format;
        }
    }
    return options;
}

static void assert_hint_works(const Example *example, const char *hint)
{
    wordexp_t words;
    Level level;
    Error error;
    Node node;

    assert_int_equal(wordexp(hint, &words, WRDE_NOCMD), 0);

    ReadOptions options = follow(&words, example->options);
    must_read_with(example->text, &options, &level);
    assert_true(!options.from || world_parse_node(&level.world, options.from, &node, &error));
    assert_true(!options.to || world_parse_node(&level.world, options.to, &node, &error));
    level_free(&level);
    wordfree(&words);
}

static void every_hint_works_when_followed(void **state)
{
    static const Example examples[] = {
        {"**X*\n*XX*\n****\n", "--wall '*' or --wall 'X'"},
        {"#####\n#S#G#\n#* *#\n#####\n", "--wall '#' or --wall '#*'"},
        {"#####\n#S-G#\n#   #\n#####\n", "--wall '#' or --wall '#-'"},
        {"######\n#S!'G#\n# !' #\n######\n", "--floor '!'\\''' or --wall '!#'\\'''"},
        {"-----\n-#-$-\n-***-\n-----\n", "--wall '-' or --wall '#' or --wall '#*'"},
        {"SFFF\nFHFH\nFFFH\nHFFG\n", "--wall 'F' --floor 'H' or --wall 'H' --floor 'F'"},
        {"*S*S*\n*   *\n* *E*\n", "--from X,Y or --floor 'S' or --wall '*S'"},
        {"*S*G*\n*   *\n* *E*\n", "--to X,Y or --floor 'E' or --wall '*E'"},
        {"#S#S#\n#...#\n#.#G#\n", "--from X,Y"},
        {"5 S 5 S\n7 5 7 2\n2 2 2 2\n", "--from X,Y"},
        {"*S*S*\n* ??*\n* *E*\n",
         "--floor '?' --from X,Y --to X,Y or --wall '*?' --from X,Y --to X,Y"},
        {"start = (1, 0)\n[[0,0,0],[0,1,0],[1,0,0]]", "--from X,Y --to X,Y"},
        {"2 1 2 2\n2 1 1 2\n2 2 2 2\n",
         "--format costs or --wall 2 or --wall 1",
         {.format = FORMAT_MATRIX}},
        {"0101\n1010\n0101\n1010\n", "--format adjacency or --format matrix"},
        {"1 0 2 0\n1 2 0 0\n", "--format costs or --floor 2 or --wall 12"},
        {"-1 0 20 20\n-1 0 0 0\n", "--format costs or --floor -1,20 or --wall -1,20"},
        {"[[1,3,1,1],[1,1,0,1],[2,1,1,1]]", "--wall 0 or --format costs", {.from = "0,0"}},
    };

    (void)state;
    for (const Example *example = examples; example < examples + COUNT_OF(examples); example++) {
        Error error = must_refuse(example->text, &example->options);

        assert_contains(error.message, "; give ");

        char *hints = strrchr(error.message, ';') + strlen("; give ");
        assert_string_equal(hints, example->expected);
        for (char *next; (next = strstr(hints, " or --")); hints = next + strlen(" or ")) {
            *next = '\0';
            assert_hint_works(example, hints);
        }
        assert_hint_works(example, hints);
    }
}

static void no_option_is_named_that_would_not_help(void **state)
{
    static const Example examples[] = {
        {"Dear reader,\n\nthis is a letter.\n"},
        {"name,age\nAda,36\n"},
        {"*****\n*S?E*\n*.??*\n*..\n"},
        {STARS "and then\n" STARS},
        {"***\n***\n"},
        {"#1#\n#S#\n"},
        {"0 0 1 0\n0 1 1 0\n", NULL, {.from = "0,0", .to = "2,0"}},
    };

    (void)state;
    for (const Example *example = examples; example < examples + COUNT_OF(examples); example++) {
        Error error = must_refuse(example->text, &example->options);

        if (strstr(error.message, "give"))
            fail_msg("%s", error.message);
    }
}

static void the_remark_owns_up_to_every_guess(void **state)
{
    static const Example examples[] = {
        {STARS, "read as a maze, 5x4: wall '*', floor space, start 'S', goal 'E'"},
        {"S.G\n", ""},
        {"..#\n#..\n",
         "karst's own glyphs; the ends are chosen by karst (set them with --from and --to)"},
        {"****\n*S *\n****\n", "; the goal is chosen by karst (set it with --to)"},
        {"****\n* E*\n****\n", "; the start is chosen by karst (set it with --from)"},
        {"****\n*S *\n****\n", "start 'S'", {.to = "2,1"}},
        {"type octile\nheight 1\nwidth 2\nmap\n..",
         "map; the goal is chosen by karst (set it with --to)",
         {.from = "0,0"}},
        {"%%%%%\n%.P.%\n% G %\n%%%%%\n", "goal '.'; the nearest of 2 goals is chosen"},
        {STARS "17 40\n", "goal 'E', 1 line skipped (with numbers)"},
        {"0 0\n2 3\n....\n.##.\n.#..\n", "ends as numbered, row first, 2 lines skipped"},
        {"1312\n2954\n", "4x2: a step costs 1 to 9, from the top left, to the bottom right"},
        {"name: \xcb\xe0\xe1\xe8\xf0\xe8\xed\xf2\nmap\nS.G\n",
         "if a name looks wrong, save it as UTF-8"},
        {"name: Café\nmap\nS.G\n", ""},
    };

    (void)state;
    for (const Example *example = examples; example < examples + COUNT_OF(examples); example++) {
        Level level;
        Reading reading = must_read_with(example->text, &example->options, &level);
        size_t length = strlen(reading.remark);
        size_t ending = *example->expected ? MIN(strlen(example->expected), length) : length;

        assert_string_equal(reading.remark + length - ending, example->expected);
        level_free(&level);
    }
}

static void a_long_remark_loses_whole_words(void **state)
{
    (void)state;
    for (int width = 1; width < 12; width++) {
        Reading reading = {0};

        for (int i = 0; i < 100; i++)
            remark_add(&reading, "%s", "limestone");
        remark_add(&reading, "the last, %*d", width, 7);

        const char *cut = strstr(reading.remark, "...");
        assert_non_null(cut);
        assert_memory_equal(cut - strlen("limestone;"), "limestone;", strlen("limestone;"));
        assert_int_equal(strchr(cut, '\0')[-1], '7');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_hint_works_when_followed),
        cmocka_unit_test(no_option_is_named_that_would_not_help),
        cmocka_unit_test(a_long_remark_loses_whole_words),
        cmocka_unit_test(the_remark_owns_up_to_every_guess),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
