#include "cli/kiosk.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command_table.h"
#include "formats/bundled.h"

enum { DEFAULT_IDLE_SECONDS = 600, GUEST_COMMAND_SIZE = 80 };

/* Letters, digits and inner dashes: nothing that looks like a path, an option or shell syntax. */
static bool is_plain(const char *word)
{
    for (const char *c = word; *c; c++) {
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == word))
            return false;
    }
    return true;
}

static bool take_mode(Arguments *arguments, const char *word)
{
    const Command *command = command_find(word);

    if (!command || !command_takes(command, OPTION_KIOSK))
        return false;
    arguments->command = command;
    return true;
}

/* A guest's choice of place replaces the host's, along with the ends that went with it. */
static bool take_place(Arguments *arguments, const char *word, Error *error)
{
    Request *request = &arguments->request;
    const Command *command = command_find(word);
    int bundled = bundled_find(word);

    /* The name of a recent command is still a seed, as it was in version 1.0. */
    if (!is_plain(word) || (command && !command->recent) || strcmp(word, "help") == 0)
        return false;
    request->level = request->from = request->to = NULL;
    arguments->given[OPTION_DAILY] = NULL;

    if (bundled >= 0) {
        request->level = bundled_levels[bundled].name;
    } else if (strcmp(word, "daily") == 0) {
        arguments->given[OPTION_DAILY] = "";
        arguments->fit = false;
        request->recipe = recipe_default();
    } else {
        arguments->given[OPTION_SEED] = "";
        return request_parse_seed(request, word, error);
    }
    return true;
}

/* At most one mode and one place, in either order. */
static bool take_guest_command(Arguments *arguments, const char *text, Error *error)
{
    char words[GUEST_COMMAND_SIZE];
    int modes = 0;
    int places = 0;

    if (strlen(text) >= sizeof words)
        return false;
    memcpy(words, text, strlen(text) + 1);
    for (const char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        if (take_mode(arguments, word))
            modes++;
        else if (take_place(arguments, word, error))
            places++;
        else
            return false;
    }
    return modes <= 1 && places <= 1;
}

bool kiosk_admit(Arguments *arguments, Error *error)
{
    const Recipe *recipe = &arguments->request.recipe;
    const char *text = getenv("SSH_ORIGINAL_COMMAND");

    if (MAX(recipe->width, recipe->height) > KIOSK_MAX_SIDE)
        return error_set(error, "--size: a kiosk's caves are at most %dx%d", KIOSK_MAX_SIDE,
                         KIOSK_MAX_SIDE);
    if (!arguments->given[OPTION_IDLE])
        arguments->numbers[OPTION_IDLE] = DEFAULT_IDLE_SECONDS;
    if (text && !take_guest_command(arguments, text, error))
        return error_set(error, "this kiosk takes only a mode (play, watch, explore) and a seed, "
                                "a level's name or daily, as in: explore 42");
    return true;
}
