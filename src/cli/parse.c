#include "cli/parse.h"

#include <getopt.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/parse.h"
#include "base/spelling.h"
#include "cli/command_table.h"

/* getopt_long returns OPERAND_CODE for an operand, and FIRST_CODE + N for the long Option N. */
enum { OPERAND_CODE = 1, FIRST_CODE = 256 };

/* The options in the form that getopt_long takes. */
typedef struct {
    struct option words[OPTION_COUNT + 1];
    char letters[2 * OPTION_COUNT + 3];
} GetoptTables;

/* Whether the word is an option of version 1.0, or the beginning of one. */
static bool begins_old_option(const char *word)
{
    const char *name = word + strspn(word, "-");

    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = &option_table[option];

        if (!info->newer_than_1_0 && strncmp(name, info->name, strcspn(name, "=")) == 0)
            return true;
    }
    return false;
}

/*
 * Builds the tables for reading one word. If that word could abbreviate an option of version 1.0,
 * newer options are left out, so that --se still means --seed although --search exists.
 */
static void build_tables(GetoptTables *tables, const char *next_word)
{
    /* "-" has operands returned in order. ":" tells a missing value from an unknown option. */
    *tables = (GetoptTables){.letters = "-:"};
    char *letter = strchr(tables->letters, '\0');
    struct option *word = tables->words;
    bool old_only = begins_old_option(next_word);

    for (int i = 0; i < OPTION_COUNT; i++) {
        const OptionInfo *info = &option_table[i];
        int takes = info->value ? required_argument : no_argument;

        if (!info->newer_than_1_0 || !old_only)
            *word++ = (struct option){info->name, i == OPTION_PAUSED ? optional_argument : takes,
                                      NULL, FIRST_CODE + i};
        if (info->letter)
            *letter++ = info->letter;
        if (info->letter && info->value)
            *letter++ = ':';
    }
}

/* The Option that a code from getopt_long stands for, or -1. */
static int option_for(int code)
{
    for (int i = 0; code && i < OPTION_COUNT; i++) {
        if (code == FIRST_CODE + i || code == option_table[i].letter)
            return i;
    }
    return -1;
}

static bool read_value(Arguments *arguments, Option option, const char *value, Error *error)
{
    const OptionInfo *info = &option_table[option];
    Request *request = &arguments->request;
    int *number = &arguments->numbers[option];
    int setting = option_setting(option);

    if (option == OPTION_SIZE && (arguments->fit = strcasecmp(value, "fit") == 0))
        return true;
    if (option == OPTION_SEED)
        return request_parse_seed(request, value, error);
    if (option_is_in(option, RECIPE_OPTIONS))
        return recipe_parse(&request->recipe, (RecipePart)option, value, error);
    if (setting >= 0) /* only --paused can come without a value */
        return settings_parse(&request->settings, (Setting)setting, *value ? value : "yes", error);
    if (info->choices)
        return parse_choice(value, info->choices, number, error);
    return !info->most || parse_whole(value, info->least, info->most, number, error);
}

static bool refuse_missing_value(Option option, Error *error)
{
    const OptionInfo *info = &option_table[option];
    Text help = {0};

    option_describe(option, &help);
    error_set(error, "--%s needs a value (%s)", info->name, text_string(&help));
    text_free(&help);
    return false;
}

static bool take_option(Arguments *arguments, Option option, const char *value, Error *error)
{
    Spelling spelling = {.typed = value};

    if (option_table[option].value && !*value)
        return refuse_missing_value(option, error);
    arguments->given[option] = value;
    if (read_value(arguments, option, value, error))
        return true;

    if (option_choices(option))
        spelling_try_all(&spelling, option_choices(option));
    else if (option == OPTION_VERSUS)
        spelling_try_all(&spelling, algorithm_names);
    if (strncasecmp(value, "A*", strlen("A*")) == 0 &&
        (option == OPTION_ALGORITHM || option == OPTION_VERSUS))
        spelling.nearest = algorithm_names[ALGORITHM_ASTAR];
    error_prefix(error, "--%s: ", option_table[option].name);
    return spelling_suggest(&spelling, "", error);
}

static bool refuse_unknown_option(const char *word, Error *error)
{
    char name[80] = "";
    const char *start = word + strspn(word, "-");
    Spelling spelling = {.typed = strncat(name, start, MIN(strcspn(start, "="), sizeof name - 1))};

    for (int i = 0; i < OPTION_COUNT; i++)
        spelling_try(&spelling, option_table[i].name);
    error_set(error, "unknown option '%.80s' (karst --help lists them)", word);
    return spelling_suggest(&spelling, "--", error);
}

static bool refuse_option(int code, const char *word, Error *error)
{
    int option = option_for(optopt);

    if (option < 0)
        return refuse_unknown_option(word, error);
    if (code == ':')
        return refuse_missing_value((Option)option, error);
    return error_set(error, "--%s takes no value", option_table[option].name);
}

