#include "cli/commands/commands.h"

#include <stdio.h>
#include <stdlib.h>

#include "cli/commands/open_level.h"
#include "cli/print/narration.h"
#include "cli/print/report.h"
#include "search/explain.h"
#include "search/method.h"

/* Counting paths takes a second search, so larger levels do it only under --explain. */
enum { COUNTED_MOST_NODES = 512 * 512 };

typedef enum { NARRATE_NOTHING, NARRATE_EVENTS, NARRATE_SENTENCES } Narration;

/* Once standard output has failed, the search finishes without narration. */
static SearchStatus run(Search *search, const World *world, Narration narration)
{
    Step step = {0};
    bool printed = true;

    while (narration && printed && search_status(search) == SEARCH_RUNNING && !ferror(stdout)) {
        if (search_step(search, &step) == SEARCH_NO_MEMORY)
            break;
        if (narration == NARRATE_EVENTS)
            printed = narration_print_events(world, &step);
        else
            printed = narration_print_step(search, &step);
    }
    free(step.events.items);
    return printed ? search_run(search, UINT64_MAX) : SEARCH_NO_MEMORY;
}

/* Each search is freed before the next is made, so that two need no more memory than one. */
static bool find_path(const Level *level, Narration narration, SolveResult *result, Error *error)
{
    Search *search = search_new(&level->world, result->method, error);

    if (!search)
        return false;
    search_start_any(search, level->start, level_goals(level));
    result->status = run(search, &level->world, narration);
    result->caveat = method_caveat(&level->world, result->method, level_goals(level));
    result->expanded = search_expanded(search);
    result->cost = result->status == SEARCH_FOUND ? search_cost(search) : NO_COST;
    if (result->status == SEARCH_GAVE_UP) {
        explain_step(search, NULL, &result->why_gave_up);
        result->caveat = text_string(&result->why_gave_up);
    }

    bool done = result->status != SEARCH_NO_MEMORY && !result->why_gave_up.failed &&
                (result->status != SEARCH_FOUND || search_path(search, &result->path)) &&
                search_waypoints(search, &result->waypoints);
    if (done && narration == NARRATE_SENTENCES)
        narration_print_nodes(&level->world, search, result->method.algorithm);
    search_free(search);
    return done || error_memory(error);
}

static void free_result(SolveResult *result)
{
    free(result->path.items);
    free(result->waypoints.items);
    text_free(&result->why_gave_up);
}

/* Takes the best cost from a search that guarantees it, or else runs plain A* to find it. */
static bool find_best(SolveReport *report, Error *error)
{
    SolveResult sure = {.method = METHOD_DEFAULT};

    for (int i = 0; i < report->count; i++) {
        if (!report->results[i].caveat || report->results[i].status == SEARCH_NO_PATH) {
            report->best = report->results[i].cost;
            return true;
        }
    }

    bool done = find_path(report->level, NARRATE_NOTHING, &sure, error);
    report->best = sure.cost;
    free_result(&sure);
    return done;
}

static bool count_shortest(SolveReport *report)
{
    const Level *level = report->level;
    ShortestPaths *paths = shortest_new(&level->world, level->start, level_goals(level));
    SearchStatus status = paths ? SEARCH_RUNNING : SEARCH_NO_MEMORY;

    while (status == SEARCH_RUNNING)
        status = shortest_work(paths, UINT32_MAX);
    if (status == SEARCH_FOUND)
        report->shortest = shortest_count(paths);
    shortest_free(paths);
    return status != SEARCH_NO_MEMORY;
}

/* Adds the facts about the level that do not depend on which search was asked for. */
static bool survey_level(SolveReport *report, bool thorough, Error *error)
{
    const World *world = &report->level->world;
    bool counts = thorough || world_size(world) <= COUNTED_MOST_NODES;

    if (!find_best(report, error))
        return false;
    if (counts && report->best != NO_COST && !count_shortest(report))
        return error_memory(error);
    report->audited = world->graph.has_estimates;
    return !report->audited || audit_estimates(world, level_goals(report->level), &report->audit) ||
           error_memory(error);
}

static bool solve(const Arguments *arguments, SolveReport *report, Error *error)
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
    if (!survey_level(report, given[OPTION_EXPLAIN], error))
        return false;

    if (given[OPTION_EXPLAIN])
        putchar('\n');
    return given[OPTION_JSON] ? report_print_json(report, error) : report_print_text(report, error);
}

ExitStatus solve_command(const Arguments *arguments, Error *error)
{
    LoadedLevel loaded;

    if (!open_level(&arguments->request, &loaded, error))
        return STATUS_REFUSED;

    SolveReport report = {
        .level = &loaded.level,
        .recipe = loaded.origin == ORIGIN_GENERATED ? &arguments->request.recipe : NULL,
        .results = {{.method = loaded.settings.method}, {.method = loaded.settings.versus}},
        .count = settings_has(&loaded.settings, SETTING_VERSUS) ? 2 : 1,
    };
    bool solved = solve(arguments, &report, error);

    for (int i = 0; i < report.count; i++)
        free_result(&report.results[i]);
    level_free(&loaded.level);
    if (!solved)
        return STATUS_REFUSED;
    return report.results[0].status == SEARCH_FOUND ? STATUS_DONE : STATUS_NEGATIVE;
}
