/* Options that are each well formed, but make no sense for this command or together. */
#include "cli/arguments.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "cli/guess.h"
#include "formats/bundled.h"
#include "search/method.h"

bool arguments_level_is_missing(const Arguments *arguments)
{
    const char *level = arguments->request.level;

    if (!level || bundled_find(level) >= 0)
        return false;
    return arguments->request.bundled_only ||
           (strcmp(level, "-") != 0 && access(level, F_OK) != 0 && errno == ENOENT);
}

static bool refuse_for_command(const OptionInfo *info, Command command, Error *error)
{
    const char *separator = " only to ";

    error_set(error, "--%s means nothing to %s,", info->name, command_names[command]);
    for (Command other = 0; other < COMMAND_COUNT; other++) {
        if (command_is_in(other, info->commands)) {
            error_set(error, "%s%s%s", error->message, separator, command_names[other]);
            separator = ", ";
        }
    }
    return false;
}

static bool check_command(const Arguments *arguments, Error *error)
{
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = &option_table[option];

        if (arguments->given[option] && !command_is_in(arguments->command, info->commands))
            return refuse_for_command(info, arguments->command, error);
    }
    if (arguments->fit && !command_is_in(arguments->command, FOR_SCREEN))
        return error_set(error, "--size fit needs a window, and %s has none: give WxH",
                         command_names[arguments->command]);
    if (arguments->command == COMMAND_BENCH && !arguments->request.level)
        return error_set(error, "bench needs a scenario file: karst bench FILE.scen");
    return true;
}

static bool refuse_missing_level(const Arguments *arguments, Error *error)
{
    Guess guess = {.typed = arguments->request.level};

    if (!arguments->command_named)
        guess_try_all(&guess, command_names);
    for (int i = 0; i < bundled_count; i++)
        guess_try(&guess, bundled_levels[i].name);

    if (arguments->request.bundled_only)
        error_set(error, "%s: a kiosk opens only bundled levels", guess.typed);
    else if (arguments->command_named)
        error_set(error, "%s: no such file or bundled level (see karst levels)", guess.typed);
    else
        error_set(error, "%s: no such file, bundled level or command (see karst --help)",
                  guess.typed);
    return guess_suggest(&guess, "", error);
}

static bool check_level(const Arguments *arguments, Error *error)
{
    const char *reading = arguments_any(arguments, OPTION_FORMAT, OPTION_SPACING);
    const char *shaping = arguments_any(arguments, OPTION_SEED, OPTION_DAILY);

    if (!arguments->request.level || arguments_level_is_missing(arguments))
        return !reading ||
               error_set(error, "--%s is for reading a file, and there is none", reading);
    /* Under watch they shape the caves that follow the level. */
    if (shaping && (arguments->command != COMMAND_WATCH || arguments->given[OPTION_DAILY]))
        return error_set(error, "--%s is for a generated cave, but '%.200s' is a level already",
                         shaping, arguments->request.level);
    return true;
}

static bool check_pairs(const Arguments *arguments, Error *error)
{
    static const struct {
        Option option, first, last;
        const char *reason;
    } clashes[] = {
        {OPTION_DAILY, OPTION_SEED, OPTION_OCTAVES, "the daily cave is the same for everyone"},
        {OPTION_TRACE, OPTION_VERSUS, OPTION_VERSUS, "a trace follows one search"},
        {OPTION_EXPLAIN, OPTION_JSON, OPTION_TRACE, "sentences would spoil the JSON"},
    };

    for (size_t i = 0; i < COUNT_OF(clashes); i++) {
        const char *other = arguments_any(arguments, clashes[i].first, clashes[i].last);

        if (other && arguments->given[clashes[i].option])
            return error_set(error, "--%s does not go with --%s: %s",
                             option_table[clashes[i].option].name, other, clashes[i].reason);
    }
    return true;
}

/* On the screen these are no mistake: the algorithm and the style can change there. */
static bool check_unused(const Arguments *arguments, Error *error)
{
    const Method *method = &arguments->request.settings.method;
    const char *noise = arguments_any(arguments, OPTION_SCALE, OPTION_OCTAVES);
    bool estimates = method->heuristic != HEURISTIC_AUTO && method->heuristic != HEURISTIC_ZERO;

    if (command_is_in(arguments->command, FOR_SCREEN))
        return true;
    if (noise && arguments->request.recipe.style == STYLE_MAZE)
        return error_set(error, "--%s shapes the noise, and a maze is not made from noise", noise);
    if (!method_uses_heuristic(method->algorithm) && (estimates || method->weight != WEIGHT_UNIT))
        return error_set(error, "--%s means nothing to %s search, which makes no estimate",
                         estimates ? "heuristic" : "weight", method_title(method->algorithm));
    return true;
}

bool arguments_check(const Arguments *arguments, Error *error)
{
    /* First, since a mistyped command makes its options look out of place. */
    if (command_is_in(arguments->command, FOR_GAMES | FOR_SOLVE) &&
        arguments_level_is_missing(arguments))
        return refuse_missing_level(arguments, error);
    return check_command(arguments, error) && check_pairs(arguments, error) &&
           check_level(arguments, error) && check_unused(arguments, error);
}
