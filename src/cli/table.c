#include "cli/table.h"

#include <string.h>

#include "tui/tui.h"

const char *const command_names[] = {"play",  "watch", "explore", "edit", "generate",
                                     "solve", "bench", "levels",  NULL};

const CommandInfo command_table[COMMAND_COUNT] = {
    [COMMAND_PLAY] = {"[LEVEL]", "Watch the search, then walk the path (the default)"},
    [COMMAND_WATCH] = {"[LEVEL]", "Hands-free: cave after cave, searched and walked"},
    [COMMAND_EXPLORE] = {"[LEVEL]", "Play in the dark, scored against A*"},
    [COMMAND_EDIT] = {"[FILE]", "Draw a level, or change one"},
    [COMMAND_GENERATE] = {NULL, "Write a generated level to standard output, or to -o FILE"},
    [COMMAND_SOLVE] = {"[LEVEL]", "Print the map with the path, then the figures"},
    [COMMAND_BENCH] = {"FILE.scen", "Run a Moving AI scenario file and check every length"},
    [COMMAND_LEVELS] = {NULL, "List the bundled levels"},
};

const OptionInfo option_table[OPTION_COUNT] = {
    [OPTION_SEED] = {"seed", "SEED", FOR_MAKERS,
                     .help = "A number or any text; random if not given",
                     .heading = "Generating a cave"},
    [OPTION_SIZE] = {"size", "WxH", FOR_MAKERS,
                     .help =
                         "From 8x8 to 8192x8192, or fit; 80x40, except that a game with no --seed "
                         "fits the window"},
    [OPTION_STYLE] = {"style", "NAME", FOR_MAKERS, .help = "What kind of level"},
    [OPTION_SCALE] = {"scale", "NUMBER", FOR_MAKERS, .help = "Noise frequency per cell, about 0.1"},
    [OPTION_THRESHOLD] = {"threshold", "NUMBER", FOR_MAKERS, .help = "Floor cut-off, from 0 to 1"},
    [OPTION_OCTAVES] = {"octaves", "COUNT", FOR_MAKERS, .help = "Layers of noise"},
    [OPTION_DAILY] = {"daily", NULL, FOR_MAKERS,
                      .help = "The cave of the day (UTC), the same for everyone"},

    [OPTION_FORMAT] = {"format", "NAME", FOR_READERS, .help = "What kind of file it is",
                       .heading = "Reading a maze, when the guess is wrong"},
    [OPTION_WALL] = {"wall", "GLYPHS", FOR_READERS, .help = "The characters that are walls"},
    [OPTION_FLOOR] = {"floor", "GLYPHS", FOR_READERS, .help = "The characters that are floor"},
    [OPTION_SPACING] = {"spacing", "NAME", FOR_READERS,
                        .help = "Whether spaces separate the cells"},

    [OPTION_FROM] = {"from", "PLACE", FOR_MAKERS,
                     .help = "The start: X,Y (0,0 is top left) or a node's name",
                     .heading = "Moving"},
    [OPTION_TO] = {"to", "PLACE", FOR_MAKERS, .help = "The goal, likewise"},
    [OPTION_MOVES] = {"moves", "COUNT", FOR_SEARCHES, .help = "Directions to step in"},
    [OPTION_CORNERS] = {"corners", "NAME", FOR_SEARCHES,
                        .help = "Walls allowed beside a diagonal step"},
    [OPTION_COSTS] = {"costs", "NAME", FOR_SEARCHES, .help = "Straight and diagonal step costs"},

    [OPTION_ALGORITHM] = {"algorithm", "NAME", FOR_SEARCHES, .help = "How to search",
                          .heading = "Searching"},
    [OPTION_HEURISTIC] = {"heuristic", "NAME", FOR_SEARCHES,
                          .help = "The estimate h of the cost to go"},
    [OPTION_WEIGHT] = {"weight", "NUMBER", FOR_SEARCHES, .help = "Multiplies h; 1 if not given"},
    [OPTION_TIES] = {"ties", "NAME", FOR_SEARCHES, .help = "The order among equal f"},
    [OPTION_VERSUS] = {"versus", "ALGORITHM[:HEURISTIC]", FOR_MAKERS,
                       .help = "A second search, beside the first"},

    [OPTION_SPEED] = {"speed", "NUMBER", FOR_SCREEN, .help = "Expansions a second, or max",
                      .heading = "On the screen"},
    [OPTION_PAUSED] = {"paused", NULL, FOR_SCREEN,
                       .help = "Start paused; --paused=no overrules a level"},
    [OPTION_ZOOM] = {"zoom", "NAME", FOR_SCREEN, .help = "How close to start"},
    [OPTION_SHADE] = {"shade", "NAME", FOR_SCREEN, .help = "What colours the explored cells"},
    [OPTION_THEME] = {"theme", "NAME", FOR_SCREEN, .help = "Colours"},
    [OPTION_ASCII] = {"ascii", NULL, FOR_SCREEN, .help = "Draw with ASCII characters only"},
    [OPTION_NO_MOUSE] = {"no-mouse", NULL, FOR_SCREEN, .help = "Leave the mouse to the terminal"},

    [OPTION_KIOSK] = {"kiosk", NULL, FOR_GAMES,
                      .help = "For sshd's ForceCommand: no files, small levels",
                      .heading = "Hosting"},
    [OPTION_IDLE] = {"idle", "SECONDS", FOR_GAMES,
                     .help =
                         "End after this long without a key; 0 never does, which is the default "
                         "except in a kiosk (600)"},

    [OPTION_JSON] = {"json", NULL, FOR_SOLVE | FOR_BENCH,
                     .help = "Print the result as one line of JSON", .heading = "Without a screen"},
    [OPTION_TRACE] = {"trace", NULL, FOR_SOLVE,
                      .help = "Print each event of the search as a line of JSON"},
    [OPTION_EXPLAIN] = {"explain", NULL, FOR_SOLVE,
                        .help = "Say in a sentence why each step was taken"},
    [OPTION_OUTPUT] = {"output", "FILE", FOR_GENERATE, .help = "Where generate writes the level",
                       .letter = 'o'},
    [OPTION_MAP] = {"map", "FILE", FOR_BENCH,
                    .help = "The map for bench, whichever the scenario names"},

    [OPTION_HELP] = {"help", NULL, FOR_ALL, .help = "Show this; after a command, only its options",
                     .heading = "About karst", .letter = 'h'},
    [OPTION_VERSION] = {"version", NULL, FOR_ALL, .help = "Show the version", .letter = 'V'},
};

static int find(const char *name, const char *const *names)
{
    for (int i = 0; names[i]; i++) {
        if (strcmp(name, names[i]) == 0)
            return i;
    }
    return -1;
}

int command_find(const char *name)
{
    return find(name, command_names);
}

int option_setting(Option option)
{
    return find(option_table[option].name, setting_names);
}

const char *const *option_choices(Option option)
{
    static const char *const *const choices[OPTION_COUNT] = {
        [OPTION_STYLE] = style_names,
        [OPTION_FORMAT] = format_names,
        [OPTION_SPACING] = spacing_names,
        [OPTION_THEME] = theme_names,
    };
    int setting = option_setting(option);

    if (setting >= 0 && option_table[option].value)
        return setting_choices((Setting)setting);
    return choices[option];
}

void option_describe(Option option, Text *text)
{
    const char *const *choices = option_choices(option);

    text_puts(text, option_table[option].help);
    for (int i = 0; choices && choices[i]; i++)
        text_printf(text, "%s %s", i ? "," : ":", choices[i]);
}
