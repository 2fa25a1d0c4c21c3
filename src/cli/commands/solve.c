#include "cli/commands/commands.h"

#include <stdio.h>
#include <stdlib.h>

#include "cli/commands/open_level.h"
#include "cli/print/output.h"
#include "cli/print/report.h"
#include "search/explain.h"
#include "search/method.h"

typedef enum { NARRATE_NOTHING, NARRATE_EVENTS, NARRATE_SENTENCES } Narration;

static bool print_sentence(const Search *search, const Step *step)
{
    Text sentence = {0};

    explain_step(search, step, &sentence);
    output_safe_text(text_string(&sentence));
    putchar('\n');

    bool whole = !sentence.failed;
    text_free(&sentence);
    return whole;
}

/* Gives up narrating, but not searching, once nothing can be written. */
static SearchStatus run(Search *search, const World *world, Narration narration)
{
    Step step = {0};
    bool whole = true;

    while (narration && whole && search_status(search) == SEARCH_RUNNING && !ferror(stdout)) {
        if (search_step(search, &step) == SEARCH_NO_MEMORY)
            break;
        if (narration == NARRATE_EVENTS)
            report_print_trace(world, &step);
        else
            whole = print_sentence(search, &step);
    }
    free(step.events.items);
    return whole ? search_run(search, UINT64_MAX) : SEARCH_NO_MEMORY;
}

/* Each search is freed before the next is made, so that two need no more memory than one. */
static bool find_path(const Level *level, Narration narration, Result *result, Error *error)
{
    Search *search = search_new(&level->world, result->method, error);

    if (!search)
        return false;
    search_start(search, level->start, level->goal);

    SearchStatus status = run(search, &level->world, narration);
    result->doubt = method_doubt(&level->world, result->method);
    result->found = status == SEARCH_FOUND;
    result->expanded = search_expanded(search);
    result->cost = result->found ? search_cost(search) : 0;

    bool done = result->found ? search_path(search, &result->path) : status == SEARCH_NO_PATH;
    search_free(search);
    return done || error_memory(error);
}

static bool find_best(Report *report, Error *error)
{
    Result sure = {.method = METHOD_DEFAULT};

    for (int i = 0; i < report->count; i++) {
        if (!report->results[i].doubt || !report->results[i].found) {
            report->best = report->results[i].cost;
            return true;
        }
    }

    bool done = find_path(report->level, NARRATE_NOTHING, &sure, error);
    report->best = sure.cost;
    free(sure.path.items);
    return done;
}

static bool solve(const Arguments *arguments, Report *report, Error *error)
{
    const char *const *given = arguments->given;
    Narration narration = given[OPTION_TRACE]     ? NARRATE_EVENTS
                          : given[OPTION_EXPLAIN] ? NARRATE_SENTENCES
                                                  : NARRATE_NOTHING;

    if (!find_path(report->level, narration, &report->results[0], error))
        return false;
    if (given[OPTION_TRACE] && !given[OPTION_JSON])
        return true;
    if (report->count > 1 && !find_path(report->level, NARRATE_NOTHING, &report->results[1], error))
        return false;
    if (!find_best(report, error))
        return false;

    if (given[OPTION_EXPLAIN])
        putchar('\n');
    if (!given[OPTION_JSON])
        return report_print_text(report, error);
    report_print_json(report);
    return true;
}

Status solve_command(const Arguments *arguments, Error *error)
{
    LoadedLevel loaded;

    if (!open_level(&arguments->request, &loaded, error))
        return STATUS_REFUSED;

    Report report = {
        .level = &loaded.level,
        .recipe = loaded.origin == ORIGIN_GENERATED ? &arguments->request.recipe : NULL,
        .results = {{.method = loaded.settings.method}, {.method = loaded.settings.versus}},
        .count = settings_has(&loaded.settings, SETTING_VERSUS) ? 2 : 1,
    };
    bool solved = solve(arguments, &report, error);

    for (int i = 0; i < report.count; i++)
        free(report.results[i].path.items);
    level_free(&loaded.level);
    if (!solved)
        return STATUS_REFUSED;
    return report.results[0].found ? STATUS_DONE : STATUS_NEGATIVE;
}
