/* The command printed on quitting must bring the same level back, whatever its name. */
#include "shell.h"

#include <stdio.h>

#include "base/shell_quote.h"
#include "game/request.h"

/* Has the shell print each of the words with a bar after it, and requires `expected`. */
static void expect_words(const char *shell, const Text *words, const char *expected)
{
    FILE *script = fopen("script", "w");

    assert_non_null(script);
    fprintf(script, "printf '%%s|' %s\n", text_string(words));
    assert_int_equal(fclose(script), 0);
    assert_string_equal(shell_run("HOME=$PWD LC_ALL=C.UTF-8 %s script", shell).out, expected);
}

static void expect_description_to_come_back(const char *shell)
{
    Request request = {.level = "-it's \033$HOME",
                       .settings = SETTINGS_DEFAULT,
                       .to = "New York",
                       .read_options = {.format = FORMAT_MAZE, .wall = "*#"}};
    Text words = {0};
    Error error;

    assert_true(settings_parse(&request.settings, SETTING_VERSUS, "astar:zero", &error));
    assert_true(settings_parse(&request.settings, SETTING_PAUSED, "no", &error));
    request_describe(&request, &words);

    assert_null(strchr(text_string(&words), '\033'));
    expect_words(
        shell, &words,
        "./-it's \033$HOME|--format|maze|--wall|*#|--to|New York|--versus|astar:zero|--paused=no|");
    text_free(&words);
}

/* Tries words of up to three of these pieces: every seventh, to be quick. */
static void expect_odd_words_to_come_back(const char *shell)
{
    static const char *const pieces[] = {"",   "\\", "'",  "\"",  "\n", "\033", "\xe9", "é", "-",
                                         "%s", "7",  "$x", "(y)", "!",  "*",    "~",    "=", " ; "};
    enum { COUNT = COUNT_OF(pieces) };
    Text words = {0}, expected = {0};

    for (int i = 0; i < COUNT * COUNT * COUNT; i += 7) {
        char word[16];

        snprintf(word, sizeof word, "%s%s%s", pieces[i % COUNT], pieces[i / COUNT % COUNT],
                 pieces[i / COUNT / COUNT]);
        shell_quote(&words, word);
        text_puts(&words, " ");
        text_printf(&expected, "%s|", word);
    }
    assert_null(strchr(text_string(&words), '\033'));
    expect_words(shell, &words, text_string(&expected));
    text_free(&words);
    text_free(&expected);
}

static void a_shell_reads_back_what_was_quoted(void **state)
{
    const char *shell = *state;

    if (shell_run("command -v %s", shell).status != 0)
        skip();
    expect_description_to_come_back(shell);
    expect_odd_words_to_come_back(shell);
}

static void bundled_only_never_opens_a_file(void **state)
{
    Request request = {.level = "cases/ford.level", .bundled_only = true};
    LoadedLevel stage;
    Error error;

    (void)state;
    assert_false(request_open(&request, NULL, &stage, &error));
    assert_contains(error.message, "no bundled level");

    shell_output("cp cases/ford.level worked-example");
    request.level = "worked-example";
    assert_true(request_open(&request, NULL, &stage, &error));
    assert_int_equal(stage.origin, ORIGIN_BUNDLED);
    level_free(&stage.level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(a_shell_reads_back_what_was_quoted, "sh"),
        cmocka_unit_test_prestate(a_shell_reads_back_what_was_quoted, "bash"),
        cmocka_unit_test_prestate(a_shell_reads_back_what_was_quoted, "zsh"),
        cmocka_unit_test_prestate(a_shell_reads_back_what_was_quoted, "fish"),
        cmocka_unit_test(bundled_only_never_opens_a_file),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
