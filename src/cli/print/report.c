#include "cli/print/report.h"

#include <inttypes.h>
#include <stdio.h>

#include "cli/print/map.h"
#include "cli/print/output.h"
#include "search/method.h"

static void print_method(const World *world, Method method)
{
    char weight[DECIMAL_SIZE];

    fputs(algorithm_info(method.algorithm)->title, stdout);
    if (!algorithm_info(method.algorithm)->uses_h)
        return;
    printf(" (%s", method_heuristic_name(world, method));
    if (method.weight != WEIGHT_UNIT)
        printf(", weight %s", format_decimal(method.weight, WEIGHT_UNIT, 3, weight));
    putchar(')');
}

/* Lines are not compared with the best as a rival, since they play by other rules. */
static void print_lines(const SolveReport *report, const SolveResult *result)
{
    char best[DECIMAL_SIZE];
    size_t lines = result->waypoints.count - 1;

    printf("  %zu straight line%s; the best path from cell to cell costs %s\n", lines,
           lines == 1 ? "" : "s",
           world_format_cost(&report->level->world, report->best, OUTPUT_DECIMALS, best));
}

static void print_promise(const SolveReport *report, const SolveResult *result)
{
    if (!result->caveat) {
        puts("  guaranteed shortest");
        return;
    }
    printf("  not guaranteed shortest: %s\n", result->caveat);
    if (result->waypoints.count) {
        print_lines(report, result);
        return;
    }
    if (result->cost == report->best) {
        puts("  this time it is as short as the best");
        return;
    }
    fputs("  ", stdout);
    output_excess(&report->level->world, result->cost, report->best);
}

static void print_figures(const SolveReport *report, const SolveResult *result)
{
    const World *world = &report->level->world;
    char cost[DECIMAL_SIZE];

    print_method(world, result->method);
    if (result->status == SEARCH_GAVE_UP) {
        printf(": gave up, expanded %" PRIu64 "\n  ", result->expanded);
        output_safe_text(result->caveat);
        putchar('\n');
        return;
    }
    if (result->status == SEARCH_NO_PATH) {
        printf(": no path, expanded %" PRIu64 "\n", result->expanded);
        return;
    }
    printf(": cost %s, steps %zu, expanded %" PRIu64 "\n",
           world_format_cost(world, result->cost, OUTPUT_DECIMALS, cost), result->path.count - 1,
           result->expanded);
    if (result->path.count == 1)
        puts("  the start is the goal");
    else
        print_promise(report, result);
}

static void print_title(const SolveReport *report)
{
    const Level *level = report->level;
    const Path *path = &report->results[0].path;

    if (report->recipe) {
        printf("%s, seed %" PRIu64 ", ", style_names[report->recipe->style], report->recipe->seed);
    } else if (level->name.count) {
        output_safe_text(text_string(&level->name));
        fputs(", ", stdout);
    }
    fputs("from ", stdout);
    output_node(&level->world, level->start);
    fputs(" to ", stdout);
    output_node(&level->world, path->count ? path->items[path->count - 1] : level->goal);
    if (level->other_goals.count)
        printf(", one of %zu goals", goals_count(level_goals(level)));
    putchar('\n');
}

static void print_count(ShortestCount shortest)
{
    if (shortest.count == 1 && !shortest.at_least)
        puts("there is only one shortest path");
    else if (shortest.count)
        printf("there are %s%" PRIu32 " equally short paths\n",
               shortest.at_least ? "at least " : "", shortest.count);
}

static bool table_was_used(const SolveReport *report)
{
    for (int i = 0; i < report->count; i++) {
        if (method_resolve(&report->level->world, report->results[i].method).heuristic ==
            HEURISTIC_GIVEN)
            return true;
    }
    return false;
}

static bool print_audit(const SolveReport *report, Error *error)
{
    const World *world = &report->level->world;
    const Audit *audit = &report->audit;
    Text line = {0};

    if (!table_was_used(report)) {
        puts("the table of h was not used; --heuristic given has A* use it, and checks it");
        return true;
    }
    audit_say_admissible(world, audit, &line);
    if (!output_line(&line))
        return error_memory(error);
    audit_say_consistent(world, audit, &line);
    return output_line(&line) || error_memory(error);
}

bool report_print_text(const SolveReport *report, Error *error)
{
    const Level *level = report->level;

    for (int i = 0; i < report->count; i++) {
        const Path *path = &report->results[i].path;
        const Path *turns = &report->results[i].waypoints;
        MapMark marks[] = {
            {path->items, path->count, map_spare_glyph(&level->world.grid, "*o+x")},
            {turns->items, turns->count, map_spare_glyph(&level->world.grid, "+xo")}};

        if (!world_has_cells(&level->world))
            map_print_route(&level->world, path);
        else if (!map_print(level, marks, COUNT_OF(marks), error))
            return false;
        putchar('\n');
    }
    print_title(report);
    for (int i = 0; i < report->count; i++)
        print_figures(report, &report->results[i]);
    print_count(report->shortest);
    return !report->audited || print_audit(report, error);
}

/* Adds the fields that describe one search. docs/commands.md promises them to scripts. */
static void put_result(JsonWriter *json, const World *world, const SolveResult *result)
{
    bool found = result->status == SEARCH_FOUND;

    json_put_bool(json, "found", found);
    output_json_cost_if(json, "cost", world, found, result->cost);
    json_put_bool(json, "optimal", !result->caveat);
    json_put_integer(json, "expanded", (int64_t)result->expanded);
    output_json_path(json, "path", world, &result->path);
    if (algorithm_info(result->method.algorithm)->any_angle)
        output_json_path(json, "waypoints", world, &result->waypoints);
    json_put_string(json, "algorithm", algorithm_names[result->method.algorithm]);
    if (result->caveat)
        json_put_string(json, "reason", result->caveat);
    if (result->status == SEARCH_GAVE_UP)
        json_put_bool(json, "gave_up", true);
}

bool report_print_json(const SolveReport *report, Error *error)
{
    const World *world = &report->level->world;
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    put_result(&json, world, &report->results[0]);
    output_json_cost_if(&json, "best_cost", world, report->best != NO_COST, report->best);
    if (report->level->name.count)
        json_put_string(&json, "name", text_string(&report->level->name));
    if (report->recipe)
        json_put_exact(&json, "seed", report->recipe->seed);
    if (report->count > 1) {
        json_open_object(&json, "versus");
        put_result(&json, world, &report->results[1]);
        json_close_object(&json);
    }
    if (report->shortest.count) {
        json_put_integer(&json, "shortest_paths", report->shortest.count);
        if (report->shortest.at_least)
            json_put_bool(&json, "at_least", true);
    }
    if (report->audited) {
        json_put_bool(&json, "admissible", report->audit.admissible);
        json_put_bool(&json, "consistent", report->audit.consistent);
        json_put_bool(&json, "table_used", table_was_used(report));
    }
    json_close_object(&json);
    return output_json_line(&json, error);
}
