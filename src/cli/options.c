#include "cli/options.h"

#include <string.h>

#include "check/answer.h"
#include "export/export.h"
#include "formats/read.h"
#include "game/seeds/figures.h"
#include "generate/generate.h"
#include "tui/config.h"

enum { CELL_MAX = 1024, IDLE_MAX = 7 * 24 * 3600 };

const OptionInfo option_table[OPTION_COUNT] = {
    [OPTION_SEED] = {"seed", "SEED",
                     "A number or any text. If not given it is random, but a list starts at 1",
                     .heading = "Generating a cave", .common = true},
    [OPTION_SIZE] =
        {"size", "WxH",
         "From 8x8 to 8192x8192, or fit; 80x40, except that a game with no --seed fits the window",
         .common = true},
    [OPTION_STYLE] = {"style", "NAME", "What kind of level", .choices = style_names,
                      .common = true},
    [OPTION_SCALE] = {"scale", "NUMBER", .help = "Noise frequency per cell, about 0.1"},
    [OPTION_THRESHOLD] = {"threshold", "NUMBER", .help = "Floor cut-off, from 0 to 1"},
    [OPTION_OCTAVES] = {"octaves", "COUNT", .help = "Layers of noise"},
    [OPTION_DAILY] = {"daily", .help = "The cave of the day (UTC), the same for everyone"},

    [OPTION_FORMAT] = {"format", "NAME", "What kind of file it is, if the guess is wrong",
                       .heading = "Reading a file", .choices = format_names},
    [OPTION_WALL] = {"wall", "GLYPHS",
                     .help = "The walls' characters; in a picture, dark or light"},
    [OPTION_FLOOR] = {"floor", "GLYPHS", .help = "The characters that are floor"},
    [OPTION_SPACING] = {"spacing", "NAME", "Whether spaces separate the cells",
                        .choices = spacing_names},
    [OPTION_CELL] = {"cell", "PIXELS", "The side of a cell in a picture", .least = 1,
                     .most = CELL_MAX, .newer_than_1_0 = true},
    [OPTION_ESTIMATES] = {"estimates", "FILE", "A graph's table of h, as lines of NAME VALUE",
                          .newer_than_1_0 = true},
    [OPTION_DIRECTED] = {"directed", .help = "Read a list of edges as one-way",
                         .newer_than_1_0 = true},

    [OPTION_FROM] = {"from", "PLACE", "The start: X,Y (0,0 is top left) or a node's name",
                     .heading = "Moving", .common = true},
    [OPTION_TO] = {"to", "PLACE", "The goal, likewise", .common = true},
    [OPTION_MOVES] = {"moves", "COUNT", "Directions to step in", .common = true},
    [OPTION_CORNERS] = {"corners", "NAME", .help = "Walls allowed beside a diagonal step"},
    [OPTION_COSTS] = {"costs", "NAME", .help = "Straight and diagonal step costs"},
    [OPTION_TERRAIN_COST] = {"terrain-cost", "HOW",
                             "Whether a cell's cost multiplies a step, or is added to it, less 1",
                             .newer_than_1_0 = true},

    [OPTION_ALGORITHM] = {"algorithm", "NAME", "How to search", .heading = "Searching",
                          .common = true},
    [OPTION_HEURISTIC] = {"heuristic", "NAME", .help = "The estimate h of the cost to go"},
    [OPTION_WEIGHT] = {"weight", "NUMBER", .help = "Multiplies h; 1 if not given"},
    [OPTION_TIES] = {"ties", "NAME", .help = "The order among equal f"},
    [OPTION_REOPEN] = {"reopen", "WHEN", "Whether a cheaper way to a closed node opens it again",
                       .newer_than_1_0 = true},
    [OPTION_VERSUS] = {"versus", "ALGORITHM[:HEURISTIC]",
                       .help = "A second search, beside the first"},

    [OPTION_SPEED] = {"speed", "NUMBER", "Expansions a second, or max", .heading = "On the screen"},
    [OPTION_PAUSED] = {"paused", .help = "Start paused; --paused=no overrules a level"},
    [OPTION_ZOOM] = {"zoom", "NAME", .help = "How close to start"},
    [OPTION_SHADE] = {"shade", "NAME", .help = "What colours the explored cells"},
    [OPTION_DIG] = {"dig", .help = "Show the cave being made, before the search",
                    .newer_than_1_0 = true},
    [OPTION_SCREENSAVER] = {"screensaver", .help = "Show the cave alone, and end at any key",
                            .newer_than_1_0 = true},
    [OPTION_THEME] = {"theme", "NAME", "The colour scheme", .choices = theme_names, .common = true},
    [OPTION_COLOURS] = {"colours", "DEPTH", "How many colours to use", .choices = colours_names,
                        .newer_than_1_0 = true},
    [OPTION_ASCII] = {"ascii", .help = "Draw with ASCII characters only"},
    [OPTION_NO_MOUSE] = {"no-mouse", .help = "Leave the mouse to the terminal"},
    [OPTION_BANDWIDTH] = {"bandwidth", "BYTES", "Send at most about this many bytes a second",
                          .least = BANDWIDTH_LEAST, .most = BANDWIDTH_MOST, .newer_than_1_0 = true},

    [OPTION_KIOSK] = {"kiosk", .help = "For sshd's ForceCommand: no files, small levels",
                      .heading = "Hosting"},
    [OPTION_IDLE] = {"idle", "SECONDS",
                     "End after this long without a key; 0 never does, which is the default except "
                     "in a kiosk (600)",
                     .most = IDLE_MAX},
    [OPTION_ADDRESS] = {"address", "USER@HOST",
                        "What a kiosk tells its guests to put after ssh; by default, its user and "
                        "the address that they reached",
                        .newer_than_1_0 = true},
    [OPTION_BOARD] = {"board", "FILE",
                      "The board that racers and descents share, made on first use",
                      .newer_than_1_0 = true},
    [OPTION_NAME] = {"name", "NAME", "Your name on the board: up to 12 letters, digits or dashes",
                     .newer_than_1_0 = true},

    [OPTION_JSON] = {"json", .help = "Print the result as one line of JSON",
                     .heading = "Without a screen"},
    [OPTION_TRACE] = {"trace", .help = "Print each event of the search as a line of JSON"},
    [OPTION_EXPLAIN] = {"explain", .help = "Say in a sentence why each step was taken"},
    [OPTION_OUTPUT] = {"output", "FILE", "Write to this file", .letter = 'o'},
    [OPTION_TYPE] = {"type", "NAME", "What to export, if the file's ending does not say",
                     .choices = export_type_names, .newer_than_1_0 = true},
    [OPTION_SEARCH] = {"search", .help = "Export the search and its path too",
                       .newer_than_1_0 = true},
    [OPTION_STEP] = {"step", "COUNT", "Export the search as it stands after this many expansions",
                     .most = INT32_MAX, .newer_than_1_0 = true},
    [OPTION_MAP] = {"map", "FILE", .help = "The map for bench, whichever the scenario names"},
    [OPTION_ORDER] = {"order", "NAME",
                      "How check reads the answer's pairs; y-up counts from the bottom left",
                      .choices = pair_order_names, .newer_than_1_0 = true},

    [OPTION_HOW_MANY] = {"count", "COUNT",
                         "How many seeds, counting up from --seed or from 1; 100, or 12 on a sheet",
                         .heading = "Looking through seeds", .least = 1, .most = SEEDS_MOST_COUNT,
                         .newer_than_1_0 = true},
    [OPTION_SORT] = {"sort", "FIGURE", "What to sort the caves by, largest first",
                     .choices = figure_names, .newer_than_1_0 = true},

    [OPTION_HELP] = {"help", .help = "Show this; after a command, describe all its options",
                     .heading = "About karst", .letter = 'h'},
    [OPTION_VERSION] = {"version", .help = "Show the version", .letter = 'V'},
};

int option_setting(Option option)
{
    for (int setting = 0; setting_names[setting]; setting++) {
        if (strcmp(option_table[option].name, setting_names[setting]) == 0)
            return setting;
    }
    return -1;
}

const char *const *option_choices(Option option)
{
    int setting = option_setting(option);

    if (setting >= 0 && option_table[option].value)
        return setting_choices((Setting)setting);
    return option_table[option].choices;
}

void option_describe(Option option, Text *text)
{
    const char *const *choices = option_choices(option);

    text_puts(text, option_table[option].help);
    for (int i = 0; choices && choices[i]; i++)
        text_printf(text, "%s %s", i ? "," : ":", choices[i]);
}
