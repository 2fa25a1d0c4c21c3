#include "cli/commands/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/commands/open_level.h"
#include "cli/print/output.h"
#include "cli/print/progress.h"
#include "export/export.h"
#include "tui/probe.h"

/*
 * Fills in the colours, characters and width for text. On a terminal they are those that the game
 * would use. Anywhere else the text is plain, unless --colours is given.
 */
static void describe_output(const Arguments *arguments, ExportOptions *options)
{
    TuiOptions wanted = arguments_tui_options(arguments);
    bool shown = options->terminal && (!options->path || strcmp(options->path, "-") == 0);
    Terminfo terminfo = {0};
    struct winsize window;
    Probe probe;

    if (shown && !terminfo_choose(&terminfo, (const char *[]){getenv("TERM"), NULL}, STDOUT_FILENO,
                                  &(Error){0}))
        terminfo.depth = DEPTH_NONE;
    terminfo.most_depth = DEPTH_DIRECT; /* the colours do not go through ncurses */
    probe_init(&probe, &terminfo, &wanted);

    options->depth = probe.theme == THEME_MONO && !wanted.theme_given ? DEPTH_NONE : probe.depth;
    options->ascii = shown ? probe.ascii : wanted.ascii;
    if (shown && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
        options->columns = window.ws_col;
}

static bool write_export(const Level *level, ExportOptions options, Error *error)
{
    ProgressBar bar = progress_start("drawing");
    Text output = {0};
    Text note = {0};

    options.progress = progress_reporter(&bar);

    bool written = export_level(level, &options, &output, &note, error);
    progress_clear(&bar);
    written = written && output_page(&output, error);
    if (written && fflush(stdout) == 0)
        output_note(text_string(&note));
    text_free(&output);
    text_free(&note);
    return written;
}

/* Without this, a cave that was picked at random could not be made again. */
static void tell_random_seed(const Arguments *arguments)
{
    Text note = {0};

    if (arguments->request.level || arguments->given[OPTION_SEED] || arguments->given[OPTION_DAILY])
        return;
    text_puts(&note, "this random cave is ");
    recipe_describe(&arguments->request.recipe, &note);
    output_note(text_string(&note));
    text_free(&note);
}

ExitStatus export_command(const Arguments *arguments, Error *error)
{
    Request request = arguments->request;
    Point size = request.level ? (Point){0} : (Point){request.recipe.width, request.recipe.height};
    ExportOptions options = {
        .path = arguments->given[OPTION_OUTPUT],
        .type = arguments->given[OPTION_TYPE],
        .search = arguments->given[OPTION_SEARCH] || arguments->given[OPTION_STEP],
        .has_step = arguments->given[OPTION_STEP],
        .step = (uint64_t)arguments->numbers[OPTION_STEP],
        .cell = arguments->numbers[OPTION_CELL],
        .theme = (ThemeId)arguments->numbers[OPTION_THEME],
        .terminal = isatty(STDOUT_FILENO),
    };
    LoadedLevel loaded;
    Text command = {0};

    describe_output(arguments, &options);
    if (export_makes_picture(&options))
        request.read_options.cell = 0; /* --cell then applies to the output, not to the input */
    if (!export_check(&options, size, error) || !open_level(&request, &loaded, error))
        return STATUS_REFUSED;
    loaded.level.settings = loaded.settings;
    if (!request.level) {
        text_puts(&command, "karst generate ");
        request_describe(&request, &command);
        options.command = command.items;
    }

    bool written = write_export(&loaded.level, options, error);
    if (written && !ferror(stdout))
        tell_random_seed(arguments);
    text_free(&command);
    level_free(&loaded.level);
    return written ? STATUS_DONE : STATUS_REFUSED;
}
