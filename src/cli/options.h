/* Every option, once. Parsing, --help, the manual and the completions all read this table. */
#ifndef KARST_CLI_OPTIONS_H
#define KARST_CLI_OPTIONS_H

#include "base/text.h"

/* In the order in which --help lists them. The first six must match RecipePart. */
typedef enum {
    OPTION_SEED,
    OPTION_SIZE,
    OPTION_STYLE,
    OPTION_SCALE,
    OPTION_THRESHOLD,
    OPTION_OCTAVES,
    OPTION_DAILY,
    OPTION_FORMAT,
    OPTION_WALL,
    OPTION_FLOOR,
    OPTION_SPACING,
    OPTION_CELL,
    OPTION_ESTIMATES,
    OPTION_DIRECTED,
    OPTION_FROM,
    OPTION_TO,
    OPTION_MOVES,
    OPTION_CORNERS,
    OPTION_COSTS,
    OPTION_TERRAIN_COST,
    OPTION_ALGORITHM,
    OPTION_HEURISTIC,
    OPTION_WEIGHT,
    OPTION_TIES,
    OPTION_REOPEN,
    OPTION_VERSUS,
    OPTION_SPEED,
    OPTION_PAUSED,
    OPTION_ZOOM,
    OPTION_SHADE,
    OPTION_DIG,
    OPTION_SCREENSAVER,
    OPTION_THEME,
    OPTION_COLOURS,
    OPTION_ASCII,
    OPTION_NO_MOUSE,
    OPTION_BANDWIDTH,
    OPTION_KIOSK,
    OPTION_IDLE,
    OPTION_ADDRESS,
    OPTION_BOARD,
    OPTION_NAME,
    OPTION_JSON,
    OPTION_TRACE,
    OPTION_EXPLAIN,
    OPTION_OUTPUT,
    OPTION_TYPE,
    OPTION_SEARCH,
    OPTION_STEP,
    OPTION_MAP,
    OPTION_ORDER,
    OPTION_HOW_MANY,
    OPTION_SORT,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} Option;

/* A bit for each Option. */
typedef uint64_t OptionSet;
_Static_assert(OPTION_COUNT < 64, "an OptionSet has a bit for each option");

#define OPTION_RANGE(first, last) (((OptionSet)2 << (last)) - ((OptionSet)1 << (first)))
#define OPTION_BIT(option) ((OptionSet)1 << (option))

#define RECIPE_OPTIONS OPTION_RANGE(OPTION_SEED, OPTION_OCTAVES)
#define GENERATING_OPTIONS OPTION_RANGE(OPTION_SEED, OPTION_DAILY)
#define READING_OPTIONS OPTION_RANGE(OPTION_FORMAT, OPTION_DIRECTED)
#define END_OPTIONS OPTION_RANGE(OPTION_FROM, OPTION_TO)
#define RULE_OPTIONS OPTION_RANGE(OPTION_MOVES, OPTION_TERRAIN_COST)
#define METHOD_OPTIONS OPTION_RANGE(OPTION_ALGORITHM, OPTION_REOPEN)
#define VIEW_OPTIONS OPTION_RANGE(OPTION_SPEED, OPTION_SHADE)
#define TERMINAL_OPTIONS OPTION_RANGE(OPTION_THEME, OPTION_BANDWIDTH)
#define KIOSK_OPTIONS OPTION_RANGE(OPTION_KIOSK, OPTION_BOARD)
#define ABOUT_OPTIONS OPTION_RANGE(OPTION_HELP, OPTION_VERSION)

typedef struct {
    const char *name;
    const char *value; /* as usage shows it; NULL for a switch */
    const char *help;
    const char *heading;        /* the title of its group, on the first option only */
    const char *const *choices; /* the words that it takes; a Setting has its own list */
    int least, most;            /* its range, if it takes a whole number */
    char letter;                /* its short form, such as o for -o; or 0 */
    bool common;                /* described by plain `karst --help`, which only names the others */

    /* The option must not take over an abbreviation that meant another option in version 1.0. */
    bool newer_than_1_0;
} OptionInfo;

extern const OptionInfo option_table[OPTION_COUNT];

int option_setting(Option option); /* the Setting of the same name, or -1 */

/* The words that it takes, the default first, NULL-terminated; NULL if it takes something else. */
const char *const *option_choices(Option option);

/* Appends the option's help, followed by its choices if it has any. */
void option_describe(Option option, Text *text);

static inline bool option_is_in(Option option, OptionSet set)
{
    return set >> option & 1;
}

#endif
