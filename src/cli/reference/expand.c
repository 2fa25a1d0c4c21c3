/*
 * Run during the build: copies a template to standard output, replacing each line such as
 * @MAN_OPTIONS@ with text made from the tables, so the manual and completions cannot fall behind.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "cli/command_table.h"
#include "formats/bundled.h"
#include "view/mode_view.h"

static void print_words(const char *const *words)
{
    for (int i = 0; words && words[i]; i++)
        printf("%s%s", i ? " " : "", words[i]);
}

static void print_commands_with(Option option, const char *separator)
{
    const char *before = "";

    for (const Command *command = command_table; command->name; command++) {
        if (command_takes(command, option)) {
            printf("%s%s", before, command->name);
            before = separator;
        }
    }
}

/*
 * Puts a backslash before each character in `special`. Anything beyond ASCII is written as roff
 * wants it, since it occurs only in the manual, in the names of keys.
 */
static void print_escaped(const char *text, const char *special)
{
    while (*text) {
        uint32_t code = utf8_next(&text);

        if (code < 0x80)
            printf("%s%c", strchr(special, (int)code) ? "\\" : "", (int)code);
        else
            printf("\\[u%04X]", (unsigned)code);
    }
}

static bool takes_file(const OptionInfo *info)
{
    return info->value && strcmp(info->value, "FILE") == 0;
}

/* The words that completion offers: the option's choices, or some common values. */
static const char *const *suggestions(Option option)
{
    static const char *const sizes[] = {"fit", "80x40", NULL};
    static const char *const speeds[] = {"max", NULL};

    switch (option) {
    case OPTION_VERSUS:
        return algorithm_names;
    case OPTION_SIZE:
        return sizes;
    case OPTION_SPEED:
        return speeds;
    default:
        return option_choices(option);
    }
}

static void man_command(int command)
{
    const Command *info = &command_table[command];

    printf(".TP\n\\fB%s\\fR \\fI%s\\fR\n", info->name, info->usage);
    print_escaped(info->help, "-");
    puts(".");
}

static void man_option(int option)
{
    const OptionInfo *info = &option_table[option];
    Text help = {0};

    if (info->heading)
        printf(".SS %s\n", info->heading);
    puts(".TP");
    if (info->letter)
        printf("\\fB\\-%c\\fR, ", info->letter);
    fputs("\\fB\\-\\-", stdout);
    print_escaped(info->name, "-");
    printf("\\fR \\fI%s\\fR\n", info->value ? info->value : "");
    option_describe((Option)option, &help);
    print_escaped(text_string(&help), "-");
    puts(".");
    text_free(&help);
}

/* Prints one line of the help screen, with the names that `bind:` uses for its keys. */
static void man_key(const Keymap *keymap, const Binding *row)
{
    char label[KEY_LABEL_SIZE];

    fputs(".TP 11\n\\fB", stdout);
    print_escaped(keymap_label(keymap, row, true, label), "-");
    printf("\\fR\n%s (\\fI", row->help);
    do {
        print_escaped(row++->name, "-");
        fputs(row->name && !row->help ? ", " : "\\fR)\n", stdout);
    } while (row->name && !row->help);
}

/* Prints a mode's keys. Any mode but play lists only those that it does not share with play. */
static void man_mode_keys(int mode)
{
    static const char *const titles[MODE_COUNT] = {
        [MODE_PLAY] = "Playing",
        [MODE_EXPLORE] = "In the dark, where they differ",
        [MODE_DESCEND] = "In the descent, where they differ",
        [MODE_EDIT] = "In the editor, where they differ",
        [MODE_SEEDS] = "While browsing caves, where they differ",
        [MODE_TUNE] = "While tuning, where they differ",
        [MODE_TASK] = "In a task, where they differ",
        [MODE_QUIZ] = "In the quiz, where they differ"};
    const OwnKeys none = {.count = 0};
    const Keymap play = {NULL, mode_views[MODE_PLAY]->keys, &none};
    const Keymap keymap = {NULL, mode_views[mode]->keys, &none};

    if (!titles[mode])
        return;
    printf(".SS %s\n", titles[mode]);
    for (const Binding *const *table = keymap.tables; *table; table++) {
        for (const Binding *row = *table; !binding_is_end(row); row++) {
            if (row->name && row->help && *row->help &&
                (mode == MODE_PLAY || keymap_row_named(&play, row->name) != row))
                man_key(&keymap, row);
        }
    }
}

