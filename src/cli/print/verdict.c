#include "cli/print/verdict.h"

#include <stdio.h>

#include "cli/print/map.h"
#include "cli/print/output.h"

static bool is_too_long(const Verdict *verdict)
{
    return verdict->legality.legal && !verdict->shortest;
}

static bool print_map(const Level *level, const Verdict *verdict, Error *error)
{
    const Grid *grid = &level->world.grid;
    const Legality *legality = &verdict->legality;
    size_t last_good = legality->legal ? verdict->departure : MAX(legality->first_wrong, 1) - 1;
    bool goes_wrong = !verdict->shortest && legality->path.count;
    MapMark best = {verdict->best.items, verdict->shortest ? 0 : verdict->best.count,
                    map_spare_glyph(grid, "*+=")};
    MapMark answer = {legality->path.items, legality->path.count, map_spare_glyph(grid, "oO%")};
    MapMark fault = {goes_wrong ? &legality->path.items[last_good] : NULL, goes_wrong ? 1 : 0,
                     map_spare_glyph(grid, "X!?")};
    const MapMark marks[] = {best, answer, fault};

    if (!map_print(level, marks, COUNT_OF(marks), error))
        return false;
    if (goes_wrong)
        printf("\n%c the answer   %c a shortest path, where it differs   %c where it goes wrong\n",
               answer.glyph, best.glyph, fault.glyph);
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
    const Node *from = &verdict->legality.path.items[verdict->departure];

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
    const Legality *legality = &verdict->legality;
    char cost[DECIMAL_SIZE];

    if (!legality->legal) {
        fputs("not legal: ", stdout);
        if (legality->first_wrong && legality->first_wrong < legality->length)
            printf("at step %zu, ", legality->first_wrong);
        puts(legality->why.message);
        if (verdict->mistakes)
            printf("  made legal as described below, it costs %s\n",
                   world_format_cost(world, verdict->excused_cost, OUTPUT_DECIMALS, cost));
        if (verdict->best.count)
            printf("  the best costs %s\n",
                   world_format_cost(world, verdict->best_cost, OUTPUT_DECIMALS, cost));
        else
            puts("  this level has no path");
    } else if (!legality->length) {
        puts("right: there is no path");
    } else {
        printf("legal, %s shortest: cost %s, steps %zu\n", verdict->shortest ? "and" : "but not",
               world_format_cost(world, legality->cost, OUTPUT_DECIMALS, cost),
               legality->length - 1);
    }
    if (is_too_long(verdict)) {
        fputs("  ", stdout);
        output_excess(world, legality->cost, verdict->best_cost);
        print_departure(world, verdict);
    }
}

bool verdict_print_text(const Level *level, const Verdict *verdict, Error *error)
{
    const World *world = &level->world;

    if (!world_has_cells(world)) {
        if (verdict->legality.legal)
            print_route("The answer:", world, &verdict->legality.path);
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
    const Legality *legality = &verdict->legality;
    size_t wrong_step = legality->legal ? verdict->departure + 1 : legality->first_wrong;
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    json_put_bool(&json, "legal", legality->legal);
    output_json_cost_if(&json, "cost", world, legality->legal && legality->length, legality->cost);
    output_json_cost_if(&json, "best_cost", world, verdict->best.count, verdict->best_cost);
    json_put_bool(&json, "shortest", verdict->shortest);
    put_mistakes(&json, "suspects", verdict->mistakes, true);
    put_mistakes(&json, "hints", verdict->mistakes, false);
    if (!verdict->shortest)
        json_put_integer(&json, "step", (int64_t)wrong_step);
    if (!legality->legal)
        json_put_string(&json, "reason", legality->why.message);
    json_close_object(&json);
    return output_json_line(&json, error);
}
