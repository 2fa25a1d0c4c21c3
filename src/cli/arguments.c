#include "cli/arguments.h"

#include <getopt.h>
#include <string.h>
#include <strings.h>

#include "base/parse.h"
#include "cli/guess.h"

enum { FIRST_CODE = 256 }; /* getopt_long's code for Option 0: above every letter */
enum { OPERAND_CODE = 1, IDLE_MAX = 7 * 24 * 3600 };

typedef struct {
    struct option words[OPTION_COUNT + 1];
    char letters[2 * OPTION_COUNT + 3];
} Syntax;

static void build_syntax(Syntax *syntax)
{
    /* Operands come back in their places, and a missing value differs from an unknown option. */
    *syntax = (Syntax){.letters = "-:"};
    char *letter = strchr(syntax->letters, '\0');

    for (int i = 0; i < OPTION_COUNT; i++) {
        const OptionInfo *info = &option_table[i];
        int takes = info->value ? required_argument : no_argument;

        syntax->words[i] = (struct option){
            info->name, i == OPTION_PAUSED ? optional_argument : takes, NULL, FIRST_CODE + i};
        if (info->letter)
            *letter++ = info->letter;
        if (info->letter && info->value)
            *letter++ = ':';
    }
}

/* An Option, or -1. */
static int option_for(int code)
{
    for (int i = 0; code && i < OPTION_COUNT; i++) {
        if (code == FIRST_CODE + i || code == option_table[i].letter)
            return i;
    }
    return -1;
}

static bool read_choice(Arguments *arguments, Option option, const char *value, Error *error)
{
    int index;

    if (!parse_choice(value, option_choices(option), &index, error))
        return false;
    if (option == OPTION_FORMAT)
        arguments->request.read_options.format = (Format)index;
    else if (option == OPTION_SPACING)
        arguments->request.read_options.spacing = (Spacing)index;
    else
        arguments->tui.theme = (ThemeId)index;
    return true;
}

static bool read_value(Arguments *arguments, Option option, const char *value, Error *error)
{
    Request *request = &arguments->request;
    int setting = option_setting(option);

    if (option == OPTION_SIZE && (arguments->fit = strcasecmp(value, "fit") == 0))
        return true;
    if (option == OPTION_SEED)
        return request_parse_seed(request, value, error);
    if (option <= OPTION_OCTAVES)
        return recipe_parse(&request->recipe, (RecipePart)option, value, error);
    if (setting >= 0) /* only --paused can come without a value */
        return settings_parse(&request->settings, (Setting)setting, *value ? value : "yes", error);
    if (option_choices(option))
        return read_choice(arguments, option, value, error);
    return option != OPTION_IDLE ||
           parse_whole(value, 0, IDLE_MAX, &arguments->tui.idle_seconds, error);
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
    Guess guess = {.typed = value};

    if (option_table[option].value && !*value)
        return refuse_missing_value(option, error);
    arguments->given[option] = value;
    if (read_value(arguments, option, value, error))
        return true;

    if (option_choices(option))
        guess_try_all(&guess, option_choices(option));
    else if (option == OPTION_VERSUS)
        guess_try_all(&guess, algorithm_names);
    error_prefix(error, "--%s: ", option_table[option].name);
    return guess_suggest(&guess, "", error);
}

static bool refuse_unknown_option(const char *word, Error *error)
{
    char name[80] = "";
    const char *start = word + strspn(word, "-");
    Guess guess = {.typed = strncat(name, start, MIN(strcspn(start, "="), sizeof name - 1))};

    for (int i = 0; i < OPTION_COUNT; i++)
        guess_try(&guess, option_table[i].name);
    error_set(error, "unknown option '%.80s' (karst --help lists them)", word);
    return guess_suggest(&guess, "--", error);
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

static bool refuse_second_operand(const Arguments *arguments, const char *word, Error *error)
{
    Guess guess = {.typed = arguments->request.level};

    if (arguments->command_named || !arguments_level_is_missing(arguments))
        return error_set(error, "one level at a time: '%.200s' follows '%.200s'", word,
                         guess.typed);
    error_set(error, "unknown command '%.80s': try", guess.typed);
    for (Command command = 0; command < COMMAND_COUNT; command++)
        error_set(error, "%s%s %s", error->message, command ? "," : "", command_names[command]);
    guess_try_all(&guess, command_names);
    return guess_suggest(&guess, "", error);
}

static bool take_operand(Arguments *arguments, const char *word, Error *error)
{
    if (!command_table[arguments->command].operand)
        return error_set(error, "%s takes no file or level, but was given '%.200s'%s",
                         command_names[arguments->command], word,
                         arguments->command == COMMAND_GENERATE ? " (use -o FILE)" : "");
    if (!*word)
        return error_set(error, "the name of a file or level cannot be empty");
    if (arguments->request.level)
        return refuse_second_operand(arguments, word, error);
    arguments->request.level = word;
    return true;
}

static bool take_word(Arguments *arguments, const char *word, Error *error)
{
    int command = command_find(word);

    if (arguments->command_named || arguments->request.level)
        return take_operand(arguments, word, error);
    if (strcmp(word, "help") == 0)
        return take_option(arguments, OPTION_HELP, "", error);
    if (command < 0)
        return take_operand(arguments, word, error);
    arguments->command = (Command)command;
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

static void copy_plain_values(Arguments *arguments)
{
    const char *const *given = arguments->given;

    arguments->request.from = given[OPTION_FROM];
    arguments->request.to = given[OPTION_TO];
    arguments->request.read_options.wall = given[OPTION_WALL];
    arguments->request.read_options.floor = given[OPTION_FLOOR];
    arguments->request.read_options.ends_given = given[OPTION_FROM] && given[OPTION_TO];
    arguments->request.bundled_only = given[OPTION_KIOSK];
    arguments->tui.theme_given = given[OPTION_THEME];
    arguments->tui.ascii = given[OPTION_ASCII];
    arguments->tui.no_mouse = given[OPTION_NO_MOUSE];
}

bool arguments_parse(Arguments *arguments, int argc, char **argv, Error *error)
{
    Syntax syntax;

    *arguments = (Arguments){.request = {.recipe = recipe_default(), .settings = SETTINGS_DEFAULT}};
    build_syntax(&syntax);
    while (optind < argc) {
        const char *word = argv[optind];
        int code = getopt_long(argc, argv, syntax.letters, syntax.words, NULL);

        if (code == -1)
            break;
        if (!take_code(arguments, code, word, error))
            return false;
    }
    for (; optind < argc; optind++) { /* what follows -- */
        if (!take_operand(arguments, argv[optind], error))
            return false;
    }
    copy_plain_values(arguments);
    return true;
}

const char *arguments_any(const Arguments *arguments, Option first, Option last)
{
    for (Option option = first; option <= last; option++) {
        if (arguments->given[option])
            return option_table[option].name;
    }
    return NULL;
}
