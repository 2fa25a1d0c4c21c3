#include "cli/commands/commands.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/print/output.h"
#include "cli/print/progress.h"
#include "formats/movingai/scenario.h"
#include "search/method.h"
#include "search/search.h"

typedef struct {
    const char *file;
    Scenario scenario;
    LoadedLevel loaded;
    Path path;
    uint64_t expanded;
    double prepare_ms, search_ms;
    size_t wrong;
    const ScenarioQuery *first_wrong;
    double first_length; /* what the search gave instead, or -1 for no path */
    bool first_gave_up;
} Bench;

static bool ends_are_open(const Grid *grid, const ScenarioQuery *query)
{
    return grid_is_open(grid, query->start.x, query->start.y) &&
           grid_is_open(grid, query->goal.x, query->goal.y);
}

static bool fit_map(Bench *bench, const char *name, Error *error)
{
    const Grid *grid = &bench->loaded.level.world.grid;
    Point size = {grid->width, grid->height};

    if (!scenario_fit_map(&bench->scenario, bench->file, &bench->loaded.level, name, error))
        return false;
    if (size.x != grid->width || size.y != grid->height)
        fprintf(stderr, "karst: the map is %dx%d, and was scaled to the scenario's %dx%d\n", size.x,
                size.y, grid->width, grid->height);
    return true;
}

static bool open_map(Bench *bench, const Arguments *arguments, Error *error)
{
    Request request = arguments->request;
    Text beside = {0};

    request.level = arguments->given[OPTION_MAP];
    if (!request.level && scenario_find_map(&bench->scenario, bench->file, &beside, error))
        request.level = text_string(&beside);

    bool opened = request.level && request_open(&request, NULL, &bench->loaded, error) &&
                  fit_map(bench, request.level, error);
    text_free(&beside);
    return opened;
}

/* The path is not needed, but recovering it is part of what is timed. */
static SearchStatus answer(Bench *bench, Search *search, const ScenarioQuery *query)
{
    const Grid *grid = &bench->loaded.level.world.grid;

    if (!ends_are_open(grid, query))
        return SEARCH_NO_PATH;
    search_start(search, grid_node(grid, query->start.x, query->start.y),
                 grid_node(grid, query->goal.x, query->goal.y));

    SearchStatus status = search_run(search, UINT64_MAX);
    bench->expanded += search_expanded(search);
    return status == SEARCH_FOUND && !search_path(search, &bench->path) ? SEARCH_NO_MEMORY : status;
}

static bool run_query(Bench *bench, Search *search, const ScenarioQuery *query)
{
    SearchStatus status = answer(bench, search, query);
    bool found = status == SEARCH_FOUND;
    double straight = (double)bench->loaded.level.world.straight;
    double length = found ? (double)search_cost(search) / straight : -1;

    if ((status == SEARCH_GAVE_UP || !scenario_agrees(query, found, length)) &&
        bench->wrong++ == 0) {
        bench->first_wrong = query;
        bench->first_length = length;
        bench->first_gave_up = status == SEARCH_GAVE_UP;
    }
    return status != SEARCH_NO_MEMORY;
}

static bool run_queries(Bench *bench, Error *error)
{
    ProgressBar bar = progress_start("searching");
    size_t count = bench->scenario.queries.count;
    size_t done = 0;
    double began = progress_now_ms();
    Search *search = search_new(&bench->loaded.level.world, bench->loaded.settings.method, error);

    if (!search)
        return false;

    double prepared = progress_now_ms();
    while (done < count && run_query(bench, search, &bench->scenario.queries.items[done]))
        progress_show(&bar, (int)(++done * 100 / count));
    bench->search_ms = progress_now_ms() - prepared;
    bench->prepare_ms = prepared - began;

    progress_clear(&bar);
    search_free(search);
    return done == count || error_memory(error);
}

static bool print_json(const Bench *bench, Error *error)
{
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    json_put_integer(&json, "queries", (int64_t)bench->scenario.queries.count);
    json_put_integer(&json, "wrong", (int64_t)bench->wrong);
    json_put_integer(&json, "expanded", (int64_t)bench->expanded);
    text_printf(json_begin_value(&json, "search_ms"), "%.3f", bench->search_ms);
    text_printf(json_begin_value(&json, "prepare_ms"), "%.3f", bench->prepare_ms);
    json_close_object(&json);
    return output_json_line(&json, error);
}

static void print_table(const Bench *bench)
{
    Method method = bench->loaded.settings.method;
    const char *caveat = method_caveat(&bench->loaded.level.world, method, goals_one(NO_NODE));
    size_t count = bench->scenario.queries.count;

    printf("%-14s %8s %6s %12s %11s %11s %11s\n", "algorithm", "queries", "wrong", "expanded",
           "search ms", "prepare ms", "ms a query");
    printf("%-14s %8zu %6zu %12" PRIu64 " %11.2f %11.2f %11.4f\n",
           algorithm_names[method.algorithm], count, bench->wrong, bench->expanded,
           bench->search_ms, bench->prepare_ms, bench->search_ms / (double)count);
    if (bench->wrong) {
        printf("first wrong: line %zu says %.5f, but ", bench->first_wrong->line,
               bench->first_wrong->length);
        if (bench->first_length < 0)
            puts(bench->first_gave_up ? "the search gave up" : "there is no path");
        else
            printf("the path found is %.5f\n", bench->first_length);
    }
    if (caveat)
        printf("not guaranteed shortest: %s\n", caveat);
}

ExitStatus bench_command(const Arguments *arguments, Error *error)
{
    Bench bench = {.file = arguments->request.level};

    if (!scenario_read_file(bench.file, &bench.scenario, error))
        return STATUS_REFUSED;

    bool ran = open_map(&bench, arguments, error) && run_queries(&bench, error);
    if (ran && arguments->given[OPTION_JSON])
        ran = print_json(&bench, error);
    else if (ran)
        print_table(&bench);

    free(bench.path.items);
    level_free(&bench.loaded.level);
    scenario_free(&bench.scenario);
    if (!ran)
        return STATUS_REFUSED;
    return bench.wrong ? STATUS_NEGATIVE : STATUS_DONE;
}
