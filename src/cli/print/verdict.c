#include "cli/print/verdict.h"

#include <stdio.h>

#include "cli/print/map.h"
#include "cli/print/output.h"

static bool is_too_long(const Verdict *verdict)
{
    return verdict->walk.legal && !verdict->shortest;
}

static bool print_map(const Level *level, const Verdict *verdict, Error *error)
{
    const Grid *grid = &level->world.grid;
    const Walk *walk = &verdict->walk;
    Mark marks[] = {
        {verdict->best.items, verdict->shortest ? 0 : verdict->best.count,
         map_spare_glyph(grid, "*+=")},
        {walk->path.items, walk->path.count, map_spare_glyph(grid, "oO%")},
        {NULL, 0, map_spare_glyph(grid, "X!?")},
    };

    if (!verdict->shortest && walk->path.count) {
        marks[2].cells =
            &walk->path.items[walk->legal ? verdict->departure : MAX(walk->bad, 1) - 1];
        marks[2].count = 1;
    }
    if (!map_print(level, marks, COUNT_OF(marks), error))
        return false;
    if (marks[2].count)
        printf("\n%c the answer   %c a shortest path, where it differs   %c where it goes wrong\n",
               marks[1].glyph, marks[0].glyph, marks[2].glyph);
    putchar('\n');
    return true;
}

static void print_route(const char *title, const World *world, const Path *path)
{
    if (!path->count)
        return;
    puts(title);
    map_print_route(world, path);
    putchar('\n');
}

static void print_departure(const World *world, const Verdict *verdict)
{
    const Node *from = &verdict->walk.path.items[verdict->departure];

    printf("  step %zu leaves every shortest path: ", verdict->departure + 1);
    output_node(world, from[0]);
    fputs(" to ", stdout);
    output_node(world, from[1]);
    if (verdict->departure + 1 < verdict->best.count) {
        fputs(", instead of ", stdout);
        output_node(world, verdict->best.items[verdict->departure + 1]);
    } else {
        fputs(", instead of stopping at the goal", stdout);
    }
    putchar('\n');
}

static void print_finding(const World *world, const Verdict *verdict)
{
    const Walk *walk = &verdict->walk;
    char cost[DECIMAL_SIZE];

    if (!walk->legal) {
        fputs("not legal: ", stdout);
        if (walk->bad && walk->bad < walk->length)
            printf("at step %zu, ", walk->bad);
        puts(walk->why.message);
        if (verdict->mistakes)
            printf("  made legal as described below, it costs %s\n",
                   world_format_cost(world, verdict->excused_cost, OUTPUT_DECIMALS, cost));
        if (verdict->best.count)
            printf("  the best costs %s\n",
                   world_format_cost(world, verdict->best_cost, OUTPUT_DECIMALS, cost));
        else
            puts("  this level has no path");
    } else if (!walk->length) {
        puts("right: there is no path");
    } else {
        printf("legal, %s shortest: cost %s, steps %zu\n", verdict->shortest ? "and" : "but not",
               world_format_cost(world, walk->cost, OUTPUT_DECIMALS, cost), walk->length - 1);
    }
    if (is_too_long(verdict)) {
        fputs("  ", stdout);
        output_excess(world, walk->cost, verdict->best_cost);
        print_departure(world, verdict);
    }
}

bool verdict_print_text(const Level *level, const Verdict *verdict, Error *error)
{
    const World *world = &level->world;

    if (!world_has_cells(world)) {
        if (verdict->walk.legal)
            print_route("The answer:", world, &verdict->walk.path);
        if (!verdict->shortest)
            print_route("A shortest path:", world, &verdict->best);
    } else if (!print_map(level, verdict, error)) {
        return false;
    }
    print_finding(world, verdict);
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        const MistakeInfo *info = &mistake_table[mistake];

        if (verdict->mistakes >> mistake & 1)
            printf("%s: %s\n  %s\n  %s\n", info->is_suspect ? "suspect" : "hint", info->name,
                   info->evidence, info->advice);
    }
    if (!verdict->shortest && !verdict->mistakes)
        puts(verdict->cut_short
                 ? "no suspect, but this level is too large to try every mistake"
                 : "no suspect: none of the mistakes that karst knows explains this answer");
    return true;
}

static void print_mistakes(const char *field, Mistakes mistakes, bool suspects)
{
    const char *separator = "";

    printf(",\"%s\":[", field);
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        if (mistakes >> mistake & 1 && mistake_table[mistake].is_suspect == suspects) {
            printf("%s\"%s\"", separator, mistake_table[mistake].name);
            separator = ",";
        }
    }
    putchar(']');
}

void verdict_print_json(const Level *level, const Verdict *verdict)
{
    const World *world = &level->world;
    const Walk *walk = &verdict->walk;

    printf("{\"legal\":%s", walk->legal ? "true" : "false");
    output_json_cost_field("cost", world, walk->legal && walk->length, walk->cost);
    output_json_cost_field("best_cost", world, verdict->best.count, verdict->best_cost);
    output_json_flag("shortest", verdict->shortest);
    print_mistakes("suspects", verdict->mistakes, true);
    print_mistakes("hints", verdict->mistakes, false);
    if (!verdict->shortest)
        printf(",\"step\":%zu", walk->legal ? verdict->departure + 1 : walk->bad);
    if (!walk->legal)
        output_json_text_field("reason", walk->why.message);
    puts("}");
}
