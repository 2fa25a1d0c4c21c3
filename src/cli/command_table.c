#include "cli/command_table.h"

#include <string.h>

#include "cli/commands/commands.h"

#define SEARCH_OPTIONS (RULE_OPTIONS | METHOD_OPTIONS | ABOUT_OPTIONS)
#define NEW_LEVEL_OPTIONS \
    (GENERATING_OPTIONS | END_OPTIONS | SEARCH_OPTIONS | OPTION_BIT(OPTION_VERSUS))
#define LEVEL_OPTIONS (NEW_LEVEL_OPTIONS | READING_OPTIONS)
#define SCREEN_OPTIONS (LEVEL_OPTIONS | VIEW_OPTIONS | TERMINAL_OPTIONS)
#define GAME_OPTIONS (SCREEN_OPTIONS | KIOSK_OPTIONS)
#define EXPORT_OPTIONS \
    (OPTION_RANGE(OPTION_OUTPUT, OPTION_STEP) | OPTION_RANGE(OPTION_THEME, OPTION_ASCII))

const Command command_table[] = {
    {"play", "[LEVEL]", "Watch the search, then walk the path (the default)", play_command,
     GAME_OPTIONS | OPTION_BIT(OPTION_DIG), OPERAND_LEVEL, .mode = MODE_PLAY},
    {"watch", "[LEVEL]", "Hands-free: cave after cave, searched and walked", play_command,
     GAME_OPTIONS | OPTION_RANGE(OPTION_DIG, OPTION_SCREENSAVER), OPERAND_LEVEL,
     .mode = MODE_WATCH},
    {"explore", "[LEVEL]", "Play in the dark, scored against A*", play_command, GAME_OPTIONS,
     OPERAND_LEVEL, .mode = MODE_EXPLORE},
    {"descend", "", "Go down cave after cave, hunted by the search", play_command,
     TERMINAL_OPTIONS | KIOSK_OPTIONS | ABOUT_OPTIONS | OPTION_BIT(OPTION_SEED) |
         OPTION_BIT(OPTION_DAILY) | OPTION_BIT(OPTION_NAME),
     OPERAND_NONE, .mode = MODE_DESCEND, .newer_than_1_0 = true},
    {"quiz", "[LEVEL]", "Say what the search will do next, for a score", play_command,
     SCREEN_OPTIONS & ~OPTION_BIT(OPTION_VERSUS), OPERAND_LEVEL, .mode = MODE_QUIZ,
     .newer_than_1_0 = true},
    {"tune", "", "See the noise behind a cave, and change its settings", play_command,
     (SCREEN_OPTIONS & ~(READING_OPTIONS | END_OPTIONS)) | OPTION_BIT(OPTION_DIG), OPERAND_NONE,
     .mode = MODE_TUNE, .newer_than_1_0 = true},
    {"seeds", "", "Browse caves by their pictures, or list their figures", seeds_command,
     RECIPE_OPTIONS | RULE_OPTIONS | TERMINAL_OPTIONS | ABOUT_OPTIONS |
         OPTION_RANGE(OPTION_HOW_MANY, OPTION_SORT) | OPTION_BIT(OPTION_JSON) |
         OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_CELL),
     OPERAND_NONE, .mode = MODE_SEEDS, .newer_than_1_0 = true},
    {"race", "", "Race in the dark through the day's cave of --board FILE", play_command,
     TERMINAL_OPTIONS | KIOSK_OPTIONS | ABOUT_OPTIONS | OPTION_BIT(OPTION_NAME), OPERAND_NONE,
     .mode = MODE_RACE, .needs_board = true, .newer_than_1_0 = true},
    {"edit", "[FILE]", "Draw a level, or change one", play_command, SCREEN_OPTIONS,
     OPERAND_LEVEL_OR_NEW_FILE, .mode = MODE_EDIT},
    {"generate", "", "Write a generated level to standard output, or to -o FILE", generate_command,
     NEW_LEVEL_OPTIONS | OPTION_BIT(OPTION_OUTPUT), .operand = OPERAND_NONE},
    {"export", "[LEVEL]", "Print a level in colour, or write a picture or a map", export_command,
     (LEVEL_OPTIONS & ~OPTION_BIT(OPTION_VERSUS)) | EXPORT_OPTIONS, OPERAND_LEVEL,
     .newer_than_1_0 = true},
    {"solve", "[LEVEL]", "Print the map with the path, then the figures", solve_command,
     LEVEL_OPTIONS | OPTION_RANGE(OPTION_JSON, OPTION_EXPLAIN), .operand = OPERAND_LEVEL},
    {"check", "LEVEL ANSWER", "Say what is wrong with the path in the file ANSWER", check_command,
     READING_OPTIONS | END_OPTIONS | RULE_OPTIONS | ABOUT_OPTIONS | OPTION_BIT(OPTION_JSON) |
         OPTION_BIT(OPTION_ORDER),
     OPERAND_LEVEL, .required = 2, .needs = "a level, and a file that holds a path",
     .newer_than_1_0 = true},
    {"bench", "FILE.scen", "Run a Moving AI scenario file and check every length", bench_command,
     SEARCH_OPTIONS | OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_MAP), OPERAND_FILE, .required = 1,
     .needs = "a scenario file"},
    {"board", "", "Print the day's race and deepest descents on --board FILE", board_command,
     ABOUT_OPTIONS | OPTION_BIT(OPTION_BOARD) | OPTION_BIT(OPTION_JSON), OPERAND_NONE,
     .needs_board = true, .newer_than_1_0 = true},
    {"levels", "", "List the bundled levels", levels_command, ABOUT_OPTIONS,
     .operand = OPERAND_NONE},
    {0},
};

const Command *command_find(const char *name)
{
    for (const Command *command = command_table; command->name; command++) {
        if (strcmp(name, command->name) == 0)
            return command;
    }
    return NULL;
}
