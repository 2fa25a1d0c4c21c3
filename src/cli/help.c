#include "cli/commands.h"

#include <stdio.h>
#include <string.h>

#include "cli/output.h"

enum { LINE_WIDTH = 79, COMMAND_COLUMN = 19, OPTION_COLUMN = 22 };

/* The label, then the words from `indent` on, over as many lines as they need. */
static void add_entry(Text *page, const char *label, int indent, const char *words)
{
    int column = 2 + (int)strlen(label);
    bool crowded = column + 2 > indent;

    text_printf(page, "  %s", label);
    while (*words) {
        int length = (int)strcspn(words, " ");

        if (crowded || column + 1 + length > LINE_WIDTH) {
            text_puts(page, "\n");
            column = 0;
            crowded = false;
        }
        int gap = MAX(indent - column, 1);
        text_printf(page, "%*s%.*s", gap, "", length, words);
        column += gap + length;
        words += length + (words[length] == ' ');
    }
    text_puts(page, "\n");
}

static const char *operand_of(Command command)
{
    return command_table[command].operand ? command_table[command].operand : "";
}

static void add_overview(Text *page)
{
    text_puts(page, "Usage: karst [COMMAND] [LEVEL] [OPTION]...\n"
                    "Watch A* search a cave, then walk the path. In the game, ? lists the keys.\n"
                    "\nCommands:\n");
    for (Command command = 0; command < COMMAND_COUNT; command++) {
        char label[LINE_WIDTH];

        snprintf(label, sizeof label, "%s %s", command_names[command], operand_of(command));
        add_entry(page, label, COMMAND_COLUMN, command_table[command].help);
    }
    text_puts(page, "\nLEVEL is a file, a bundled level's name, or - for standard input. Without "
                    "it, a\ncave is generated. Options override a level's header.\n");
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
    add_entry(page, label, OPTION_COLUMN, text_string(&help));
    page->failed |= help.failed;
    text_free(&help);
}

static void add_options(Text *page, unsigned commands)
{
    const char *heading = NULL;

    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (option_table[option].heading)
            heading = option_table[option].heading;
        if (!(option_table[option].commands & commands))
            continue;
        if (heading)
            text_printf(page, "\n%s:\n", heading);
        heading = NULL;
        add_option(page, option);
    }
}

Status help_command(const Arguments *arguments, Error *error)
{
    Command command = arguments->command;
    Text page = {0};

    if (arguments->command_named)
        text_printf(&page, "Usage: karst %s [OPTION]...%s%s\n%s.\n", command_names[command],
                    *operand_of(command) ? " " : "", operand_of(command),
                    command_table[command].help);
    else
        add_overview(&page);
    add_options(&page, arguments->command_named ? 1U << command : FOR_ALL);
    text_puts(&page, "\nExit status: 0 done; 1 no path, or a wrong length; 2 bad usage or input.\n"
                     "More: man karst\n");
    return output_page(&page, error) ? STATUS_DONE : STATUS_REFUSED;
}
