#include "cli/arguments.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "formats/bundled.h"

const char *arguments_any(const Arguments *arguments, OptionSet set)
{
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (arguments->given[option] && option_is_in(option, set))
            return option_table[option].name;
    }
    return NULL;
}

TuiOptions arguments_tui_options(const Arguments *arguments)
{
    const char *const *given = arguments->given;
    const int *numbers = arguments->numbers;

    return (TuiOptions){
        .theme = (ThemeId)numbers[OPTION_THEME],
        .theme_given = given[OPTION_THEME],
        .colours = (Colours)numbers[OPTION_COLOURS],
        .colours_given = given[OPTION_COLOURS],
        .bandwidth = numbers[OPTION_BANDWIDTH],
        .bandwidth_given = given[OPTION_BANDWIDTH],
        .ascii = given[OPTION_ASCII],
        .no_mouse = given[OPTION_NO_MOUSE],
        .idle_seconds = numbers[OPTION_IDLE],
    };
}

bool arguments_level_is_missing(const Arguments *arguments)
{
    const char *level = arguments->request.level;

    if (!level || bundled_find(level) >= 0)
        return false;
    return arguments->request.bundled_only ||
           (strcmp(level, "-") != 0 && access(level, F_OK) != 0 && errno == ENOENT);
}
