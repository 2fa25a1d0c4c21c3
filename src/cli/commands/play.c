/* The commands that take over the terminal. */
#include "cli/commands/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "cli/command_table.h"
#include "cli/kiosk.h"
#include "cli/seed.h"
#include "game/resume.h"
#include "tui/tui.h"

enum { BLANK_WIDTH = 40, BLANK_HEIGHT = 20 };

/* Leaves `folder` empty if there is no home. The XDG specification ignores a relative path. */
static void find_state_dir(Text *folder)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");

    if (state && state[0] == '/')
        text_printf(folder, "%s/karst", state);
    else if (home && home[0])
        text_printf(folder, "%s/.local/state/karst", home);
}

static void prepare_editor(const Arguments *arguments, Launch *launch)
{
    Request *request = &launch->request;

    if (arguments_level_is_missing(arguments)) {
        launch->new_file = request->level;
        request->level = NULL;
    }
    launch->blank = !request->level && !arguments->given[OPTION_SEED] &&
                    !arguments_any(arguments, OPTION_RANGE(OPTION_STYLE, OPTION_DAILY));
    if (launch->blank && !arguments->given[OPTION_SIZE]) {
        launch->fit = false;
        request->recipe.width = BLANK_WIDTH;
        request->recipe.height = BLANK_HEIGHT;
    }
}

static int64_t wall_clock(void)
{
    return time(NULL);
}

/* A file that is named like a command would be taken for that command. */
static void describe_request(const Request *request, Text *words)
{
    if (request->level && (command_find(request->level) || strcmp(request->level, "help") == 0))
        text_puts(words, "./");
    request_describe(request, words);
}

static Launch launch_for(const Arguments *arguments)
{
    const char *const *given = arguments->given;
    bool seeded = given[OPTION_SEED] || given[OPTION_DAILY];
    /* With other ends or rules, a result could not be compared with a friend's. */
    bool daily = given[OPTION_DAILY] && !arguments_any(arguments, END_OPTIONS | RULE_OPTIONS);
    Launch launch = {
        .mode = arguments->command->mode,
        .request = arguments->request,
        .any_seed = !seeded,
        .fit = arguments->fit ||
               (!seeded && !given[OPTION_SIZE] && arguments->command->mode != MODE_SEEDS),
        .seed_count = arguments->numbers[OPTION_HOW_MANY],
        .seed_sort = (Figure)arguments->numbers[OPTION_SORT],
        .style_pinned = given[OPTION_STYLE],
        .dig = given[OPTION_DIG],
        /* A kiosk's host may have asked for a screensaver, but a race or a descent needs keys. */
        .screensaver = given[OPTION_SCREENSAVER] && arguments->command->mode != MODE_RACE &&
                       arguments->command->mode != MODE_DESCEND,
        .daily = daily ? arguments->today : NULL,
        .kiosk = given[OPTION_KIOSK],
        .command = given[OPTION_KIOSK] ? kiosk_command() : NULL,
        .describe = given[OPTION_KIOSK] ? kiosk_describe : describe_request,
        .board = given[OPTION_BOARD],
        .name = given[OPTION_NAME],
        .clock = wall_clock,
        .entropy = seeded ? arguments->request.recipe.seed : seed_entropy(),
    };

    if (arguments->command->operand == OPERAND_LEVEL_OR_NEW_FILE)
        prepare_editor(arguments, &launch);
    return launch;
}

ExitStatus play_command(const Arguments *arguments, Error *error)
{
    Launch launch = launch_for(arguments);
    TuiOptions options = arguments_tui_options(arguments);
    Text state_dir = {0};
    Text exit_message = {0};

    if (!launch.kiosk)
        find_state_dir(&state_dir);
    launch.state_dir = state_dir.items;

    bool played = tui_run(&launch, &options, &exit_message, error);
    fputs(text_string(&exit_message), stdout);
    text_free(&exit_message);
    text_free(&state_dir);
    return played ? STATUS_DONE : STATUS_REFUSED;
}

void play_note_cave_printed(const Arguments *arguments)
{
    Text state_dir = {0};

    find_state_dir(&state_dir);
    resume_note_request_seen(&(Launch){.state_dir = state_dir.items, .clock = wall_clock},
                             &arguments->request);
    text_free(&state_dir);
}
