/* The manual and the completions, each read by the real program and held to the option table. */
#include "shell.h"

#include <stdio.h>

#include "cli/command_table.h"

/* What a shell offers after `words`, one a line. */
typedef const char *Complete(const char *words);

static void expect_line(const char *lines, const char *prefix, const char *word, bool wanted)
{
    char line[80];

    snprintf(line, sizeof line, "\n%s%s\n", prefix, word);
    if (!strstr(lines, line) == wanted)
        fail_msg("%s%s should%s be among%s", prefix, word, wanted ? "" : " not", lines);
}

static void check_completions(Complete *complete)
{
    char words[80];

    for (const Command *command = command_table; command->name; command++) {
        snprintf(words, sizeof words, "%s --", command->name);

        const char *offered = complete(words);
        for (Option option = 0; option < OPTION_COUNT; option++)
            expect_line(offered, "--", option_table[option].name, command_takes(command, option));
    }
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const char *const *choices = option_choices(option);
        const Command *command = command_table;

        while (command[1].name && !command_takes(command, option))
            command++;
        snprintf(words, sizeof words, "%s --%s ", command->name, option_table[option].name);
        for (const char *offered = choices ? complete(words) : ""; choices && *choices; choices++)
            expect_line(offered, "", *choices, true);
    }

    const char *offered = complete("");
    for (const Command *command = command_table; command->name; command++)
        expect_line(offered, "", command->name, true);
    expect_line(complete("solve work"), "", "worked-example", true);
    expect_line(complete("bench work"), "", "worked-example", false);
    expect_line(complete("generate work"), "", "worked-example", false);
}

static const char *complete_in_bash(const char *words)
{
    return shell_run("bash -c '. \"$KARST_REFERENCE/karst.bash\"; COMP_WORDS=(karst %s\"\"); "
                     "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _karst; "
                     "printf \"\\n%%s\" \"${COMPREPLY[@]}\" \"\"'",
                     words)
        .out;
}

static const char *complete_in_fish(const char *words)
{
    return shell_run("echo; HOME=$PWD fish --no-config -c 'source $KARST_REFERENCE/karst.fish; "
                     "complete -C \"karst %s\"' | cut -f 1",
                     words)
        .out;
}

static const char *complete_in_zsh(const char *words)
{
    return shell_run("echo; zsh -f \"$KARST_SOURCE/tests/cli/complete.zsh\" 'karst %s'", words).out;
}

static void bash_completes_the_table(void **state)
{
    (void)state;
    shell_require("command -v bash");
    check_completions(complete_in_bash);
}

static void fish_completes_the_table(void **state)
{
    (void)state;
    shell_require("command -v fish");
    check_completions(complete_in_fish);
}

static void zsh_completes_the_table(void **state)
{
    (void)state;
    shell_require("command -v zsh");
    check_completions(complete_in_zsh);
}

static void expect_every_option(const char *page)
{
    char word[80];

    for (Option option = 0; option < OPTION_COUNT; option++) {
        snprintf(word, sizeof word, "--%s", option_table[option].name);
        assert_contains(page, word);
    }
}

static void the_manual_is_clean_and_has_every_option(void **state)
{
    (void)state;
    shell_require("command -v groff");

    Ran ran = shell_run("groff -man -ww -Tutf8 -P-cbou \"$KARST_REFERENCE/karst.6\"");
    assert_string_equal(ran.err, "");
    expect_every_option(ran.out);
    assert_contains(ran.out, " q          quit (quit)\n");
}

static void help_and_the_docs_have_every_option(void **state)
{
    (void)state;
    expect_every_option(shell_output("karst --help"));
    expect_every_option(shell_output("cat \"$KARST_SOURCE/docs/commands.md\""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bash_completes_the_table),
        cmocka_unit_test(fish_completes_the_table),
        cmocka_unit_test(zsh_completes_the_table),
        cmocka_unit_test(the_manual_is_clean_and_has_every_option),
        cmocka_unit_test(help_and_the_docs_have_every_option),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
