/* Every command and option, once. Parsing, --help, the manual and the completions all read this. */
#ifndef KARST_CLI_TABLE_H
#define KARST_CLI_TABLE_H

#include "base/text.h"

typedef enum {
    COMMAND_PLAY,
    COMMAND_WATCH,
    COMMAND_EXPLORE,
    COMMAND_EDIT,
    COMMAND_GENERATE,
    COMMAND_SOLVE,
    COMMAND_BENCH,
    COMMAND_LEVELS,
    COMMAND_COUNT
} Command;

/* Sets of commands. */
enum {
    FOR_GAMES = 1 << COMMAND_PLAY | 1 << COMMAND_WATCH | 1 << COMMAND_EXPLORE,
    FOR_SCREEN = FOR_GAMES | 1 << COMMAND_EDIT,
    FOR_GENERATE = 1 << COMMAND_GENERATE,
    FOR_SOLVE = 1 << COMMAND_SOLVE,
    FOR_BENCH = 1 << COMMAND_BENCH,
    FOR_READERS = FOR_SCREEN | FOR_SOLVE,
    FOR_MAKERS = FOR_READERS | FOR_GENERATE,
    FOR_SEARCHES = FOR_MAKERS | FOR_BENCH,
    FOR_ALL = (1 << COMMAND_COUNT) - 1,
};

typedef struct {
    const char *operand; /* as usage shows it; NULL if it takes none */
    const char *help;
} CommandInfo;

/* In the order of --help. The first six are in the order of RecipePart. */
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
    OPTION_FROM,
    OPTION_TO,
    OPTION_MOVES,
    OPTION_CORNERS,
    OPTION_COSTS,
    OPTION_ALGORITHM,
    OPTION_HEURISTIC,
    OPTION_WEIGHT,
    OPTION_TIES,
    OPTION_VERSUS,
    OPTION_SPEED,
    OPTION_PAUSED,
    OPTION_ZOOM,
    OPTION_SHADE,
    OPTION_THEME,
    OPTION_ASCII,
    OPTION_NO_MOUSE,
    OPTION_KIOSK,
    OPTION_IDLE,
    OPTION_JSON,
    OPTION_TRACE,
    OPTION_EXPLAIN,
    OPTION_OUTPUT,
    OPTION_MAP,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} Option;

typedef struct {
    const char *name;
    const char *value; /* as usage shows it; NULL for a switch */
    unsigned commands; /* the ones that it means something to */
    char letter;
    const char *help;
    const char *heading; /* on the first option of each group */
} OptionInfo;

extern const char *const command_names[]; /* NULL-terminated */
extern const CommandInfo command_table[COMMAND_COUNT];
extern const OptionInfo option_table[OPTION_COUNT];

int command_find(const char *name); /* a Command, or -1 */
int option_setting(Option option);  /* the Setting of the same name, or -1 */

/* The words that it takes, the default first, NULL-terminated; NULL if it takes something else. */
const char *const *option_choices(Option option);

/* Appends its help, then its choices. */
void option_describe(Option option, Text *text);

static inline bool command_is_in(Command command, unsigned set)
{
    return set >> command & 1;
}

#endif
