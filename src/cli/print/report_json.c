/* These fields are frozen: docs/commands.md promises them to scripts. */
#include "cli/print/report.h"

#include <inttypes.h>
#include <stdio.h>

#include "cli/print/output.h"

/* Leaves the object open. */
static void print_result(const World *world, const Result *result)
{
    bool found = result->status == SEARCH_FOUND;

    printf("{\"found\":%s", found ? "true" : "false");
    output_json_cost_field("cost", world, found, result->cost);
    printf(",\"optimal\":%s,\"expanded\":%" PRIu64 ",\"path\":", result->caveat ? "false" : "true",
           result->expanded);
    output_json_path(world, &result->path);
    output_json_text_field("algorithm", algorithm_names[result->method.algorithm]);
    if (result->caveat)
        output_json_text_field("reason", result->caveat);
    if (result->status == SEARCH_GAVE_UP)
        output_json_flag("gave_up", true);
}

void report_print_json(const Report *report)
{
    const World *world = &report->level->world;

    print_result(world, &report->results[0]);
    output_json_cost_field("best_cost", world, report->best != NO_COST, report->best);
    if (report->level->name.count)
        output_json_text_field("name", text_string(&report->level->name));
    if (report->recipe) /* a string, since many readers of JSON would round it */
        printf(",\"seed\":\"%" PRIu64 "\"", report->recipe->seed);
    if (report->count > 1) {
        fputs(",\"versus\":", stdout);
        print_result(world, &report->results[1]);
        putchar('}');
    }
    if (report->shortest.count) {
        printf(",\"shortest_paths\":%" PRIu32, report->shortest.count);
        if (report->shortest.at_least)
            output_json_flag("at_least", true);
    }
    if (report->audited) {
        output_json_flag("admissible", report->audit.admissible);
        output_json_flag("consistent", report->audit.consistent);
    }
    puts("}");
}

static void print_event(const World *world, const Event *event, Cost bound)
{
    static const char *const kinds[EVENT_COUNT] = {[EVENT_EXPAND] = "expand",
                                                   [EVENT_OPEN] = "open",
                                                   [EVENT_IMPROVE] = "improve",
                                                   [EVENT_REOPEN] = "reopen"};
    const Visit *visit = &event->visit;

    printf("{\"event\":\"%s\",\"at\":", kinds[event->kind]);
    output_json_node(world, visit->node);
    output_json_cost_field("g", world, true, visit->g);
    output_json_cost_field("h", world, true, visit->h);
    output_json_cost_field("f", world, true, visit->f);
    if (event->kind != EVENT_EXPAND && visit->parent != NO_NODE) {
        fputs(",\"from\":", stdout);
        output_json_node(world, visit->parent);
    }
    if (event->kind == EVENT_IMPROVE || event->kind == EVENT_REOPEN)
        output_json_cost_field("old_g", world, true, event->old_g);
    if (event->kind == EVENT_EXPAND && bound != NO_COST)
        output_json_cost_field("bound", world, true, bound);
    puts(visit->backward ? ",\"backward\":true}" : "}");
}

void report_print_trace(const World *world, const Step *step)
{
    for (size_t i = 0; i < step->events.count; i++)
        print_event(world, &step->events.items[i], step->bound);
}
