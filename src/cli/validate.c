#include "cli/validate.h"

#include <string.h>

#include "base/spelling.h"
#include "board/board.h"
#include "cli/command_table.h"
#include "formats/bundled.h"
#include "search/method.h"

static bool refuse_for_command(Option option, const Command *command, Error *error)
{
    const char *separator = " only to ";

    error_set(error, "--%s means nothing to %s,", option_table[option].name, command->name);
    for (const Command *other = command_table; other->name; other++) {
        if (command_takes(other, option)) {
            error_set(error, "%s%s%s", error->message, separator, other->name);
            separator = ", ";
        }
    }
    return false;
}

static bool check_for_command(const Arguments *arguments, Error *error)
{
    const Command *command = arguments->command;
    int operands = (arguments->request.level != NULL) + (arguments->second_operand != NULL);

    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (arguments->given[option] && !command_takes(command, option))
            return refuse_for_command(option, command, error);
    }
    if (arguments->fit && !command_has_screen(command))
        return error_set(error, "--size fit needs a window, and %s has none: give WxH",
                         command->name);
    if (operands < command->required)
        return error_set(error, "%s needs %s: karst %s %s", command->name, command->needs,
                         command->name, command->usage);
    return true;
}

/* A word that is no level, and does not look like a file's name either, may be meant as a seed. */
static bool suggest_other_meaning(const Arguments *arguments, Error *error)
{
    const char *word = arguments->request.level;

    if (strncmp(word, "lesson", strlen("lesson")) == 0)
        return error_set(error, "%s; karst levels lists the lessons", error->message);
    if (strpbrk(word, "./ ") || !command_takes(arguments->command, OPTION_SEED))
        return false;
    if (strcmp(word, "daily") == 0)
        return error_set(error, "%s; did you mean --daily?", error->message);
    return error_set(error, "%s; for a cave of that name, use --seed %.80s", error->message, word);
}

static bool refuse_missing_level(const Arguments *arguments, Error *error)
{
    Spelling spelling = {.typed = arguments->request.level};

    for (const Command *command = command_table; command->name; command++) {
        if (!arguments->command_named)
            spelling_try(&spelling, command->name);
    }
    for (int i = 0; i < bundled_count; i++)
        spelling_try(&spelling, bundled_levels[i].name);

    if (arguments->request.bundled_only)
        error_set(error, "%s: a kiosk opens only bundled levels", spelling.typed);
    else if (arguments->command_named)
        error_set(error, "%s: no such file or bundled level (see karst levels)", spelling.typed);
    else
        error_set(error, "%s: no such file, bundled level or command (see karst --help)",
                  spelling.typed);
    if (!spelling.nearest && !arguments->request.bundled_only)
        return suggest_other_meaning(arguments, error);
    return spelling_suggest(&spelling, "", error);
}

/* Refuses options for reading if there is no file, and options for generating if there is one. */
static bool check_level(const Arguments *arguments, Error *error)
{
    OptionSet writing =
        command_takes(arguments->command, OPTION_OUTPUT) ? OPTION_BIT(OPTION_CELL) : 0;
    const char *reading = arguments_any(arguments, READING_OPTIONS & ~writing);
    const char *shaping = arguments_any(arguments, GENERATING_OPTIONS | OPTION_BIT(OPTION_DIG));

    if (!arguments->request.level || arguments_level_is_missing(arguments))
        return !reading ||
               error_set(error, "--%s is for reading a file, and there is none", reading);
    /* watch allows these options with a level, since they shape the caves that come after it. */
    if (shaping && (arguments->command->mode != MODE_WATCH || arguments->given[OPTION_DAILY]))
        return error_set(error, "--%s is for a generated cave, but '%.200s' is a level already",
                         shaping, arguments->request.level);
    return true;
}

static bool check_pairs(const Arguments *arguments, Error *error)
{
    static const struct {
        Option option;
        OptionSet others;
        const char *reason;
    } clashes[] = {
        {OPTION_DAILY, RECIPE_OPTIONS, "the daily cave is the same for everyone"},
        {OPTION_TRACE, OPTION_BIT(OPTION_VERSUS), "a trace follows one search"},
        {OPTION_EXPLAIN, OPTION_RANGE(OPTION_JSON, OPTION_TRACE), "sentences would spoil the JSON"},
    };

    for (size_t i = 0; i < COUNT_OF(clashes); i++) {
        const char *other = arguments_any(arguments, clashes[i].others);

        if (other && arguments->given[clashes[i].option])
            return error_set(error, "--%s does not go with --%s: %s",
                             option_table[clashes[i].option].name, other, clashes[i].reason);
    }
    return true;
}

/*
 * Refuses options that would have no effect. A command with a screen allows them, because the
 * player can change the algorithm and the style there.
 */
static bool check_unused(const Arguments *arguments, Error *error)
{
    const Method *method = &arguments->request.settings.method;
    const AlgorithmInfo *algorithm = algorithm_info(method->algorithm);
    const char *noise = arguments_any(arguments, OPTION_RANGE(OPTION_SCALE, OPTION_OCTAVES));
    bool estimates = method->heuristic != HEURISTIC_AUTO && method->heuristic != HEURISTIC_ZERO;

    if (command_has_screen(arguments->command))
        return true;
    if (noise && !style_uses_noise(arguments->request.recipe.style))
        return error_set(error, "--%s shapes the noise, and a maze is not made from noise", noise);
    if (!algorithm->uses_h && (estimates || method->weight != WEIGHT_UNIT))
        return error_set(error, "--%s means nothing to %s search, which makes no estimate",
                         estimates ? "heuristic" : "weight", algorithm->title);
    return true;
}

static bool check_hosting(const Arguments *arguments, Error *error)
{
    const Command *command = arguments->command;
    const char *const *given = arguments->given;
    bool descends_on_board =
        command->mode == MODE_DESCEND && given[OPTION_BOARD] && !given[OPTION_KIOSK];
    bool needs_board = command->needs_board || given[OPTION_NAME] || descends_on_board;

    if (given[OPTION_ADDRESS] && !given[OPTION_KIOSK])
        return error_set(error, "--address is for a --kiosk");
    if (given[OPTION_BOARD] && !needs_board && !given[OPTION_KIOSK])
        return error_set(error, "--board is for descend, race, board or a --kiosk");
    if (descends_on_board && given[OPTION_SEED])
        return error_set(error, "--board does not go with --seed: it has a descent for each day");
    if (given[OPTION_NAME] && !run_check_name(given[OPTION_NAME], error))
        return error_prefix(error, "--name: ");
    if (needs_board && !board_is_supported(error))
        return false;
    if (given[OPTION_BOARD] ? !*given[OPTION_BOARD] : needs_board)
        return error_set(error, "%s needs --board FILE, which it creates if need be",
                         command->name);
    return true;
}

bool validate_arguments(const Arguments *arguments, Error *error)
{
    /*
     * This comes first, or a mistyped command would be reported as options that are out of place.
     */
    if (arguments->command->operand == OPERAND_LEVEL && arguments_level_is_missing(arguments))
        return refuse_missing_level(arguments, error);
    return check_for_command(arguments, error) && check_pairs(arguments, error) &&
           check_level(arguments, error) && check_unused(arguments, error) &&
           check_hosting(arguments, error);
}
