#include "cli/help.h"

#include <stdio.h>
#include <string.h>

#include "cli/command_table.h"
#include "cli/print/output.h"

enum { LINE_WIDTH = 79, TEXT_COLUMN = 22 };

/* Adds a label, and its description from TEXT_COLUMN on, wrapped over as many lines as it needs. */
static void add_entry(Text *page, const char *label, const char *words)
{
    int column = 2 + (int)strlen(label);
    bool crowded = column + 2 > TEXT_COLUMN;

    text_printf(page, "  %s", label);
    while (*words) {
        int length = (int)strcspn(words, " ");

        if (crowded || column + 1 + length > LINE_WIDTH) {
            text_puts(page, "\n");
            column = 0;
            crowded = false;
        }
        int gap = MAX(TEXT_COLUMN - column, 1);
        text_printf(page, "%*s%.*s", gap, "", length, words);
        column += gap + length;
        words += length + (words[length] == ' ');
    }
    text_puts(page, "\n");
}

static void add_option(Text *page, Option option)
{
    const OptionInfo *info = &option_table[option];
    const char letter[] = {'-', info->letter, ',', ' ', '\0'};
    char label[LINE_WIDTH];
    Text help = {0};

    snprintf(label, sizeof label, "%s--%s%s%s", info->letter ? letter : "", info->name,
             info->value ? " " : "", info->value ? info->value : "");
    option_describe(option, &help);
    add_entry(page, label, text_string(&help));
    page->failed |= help.failed;
    text_free(&help);
}

/* Lists the options that the overview does not describe, by name, under their headings. */
static void add_other_options(Text *page)
{
    for (Option option = 0; option < OPTION_COUNT;) {
        const char *heading = option_table[option].heading;
        Text names = {0};

        do {
            if (!option_table[option].common)
                text_printf(&names, "%s--%s", names.count ? " " : "", option_table[option].name);
        } while (++option < OPTION_COUNT && !option_table[option].heading);
        add_entry(page, heading, text_string(&names));
        page->failed |= names.failed;
        text_free(&names);
    }
}

static void add_overview(Text *page)
{
    text_puts(page, "Usage: karst [COMMAND] [LEVEL] [OPTION]...\n"
                    "Watch A* search a cave, then walk the path. In the game, ? lists the keys.\n"
                    "\nTo begin:\n");
    add_entry(page, "karst", "Play a new cave");
    add_entry(page, "karst breadth-first", "Learn A* from the first lesson");
    add_entry(page, "karst maze.txt", "Open a maze, a picture of one, or a graph");

    text_puts(page, "\nCommands:\n");
    for (const Command *command = command_table; command->name; command++) {
        char label[LINE_WIDTH];

        snprintf(label, sizeof label, "%s %s", command->name, command->usage);
        add_entry(page, label, command->help);
    }
    text_puts(page, "\nLEVEL is a file, a bundled level's name, or - for standard input. Without "
                    "it, a\ncave is generated. Options override a level's header.\n"
                    "\nCommon options:\n");
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (option_table[option].common)
            add_option(page, option);
    }
    text_puts(page, "\nOther options, which karst COMMAND --help describes:\n");
    add_other_options(page);
}

static void add_command(Text *page, const Command *command)
{
    const char *heading = NULL;

    text_printf(page, "Usage: karst %s [OPTION]...%s%s\n%s.\n", command->name,
                *command->usage ? " " : "", command->usage, command->help);
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (option_table[option].heading)
            heading = option_table[option].heading;
        if (!command_takes(command, option))
            continue;
        if (heading)
            text_printf(page, "\n%s:\n", heading);
        heading = NULL;
        add_option(page, option);
    }
}

bool help_print(const Arguments *arguments, Error *error)
{
    Text page = {0};

    if (arguments->command_named)
        add_command(&page, arguments->command);
    else
        add_overview(&page);
    text_puts(&page, "\nExit status: 0 done; 1 no path, or a wrong answer; 2 bad usage or input.\n"
                     "More: man karst\n");
    return output_page(&page, error);
}