static void bash_command(int command)
{
    printf("    %s) echo", command_table[command].name);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (command_takes(&command_table[command], option))
            printf(" --%s", option_table[option].name);
    }
    puts(" ;;");
}

static void bash_option(int option)
{
    const OptionInfo *info = &option_table[option];

    if (!info->value)
        return;
    printf("    --%s", info->name);
    if (info->letter)
        printf(" | -%c", info->letter);
    printf(") echo '%s", takes_file(info) ? "FILE" : "");
    print_words(suggestions((Option)option));
    puts("' ;;");
}

static void zsh_command(int command)
{
    printf("    \"%s:%s\"\n", command_table[command].name, command_table[command].help);
}

static void zsh_spelling(Option option, const char *spelling, const char *joiner)
{
    const OptionInfo *info = &option_table[option];

    printf(" \"%s%s[", spelling, info->value ? joiner : "");
    print_escaped(info->help, ":");
    putchar(']');
    if (takes_file(info)) {
        fputs(":file:_files", stdout);
    } else if (info->value) {
        printf(":%s:(", info->name);
        print_words(suggestions(option));
        putchar(')');
    }
    putchar('"');
}

static void zsh_option(int option)
{
    const OptionInfo *info = &option_table[option];
    char word[40];

    fputs("[[ $command == (", stdout);
    print_commands_with((Option)option, "|");
    fputs(") ]] && specs+=(", stdout);
    snprintf(word, sizeof word, "--%s", info->name);
    zsh_spelling((Option)option, word, "=");
    if (info->letter)
        zsh_spelling((Option)option, (char[]){'-', info->letter, '\0'}, "+");
    puts(" )");
}

static void fish_command(int command)
{
    printf("complete -c karst -n __fish_use_subcommand -a %s -d \"%s\"\n",
           command_table[command].name, command_table[command].help);
}

static void fish_option(int option)
{
    const OptionInfo *info = &option_table[option];

    fputs("complete -c karst -n '__karst_command_is ", stdout);
    print_commands_with((Option)option, " ");
    printf("' -l %s -d \"%s\"", info->name, info->help);
    if (info->letter)
        printf(" -s %c", info->letter);
    if (takes_file(info)) {
        fputs(" -r -F", stdout);
    } else if (info->value) {
        fputs(" -x -a '", stdout);
        print_words(suggestions((Option)option));
        putchar('\'');
    }
    putchar('\n');
}

static void command_word(int command)
{
    printf("    %s\n", command_table[command].name);
}

static void level_word(int level)
{
    printf("    %s\n", bundled_levels[level].name);
}

static void command_without_operand(int command)
{
    if (command_table[command].operand == OPERAND_NONE)
        command_word(command);
}

static void command_with_file(int command)
{
    if (command_table[command].operand == OPERAND_FILE)
        command_word(command);
}

static int command_count(void)
{
    int count = 0;

    while (command_table[count].name)
        count++;
    return count;
}

static void expand(const char *line)
{
    const struct {
        const char *line;
        void (*print_row)(int);
        int rows;
    } marks[] = {
        {"@MAN_COMMANDS@\n", man_command, command_count()},
        {"@MAN_OPTIONS@\n", man_option, OPTION_COUNT},
        {"@MAN_KEYS@\n", man_mode_keys, MODE_COUNT},
        {"@BASH_COMMANDS@\n", bash_command, command_count()},
        {"@BASH_OPTIONS@\n", bash_option, OPTION_COUNT},
        {"@ZSH_COMMANDS@\n", zsh_command, command_count()},
        {"@ZSH_OPTIONS@\n", zsh_option, OPTION_COUNT},
        {"@FISH_COMMANDS@\n", fish_command, command_count()},
        {"@FISH_OPTIONS@\n", fish_option, OPTION_COUNT},
        {"@COMMANDS@\n", command_word, command_count()},
        {"@BARE_COMMANDS@\n", command_without_operand, command_count()},
        {"@FILE_COMMANDS@\n", command_with_file, command_count()},
        {"@LEVELS@\n", level_word, bundled_count},
    };

    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (strcmp(line, marks[i].line) != 0)
            continue;
        for (int row = 0; row < marks[i].rows; row++)
            marks[i].print_row(row);
        return;
    }
    fputs(line, stdout);
}

int main(int argc, char **argv)
{
    char line[256];

    if (argc != 2 || !freopen(argv[1], "r", stdin)) {
        fputs("usage: expand TEMPLATE\n", stderr);
        return EXIT_FAILURE;
    }
    while (fgets(line, sizeof line, stdin))
        expand(line);
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
