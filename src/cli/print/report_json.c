/* These fields are frozen: docs/commands.md promises them to scripts. */
#include "cli/print/report.h"

#include <inttypes.h>
#include <stdio.h>

#include "cli/print/output.h"

static void print_cost(const char *field, const World *world, bool known, Cost cost)
{
    printf(",\"%s\":", field);
    if (known)
        output_json_cost(world, cost);
    else
        fputs("null", stdout);
}

static void print_string(const char *field, const char *text)
{
    printf(",\"%s\":", field);
    output_json_string(text);
}

/* Leaves the object open. */
static void print_result(const World *world, const Result *result)
{
    printf("{\"found\":%s", result->found ? "true" : "false");
    print_cost("cost", world, result->found, result->cost);
    printf(",\"optimal\":%s,\"expanded\":%" PRIu64 ",\"path\":[", result->doubt ? "false" : "true",
           result->expanded);
    for (size_t i = 0; i < result->path.count; i++) {
        if (i)
            putchar(',');
        output_json_node(world, result->path.items[i]);
    }
    putchar(']');
    print_string("algorithm", algorithm_names[result->method.algorithm]);
    if (result->doubt)
        print_string("reason", result->doubt);
}

void report_print_json(const Report *report)
{
    const World *world = &report->level->world;

    print_result(world, &report->results[0]);
    print_cost("best_cost", world, report->results[0].found, report->best);
    if (report->level->name.count)
        print_string("name", text_string(&report->level->name));
    if (report->recipe) /* a string, since many readers of JSON would round it */
        printf(",\"seed\":\"%" PRIu64 "\"", report->recipe->seed);
    if (report->count > 1) {
        fputs(",\"versus\":", stdout);
        print_result(world, &report->results[1]);
        putchar('}');
    }
    puts("}");
}

static void print_event(const World *world, const Event *event)
{
    static const char *const kinds[] = {
        [EVENT_EXPAND] = "expand", [EVENT_OPEN] = "open", [EVENT_IMPROVE] = "improve"};
    const Visit *visit = &event->visit;

    printf("{\"event\":\"%s\",\"at\":", kinds[event->kind]);
    output_json_node(world, visit->node);
    print_cost("g", world, true, visit->g);
    print_cost("h", world, true, visit->h);
    print_cost("f", world, true, visit->f);
    if (event->kind != EVENT_EXPAND && visit->parent != NO_NODE) {
        fputs(",\"from\":", stdout);
        output_json_node(world, visit->parent);
    }
    if (event->kind == EVENT_IMPROVE)
        print_cost("old_g", world, true, event->old_g);
    puts(visit->backward ? ",\"backward\":true}" : "}");
}

void report_print_trace(const World *world, const Step *step)
{
    for (size_t i = 0; i < step->events.count; i++)
        print_event(world, &step->events.items[i]);
}
