#include "cli/print/narration.h"

#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "cli/print/output.h"
#include "search/algorithm.h"
#include "search/explain.h"

/* docs/commands.md promises these fields to scripts. */
static void put_event(JsonWriter *json, const World *world, const Event *event, Cost bound)
{
    static const char *const kinds[EVENT_COUNT] = {[EVENT_EXPAND] = "expand",
                                                   [EVENT_OPEN] = "open",
                                                   [EVENT_IMPROVE] = "improve",
                                                   [EVENT_REOPEN] = "reopen"};
    const Visit *visit = &event->visit;

    json_open_object(json, NULL);
    json_put_string(json, "event", kinds[event->kind]);
    output_json_node(json, "at", world, visit->node);
    output_json_cost(json, "g", world, visit->g);
    output_json_cost(json, "h", world, visit->h);
    output_json_cost(json, "f", world, visit->f);
    if (event->kind != EVENT_EXPAND && visit->parent != NO_NODE)
        output_json_node(json, "from", world, visit->parent);
    if (event->kind == EVENT_IMPROVE || event->kind == EVENT_REOPEN)
        output_json_cost(json, "old_g", world, event->old_g);
    if (event->kind == EVENT_EXPAND && bound != NO_COST)
        output_json_cost(json, "bound", world, bound);
    if (visit->backward)
        json_put_bool(json, "backward", true);
    json_close_object(json);
}

bool narration_print_events(const World *world, const Step *step)
{
    Text lines = {0};
    Error error;

    for (size_t i = 0; i < step->events.count; i++) {
        put_event(&(JsonWriter){.out = &lines}, world, &step->events.items[i], step->bound);
        text_puts(&lines, "\n");
    }
    return output_page(&lines, &error);
}

/* Prints a line under its step's sentence, unless it is empty. False if memory ran out. */
static bool print_detail(Text *line)
{
    if (!line->count)
        return !line->failed;
    fputs("  ", stdout);
    return output_line(line);
}

bool narration_print_step(const Search *search, const Step *step)
{
    Text line = {0};

    explain_step(search, step, &line);
    if (!output_line(&line))
        return false;
    for (EventKind kind = EVENT_OPEN; kind < EVENT_COUNT; kind++) {
        explain_events(search, step, kind, &line);
        if (!print_detail(&line))
            return false;
    }
    explain_open_list(search, &line);
    return print_detail(&line);
}

static int name_width(const World *world, Node node)
{
    char name[NODE_NAME_SIZE];
    int width = 0;

    for (const char *c = world_node_name(world, node, name); *c; utf8_next(&c))
        width++;
    return width;
}

/* A grid has too many cells to list the ones that the search never saw. */
static bool is_listed(const World *world, const Search *search, Node node)
{
    return !world_has_cells(world) || search_visit(search, node).state != VISIT_UNSEEN;
}

static void print_cost_column(const World *world, Cost cost)
{
    char text[DECIMAL_SIZE];

    printf(" %10s", cost == NO_COST ? "-" : world_format_cost(world, cost, OUTPUT_DECIMALS, text));
}

static void print_row(const World *world, Visit visit, int width)
{
    static const char *const states[] = {
        [VISIT_UNSEEN] = "unseen", [VISIT_OPEN] = "open", [VISIT_CLOSED] = "closed"};

    output_node(world, visit.node);
    printf("%*s  %-6s", width - name_width(world, visit.node), "", states[visit.state]);
    print_cost_column(world, visit.g);
    print_cost_column(world, visit.h);
    print_cost_column(world, visit.f);
    fputs("  ", stdout);
    if (visit.parent == NO_NODE)
        putchar('-');
    else
        output_node(world, visit.parent);
    puts(visit.backward ? " (searching from the goal)" : "");
}

void narration_print_nodes(const World *world, const Search *search, Algorithm algorithm)
{
    OpenOrder order = algorithm_info(algorithm)->order;
    const char *f_heading = order == ORDER_SHALLOWEST || order == ORDER_DEEPEST ? "depth" : "f";
    int width = (int)strlen("node");

    for (Node node = 0; node < world_size(world); node++) {
        if (is_listed(world, search, node))
            width = MAX(width, name_width(world, node));
    }
    printf("\n%-*s  %-6s %10s %10s %10s  previous\n", width, "node", "state", "g", "h", f_heading);
    for (Node node = 0; node < world_size(world); node++) {
        Visit visit = search_visit(search, node);

        if (!is_listed(world, search, node))
            continue;
        if (visit.state == VISIT_UNSEEN) {
            visit.g = visit.f = NO_COST;
            visit.h = search_estimate(search, node);
        }
        print_row(world, visit, width);
    }
}
