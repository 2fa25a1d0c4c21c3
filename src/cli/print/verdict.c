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

static void put_mistakes(JsonWriter *json, const char *key, Mistakes mistakes, bool suspects)
{
    json_open_array(json, key);
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        if (mistakes >> mistake & 1 && mistake_table[mistake].is_suspect == suspects)
            json_put_string(json, NULL, mistake_table[mistake].name);
    }
    json_close_array(json);
}

bool verdict_print_json(const Level *level, const Verdict *verdict, Error *error)
{
    const World *world = &level->world;
    const Walk *walk = &verdict->walk;
    size_t wrong_step = walk->legal ? verdict->departure + 1 : walk->bad;
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    json_put_bool(&json, "legal", walk->legal);
    output_json_cost_if(&json, "cost", world, walk->legal && walk->length, walk->cost);
    output_json_cost_if(&json, "best_cost", world, verdict->best.count, verdict->best_cost);
    json_put_bool(&json, "shortest", verdict->shortest);
    put_mistakes(&json, "suspects", verdict->mistakes, true);
    put_mistakes(&json, "hints", verdict->mistakes, false);
    if (!verdict->shortest)
        json_put_integer(&json, "step", (int64_t)wrong_step);
    if (!walk->legal)
        json_put_string(&json, "reason", walk->why.message);
    json_close_object(&json);
    return output_json_line(&json, error);
}
