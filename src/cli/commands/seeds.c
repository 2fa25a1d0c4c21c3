/* `karst seeds`: the browser of caves on a terminal, or else their list or contact sheet. */
#include "cli/commands/commands.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/print/output.h"
#include "cli/print/progress.h"
#include "export/sheet.h"
#include "game/seeds/figures.h"

enum { SHEET_USUAL_COUNT = 12, COLUMN_WIDTH = 10 };

typedef struct {
    Request request; /* of the first cave */
    size_t count;
    Figure sort;
    bool json;
    bool lists;          /* it prints a line for each cave */
    ExportOptions sheet; /* its path is NULL if there is to be none */
} SeedsJob;

static uint64_t seed_of(const SeedsJob *job, const CaveFigures *cave)
{
    return job->request.recipe.seed + cave->index;
}

/* The column of seeds is as wide as the longest of them. */
static int seed_width(const SeedsJob *job)
{
    uint64_t first = job->request.recipe.seed;

    return MAX(snprintf(NULL, 0, "%" PRIu64, MAX(first, first + job->count - 1)),
               (int)strlen("seed"));
}

static void print_heading(const SeedsJob *job)
{
    for (Figure figure = 0; figure < FIGURE_COUNT; figure++)
        printf("%*s", figure ? COLUMN_WIDTH : seed_width(job), figure_names[figure]);
    putchar('\n');
}

static void print_row(const SeedsJob *job, const CaveFigures *cave)
{
    char value[DECIMAL_SIZE];

    printf("%*" PRIu64, seed_width(job), seed_of(job, cave));
    for (Figure figure = FIGURE_COST; figure < FIGURE_COUNT; figure++)
        printf(" %*s", COLUMN_WIDTH - 1, figures_format(cave, figure, value));
    putchar('\n');
}

static bool print_json(const SeedsJob *job, const CaveFigures *cave, Error *error)
{
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    json_put_exact(&json, "seed", seed_of(job, cave));
    for (Figure figure = FIGURE_COST; figure < FIGURE_COUNT; figure++) {
        Fraction value = cave->values[figure];

        if (value.denominator)
            json_put_fraction(&json, figure_names[figure], value.numerator, value.denominator);
        else
            json_put_null(&json, figure_names[figure]);
    }
    json_close_object(&json);
    return output_json_line(&json, error);
}

static bool print_cave(const SeedsJob *job, const CaveFigures *cave, bool is_first, Error *error)
{
    if (job->json)
        return print_json(job, cave, error);
    if (is_first)
        print_heading(job);
    print_row(job, cave);
    return true;
}

static bool measure(const SeedsJob *job, CaveFigures *cave, Error *error)
{
    Request request = job->request;
    LoadedLevel loaded;

    request.recipe.seed = seed_of(job, cave);
    if (!request_open(&request, NULL, &loaded, error))
        return error_prefix(error, "seed %" PRIu64 ": ", request.recipe.seed);

    bool measured = figures_measure(&loaded.level, cave, NULL, error);
    level_free(&loaded.level);
    return measured;
}

/* Unsorted lines are printed as they come, and on a terminal they are then their own progress. */
static bool measure_and_list(const SeedsJob *job, CaveFigures *caves, Error *error)
{
    bool streams = job->lists && job->sort == FIGURE_SEED;
    ProgressBar bar = progress_start("measuring");
    bool ok = true;

    bar.wanted &= !(streams && isatty(STDOUT_FILENO));
    for (size_t i = 0; ok && i < job->count && !ferror(stdout); i++) {
        progress_show(&bar, (int)(100 * i / job->count));
        ok = measure(job, &caves[i], error) &&
             (!streams || print_cave(job, &caves[i], i == 0, error));
    }
    progress_clear(&bar);
    figures_sort(caves, job->count, job->sort);
    for (size_t i = 0; ok && job->lists && !streams && i < job->count; i++)
        ok = print_cave(job, &caves[i], i == 0, error);
    return ok;
}

static bool write_sheet(const SeedsJob *job, const CaveFigures *caves, Error *error)
{
    uint64_t *seeds = calloc(job->count, sizeof *seeds);
    ProgressBar bar = progress_start("drawing");
    ExportOptions options = job->sheet;
    Text command = {0};
    Text output = {0};

    if (!seeds)
        return error_memory(error);
    for (size_t i = 0; i < job->count; i++)
        seeds[i] = seed_of(job, &caves[i]);
    text_printf(&command, "karst seeds --count %zu --sort %s ", job->count,
                figure_names[job->sort]);
    request_describe(&job->request, &command);
    options.command = command.items;
    options.progress = progress_reporter(&bar);

    bool written = sheet_write(&job->request, seeds, job->count, &options, &output, error);
    progress_clear(&bar);
    written = written && output_page(&output, error);
    text_free(&output);
    text_free(&command);
    free(seeds);
    return written;
}

static bool run_job(const SeedsJob *job, Error *error)
{
    if (job->sheet.path && !sheet_check(&job->request.recipe, job->count, &job->sheet, error))
        return false;

    CaveFigures *caves = calloc(job->count, sizeof *caves);
    if (!caves)
        return error_memory(error);
    for (size_t i = 0; i < job->count; i++)
        caves[i].index = (uint32_t)i;

    bool needs_figures = job->lists || job->sort != FIGURE_SEED;
    bool done = (!needs_figures || measure_and_list(job, caves, error)) &&
                (!job->sheet.path || write_sheet(job, caves, error));
    free(caves);
    return done;
}

static bool check_job(const Arguments *arguments, Error *error)
{
    const char *path = arguments->given[OPTION_OUTPUT];

    if (arguments->fit)
        return error_set(error, "--size fit needs a window, and a list has none: give WxH");
    if (arguments->given[OPTION_JSON] && path && strcmp(path, "-") == 0)
        return error_set(error, "--json does not go with -o -: both need standard output");
    return true;
}

ExitStatus seeds_command(const Arguments *arguments, Error *error)
{
    const char *const *given = arguments->given;
    const char *path = given[OPTION_OUTPUT];
    SeedsJob job = {
        .request = arguments->request,
        .count = given[OPTION_HOW_MANY] ? (size_t)arguments->numbers[OPTION_HOW_MANY]
                 : path                 ? SHEET_USUAL_COUNT
                                        : SEEDS_USUAL_COUNT,
        .sort = (Figure)arguments->numbers[OPTION_SORT],
        .json = given[OPTION_JSON],
        .lists = given[OPTION_JSON] || !path,
        .sheet = {.path = path,
                  .cell = arguments->numbers[OPTION_CELL],
                  .theme = (ThemeId)arguments->numbers[OPTION_THEME],
                  .terminal = isatty(STDOUT_FILENO)},
    };

    if (given[OPTION_CELL] && !path) {
        error_set(error, "--cell is for a contact sheet: name one with -o");
        return STATUS_REFUSED;
    }
    if (!path && !job.json && job.sheet.terminal)
        return play_command(arguments, error);
    return check_job(arguments, error) && run_job(&job, error) ? STATUS_DONE : STATUS_REFUSED;
}
