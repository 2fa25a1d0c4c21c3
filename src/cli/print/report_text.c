#include "cli/print/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/print/output.h"
#include "search/method.h"

enum { DECIMALS = 5 };

/* A level's own terrain may have taken the star. */
static uint8_t path_glyph(const Grid *grid)
{
    for (const char *glyph = "*o+x"; *glyph; glyph++) {
        if (!grid->census[(int)*glyph])
            return (uint8_t)*glyph;
    }
    return ' ';
}

static bool print_grid(const Level *level, const Path *path, Error *error)
{
    const Grid *grid = &level->world.grid;
    uint8_t *picture = malloc(grid_size(grid));
    uint8_t glyph = path_glyph(grid);

    if (!picture)
        return error_memory(error);
    memcpy(picture, grid->cells, grid_size(grid));
    for (size_t i = 0; i < path->count; i++) {
        if (!glyph_is_portal(picture[path->items[i]]))
            picture[path->items[i]] = glyph;
    }
    picture[level->goal] = 'G';
    picture[level->start] = 'S';

    for (int y = 0; y < grid->height; y++) {
        fwrite(picture + grid_node(grid, 0, y), 1, (size_t)grid->width, stdout);
        putchar('\n');
    }
    free(picture);
    return true;
}

/* A graph has no map to print, so its path is a table. */
static void print_route(const World *world, const Path *path)
{
    char leg_text[DECIMAL_SIZE];
    char total_text[DECIMAL_SIZE];
    Cost total = 0;

    for (size_t i = 0; i < path->count; i++) {
        Cost leg = 0;

        if (i == 0)
            printf("%10s %10s  %s\n", "edge", "total", "node");
        else
            world_move_cost(world, path->items[i - 1], path->items[i], &leg);
        total += leg;
        printf("%10s %10s  ", i ? world_format_cost(world, leg, DECIMALS, leg_text) : "",
               world_format_cost(world, total, DECIMALS, total_text));
        output_safe_text(world->graph.nodes.items[path->items[i]].name);
        putchar('\n');
    }
}

static void print_method(const World *world, Method method)
{
    char weight[DECIMAL_SIZE];

    fputs(method_title(method.algorithm), stdout);
    if (!method_uses_heuristic(method.algorithm))
        return;
    printf(" (%s", method_heuristic_name(world, method.heuristic));
    if (method.weight != WEIGHT_UNIT)
        printf(", weight %s", format_decimal(method.weight, WEIGHT_UNIT, 3, weight));
    putchar(')');
}

static void print_promise(const Report *report, const Result *result)
{
    const World *world = &report->level->world;
    char excess[DECIMAL_SIZE];
    char best[DECIMAL_SIZE];

    if (!result->doubt) {
        puts("  guaranteed shortest");
        return;
    }
    printf("  not guaranteed shortest: %s\n", result->doubt);
    if (result->cost == report->best) {
        puts("  this time it is as short as the best");
        return;
    }
    printf("  %s", world_format_cost(world, result->cost - report->best, DECIMALS, excess));
    if (report->best)
        printf(" (%.1f%%)", 100 * (double)(result->cost - report->best) / (double)report->best);
    printf(" longer than the best, %s\n", world_format_cost(world, report->best, DECIMALS, best));
}

static void print_figures(const Report *report, const Result *result)
{
    const World *world = &report->level->world;
    char cost[DECIMAL_SIZE];

    print_method(world, result->method);
    if (!result->found) {
        printf(": no path, expanded %" PRIu64 "\n", result->expanded);
        return;
    }
    printf(": cost %s, steps %zu, expanded %" PRIu64 "\n",
           world_format_cost(world, result->cost, DECIMALS, cost), result->path.count - 1,
           result->expanded);
    if (result->path.count == 1)
        puts("  the start is the goal");
    else
        print_promise(report, result);
}

static void print_title(const Report *report)
{
    const Level *level = report->level;
    char name[NODE_NAME_SIZE];

    if (report->recipe) {
        printf("%s, seed %" PRIu64 ", ", style_names[report->recipe->style], report->recipe->seed);
    } else if (level->name.count) {
        output_safe_text(text_string(&level->name));
        fputs(", ", stdout);
    }
    fputs("from ", stdout);
    output_safe_text(world_node_name(&level->world, level->start, name));
    fputs(" to ", stdout);
    output_safe_text(world_node_name(&level->world, level->goal, name));
    putchar('\n');
}

bool report_print_text(const Report *report, Error *error)
{
    const Level *level = report->level;

    for (int i = 0; i < report->count; i++) {
        if (level->world.is_graph)
            print_route(&level->world, &report->results[i].path);
        else if (!print_grid(level, &report->results[i].path, error))
            return false;
        putchar('\n');
    }
    print_title(report);
    for (int i = 0; i < report->count; i++)
        print_figures(report, &report->results[i]);
    return true;
}