/* If the first operand is no level, it was probably a mistyped command, so the message says so. */
static bool refuse_extra_operand(const Arguments *arguments, const char *word, Error *error)
{
    Spelling spelling = {.typed = arguments->request.level};

    if (arguments->second_operand)
        return error_set(error, "%s takes %s, and '%.200s' is one too many",
                         arguments->command->name, arguments->command->usage, word);
    if (arguments->command_named || !arguments_level_is_missing(arguments))
        return error_set(error, "one level at a time: '%.200s' follows '%.200s'", word,
                         spelling.typed);
    error_set(error, "unknown command '%.80s': try", spelling.typed);
    for (const Command *command = command_table; command->name; command++) {
        error_set(error, "%s%s %s", error->message, command == command_table ? "" : ",",
                  command->name);
        spelling_try(&spelling, command->name);
    }
    return spelling_suggest(&spelling, "", error);
}

static bool take_operand(Arguments *arguments, const char *word, Error *error)
{
    const Command *command = arguments->command;

    if (command->operand == OPERAND_NONE)
        return error_set(error, "%s takes no file or level, but was given '%.200s'%s",
                         command->name, word,
                         command_takes(command, OPTION_OUTPUT) ? " (use -o FILE)" : "");
    if (!*word)
        return error_set(error, "the name of a file or level cannot be empty");
    if (!arguments->request.level)
        arguments->request.level = word;
    else if (command->required > 1 && !arguments->second_operand)
        arguments->second_operand = word;
    else
        return refuse_extra_operand(arguments, word, error);
    return true;
}

static bool take_word(Arguments *arguments, const char *word, Error *error)
{
    const Command *command = command_find(word);

    if (arguments->command_named || arguments->request.level)
        return take_operand(arguments, word, error);
    if (strcmp(word, "help") == 0)
        return take_option(arguments, OPTION_HELP, "", error);
    if (!command)
        return take_operand(arguments, word, error);
    arguments->command = command;
    arguments->command_named = true;
    return true;
}

static bool take_code(Arguments *arguments, int code, const char *word, Error *error)
{
    int option = option_for(code);

    if (code == OPERAND_CODE)
        return take_word(arguments, word, error);
    if (option < 0)
        return refuse_option(code, word, error);
    return take_option(arguments, (Option)option, optarg ? optarg : "", error);
}

/*
 * In version 1.0, `karst board` played a file named board. It still does if there is such a file,
 * and if every option given is one that version 1.0 allowed with a level.
 */
static bool command_is_a_file(const Arguments *arguments)
{
    OptionSet with_a_file =
        command_table->options & ~(GENERATING_OPTIONS | ABOUT_OPTIONS | OPTION_BIT(OPTION_KIOSK));
    struct stat status;

    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (option_table[option].newer_than_1_0)
            with_a_file &= ~OPTION_BIT(option);
    }
    return arguments->command->newer_than_1_0 && !arguments->request.level &&
           !arguments_any(arguments, ~with_a_file) &&
           stat(arguments->command->name, &status) == 0 && !S_ISDIR(status.st_mode);
}

static void fill_request(Arguments *arguments)
{
    const char *const *given = arguments->given;
    Request *request = &arguments->request;

    request->from = given[OPTION_FROM];
    request->to = given[OPTION_TO];
    request->bundled_only = given[OPTION_KIOSK];
    request->read_options = (ReadOptions){
        .format = (Format)arguments->numbers[OPTION_FORMAT],
        .spacing = (Spacing)arguments->numbers[OPTION_SPACING],
        .wall = given[OPTION_WALL],
        .floor = given[OPTION_FLOOR],
        .cell = arguments->numbers[OPTION_CELL],
        .estimates = given[OPTION_ESTIMATES],
        .directed = given[OPTION_DIRECTED],
        .from = request->from,
        .to = request->to,
        .no_pictures = given[OPTION_KIOSK],
    };
}

bool parse_arguments(Arguments *arguments, int argc, char **argv, Error *error)
{
    *arguments = (Arguments){
        .command = command_table,
        .request = {.recipe = recipe_default(), .settings = SETTINGS_DEFAULT},
    };
    while (optind < argc) {
        const char *word = argv[optind];
        GetoptTables tables;

        if (strcmp(word, "-") == 0) { /* musl's getopt_long would take it for the end of options */
            if (!take_word(arguments, argv[optind++], error))
                return false;
            continue;
        }
        build_tables(&tables, word);
        int code = getopt_long(argc, argv, tables.letters, tables.words, NULL);
        if (code == -1)
            break;
        if (!take_code(arguments, code, word, error))
            return false;
    }
    for (; optind < argc; optind++) { /* every word after -- is an operand */
        if (!take_operand(arguments, argv[optind], error))
            return false;
    }
    if (command_is_a_file(arguments)) {
        arguments->request.level = arguments->command->name;
        arguments->command = command_table;
    }
    fill_request(arguments);
    return true;
}
